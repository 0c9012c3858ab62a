import { isJsonObject, mergeJson, type JsonObject, type JsonValue } from './json.js'
import { propertiesOf } from './resolve-model.js'
import type { ResolvedModel } from './resolved-model.js'
import { usedAnalysis } from './used-analysis.js'

/** What a model asks of the server: the body of `PUT /<index>`, less aliases and `_meta`. */
export interface IndexDefinition {
  readonly mappings: JsonObject
  /** Flat keys without `index.`, such as `number_of_shards`. Analysis stands apart. */
  readonly settings: JsonObject
  /** The value of the `analysis` setting; empty when the model uses none. */
  readonly analysis: JsonObject
}

export function indexDefinition(model: ResolvedModel): IndexDefinition {
  const mappings = mappingsOf(model)
  const { settings, analysis } = splitSettings(model.declared.settings ?? {})
  // One node stays green, and a larger cluster gets a replica.
  if (!('number_of_replicas' in settings)) settings.auto_expand_replicas ??= '0-1'
  const used = usedAnalysis(model.analysis, [mappings, analysis])
  return { mappings, settings, analysis: mergeJson(used, analysis) }
}

/** `{ index: { sort: { field } } }` and `{ "index.sort.field" }` both become `{ "sort.field" }`. */
export function flattenSettings(settings: JsonObject): JsonObject {
  const flatten = (path: string, value: JsonValue): [string, JsonValue][] =>
    isJsonObject(value)
      ? Object.entries(value).flatMap(([key, inner]) => flatten(`${path}.${key}`, inner))
      : [[path.replace(/^index\./, ''), value]]
  return Object.fromEntries(Object.entries(settings).flatMap(([key, value]) => flatten(key, value)))
}

function mappingsOf(model: ResolvedModel): JsonObject {
  const computed = model.fields.filter((field) => field.origin === 'script')
  const base: JsonObject = { dynamic: 'strict', properties: propertiesOf(model) }
  if (model.routingField) base._routing = { required: true }
  if (computed.length > 0) {
    base.runtime = Object.fromEntries(computed.map((field) => [field.storedName, field.mapping]))
  }
  return mergeJson(base, model.declared.mapping ?? {})
}

function splitSettings(declared: JsonObject): { settings: JsonObject; analysis: JsonObject } {
  const settings: JsonObject = {}
  let analysis: JsonObject = {}
  for (const [key, value] of Object.entries(flattenSettings(declared))) {
    const [group, kind, name, ...parameter] = key.split('.')
    if (group === 'analysis' && kind && name) {
      analysis = mergeJson(analysis, { [kind]: { [name]: { [parameter.join('.')]: value } } })
    } else settings[key] = value
  }
  return { settings, analysis }
}
