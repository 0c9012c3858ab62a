import { canonicalJson, isJsonObject, satisfiesDeclared, type JsonObject } from '@es-schema/schema'
import { withPipelineSetting, type DesiredIndex } from '../state/definition.js'
import { refuseLaterFormat } from '../state/sync-record.js'
import type { DetectedChange } from './detected-change.js'

const FORMAT = 1
const TAKEOVER_FIX =
  "Give @@template a pattern that starts with a name of your own, or leave it out. If that template is this model's, delete it first."

export function templateName(name: string): string {
  return `${name}_es_schema`
}

/**
 * Above a cluster's general templates. The server refuses overlapping templates of equal priority,
 * and the longer, narrower pattern should win.
 */
export function templatePriority(pattern: string): number {
  return 200 + pattern.replaceAll('*', '').length
}

/** The body of the model's index template, if it declares one. */
export function templateOf(
  prefix: string,
  { definition, defaultSettings, hash }: DesiredIndex,
): JsonObject | undefined {
  if (definition.template === undefined) return undefined
  const pattern = prefix + definition.template
  return {
    index_patterns: [pattern],
    priority: templatePriority(pattern),
    template: {
      mappings: definition.mappings,
      settings: { ...defaultSettings, ...withPipelineSetting(prefix, definition).settings },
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

/**
 * `live` is null where the server has no such template. `takeover` is what the pattern takes from
 * other templates. That is refused only for a new pattern, so that a running program goes on.
 */
export function diffTemplate(
  name: string,
  desired: JsonObject | undefined,
  live: JsonObject | null,
  takeover?: string,
): DetectedChange[] {
  const change = { path: `template.${templateName(name)}`, class: 'in-place' } as const
  if (takeover !== undefined && desired && !hasSamePattern(desired, live)) {
    const reason = `it would take over ${takeover}`
    return [
      {
        ...change,
        operation: live ? 'change' : 'add',
        class: 'impossible',
        reason,
        fix: TAKEOVER_FIX,
      },
    ]
  }
  if (!live) return desired ? [{ ...change, operation: 'add', reason: 'new index template' }] : []
  if (!isOurTemplate(name, live)) {
    const reason = 'a template of this name exists, and es-schema did not create it'
    return desired
      ? [{ ...change, operation: 'add', class: 'impossible', reason, fix: 'Rename or delete it.' }]
      : []
  }
  if (!desired) return [{ ...change, operation: 'remove', reason: 'index template removed' }]
  return satisfiesDeclared(comparable(live), comparable(desired))
    ? []
    : [{ ...change, operation: 'change', reason: 'index template changes' }]
}

/** For a template that is there already. */
export function takeoverWarnings(
  desired: JsonObject | undefined,
  live: JsonObject | null | undefined,
  takeover: string | undefined,
): string[] {
  return takeover !== undefined && desired && hasSamePattern(desired, live)
    ? [`Its template takes over ${takeover}. ${TAKEOVER_FIX}`]
    : []
}

function hasSamePattern(desired: JsonObject, live: JsonObject | null | undefined): boolean {
  return canonicalJson(live?.index_patterns ?? null) === canonicalJson(desired.index_patterns)
}

/** The hash in `_meta` stands for the settings, which come back in another shape. */
function comparable({ index_patterns = null, _meta = null, template }: JsonObject): JsonObject {
  return {
    index_patterns,
    _meta,
    mappings: isJsonObject(template) ? (template.mappings ?? null) : null,
  }
}
