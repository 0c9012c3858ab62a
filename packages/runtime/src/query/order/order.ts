import {
  expectField,
  expectGeoPoint,
  expectKeys,
  expectObject,
  expectQueryable,
  invalid,
  isPlainObject,
} from '@es-schema/core'
import type { FieldSet, ResolvedField } from '@es-schema/schema'
import { stepsTo, type ListStep } from '../elements/list-steps.js'
import type { QueryContext } from '../query-context.js'
import type { Condition } from '../where/condition.js'
import {
  expectDirection,
  expectExtreme,
  expectFieldDirection,
  type Direction,
} from './direction.js'
import { expectOrderable } from './expect-sortable.js'

/** Which of the values in a list stands for the row. */
export interface ListValue {
  readonly mode: 'min' | 'max'
  readonly steps: readonly ListStep[]
  /** For each step, the elements that count. Without them, all do. */
  readonly conditions?: readonly Condition[]
}

interface FieldKey {
  readonly field: ResolvedField
  readonly list?: ListValue | undefined
}

export type SortKey = Direction &
  (
    | { readonly kind: '_score' | '_index' | '_seq_no' }
    | (FieldKey & { readonly kind: 'field'; readonly isInsensitive?: boolean })
    | (FieldKey & { readonly kind: 'distance'; readonly origin: object })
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

/** `mode` is that of the `_min` or `_max` around the entry, which then reaches through lists. */
function keysOf(
  context: QueryContext,
  set: FieldSet,
  entry: unknown,
  path: string,
  mode?: ListValue['mode'],
): SortKey[] {
  const isKnown = (name: string) => set.fieldsByName.has(name) || name === '_score'
  return Object.entries(expectObject(entry, path, isKnown)).flatMap(([name, value]): SortKey[] => {
    const at = `${path}.${name}`
    if (name === '_score' && set === context.model)
      return value === undefined ? [] : [{ kind: '_score', ...expectDirection(value, at) }]
    const field = expectField(set, name, at)
    return value === undefined ? [] : fieldKeys(context, field, value, at, mode)
  })
}

function fieldKeys(
  context: QueryContext,
  field: ResolvedField,
  value: unknown,
  path: string,
  mode?: ListValue['mode'],
): SortKey[] {
  expectQueryable(field)
  const isPlace = field.operators.includes('near')
  if (!mode && field.arity === 'list' && (field.embedded || field.hasMinMax)) {
    const [key, inner] = expectExtreme(field, value, path)
    return fieldKeys(context, field, inner, `${path}.${key}`, key === '_min' ? 'min' : 'max')
  }
  if (field.embedded) return keysOf(context, field.embedded, value, path, mode)
  const list = mode && { mode, steps: stepsTo(context.model, field) }
  if (isPlace) return [{ ...distanceKey(field, value, path), list }]
  expectOrderable(context, field, path, mode !== undefined)
  return [{ kind: 'field', field, list, ...expectFieldDirection(field, value, path) }]
}

function distanceKey(field: ResolvedField, value: unknown, path: string) {
  if (!isPlainObject(value))
    throw invalid(path, 'A place is ordered by its distance: `{ near: { lat, lon } }`.')
  const { near } = expectKeys(value, path, ['near'], 'key of an order by distance')
  const origin = expectGeoPoint(near, `${path}.near`)
  return { kind: 'distance', field, origin, ...ASCENDING } as const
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
    key.kind === 'field'
      ? `${key.field.path} ${key.list?.mode} ${key.isInsensitive}`
      : key.kind === 'distance'
        ? key
        : key.kind,
  )
  return keys.filter(
    (_, position) => subjects.findIndex((subject) => subject === subjects[position]) === position,
  )
}
