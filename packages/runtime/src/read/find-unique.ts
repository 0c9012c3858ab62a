import type { ModelContext } from '../client/model-context.js'
import {
  decodeRow,
  parseSelection,
  SELECTION_KEYS,
  type Row,
  type Selection,
} from '../codec/index.js'
import type { EsRequest } from '../connection/index.js'
import { EsError, expectKeys } from '../errors/index.js'
import { failedCondition, parseUniqueWhere, type UniqueWhere } from '../write/unique-where.js'
import { findByKey, keyRequest } from './find-by-key.js'
import { READ_KEYS, readCall, type ReadCall } from './read-call.js'

const KEYS = [...READ_KEYS, ...SELECTION_KEYS, 'where'] as const

interface Lookup {
  readonly where: UniqueWhere
  readonly selection: Selection
  readonly call: ReadCall
}

export async function findUnique(context: ModelContext, args: unknown): Promise<Row | null> {
  return lookUp(context, parseLookup(context, args))
}

export async function findUniqueOrThrow(context: ModelContext, args: unknown): Promise<Row> {
  const lookup = parseLookup(context, args)
  const row = await lookUp(context, lookup)
  if (row) return row
  const { id, conditions } = lookup.where
  const rest = conditions.length > 0 ? ' and meets the other conditions' : ''
  const message = `No row of "${context.index}" has the id "${id}"${rest}. \`findUnique\` gives null instead.`
  throw new EsError('NOT_FOUND', message, { index: context.index, id })
}

export function inspectFindUnique(context: ModelContext, args: unknown): EsRequest {
  const { where, selection, call } = parseLookup(context, args)
  return keyRequest(context, where, selection, call)
}

function parseLookup({ model }: ModelContext, given: unknown): Lookup {
  const args = expectKeys(given ?? {}, '', KEYS)
  const where = parseUniqueWhere(model, args.where, 'where')
  return { where, selection: fetching(parseSelection(model, args), where), call: readCall(args) }
}

/** A get takes no query, so the further conditions are checked here, on fields that must be fetched. */
function fetching(selection: Selection, { conditions }: UniqueWhere): Selection {
  if (conditions.length === 0 || !selection.source) return selection
  const paths = conditions.map(({ field }) => field.storedPath)
  const { includes, excludes = [] } = selection.source
  const source = excludes.includes('*')
    ? { includes: paths }
    : {
        ...(includes && { includes: [...new Set([...includes, ...paths])] }),
        excludes: excludes.filter((path) => !paths.includes(path)),
      }
  return { ...selection, source }
}

async function lookUp(
  context: ModelContext,
  { where, selection, call }: Lookup,
): Promise<Row | null> {
  const hit = await findByKey(context, where, selection, call)
  if (!hit || failedCondition(context.model, where.conditions, hit)) return null
  return decodeRow(context.model, selection, hit)
}
