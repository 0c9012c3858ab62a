import { isDeepStrictEqual } from 'node:util'
import { isJsonObject, own, type JsonObject, type JsonValue } from '@es-schema/schema'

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
