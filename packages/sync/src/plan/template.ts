import { isJsonObject, type JsonObject } from '@es-schema/schema'
import type { Wanted } from '../state/definition.js'
import { refuseLaterFormat } from '../state/sync-record.js'
import type { DraftChange } from './draft-change.js'
import { echoes } from './echoes.js'

const FORMAT = 1

export function templateName(name: string): string {
  return `${name}_es_schema`
}

/** The body of the model's index template, if it declares one. */
export function templateOf(
  prefix: string,
  { definition, defaultSettings, hash }: Wanted,
): JsonObject | undefined {
  if (definition.template === undefined) return undefined
  const pattern = prefix + definition.template
  return {
    index_patterns: [pattern],
    // Above the server's own templates. Two that overlap must differ, and the narrower should win.
    priority: 200 + pattern.replaceAll('*', '').length,
    template: {
      mappings: definition.mappings,
      settings: { ...defaultSettings, ...definition.settings },
    },
    _meta: { es_schema: { format: FORMAT, hash } },
  }
}

export function isOurTemplate(name: string, live: JsonObject): boolean {
  const record = isJsonObject(live._meta) ? live._meta.es_schema : undefined
  if (isJsonObject(record))
    refuseLaterFormat(record.format, FORMAT, `The template "${templateName(name)}"`)
  return isJsonObject(record)
}

/** `live` is null where the server has no such template. */
export function diffTemplate(
  name: string,
  wanted: JsonObject | undefined,
  live: JsonObject | null,
): DraftChange[] {
  const change = { path: `template.${templateName(name)}`, class: 'in-place' } as const
  if (!live) return wanted ? [{ ...change, operation: 'add', reason: 'new index template' }] : []
  if (!isOurTemplate(name, live)) {
    const reason = 'a template of this name exists, and es-schema did not create it'
    return wanted
      ? [{ ...change, operation: 'add', class: 'impossible', reason, fix: 'Rename or delete it.' }]
      : []
  }
  if (!wanted) return [{ ...change, operation: 'remove', reason: 'index template removed' }]
  return echoes(comparable(live), comparable(wanted))
    ? []
    : [{ ...change, operation: 'change', reason: 'index template changes' }]
}

/** The hash in `_meta` stands for the settings, which come back in another shape. */
function comparable({ index_patterns = null, _meta = null, template }: JsonObject): JsonObject {
  return {
    index_patterns,
    _meta,
    mappings: isJsonObject(template) ? (template.mappings ?? null) : null,
  }
}
