import type { ModelContext } from '../client/model-context.js'
import { withCall } from '../client/with-call.js'
import { decodeRow, parseSelection, SELECTION_KEYS, type Row } from '../codec/index.js'
import type { EsRequest } from '../connection/index.js'
import { expectInteger, expectKeys, optional } from '../errors/index.js'
import { compileWhere } from '../filter/index.js'
import { askedOrder, parseOrder } from './order.js'
import { READ_KEYS, readCall } from './read-call.js'
import { selectionBody } from './row-search.js'
import { scanHits, scanRequest } from './scan-hits.js'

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

function parseStream(context: ModelContext, given: unknown) {
  const args = expectKeys(given ?? {}, '', KEYS)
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
  return { scan, selection, call: readCall(args) }
}
