import { isJsonObject, type JsonObject, type JsonValue } from './json.js'

/** The `format` of a date mapping that names none. */
export const DEFAULT_DATE_FORMAT = 'strict_date_optional_time||epoch_millis'

const FULL_TEXT = new Set(['text', 'match_only_text', 'search_as_you_type', 'annotated_text'])

/** The mapping types that keep whole values, grouped by how the server compares those. */
const FAMILIES = {
  keyword: ['keyword', 'constant_keyword', 'wildcard', 'version'],
  number: [
    ...['byte', 'short', 'integer', 'long', 'unsigned_long'],
    ...['half_float', 'float', 'double', 'scaled_float'],
  ],
  boolean: ['boolean'],
  date: ['date', 'date_nanos'],
  ip: ['ip'],
  geo: ['geo_point', 'geo_shape'],
}

export type MappingFamily = keyof typeof FAMILIES

const FAMILY_BY_TYPE = new Map(
  Object.entries(FAMILIES).flatMap(([family, types]) =>
    types.map((type) => [type, family as MappingFamily]),
  ),
)

/** Undefined for a mapping type that keeps no whole values, such as `text`. */
export function mappingFamily(type: string): MappingFamily | undefined {
  return FAMILY_BY_TYPE.get(type)
}

/** The server leaves `type` out for objects. */
export function mappingType(mapping: JsonObject): string {
  return typeof mapping.type === 'string' ? mapping.type : 'object'
}

export function isFullTextType(type: string): boolean {
  return FULL_TEXT.has(type)
}

export function isKeywordType(type: string): boolean {
  return mappingFamily(type) === 'keyword'
}

/** Whether the index keeps whole values of this type, so that they can be compared. */
export function isExactType(type: string): boolean {
  return FAMILY_BY_TYPE.has(type)
}

/** Whether a parameter is turned off. The server takes both `false` and `"false"`. */
export function isOff(mapping: JsonObject, parameter: string): boolean {
  return mapping[parameter] === false || mapping[parameter] === 'false'
}

export function isObjectMapping(mapping: JsonObject): boolean {
  return ['object', 'nested', 'passthrough'].includes(mappingType(mapping))
}

/** The entries of `properties`, `fields` or `runtime`. */
export function entriesOf(group: JsonValue | undefined): [string, JsonObject][] {
  if (!isJsonObject(group)) return []
  return Object.entries(group).filter((entry): entry is [string, JsonObject] =>
    isJsonObject(entry[1]),
  )
}

/** Whether an index keeps no `_source` at all, by its mapping or by its flat settings. */
export function lacksSource({ _source }: JsonObject, settings: JsonObject): boolean {
  const source = isJsonObject(_source) ? _source : {}
  const modes = [source.mode, settings['mapping.source.mode']]
  return (
    isOff(source, 'enabled') ||
    modes.some((mode) => typeof mode === 'string' && /^disabled$/i.test(mode))
  )
}
