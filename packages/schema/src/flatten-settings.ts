import { isJsonObject, type JsonObject, type JsonValue } from './json.js'

/** `{ index: { sort: { field } } }` and `{ "index.sort.field" }` both become `{ "sort.field" }`. */
export function flattenSettings(settings: JsonObject): JsonObject {
  const flatten = (path: string, value: JsonValue): [string, JsonValue][] =>
    isJsonObject(value)
      ? Object.entries(value).flatMap(([key, inner]) => flatten(`${path}.${key}`, inner))
      : [[path.replace(/^index\./, ''), value]]
  return Object.fromEntries(Object.entries(settings).flatMap(([key, value]) => flatten(key, value)))
}
