import { isJsonObject, own, type JsonObject, type JsonValue } from '@es-schema/schema'
import { wantedBy } from '../state/definition.js'
import { recordOf } from '../state/live-index.js'
import { diffAliases } from './diff-aliases.js'
import { diffSettings } from './diff-settings.js'
import type { DraftInput } from './draft.js'

/**
 * The index was last synced with this very definition, and nobody has changed it since. That is how
 * nearly every connect finds it, and this tells so in a small part of the time that a draft takes.
 * False means only that a draft must decide.
 */
export function isUntouched({
  model,
  prefix,
  live,
}: Pick<DraftInput, 'model' | 'prefix' | 'live'>): boolean {
  const record = recordOf(live)
  if (record?.index !== live.index || record.rewriting || live.dataStream) return false
  const wanted = wantedBy(model)
  const { definition } = wanted
  const { mappings, settings } = definition
  return (
    JSON.stringify(record.definition) === JSON.stringify(definition) &&
    isExactEcho(mappings, withoutRecord(live.mappings)) &&
    diffSettings({ wanted, live: live.settings, applied: settings, mappings }).changes.length ===
      0 &&
    diffAliases(prefix, definition, definition, live.aliases).changes.length === 0
  )
}

function withoutRecord({ _meta, ...mappings }: JsonObject): JsonObject {
  const { es_schema, ...others } = isJsonObject(_meta) ? _meta : {}
  return Object.keys(others).length > 0 ? { ...mappings, _meta: others } : mappings
}

/**
 * Equal, but for the order of keys, and the `type: object` that the server leaves out. Stricter than
 * `echoes` on purpose: that lets added keys pass, and a connect must report those.
 */
function isExactEcho(sent: JsonValue | undefined, echo: JsonValue | undefined): boolean {
  if (!isJsonObject(sent) || !isJsonObject(echo))
    return sent === echo || (Array.isArray(sent) && JSON.stringify(sent) === JSON.stringify(echo))
  const lacksType = sent.type === 'object' && 'properties' in sent && !('type' in echo)
  const keys = Object.keys(echo)
  return (
    keys.length === Object.keys(sent).length - Number(lacksType) &&
    keys.every((key) => isExactEcho(own(sent, key), echo[key]))
  )
}
