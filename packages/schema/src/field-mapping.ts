import type { FieldTypeInfo } from './field-types.js'
import { mergeJson, type JsonObject, type JsonValue } from './json.js'
import { isFullTextType, isObjectMapping, mappingType } from './mapping-types.js'
import type { Field, Subfield } from './schema.js'
import { SCALE_META_KEY } from './value-rules/decimal.js'

export interface MappingContext {
  /** The field is part of the id, or routes. */
  readonly isKey: boolean
  /** Stored paths of the `@copyTo` targets. */
  readonly copyTo: readonly string[]
}

/** The final mapping of a field that is not an embedded object. */
export function valueMapping(
  field: Field,
  type: FieldTypeInfo,
  context: MappingContext,
): JsonObject {
  const attributes = defined({
    analyzer: field.analyzer,
    search_analyzer: field.searchAnalyzer,
    format: field.format,
    meta: scaleMeta(field),
    dims: field.dims,
    similarity: field.similarity,
    copy_to: context.copyTo.length > 0 ? [...context.copyTo] : undefined,
    fields: field.subfields && Object.fromEntries(field.subfields.map(subfieldEntry)),
    script: field.runtime === undefined ? undefined : { source: field.runtime },
  })
  const base = baseMapping(field, type, context.isKey)
  // Most fields have no attributes, and a client resolves every field of its schema when it starts.
  const patches = [attributes, normalizerMapping(field, base), field.mapping ?? {}]
  return patches.filter((patch) => Object.keys(patch).length > 0).reduce(mergeJson, { ...base })
}

export function embeddedMapping(field: Field, properties: JsonObject): JsonObject {
  const type = field.arity === 'list' ? 'nested' : 'object'
  const mapping = mergeJson({ type, properties }, field.mapping ?? {})
  return isObjectMapping(mapping) ? mapping : mergeJson(mapping, { properties: null })
}

function baseMapping(field: Field, type: FieldTypeInfo, isKey: boolean): JsonObject {
  if (field.runtime !== undefined) return { type: type.runtimeType ?? 'keyword' }
  const base = isKey && type.traits.text === 'both' ? { type: 'keyword' } : type.mapping
  const override = field.mapping?.type
  if (typeof override !== 'string' || override === base.type) return base
  // Another mapping type starts without our parameters, but a text type keeps the keyword sub-field.
  return isFullTextType(override) && isFullTextType(mappingType(base)) ? base : {}
}

/** A field alias takes no `meta`. */
function scaleMeta({ scale, mapping }: Field): JsonObject | undefined {
  if (scale === undefined || mapping?.type === 'alias') return undefined
  return { [SCALE_META_KEY]: String(scale) }
}

/** On a `String`, the normalizer belongs to the keyword sub-field. */
function normalizerMapping({ normalizer }: Field, base: JsonObject): JsonObject {
  if (normalizer === undefined) return {}
  return base.fields ? { fields: { keyword: { normalizer } } } : { normalizer }
}

function subfieldEntry({ name, analyzer, searchAnalyzer }: Subfield): [string, JsonObject] {
  return [name, defined({ type: 'text', analyzer, search_analyzer: searchAnalyzer })]
}

function defined(values: Record<string, JsonValue | undefined>): JsonObject {
  const kept: JsonObject = {}
  for (const key in values) if (values[key] !== undefined) kept[key] = values[key]
  return kept
}
