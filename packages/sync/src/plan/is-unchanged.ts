import { isIdenticalMapping, isJsonObject, type JsonObject } from '@es-schema/schema'
import { desiredIndexOf, withPipelineSetting } from '../state/definition.js'
import { readRecord } from '../state/sync-record.js'
import { diffAliases } from './diff-aliases.js'
import type { SchemaDiffInput } from './diff-schema.js'
import { diffSettings } from './diff-settings.js'

/**
 * Whether the index was last synced with this very definition, and nobody has changed it since.
 * False means only that `diffSchema` must decide.
 *
 * Nearly every connect finds its indexes so. Skipping the full diff for them saves about a third of
 * the CPU time that a new process spends on connecting with 50 models.
 */
export function isUnchanged({
  model,
  prefix,
  live,
}: Pick<SchemaDiffInput, 'model' | 'prefix' | 'live'>): boolean {
  const desired = desiredIndexOf(model)
  const { definition } = desired
  const record = readRecord(live.index, live.mappings, definition)
  if (record?.index !== live.index || record.rewriting || live.dataStream) return false
  const served = withPipelineSetting(prefix, definition)
  const { mappings, settings } = served
  // A spread would compute the hash.
  const wanted = served === definition ? desired : { ...desired, definition: served }
  return (
    record.definition === definition &&
    isIdenticalMapping(mappings, withoutRecord(live.mappings)) &&
    diffSettings({ desired: wanted, live: live.settings, applied: settings, mappings }).changes
      .length === 0 &&
    diffAliases(prefix, definition, definition, live.aliases).changes.length === 0
  )
}

function withoutRecord({ _meta, ...mappings }: JsonObject): JsonObject {
  const { es_schema, ...others } = isJsonObject(_meta) ? _meta : {}
  return Object.keys(others).length > 0 ? { ...mappings, _meta: others } : mappings
}
