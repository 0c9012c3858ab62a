import { DEFAULT_DATE_FORMAT } from '@es-schema/core'
import {
  isExactType,
  isFullTextType,
  own,
  type JsonObject,
  type JsonValue,
} from '@es-schema/schema'
import { canonical } from '../state/definition.js'
import { echoes } from './echoes.js'
import { typeOf, type MappingNode } from './mapping-tree.js'

/** These change in place, but only rows that are written afterwards follow them. */
export const INDEXING_PARAMETERS = new Set(['ignore_above', 'copy_to'])

export const UPDATABLE_PARAMETERS = new Set([
  ...INDEXING_PARAMETERS,
  ...['search_analyzer', 'search_quote_analyzer', 'split_queries_on_whitespace', 'meta'],
  ...['coerce', 'ignore_malformed', 'eager_global_ordinals'],
  ...['fielddata', 'fielddata_frequency_filter'],
  ...['dynamic', 'dynamic_templates', 'dynamic_date_formats'],
  ...['date_detection', 'numeric_detection'],
])

const ON = 'index enabled coerce date_detection subobjects index_null_value ignore_z_value'
const OFF = `store ignore_malformed eager_global_ordinals fielddata split_queries_on_whitespace
  index_phrases numeric_detection include_in_parent include_in_root time_series_dimension`

/** What the server leaves out of its echo. */
const DEFAULTS: JsonObject = {
  ...Object.fromEntries(ON.split(/\s+/).map((key) => [key, true])),
  ...Object.fromEntries(OFF.split(/\s+/).map((key) => [key, false])),
  ...{ copy_to: [], dynamic_templates: [], meta: {}, term_vector: 'no', boost: 1 },
  ...{ _source: { enabled: true }, _routing: { required: false } },
  ...{ format: DEFAULT_DATE_FORMAT, position_increment_gap: 100, element_type: 'float' },
  dynamic_date_formats: ['strict_date_optional_time', 'yyyy/MM/dd HH:mm:ss||yyyy/MM/dd'],
}

/** One field in three versions. `applied` is what was last pushed to this very index. */
export interface Versions {
  readonly wanted: MappingNode
  readonly live: MappingNode
  readonly applied: MappingNode | undefined
}

/** What holds for a field that does not say otherwise. */
export interface Inherited {
  readonly dynamic: JsonValue
  readonly settings: JsonObject
}

export function differs(key: string, versions: Versions, inherited: Inherited): boolean {
  const { wanted, live, applied } = versions
  const [want, has, had] = [wanted, live, applied].map((node) => node && own(node.params, key))
  const fallback = defaultOf(key, live, inherited)
  if (want === undefined || want === null) {
    if (has === undefined || (fallback !== undefined && echoes(fallback, has))) return false
    return (had !== undefined && had !== null) || (!applied && disablesClient(key, live))
  }
  if (canonical(had) !== canonical(want)) {
    // A key may have gone from inside the value, which the echo alone would not show.
    if (typeof want === 'object' && had !== undefined && !echoes(want, had)) return true
    return !echoes(has ?? fallback, want)
  }
  // The server rewrites what it echoes, so what nobody can have changed by hand is not compared.
  if (!UPDATABLE_PARAMETERS.has(key)) return false
  if (has !== undefined) return !echoes(has, want, true)
  // These two have defaults that depend on the type and on the index.
  return !['coerce', 'ignore_malformed'].includes(key) && !echoes(fallback, want, true)
}

export function defaultOf(
  key: string,
  node: MappingNode,
  { dynamic, settings }: Inherited,
): JsonValue | undefined {
  const { analyzer = 'default', search_analyzer = analyzer } = node.params
  const isText = isFullTextType(typeOf(node))
  const byField: JsonObject = {
    dynamic,
    analyzer: 'default',
    search_analyzer: analyzer,
    search_quote_analyzer: search_analyzer,
    ignore_above: settings.mode === 'logsdb' ? 8191 : 2 ** 31 - 1,
    doc_values: !isText && typeOf(node) !== 'binary',
    norms: isText,
    index_options: isText ? 'positions' : 'docs',
    similarity: typeOf(node) === 'dense_vector' ? 'cosine' : 'BM25',
  }
  return own(settings, `mapping.${key}`) ?? own(byField, key) ?? own(DEFAULTS, key)
}

/** Parameters that the schema cannot leave unsaid, since the client's filters or writes would fail. */
function disablesClient(key: string, live: MappingNode): boolean {
  const isExact = isExactType(typeOf(live))
  if (key === 'index') return isExact || isFullTextType(typeOf(live))
  return key === 'enabled' || (isExact && (key === 'doc_values' || key === 'format'))
}
