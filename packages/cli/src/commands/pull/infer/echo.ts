import { isDeepStrictEqual } from 'node:util'
import {
  entriesOf,
  isJsonObject,
  mappingType,
  own,
  type JsonObject,
  type JsonValue,
} from '@es-schema/schema'

/** What a server adds to the echo of a type by itself, so that a schema need not say it. */
const FILLED_IN = new Map<string, JsonObject>(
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

/** What a server leaves out of an echo, though it was declared. */
const LEFT_OUT: JsonObject = {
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

/** A field's echo, less what the server would add again. */
export function asWritten(echo: JsonObject): JsonObject {
  const filled = FILLED_IN.get(mappingType(echo)) ?? {}
  const entries = Object.entries(echo).flatMap(([key, value]): [string, JsonValue][] => {
    if (own(filled, key) === value) return []
    if (key === 'analyzer' && value === 'default' && 'search_analyzer' in echo) return []
    if (key === 'dynamic') return [[key, typed(value)]]
    if (key === 'script' && isJsonObject(value) && value.lang === 'painless') {
      return [[key, Object.fromEntries(Object.entries(value).filter(([name]) => name !== 'lang'))]]
    }
    if (key !== 'fields') return [[key, value]]
    return [
      [key, Object.fromEntries(entriesOf(value).map(([name, sub]) => [name, asWritten(sub)]))],
    ]
  })
  return Object.fromEntries(entries)
}

/** Settings come back as strings. */
export function typed(value: JsonValue): JsonValue {
  if (value === 'true' || value === 'false') return value === 'true'
  return typeof value === 'string' && /^(0|-?[1-9]\d{0,14})$/.test(value) ? Number(value) : value
}

/** Whether a server that was sent `declared` could answer with `echo`. */
export function isEchoOf(declared: JsonValue | undefined, echo: JsonValue | undefined): boolean {
  if (Array.isArray(declared) || Array.isArray(echo)) {
    const [ours, theirs] = [[declared ?? []].flat(), [echo ?? []].flat()]
    return (
      ours.length === theirs.length &&
      ours.every((item, position) => isEchoOf(item, theirs[position]))
    )
  }
  if (!isJsonObject(declared))
    return isDeepStrictEqual(typed(declared ?? null), typed(echo ?? null))
  const live = echo ?? {}
  if (!isJsonObject(live)) return false
  const [ours, theirs] = [asWritten(declared), asWritten(live)]
  return [...new Set([...Object.keys(ours), ...Object.keys(theirs)])].every(
    (key) => isEchoOf(own(ours, key), own(theirs, key)) || isImplied(key, ours, theirs),
  )
}

function isImplied(key: string, declared: JsonObject, echo: JsonObject): boolean {
  const value = own(declared, key)
  if (value === undefined) {
    const isVectorOption = echo.type === 'dense_vector' && key === 'index_options'
    return isVectorOption || (key === 'similarity' && echo.similarity === 'cosine')
  }
  if (Object.hasOwn(echo, key)) return false
  if (key === 'search_analyzer') return value === declared.analyzer
  return key === 'norms'
    ? typed(value) === (declared.type === 'text')
    : typed(value) === own(LEFT_OUT, key)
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
