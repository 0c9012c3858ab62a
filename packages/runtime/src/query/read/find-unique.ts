import {
  decodeRow,
  EsError,
  expectKeys,
  parseSelection,
  SELECTION_KEYS,
  type EsRequest,
  type Row,
  type Selection,
} from '@es-schema/core'
import type { ModelContext } from '../../execute/model-context.js'
import { findByKey, keyRequest } from '../../execute/read/find-unique.js'
import { failedCondition, parseUniqueWhere, type UniqueWhere } from '../where/unique-where.js'
import { READ_KEYS, parseReadOptions, type ReadOptions } from './read-options.js'

const KEYS = [...READ_KEYS, ...SELECTION_KEYS, 'where'] as const

interface Lookup {
  readonly where: UniqueWhere
  readonly selection: Selection
  readonly call: ReadOptions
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

function parseLookup({ model }: ModelContext, input: unknown): Lookup {
  const args = expectKeys(input ?? {}, '', KEYS)
  const where = parseUniqueWhere(model, args.where, 'where')
  return {
    where,
    selection: fetching(parseSelection(model, args), where),
    call: parseReadOptions(args),
  }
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
