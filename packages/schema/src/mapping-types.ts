import { isJsonObject, type JsonObject, type JsonValue } from './json.js'

const FULL_TEXT = new Set(['text', 'match_only_text', 'search_as_you_type', 'annotated_text'])
const KEYWORD = new Set(['keyword', 'constant_keyword', 'wildcard', 'version'])
const OTHER_EXACT = new Set([
  ...['byte', 'short', 'integer', 'long', 'unsigned_long'],
  ...['half_float', 'float', 'double', 'scaled_float'],
  ...['boolean', 'date', 'date_nanos', 'ip', 'geo_point', 'geo_shape'],
])

/** The server leaves `type` out for objects. */
export function mappingType(mapping: JsonObject): string {
  return typeof mapping.type === 'string' ? mapping.type : 'object'
}

export function isFullTextType(type: string): boolean {
  return FULL_TEXT.has(type)
}

export function isKeywordType(type: string): boolean {
  return KEYWORD.has(type)
}

/** Whether the index keeps whole values of this type, so that they can be compared. */
export function isExactType(type: string): boolean {
  return KEYWORD.has(type) || OTHER_EXACT.has(type)
}

/** The server takes both spellings, and pasted mappings hold both. */
export function isOff(mapping: JsonObject, parameter: string): boolean {
  return mapping[parameter] === false || mapping[parameter] === 'false'
}

export function isObjectMapping(mapping: JsonObject): boolean {
  return ['object', 'nested', 'passthrough'].includes(mappingType(mapping))
}

/** The entries of `properties`, `fields` or `runtime`. */
export function entriesOf(group: JsonValue | undefined): [string, JsonObject][] {
  return Object.entries(isJsonObject(group) ? group : {}).filter(
    (entry): entry is [string, JsonObject] => isJsonObject(entry[1]),
  )
}
