import { isJsonObject, own, type JsonObject, type JsonValue } from '../json.js'
import { listsMatch, parseLiveValue } from './live-value.js'
import { parameterDefault, withoutServerAdditions } from './parameter-defaults.js'

/**
 * The parameters that `isSameMapping` takes to have their default when the live mapping lacks them.
 * It also walks free-form objects, such as `_meta` and analysis settings, where keys like `boost`
 * or `analyzer` have no default, so it does not use every default that we know.
 */
const OMITTED_WHEN_DEFAULT = new Set([
  ...['index', 'doc_values', 'enabled', 'coerce', 'store', 'ignore_malformed', 'fielddata'],
  ...['eager_global_ordinals', 'element_type', 'format', 'dynamic', 'norms', 'search_analyzer'],
])

/**
 * Whether a server that was sent `declared` could return `live`. Unlike in `satisfiesDeclared`, a
 * key that only `live` has is a difference, unless the server adds it by itself. It takes a mapping,
 * any part of one, or flat settings.
 */
export function isSameMapping(
  declared: JsonValue | undefined,
  live: JsonValue | undefined,
): boolean {
  if (Array.isArray(declared) || Array.isArray(live))
    return listsMatch(live ?? [], declared ?? [], (liveItem, item) => isSameMapping(item, liveItem))
  if (!isJsonObject(declared))
    return Object.is(parseLiveValue(declared ?? null), parseLiveValue(live ?? null))
  const liveObject = live ?? {}
  if (!isJsonObject(liveObject)) return false
  const [ours, theirs] = [withoutServerAdditions(declared), withoutServerAdditions(liveObject)]
  return Object.keys({ ...ours, ...theirs }).every(
    (key) => isSameMapping(own(ours, key), own(theirs, key)) || isImplied(key, ours, theirs),
  )
}

/** Whether a key that only one side has goes without saying. */
function isImplied(key: string, declared: JsonObject, live: JsonObject): boolean {
  const value = own(declared, key)
  if (value === undefined) {
    // The server picks a vector's index options, and they differ between its versions.
    const isVectorOption = live.type === 'dense_vector' && key === 'index_options'
    return isVectorOption || (key === 'similarity' && live.similarity === 'cosine')
  }
  if (Object.hasOwn(live, key)) return false
  if (key === 'type') return value === 'object'
  // Inside `_routing`.
  if (key === 'required') return parseLiveValue(value) === false
  return OMITTED_WHEN_DEFAULT.has(key) && isSameMapping(value, parameterDefault(key, declared))
}

/**
 * Whether the two are equal but for the order of keys, and the `type: "object"` that the server
 * leaves out. It knows no defaults, which makes it fast, so false does not mean that they differ.
 */
export function isIdenticalMapping(
  declared: JsonValue | undefined,
  live: JsonValue | undefined,
): boolean {
  if (declared === live) return true
  if (Array.isArray(declared)) return JSON.stringify(declared) === JSON.stringify(live)
  if (!isJsonObject(declared) || !isJsonObject(live)) return false
  const lacksType = declared.type === 'object' && 'properties' in declared && !('type' in live)
  const keys = Object.keys(live)
  if (keys.length !== Object.keys(declared).length - Number(lacksType)) return false
  for (const key of keys) if (!isIdenticalMapping(own(declared, key), live[key])) return false
  return true
}
