import { own, type JsonObject } from '../json.js'
import { isExactType, isFullTextType, mappingType } from '../mapping-types.js'
import { canonicalJson } from './canonical-json.js'
import { satisfiesDeclared } from './live-value.js'
import { parameterDefault, type InheritedDefaults } from './parameter-defaults.js'

/** These change in place, but only rows that are written afterwards follow them. */
export const INDEXING_PARAMETERS: ReadonlySet<string> = new Set(['ignore_above', 'copy_to'])

/** The parameters that `PUT _mapping` can change on an existing field. */
export const UPDATABLE_PARAMETERS: ReadonlySet<string> = new Set([
  ...INDEXING_PARAMETERS,
  ...['search_analyzer', 'search_quote_analyzer', 'split_queries_on_whitespace', 'meta'],
  ...['coerce', 'ignore_malformed', 'eager_global_ordinals'],
  ...['fielddata', 'fielddata_frequency_filter'],
  ...['dynamic', 'dynamic_templates', 'dynamic_date_formats'],
  ...['date_detection', 'numeric_detection'],
])

/** One field's parameters, in three versions. */
export interface ParameterVersions {
  /** What the schema declares now. */
  readonly desired: JsonObject
  readonly live: JsonObject
  /** What was declared when this index was last synced. Undefined if it never was. */
  readonly applied: JsonObject | undefined
}

/**
 * Whether the index must change for one parameter to be as the schema wants it.
 *
 * This is a three-way comparison. `applied` tells a parameter that has left the schema, which is
 * set back, from one that no schema ever mentioned, which is left alone.
 */
export function parameterNeedsChange(
  key: string,
  versions: ParameterVersions,
  inherited: InheritedDefaults,
): boolean {
  const desired = own(versions.desired, key)
  const live = own(versions.live, key)
  const applied = versions.applied && own(versions.applied, key)
  const defaultValue = parameterDefault(key, versions.live, inherited)
  if (desired === undefined || desired === null) {
    if (live === undefined) return false
    if (defaultValue !== undefined && satisfiesDeclared(defaultValue, live)) return false
    const wasDeclared = applied !== undefined && applied !== null
    return wasDeclared || (!versions.applied && breaksClient(key, versions.live))
  }
  if (canonicalJson(applied) !== canonicalJson(desired)) {
    // The schema may have dropped a key from inside the value. In the live value alone, that key
    // would pass for one that the server added.
    if (
      typeof desired === 'object' &&
      applied !== undefined &&
      !satisfiesDeclared(desired, applied)
    )
      return true
    return !satisfiesDeclared(live ?? defaultValue, desired)
  }
  // The declaration is unchanged, so only an edit by hand can have made a difference. A parameter
  // that cannot be edited is not compared, since the server may respell it in ways we do not know.
  if (!UPDATABLE_PARAMETERS.has(key)) return false
  if (live !== undefined) return !satisfiesDeclared(live, desired, { mayOmit: true })
  // The defaults of these two depend on the type and on the index, so their absence proves nothing.
  if (key === 'coerce' || key === 'ignore_malformed') return false
  return !satisfiesDeclared(defaultValue, desired, { mayOmit: true })
}

/** Parameters that count even if undeclared, since the client's filters or writes assume their default. */
function breaksClient(key: string, live: JsonObject): boolean {
  const type = mappingType(live)
  if (key === 'index') return isExactType(type) || isFullTextType(type)
  return key === 'enabled' || (isExactType(type) && (key === 'doc_values' || key === 'format'))
}
