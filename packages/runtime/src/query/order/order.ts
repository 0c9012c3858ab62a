import {
  expectField,
  expectGeoPoint,
  expectKeys,
  expectObject,
  expectOneOf,
  expectQueryable,
  invalid,
  isPlainObject,
  optional,
} from '@es-schema/core'
import type { FieldSet, ResolvedField } from '@es-schema/schema'
import type { QueryContext } from '../query-context.js'
import { expectSortable } from './expect-sortable.js'

export interface Direction {
  readonly sort: 'asc' | 'desc'
  readonly nulls: 'first' | 'last'
}

export type SortKey = Direction &
  (
    | { readonly kind: '_score' | '_index' | '_seq_no' }
    | { readonly kind: 'field'; readonly field: ResolvedField }
    | { readonly kind: 'distance'; readonly field: ResolvedField; readonly origin: object }
  )

/** The keys that rows are sorted by, down to those that break ties. */
export type Order = readonly SortKey[]

const ASCENDING: Direction = { sort: 'asc', nulls: 'last' }

/** `scores` says whether the query ranks rows, which decides the order when none is given. */
export function parseOrder(context: QueryContext, orderBy: unknown, scores: boolean): Order {
  const requested = parseOrderBy(context, orderBy)
  if (requested.length === 0 && scores)
    requested.push({ kind: '_score', sort: 'desc', nulls: 'last' })
  return withoutRepeats([...requested, ...tieBreakers(context)])
}

/** Only the keys that the caller names. */
export function parseOrderBy(context: QueryContext, orderBy: unknown): SortKey[] {
  if (orderBy === undefined) return []
  const keysAt = (entry: unknown, path: string) => keysOf(context, context.model, entry, path)
  return withoutRepeats(
    Array.isArray(orderBy)
      ? Array.from(orderBy, (entry, position) => keysAt(entry, `orderBy[${position}]`)).flat()
      : keysAt(orderBy, 'orderBy'),
  )
}

export function reverseOrder(order: Order): Order {
  return order.map((key) => ({
    ...key,
    sort: key.sort === 'asc' ? 'desc' : 'asc',
    nulls: key.nulls === 'last' ? 'first' : 'last',
  }))
}

/** `'asc'`, `'desc'` or `{ sort, nulls }`. */
export function expectDirection(value: unknown, path: string): Direction {
  const expectSort = (sort: unknown, at: string) => expectOneOf(sort, at, ['asc', 'desc'])
  if (!isPlainObject(value)) return { sort: expectSort(value, path), nulls: 'last' }
  const { sort, nulls } = expectKeys(value, path, ['sort', 'nulls'], 'key of an order')
  return {
    sort: expectSort(sort, `${path}.sort`),
    nulls:
      optional(nulls, `${path}.nulls`, (each, at) => expectOneOf(each, at, ['first', 'last'])) ??
      'last',
  }
}

function keysOf(context: QueryContext, set: FieldSet, entry: unknown, path: string): SortKey[] {
  const isKnown = (name: string) => set.fieldsByName.has(name) || name === '_score'
  return Object.entries(expectObject(entry, path, isKnown)).flatMap(([name, value]): SortKey[] => {
    const at = `${path}.${name}`
    if (name === '_score' && set === context.model)
      return value === undefined ? [] : [{ kind: '_score', ...expectDirection(value, at) }]
    const field = expectField(set, name, at)
    if (value === undefined) return []
    expectQueryable(field)
    if (field.embedded && field.arity !== 'list') return keysOf(context, field.embedded, value, at)
    if (field.operators.includes('near')) return [distanceKey(field, value, at)]
    if (field.sortable && !field.orderable)
      throw invalid(
        at,
        `Rows cannot be ordered by \`${field.path}\`: its mapping does not keep the order of ${field.type.name} values.`,
      )
    return [
      { kind: 'field', field: expectSortable(context, field, at), ...expectDirection(value, at) },
    ]
  })
}

function distanceKey(field: ResolvedField, value: unknown, path: string): SortKey {
  if (!isPlainObject(value))
    throw invalid(path, 'A place is ordered by its distance: `{ near: { lat, lon } }`.')
  const { near } = expectKeys(value, path, ['near'], 'key of an order by distance')
  return { kind: 'distance', field, origin: expectGeoPoint(near, `${path}.near`), ...ASCENDING }
}

/** `_id` cannot be sorted. `_seq_no`, unlike `_doc`, is the same on replicas and after a merge. */
function tieBreakers(context: QueryContext): SortKey[] {
  const { model } = context
  const keys: SortKey[] = model.keyFields.every((field) => field.sortable)
    ? model.keyFields.map((field) => ({ kind: 'field', field, ...ASCENDING }))
    : [{ kind: '_seq_no', ...ASCENDING }]
  return context.isOwnIndex ? keys : [...keys, { kind: '_index', ...ASCENDING }]
}

/** A key's second use could not change the order, and the server refuses it. */
function withoutRepeats(keys: readonly SortKey[]): SortKey[] {
  const subjects = keys.map((key) =>
    key.kind === 'field' ? key.field : key.kind === 'distance' ? key : key.kind,
  )
  return keys.filter(
    (_, position) => subjects.findIndex((subject) => subject === subjects[position]) === position,
  )
}
