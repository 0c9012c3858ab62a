import { isJsonObject, own, type JsonValue } from '../json.js'

/** The boolean or integer in a string, as the server returns settings and `dynamic`. Other values pass through. */
export function parseLiveValue(value: JsonValue): JsonValue {
  if (value === 'true' || value === 'false') return value === 'true'
  return typeof value === 'string' && /^(0|-?[1-9]\d{0,14})$/.test(value) ? Number(value) : value
}

/**
 * Whether a live value says all that a declared one does. The server writes numbers and booleans as
 * strings, and wraps one value in a list or a script in an object. Keys that only `live` has are
 * ignored. With `mayOmit`, so are keys that it lacks, since the server leaves out defaults.
 */
export function satisfiesDeclared(
  live: JsonValue | undefined,
  declared: JsonValue,
  { mayOmit = false } = {},
): boolean {
  if (live === undefined || live === null) return mayOmit || declared === null
  if (Array.isArray(live) || Array.isArray(declared)) {
    return listsMatch(live, declared, (liveItem, item) =>
      satisfiesDeclared(liveItem, item, { mayOmit }),
    )
  }
  if (isJsonObject(declared)) {
    return (
      isJsonObject(live) &&
      Object.entries(declared).every(([key, value]) =>
        satisfiesDeclared(own(live, key), value, { mayOmit }),
      )
    )
  }
  if (isJsonObject(live)) return live.source === declared
  return (
    String(live) === String(declared) || (typeof declared === 'number' && Number(live) === declared)
  )
}

/** Compares item by item. To the server, a single value is a list of one. */
export function listsMatch(
  live: JsonValue,
  declared: JsonValue,
  itemsMatch: (live: JsonValue | undefined, declared: JsonValue) => boolean,
): boolean {
  const [liveItems, declaredItems] = [[live].flat(), [declared].flat()]
  return (
    liveItems.length === declaredItems.length &&
    declaredItems.every((item, position) => itemsMatch(liveItems[position], item))
  )
}
