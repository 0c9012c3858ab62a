import { flattenSettings } from './flatten-settings.js'
import { mergeJson, type JsonObject } from './json.js'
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
  const { settings, analysis } = splitSettings(declaredSettings(model))
  // One node stays green, and a larger cluster gets a replica.
  if (!('number_of_replicas' in settings)) settings.auto_expand_replicas ??= '0-1'
  const used = usedAnalysis(model.analysis, [mappings, analysis])
  return { mappings, settings, analysis: mergeJson(used, analysis) }
}

/** The flat settings that the schema asks for: the model's, over those that its targets need. */
export function declaredSettings({ declared, targetSettings }: ResolvedModel): JsonObject {
  return { ...targetSettings, ...flattenSettings(declared.settings ?? {}) }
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
  for (const [key, value] of Object.entries(declared)) {
    const [group, kind, name, ...parameter] = key.split('.')
    if (group === 'analysis' && kind && name) {
      analysis = mergeJson(analysis, { [kind]: { [name]: { [parameter.join('.')]: value } } })
    } else settings[key] = value
  }
  return { settings, analysis }
}
