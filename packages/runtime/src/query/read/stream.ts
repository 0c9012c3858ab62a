import {
  decodeRow,
  expectInteger,
  expectKeys,
  optional,
  parseSelection,
  SELECTION_KEYS,
  type EsRequest,
  type Row,
} from '@es-schema/core'
import { withCall } from '../../client/name-call.js'
import type { ModelContext } from '../../execute/model-context.js'
import { scanHits, scanRequest } from '../../execute/scan/scan-hits.js'
import { askedOrder, parseOrder } from '../order/order.js'
import { compileWhere } from '../where/index.js'
import { READ_KEYS, parseReadOptions } from './read-options.js'
import { selectionBody } from './row-search.js'

const KEYS = [...READ_KEYS, ...SELECTION_KEYS, 'where', 'orderBy', 'batchSize'] as const

export async function* stream(
  context: ModelContext,
  args: unknown,
): AsyncGenerator<Row, void, undefined> {
  try {
    const { scan, selection, call } = parseStream(context, args)
    for await (const hits of scanHits(context, scan, call)) {
      for (const hit of hits) {
        call.signal?.throwIfAborted()
        yield decodeRow(context.model, selection, hit)
      }
    }
  } catch (error) {
    throw withCall(error, context, 'stream')
  }
}

export function inspectStream(context: ModelContext, args: unknown): EsRequest {
  const { scan, call } = parseStream(context, args)
  return scanRequest(context, scan, call)
}

function parseStream(context: ModelContext, input: unknown) {
  const args = expectKeys(input ?? {}, '', KEYS)
  const { query, scores } = compileWhere(context, args.where)
  const isOrdered = scores || askedOrder(context, args.orderBy).length > 0
  const selection = parseSelection(context.model, args)
  const scan = {
    query,
    order: isOrdered ? parseOrder(context, args.orderBy, scores) : undefined,
    hitBody: selectionBody(selection),
    inHalves: true,
    batchSize: optional(args.batchSize, 'batchSize', (value, path) =>
      expectInteger(value, path, 1),
    ),
  }
  return { scan, selection, call: parseReadOptions(args) }
}
