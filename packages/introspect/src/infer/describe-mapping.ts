import { attributeNeeds } from '@es-schema/parser'
import {
  entriesOf,
  isJsonObject,
  mappedScale,
  mappingType,
  traitsOf,
  type Field,
  type JsonObject,
  type JsonValue,
  type Subfield,
} from '@es-schema/schema'
import { patchFor } from './merge-patch.js'
import { without } from './mapping-tree.js'
import { resolveAlone, type FieldContext } from './try-field.js'

const SIMILARITIES = ['cosine', 'dot_product', 'l2_norm', 'max_inner_product']

/**
 * Adds to a field what it needs to get this mapping: attributes such as `@analyzer` where one
 * exists, and `@mapping` for the rest.
 */
export function describeMapping(
  bare: Field,
  written: JsonObject,
  fieldContext: FieldContext,
): Field {
  const wanted = { type: mappingType(written), ...written }
  const isOwnType = resolveAlone(bare, fieldContext).mapping.type === wanted.type
  const override = isOwnType ? {} : { type: wanted.type }
  const typed = { ...bare, mapping: override }
  const attributes = { ...bare, ...attributesFor(typed, wanted, fieldContext) }
  const field = { ...attributes, mapping: override }
  const mapping = { ...override, ...patchFor(resolveAlone(field, fieldContext).mapping, wanted) }

  return Object.keys(mapping).length > 0 ? { ...attributes, mapping } : attributes
}

function attributesFor(
  field: Field,
  wanted: JsonObject,
  fieldContext: FieldContext,
): Partial<Field> {
  if (traitsOf(field.type).kind === 'json') return {}
  const fits = (attribute: string) =>
    !attributeNeeds(attribute, field, { inModel: true, isKey: fieldContext.isKey })
  const { fields } = resolveAlone(field, fieldContext).mapping
  const keyword = fields && isJsonObject(wanted.fields) ? wanted.fields.keyword : undefined
  const { normalizer } = isJsonObject(keyword) ? keyword : wanted
  const { format, dims, similarity } = wanted
  const scale = mappedScale(wanted)
  const subfields = entriesOf(wanted.fields).flatMap(asSubfield)
  return {
    ...(fits('analyzer') && analyzersOf(wanted)),
    ...(fits('normalizer') && isText(normalizer) && { normalizer }),
    ...(fits('subfield') && subfields.length > 0 && { subfields }),
    ...(fits('format') && isText(format) && { format }),
    ...(fits('scale') && scale !== undefined && { scale }),
    ...(fits('dims') && typeof dims === 'number' && { dims }),
    ...(fits('dims') && isText(similarity) && SIMILARITIES.includes(similarity) && { similarity }),
  }
}

function asSubfield([name, mapping]: [string, JsonObject]): Subfield[] {
  const { type, ...others } = without(mapping, 'analyzer', 'search_analyzer')
  const isPlain = type === 'text' && Object.keys(others).length === 0
  return isPlain ? [{ name, ...analyzersOf(mapping) }] : []
}

function analyzersOf({ analyzer, search_analyzer: searchAnalyzer }: JsonObject) {
  return {
    ...(isText(analyzer) && { analyzer }),
    ...(isText(searchAnalyzer) && { searchAnalyzer }),
  }
}

function isText(value: JsonValue | undefined): value is string {
  return typeof value === 'string'
}
