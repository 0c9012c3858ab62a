import type { Stored } from '@es-schema/core'
import { mappingType, type ResolvedField } from '@es-schema/schema'
import { missingValue } from '../missing-value.js'
import { mayLackFields, type QueryContext } from '../query-context.js'
import type { RawHit } from '../request/search-response.js'
import { ALL } from '../where/condition.js'
import { exactPath } from '../where/exact-path.js'
import { compileWhere } from '../where/parse-where.js'
import { insensitiveSort } from './insensitive-sort.js'
import type { ListValue, Order, SortKey } from './order.js'

const SMALL_INTEGERS = ['byte', 'short', 'integer']
const BASIC_TYPES = [
  ...SMALL_INTEGERS,
  'long',
  'float',
  'double',
  'boolean',
  'date',
  'date_nanos',
  'ip',
]

/** The `sort` of a search. */
export function sortClauses(context: QueryContext, order: Order): unknown[] {
  return order.map((key) => sortClause(context, key))
}

/** Metres from the first `near` of the order; null if there is none, or the row has no place. */
export function distanceOf(order: Order, hit: RawHit): number | null {
  const position = order.findIndex((key) => key.kind === 'distance')
  const value = position === -1 ? undefined : hit.sort?.[position]
  return typeof value === 'number' ? value : null
}

function sortClause(context: QueryContext, key: SortKey): unknown {
  if (key.kind !== 'field' && key.kind !== 'distance') return { [key.kind]: key.sort }
  if (key.kind === 'field' && key.isInsensitive) return insensitiveSort(key)
  const { field, list, sort: order } = key
  const mayBeUnmapped = mayLackFields(context)
  const nested = field.nestedPath !== undefined && {
    nested: list ? nestedSort(context, list) : { path: field.nestedPath },
  }
  if (key.kind === 'distance') {
    // A row without a place is infinitely far, so it comes last, and first in the reverse order.
    const options = {
      order,
      unit: 'm',
      mode: list?.mode ?? 'min',
      ...nested,
      ignore_unmapped: mayBeUnmapped || !!field.drift,
    }
    return { _geo_distance: { [exactPath(field)]: key.origin, ...options } }
  }
  const mapped = mappingType(field.exact?.mapping ?? {})
  // A cursor holds a date in the unit of the client's own mapping, whatever the index has now.
  const declared = mappingType(field.drift?.own.exact?.mapping ?? {})
  const type = [mapped, declared].every((one) => one.startsWith('date')) ? declared : mapped
  // `missing` is named even for the default: OpenSearch otherwise forgets the nulls under `search_after`.
  const options: Record<string, unknown> = {
    order,
    missing: (list ? undefined : sortsAs(field, type)) ?? `_${key.nulls}`,
  }
  if (list) options.mode = list.mode
  if (type !== mapped) options.numeric_type = type
  if (sortsAsLong(field, type, mayBeUnmapped)) options.numeric_type = 'long'
  if (mayBeUnmapped || field.drift) options.unmapped_type = unmappedType(field, type)
  return { [exactPath(field)]: Object.assign(options, nested) }
}

/** The way down to the elements whose values count. */
function nestedSort(context: QueryContext, { steps, conditions = [] }: ListValue) {
  return steps.reduceRight<object | undefined>((nested, { path }, level) => {
    const condition = conditions[level] ?? ALL
    const filter = condition !== ALL && { filter: compileWhere(context, { condition }) }
    return { path, ...filter, ...(nested && { nested }) }
  }, undefined)
}

/** Where a row without a value goes, if that reads as a default. The server takes none for an address. */
export function sortsAs(field: ResolvedField, type: string): Stored | undefined {
  const indexed = missingValue(field)?.indexed
  if (type === 'ip' || indexed === '_first' || indexed === '_last') return undefined
  return type === 'date_nanos' && typeof indexed === 'number'
    ? BigInt(indexed) * 1_000_000n
    : indexed
}

/**
 * The server sorts null as the largest value of the type, which an Int can hold too. And indexes
 * that map a field as `integer` and as `long` can only be sorted together as one of them.
 */
function sortsAsLong(field: ResolvedField, type: string, mayBeUnmapped: boolean): boolean {
  const mayBeNull = field.arity !== 'required' || field.path !== field.name
  if (field.drift && type === 'long') return mayBeUnmapped
  return SMALL_INTEGERS.includes(type) && (mayBeNull || mayBeUnmapped)
}

function unmappedType({ traits }: ResolvedField, type: string): string {
  if (BASIC_TYPES.includes(type)) return type
  return (traits.kind === 'number' ? traits.docValues : undefined) ?? 'keyword'
}
