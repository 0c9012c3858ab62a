import { invalid, type Arguments } from '@es-schema/core'
import { ownModel } from '@es-schema/schema'
import { expectStaysInside } from '../fit/alias-filter.js'
import { fitUpdates } from '../fit/fit-updates.js'
import type { QueryContext } from '../query-context.js'
import { MAX_BULK_ROWS } from '../request/bulk-request.js'
import type { CompiledScan } from '../request/scan-request.js'
import { needsStoredForms } from '../update/removed-values.js'
import type { FieldUpdate } from '../update/update-script.js'
import type { Query } from '../where/condition.js'
import { compileWhere, parseWhere, type Filter } from '../where/parse-where.js'
import { firstCheck, type MatchCheck } from './match-check.js'
import { parseRowUpdates } from './parse-row-operation.js'
import {
  expectNoPipeline,
  parseWriteOptions,
  WRITE_KEYS,
  type WriteCallOptions,
} from './write-options.js'

export const DELETE_MANY_KEYS = ['where', ...WRITE_KEYS] as const
export const UPDATE_MANY_KEYS = ['where', 'data', ...WRITE_KEYS] as const

/** `updateMany` or `deleteMany`. */
export interface ChangeManyOperation {
  readonly kind: 'changeMany'
  readonly where: Filter
  /** Null deletes. */
  readonly updates: readonly FieldUpdate[] | null
  readonly options: WriteCallOptions
}

export function parseUpdateMany(
  context: QueryContext,
  args: Arguments<typeof UPDATE_MANY_KEYS>,
): ChangeManyOperation {
  const operation = parseDeleteMany(context, args)
  const { model } = context
  const updates = fitUpdates(model, parseRowUpdates(ownModel(model), args.data, 'data'))
  expectStaysInside(context, updates)
  return { ...operation, updates }
}

export function parseDeleteMany(
  context: QueryContext,
  args: Arguments<typeof DELETE_MANY_KEYS>,
): ChangeManyOperation {
  expectNoPipeline(args.pipeline, 'pipeline')
  if ('where' in args && args.where === undefined)
    throw invalid('where', 'It is undefined. To mean all rows, pass `{}` or leave it out.')
  const where = parseWhere(context, args.where, { strict: 'write' })
  return { kind: 'changeMany', where, updates: null, options: parseWriteOptions(context, args) }
}

/** The scan that finds the rows. Their writes are compiled from its hits: see `matchedRowLines`. */
export function compileChangeMany(
  context: QueryContext,
  operation: ChangeManyOperation,
): CompiledScan {
  const { where } = operation
  return compileMatchScan(
    context,
    operation,
    compileWhere(context, where),
    firstCheck(context, where),
  )
}

/** A scan that fetches of each row what the check needs. */
export function compileMatchScan(
  { model }: QueryContext,
  { updates, options }: ChangeManyOperation,
  query: Query,
  check: MatchCheck,
): CompiledScan {
  const readsSource =
    (check !== 'unwritten' && check.length > 0) || needsStoredForms(model, updates ?? [])
  const versions = check === 'unwritten' && { version: true, seq_no_primary_term: true }
  return {
    kind: 'scan',
    query,
    sort: [],
    hitBody: { _source: readsSource, ...versions },
    batchSize: MAX_BULK_ROWS,
    isSliced: false,
    options: options.call,
  }
}
