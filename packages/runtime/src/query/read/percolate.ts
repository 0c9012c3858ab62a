import {
  encodeObject,
  expectList,
  expectOneOf,
  fieldDriftError,
  invalid,
  isPlainObject,
  withHiddenKeys,
  type Arguments,
  type StoredObject,
} from '@es-schema/core'
import { ownField, QUERY_KEY, type FieldSet, type ResolvedField } from '@es-schema/schema'
import { fitObject } from '../fit/fit-source.js'
import type { QueryContext } from '../query-context.js'
import type { CompiledRange } from '../request/range-request.js'
import { and, clause } from '../where/condition.js'
import {
  compileFindMany,
  FIND_MANY_KEYS,
  parseFindMany,
  type FindManyOperation,
} from './find-many.js'

export const PERCOLATE_KEYS = [...FIND_MANY_KEYS, 'row', 'rows', 'field'] as const

/** The server indexes the rows of one request in memory, on each shard. */
const ROWS_PER_REQUEST = 100

/** A `findMany` for each of some rows, of those stored queries that the row matches. */
export interface PercolateOperation extends Omit<FindManyOperation, 'kind'> {
  readonly kind: 'percolate'
  /** The stored name of the `Query` field. */
  readonly field: string
  /** The rows in their stored form, in the groups that share a request. */
  readonly groups: readonly (readonly StoredObject[])[]
  /** The call has `rows`, and gets a list for each. */
  readonly isMany: boolean
}

export function parsePercolate(
  context: QueryContext,
  args: Arguments<typeof PERCOLATE_KEYS>,
): PercolateOperation {
  const find = parseFindMany(context, args)
  const field = queryField(context, args.field)
  const isMany = args.rows !== undefined
  if (isMany === (args.row !== undefined)) throw invalid('row', 'Give either `row` or `rows`.')
  const documents = isMany
    ? Array.from(expectList(args.rows, 'rows'), (row, at) => encodeRow(field, row, `rows[${at}]`))
    : [encodeRow(field, args.row, 'row')]

  // The server can cut only the whole result of a request, and not each row's share of it.
  const isCut = find.take !== Infinity || find.skip > 0 || find.cursor !== undefined
  const size = isCut || find.rows.distinct.length > 0 ? 1 : ROWS_PER_REQUEST
  const groups = Array.from({ length: Math.ceil(documents.length / size) }, (_, group) =>
    documents.slice(group * size, (group + 1) * size),
  )
  return { ...find, kind: 'percolate', field: field.storedName, groups, isMany }
}

/** The search for one group of rows: by default the first. */
export function compilePercolate(
  context: QueryContext,
  operation: PercolateOperation,
  group = operation.groups[0] ?? [],
): CompiledRange {
  const { field, rows } = operation
  const documents = group.map((document) => ({ [field]: document }))
  const matches = clause({ percolate: { field: `${field}.${QUERY_KEY}.query`, documents } })
  const where = { ...rows.where, condition: and([rows.where.condition, matches]) }
  return compileFindMany(context, { ...operation, kind: 'findMany', rows: { ...rows, where } })
}

function queryField({ model }: QueryContext, name: unknown): ResolvedField {
  const fields = model.fields.filter(({ target }) => target)
  const names = fields.map((field) => field.name)
  if (name === undefined && names.length > 1)
    throw invalid(
      'field',
      `${model.name} has several Query fields. Name one of: ${names.join(', ')}.`,
    )
  const [field] =
    name === undefined ? fields : fields.slice(names.indexOf(expectOneOf(name, 'field', names)))
  if (!field) throw invalid('', `${model.name} has no Query field.`)
  if (field.drift?.writes === 'none')
    throw fieldDriftError(field, 'this client cannot percolate by it')
  return field
}

/** The row as `create` would store it, with its defaults, in the form that the index's queries have. */
function encodeRow(field: ResolvedField, row: unknown, path: string): StoredObject {
  const [own, fitted] = [ownField(field).target, field.target]
  if (!own || !fitted) return {}
  const now = Date.now()
  const source = encodeObject(own, withoutOmitted(own, row), path, now)
  return own === fitted ? source : fitObject(fitted, source, now)
}

/** A row that was read may have fields that no stored query can name. */
function withoutOmitted(set: FieldSet, value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => withoutOmitted(set, item))
  if (!isPlainObject(value)) return value
  const isWritable = (name: string) => set.fieldsByName.get(name)?.writable === true
  const entries = Object.entries(withHiddenKeys(value, isWritable)).flatMap(([name, inner]) => {
    const embedded = set.fieldsByName.get(name)?.embedded
    if (set.omitted?.includes(name)) return []
    return [[name, embedded ? withoutOmitted(embedded, inner) : inner] as const]
  })
  return Object.fromEntries(entries)
}
