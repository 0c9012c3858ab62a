import { isDeepStrictEqual } from 'node:util'
import {
  entriesOf,
  isJsonObject,
  mappingType,
  own,
  type JsonObject,
  type JsonValue,
} from '@es-schema/schema'

/**
 * The parameters that the server adds to a mapping of each type, so that a schema need not declare
 * them.
 */
const ADDED_BY_SERVER = new Map<string, JsonObject>(
  Object.entries({
    completion: {
      analyzer: 'simple',
      preserve_separators: true,
      preserve_position_increments: true,
      max_input_length: 50,
    },
    search_as_you_type: { doc_values: false, max_shingle_size: 3 },
    dense_vector: { index: true },
  }),
)

/**
 * Default values, which the server omits from the mapping that it returns even if they were
 * declared.
 */
const OMITTED_BY_SERVER: JsonObject = {
  type: 'object',
  index: true,
  doc_values: true,
  enabled: true,
  coerce: true,
  store: false,
  ignore_malformed: false,
  fielddata: false,
  eager_global_ordinals: false,
  element_type: 'float',
  format: 'strict_date_optional_time||epoch_millis',
  required: false,
  dynamic: true,
}

/**
 * A mapping as the server returns it, without the parameters that the server would add again by
 * itself.
 */
export function withoutServerDefaults(liveMapping: JsonObject): JsonObject {
  const filled = ADDED_BY_SERVER.get(mappingType(liveMapping)) ?? {}
  const entries = Object.entries(liveMapping).flatMap(([key, value]): [string, JsonValue][] => {
    if (own(filled, key) === value) return []
    if (key === 'analyzer' && value === 'default' && 'search_analyzer' in liveMapping) return []
    if (key === 'dynamic') return [[key, parseSettingValue(value)]]
    if (key === 'script' && isJsonObject(value) && value.lang === 'painless') {
      return [[key, Object.fromEntries(Object.entries(value).filter(([name]) => name !== 'lang'))]]
    }
    if (key !== 'fields') return [[key, value]]
    return [
      [
        key,
        Object.fromEntries(
          entriesOf(value).map(([name, sub]) => [name, withoutServerDefaults(sub)]),
        ),
      ],
    ]
  })
  return Object.fromEntries(entries)
}

/** The server returns every setting as a string. This turns booleans and whole numbers back. */
export function parseSettingValue(value: JsonValue): JsonValue {
  if (value === 'true' || value === 'false') return value === 'true'
  return typeof value === 'string' && /^(0|-?[1-9]\d{0,14})$/.test(value) ? Number(value) : value
}

/**
 * Whether a server that was sent `declared` could return `liveMapping`, so that the two mean the
 * same.
 */
export function matchesLive(
  declared: JsonValue | undefined,
  liveMapping: JsonValue | undefined,
): boolean {
  if (Array.isArray(declared) || Array.isArray(liveMapping)) {
    const [declaredParts, liveParts] = [[declared ?? []].flat(), [liveMapping ?? []].flat()]
    return (
      declaredParts.length === liveParts.length &&
      declaredParts.every((item, position) => matchesLive(item, liveParts[position]))
    )
  }
  if (!isJsonObject(declared))
    return isDeepStrictEqual(
      parseSettingValue(declared ?? null),
      parseSettingValue(liveMapping ?? null),
    )
  const live = liveMapping ?? {}
  if (!isJsonObject(live)) return false
  const [declaredParts, liveParts] = [withoutServerDefaults(declared), withoutServerDefaults(live)]
  return [...new Set([...Object.keys(declaredParts), ...Object.keys(liveParts)])].every(
    (key) =>
      matchesLive(own(declaredParts, key), own(liveParts, key)) ||
      isImplied(key, declaredParts, liveParts),
  )
}

function isImplied(key: string, declared: JsonObject, liveMapping: JsonObject): boolean {
  const value = own(declared, key)
  if (value === undefined) {
    const isVectorOption = liveMapping.type === 'dense_vector' && key === 'index_options'
    return isVectorOption || (key === 'similarity' && liveMapping.similarity === 'cosine')
  }
  if (Object.hasOwn(liveMapping, key)) return false
  if (key === 'search_analyzer') return value === declared.analyzer
  return key === 'norms'
    ? parseSettingValue(value) === (declared.type === 'text')
    : parseSettingValue(value) === own(OMITTED_BY_SERVER, key)
}

/** The merge patch that turns `base` into `wanted`. */
export function patchFor(base: JsonObject, wanted: JsonObject): JsonObject {
  const changed = Object.entries(wanted).flatMap(([key, value]): [string, JsonValue][] => {
    const current = own(base, key)
    if (isDeepStrictEqual(current, value)) return []
    return [[key, isJsonObject(current) && isJsonObject(value) ? patchFor(current, value) : value]]
  })
  const removed = Object.keys(base).filter((key) => !Object.hasOwn(wanted, key))
  return Object.fromEntries([...changed, ...removed.map((key): [string, null] => [key, null])])
}
