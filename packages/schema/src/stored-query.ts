import { isRecord, type JsonObject } from './json.js'

// A percolator reads its queries by the mapping of its own index. So a `Query` field is an object
// that maps the fields of its model, where their names cannot collide with any others. Rows store
// nothing under those, and only this one key:
//
//   "wanted": { "es_schema": { "format": 1, "where": "<JSON text>", "query": <query DSL> } }

export const QUERY_KEY = 'es_schema'

/** `where` is not mapped, so that it can have any length. */
export const QUERY_MAPPING: JsonObject = {
  type: 'object',
  properties: { format: { type: 'integer' }, query: { type: 'percolator' } },
}

/** A field's mapping with the paths in it moved below `root`, which ends in a dot. */
export function mappingBelow(root: string, mapping: JsonObject): JsonObject {
  const { copy_to, path, type } = mapping
  const below = (target: unknown) => root + String(target)
  return {
    ...mapping,
    ...(copy_to !== undefined && { copy_to: [copy_to].flat().map(below) }),
    ...(type === 'alias' && { path: below(path) }),
  }
}

/** A filter as JSON, with each date as `{ $date }` and each bigint as `{ $bigint }`. */
export function tagValues(value: unknown): unknown {
  if (typeof value === 'bigint') return { $bigint: String(value) }
  if (value instanceof Date) return { $date: value.toISOString() }
  return mapValues(value, tagValues)
}

/** The reverse of `tagValues`. A tag that is not valid stays, for the filter's checks to refuse. */
export function untagValues(value: unknown): unknown {
  // An exact JSON parser makes a bigint of every long integer, even of one that was a number.
  if (typeof value === 'bigint')
    return String(Number(value)) === String(value) ? Number(value) : value
  const [[tag, text] = [], second] = isRecord(value) ? Object.entries(value) : []
  if (typeof text === 'string' && !second) {
    if (tag === '$bigint' && /^-?\d+$/.test(text)) return BigInt(text)
    if (tag === '$date' && /(Z|[+-]\d\d:\d\d)$/.test(text)) return new Date(text)
  }
  return mapValues(value, untagValues)
}

function mapValues(value: unknown, map: (inner: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map(map)
  if (!isRecord(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, map(inner)]))
}
