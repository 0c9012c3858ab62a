import {
  entriesOf,
  isJsonObject,
  LANGUAGE_NAMES,
  LANGUAGE_SUBFIELDS,
  languageBlockName,
  languageOf,
  mappedLanguage,
  resolveModel,
  withLanguage,
  type JsonObject,
  type Language,
  type Model,
  type Schema,
} from '@es-schema/schema'
import type { SourceIndex } from '../pulled-index.js'
import { without } from './mapping-tree.js'

const NO_MODEL: Model = { name: '', indexName: '', fields: [], id: [] }

/** The language of the first field that has one. */
export function languageIn(mapping: JsonObject): Language | undefined {
  const inner = entriesOf(mapping.properties).map(([, field]) => languageIn(field))
  const completes = (language: Language) =>
    mapping.analyzer === languageBlockName(language, 'completion')
  return mappedLanguage(mapping) ?? LANGUAGE_NAMES.find(completes) ?? inner.find(Boolean)
}

/**
 * The index less all that `@@language` adds to it, and that line's value. The rest of the model is
 * then inferred as if there were no language. `model` is the one that the schema has for it.
 */
export function takeLanguage<Index extends SourceIndex>(
  index: Index,
  schema: Schema,
  model: Model | undefined,
): { index: Index; language: Language | undefined } {
  const found = languageIn(index.mappings)
  const { language: declared, ...bare } = model ?? NO_MODEL
  const inherited = languageOf(schema, bare)
  const applied = found ?? inherited
  if (!applied) return { index, language: undefined }
  const isOwn = ([name]: [string, unknown]) => !name.startsWith(languageBlockName(applied, ''))
  const analysis = entriesOf(index.settings.analysis).map(([kind, blocks]) => [
    kind,
    Object.fromEntries(entriesOf(blocks).filter(isOwn)),
  ])
  return {
    index: {
      ...index,
      mappings: withoutLanguage(index.mappings, applied),
      settings: { ...index.settings, analysis: Object.fromEntries(analysis) as JsonObject },
    },
    language: found === inherited && found !== declared ? undefined : found,
  }
}

export function resolveWithoutLanguage(schema: Schema, { language, ...model }: Model) {
  return resolveModel({ ...schema, datasource: {} }, model)
}

/** A text field that lacks the language gets its analyzer spelled out, and so stays as it is. */
export function withoutLanguage(mapping: JsonObject, language: Language): JsonObject {
  if (isJsonObject(mapping.properties)) {
    const inner = entriesOf(mapping.properties).map(([name, field]) => [
      name,
      withoutLanguage(field, language),
    ])
    return { ...mapping, properties: Object.fromEntries(inner) as JsonObject }
  }
  const { analyzer, fields } = mapping
  if (mapping.type === 'completion') {
    const bare = without(mapping, 'analyzer')
    const given = withLanguage(bare, language).analyzer
    if (analyzer !== undefined) return analyzer === given ? bare : mapping
    return { ...mapping, analyzer: 'simple' }
  }
  if (mappedLanguage(mapping) !== language || !isJsonObject(fields)) {
    if (withLanguage(mapping, language) === mapping) return mapping
    return analyzer
      ? { ...mapping, search_analyzer: analyzer }
      : { ...mapping, analyzer: 'default' }
  }
  const others = without(fields, ...Object.values(LANGUAGE_SUBFIELDS))
  return {
    ...without(mapping, 'fields', ...(LANGUAGE_SUBFIELDS.words in fields ? [] : ['analyzer'])),
    ...(Object.keys(others).length > 0 && { fields: others }),
  }
}
