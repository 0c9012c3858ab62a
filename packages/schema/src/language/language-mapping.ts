import { isJsonObject, mergeJson, type JsonObject } from '../json.js'
import { entriesOf, isOff } from '../mapping-types.js'
import type { Model, Schema } from '../schema.js'
import { languageBlockName, type LanguageForm } from './language-analysis.js'
import { LANGUAGE_NAMES, type Language } from './languages.js'

/** No `@subfield` can have these names, since they start with an underscore. */
export const LANGUAGE_SUBFIELDS: Readonly<Record<LanguageForm, string>> = {
  words: '_words',
  stems: '_stems',
  joined: '_joined',
}

/** The stored paths of a field's text in each form. `words` is most often the field itself. */
export type LanguagePaths = Readonly<Record<LanguageForm, string>>

/** The datasource's language does not apply to an index that is someone else's. */
export function languageOf({ datasource }: Schema, model: Model): Language | undefined {
  return model.language ?? (model.external ? undefined : datasource.language)
}

/**
 * The mapping of a text field in a model with a language. A field with an analyzer of its own
 * stays as it is, unless that is the server's analyzer for the same language.
 */
export function withLanguage(mapping: JsonObject, language: Language): JsonObject {
  const { type, analyzer, search_analyzer } = mapping
  // The server's default for a completion drops digits and keeps accents.
  if (type === 'completion' && analyzer === undefined && search_analyzer === undefined)
    return { ...mapping, analyzer: languageBlockName(language, 'completion') }
  const hasOwnAnalyzer = (analyzer ?? language) !== language || search_analyzer !== undefined
  if (type !== 'text' || isOff(mapping, 'index') || hasOwnAnalyzer) return mapping
  const analyzedAs = (form: LanguageForm) => ({
    type: 'text',
    analyzer: languageBlockName(language, form),
  })
  const fields = {
    ...(analyzer !== undefined && { [LANGUAGE_SUBFIELDS.words]: analyzedAs('words') }),
    // Stems have no stop words, so "the office" in quotes would find any office. This leaves a
    // phrase whole, and so to the words.
    [LANGUAGE_SUBFIELDS.stems]: {
      ...analyzedAs('stems'),
      search_analyzer: languageBlockName(language, 'stems'),
      search_quote_analyzer: 'keyword',
    },
    [LANGUAGE_SUBFIELDS.joined]: {
      ...analyzedAs('joined'),
      search_analyzer: languageBlockName(language, 'stems'),
      index_options: 'docs',
      norms: false,
    },
  }
  return mergeJson(mapping, { ...(analyzer === undefined && analyzedAs('words')), fields })
}

/** The language that `withLanguage` gave a field's mapping, if any. */
export function mappedLanguage({ fields }: JsonObject): Language | undefined {
  const stems = isJsonObject(fields) ? fields[LANGUAGE_SUBFIELDS.stems] : undefined
  const analyzer = isJsonObject(stems) ? stems.analyzer : undefined
  if (analyzer === undefined) return undefined
  return LANGUAGE_NAMES.find((language) => analyzer === languageBlockName(language, 'stems'))
}

export function languagePathsOf(mapping: JsonObject, path: string): LanguagePaths | undefined {
  if (!mappedLanguage(mapping)) return undefined
  const pathOf = (form: LanguageForm) => `${path}.${LANGUAGE_SUBFIELDS[form]}`
  const hasOwnWords = entriesOf(mapping.fields).some(([name]) => name === LANGUAGE_SUBFIELDS.words)
  return {
    words: hasOwnWords ? pathOf('words') : path,
    stems: pathOf('stems'),
    joined: pathOf('joined'),
  }
}

export function isLanguageSubfield(name: string): boolean {
  return Object.values(LANGUAGE_SUBFIELDS).includes(name)
}
