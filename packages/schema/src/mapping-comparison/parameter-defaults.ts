import { isJsonObject, own, type JsonObject, type JsonValue } from '../json.js'
import { DEFAULT_DATE_FORMAT, entriesOf, isFullTextType, mappingType } from '../mapping-types.js'
import { parseLiveValue } from './live-value.js'

const ON = 'index enabled coerce date_detection subobjects index_null_value ignore_z_value'
const OFF = `store ignore_malformed eager_global_ordinals fielddata split_queries_on_whitespace
  index_phrases numeric_detection include_in_parent include_in_root time_series_dimension`

/** Defaults that hold for every field type. The server leaves a parameter out when it has this value. */
const OMITTED_DEFAULTS: JsonObject = {
  ...Object.fromEntries(ON.split(/\s+/).map((key) => [key, true])),
  ...Object.fromEntries(OFF.split(/\s+/).map((key) => [key, false])),
  ...{ copy_to: [], dynamic_templates: [], meta: {}, term_vector: 'no', boost: 1 },
  ...{ _source: { enabled: true }, _routing: { required: false } },
  ...{ position_increment_gap: 100, element_type: 'float' },
  format: DEFAULT_DATE_FORMAT,
  dynamic_date_formats: ['strict_date_optional_time', 'yyyy/MM/dd HH:mm:ss||yyyy/MM/dd'],
}

/** Defaults that the server spells out for a field type, though nobody declared them. */
const ADDED_DEFAULTS: Readonly<Record<string, JsonObject>> = {
  completion: {
    analyzer: 'simple',
    preserve_separators: true,
    preserve_position_increments: true,
    max_input_length: 50,
  },
  search_as_you_type: { doc_values: false, max_shingle_size: 3 },
  dense_vector: { index: true },
}

/** What a field takes from its surroundings, unless it says otherwise. */
export interface InheritedDefaults {
  /** That of the enclosing object. */
  readonly dynamic: JsonValue
  /** The index's settings: flat, and without `index.`. */
  readonly settings: JsonObject
}

/** The value that a parameter has when `mapping` leaves it out. Undefined if we know of none. */
export function parameterDefault(
  key: string,
  mapping: JsonObject,
  { dynamic, settings }: InheritedDefaults = { dynamic: true, settings: {} },
): JsonValue | undefined {
  const { analyzer = 'default', search_analyzer = analyzer } = mapping
  const type = mappingType(mapping)
  const isText = isFullTextType(type)
  const byField: JsonObject = {
    dynamic,
    analyzer: 'default',
    search_analyzer: analyzer,
    search_quote_analyzer: search_analyzer,
    ignore_above: settings.mode === 'logsdb' ? 8191 : 2 ** 31 - 1,
    doc_values: !isText && type !== 'binary',
    norms: isText,
    index_options: isText ? 'positions' : 'docs',
    similarity: type === 'dense_vector' ? 'cosine' : 'BM25',
  }
  return own(settings, `mapping.${key}`) ?? own(byField, key) ?? own(OMITTED_DEFAULTS, key)
}

/** A field's live mapping as someone would declare it: without what the server would add again. */
export function withoutServerAdditions(live: JsonObject): JsonObject {
  const added = own(ADDED_DEFAULTS, mappingType(live)) ?? {}
  const entries = Object.entries(live).flatMap(([key, value]): [string, JsonValue][] => {
    if (own(added, key) === value) return []
    if (key === 'analyzer' && value === 'default' && 'search_analyzer' in live) return []
    if (key === 'dynamic') return [[key, parseLiveValue(value)]]
    if (key === 'script' && isJsonObject(value) && value.lang === 'painless') {
      const { lang, ...script } = value
      return [[key, script]]
    }
    if (key !== 'fields') return [[key, value]]
    const subfields = entriesOf(value).map(
      ([name, subfield]) => [name, withoutServerAdditions(subfield)] as const,
    )
    return [[key, Object.fromEntries(subfields)]]
  })
  return Object.fromEntries(entries)
}
