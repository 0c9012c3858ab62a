import { expectObject, fieldDriftError, invalid, memoize } from '@es-schema/core'
import {
  allFields,
  fieldAt,
  isKeyword,
  type LanguageForm,
  type LanguagePaths,
  type ResolvedField,
  type ResolvedModel,
} from '@es-schema/schema'
import { expectPositive } from '../aggregate/interval.js'
import { expectFieldAt, FULL_TEXT, type FieldKind } from '../field-at-path.js'
import { analyzerAt, type AnalyzerTraits } from './text/analyzers.js'

/** One field, or sub-field, in which `query` looks. */
export interface SearchedField {
  readonly field: ResolvedField
  readonly path: string
  readonly weight: number
  /** Where the mapping has a language, the paths of the text's forms. */
  readonly forms?: LanguagePaths
  /** Of the stems, where there are forms. */
  readonly analyzer: AnalyzerTraits
}

const SEARCHABLE: FieldKind = {
  needs: `${FULL_TEXT.needs}, or a Keyword`,
  has: (field) => FULL_TEXT.has(field) || isKeyword(field),
}

export const defaultSearchedFields = memoize((model: ResolvedModel): SearchedField[] =>
  allFields(model).flatMap((field) =>
    field.textPath === undefined ? [] : searchedField(model, field),
  ),
)

/** A search of all text fields must not pass over one that the index no longer has words for. */
export function expectAllSearchable(model: ResolvedModel): void {
  const lost = allFields(model).find(
    ({ drift, textPath }) => drift?.own.textPath !== undefined && textPath === undefined,
  )
  if (lost) throw fieldDriftError(lost, 'it cannot be searched: name the others in `query.fields`')
}

/** `{ title: 3, 'title.typed': 1, body: true }`, where `true` keeps the field's `@boost`. */
export function parseSearchedFields(
  model: ResolvedModel,
  input: unknown,
  path: string,
): SearchedField[] {
  const fields = Object.entries(expectObject(input, path)).flatMap(([name, weight]) => {
    if (weight === undefined || weight === false) return []
    const searched = namedField(model, name, `${path}.${name}`)
    return weight === true
      ? searched
      : { ...searched, weight: expectPositive(weight, `${path}.${name}`) }
  })
  if (fields.length === 0) throw invalid(path, 'Name at least one field, or leave `fields` out.')
  return fields
}

export function weightedPaths(fields: readonly SearchedField[]): string[] {
  return fields.map(({ path, weight }) => (weight === 1 ? path : `${path}^${weight}`))
}

/** Each field once for each of these forms. One without a language stays as it is. */
export function inForms(
  fields: readonly SearchedField[],
  ...wanted: LanguageForm[]
): SearchedField[] {
  return fields.flatMap(({ forms, ...field }) =>
    forms ? wanted.map((form) => ({ ...field, path: forms[form] })) : field,
  )
}

export function onlyMapped(fields: readonly SearchedField[]): SearchedField[] {
  return fields.filter(({ field }) => !field.isUnmapped)
}

export function onePerAnalyzer(fields: readonly SearchedField[]): SearchedField[] {
  return [...new Map(onlyMapped(fields).map((field) => [field.analyzer.name, field])).values()]
}

/** One field for each analyzer that may drop words. */
export function stopWordAnalyzers(fields: readonly SearchedField[]): SearchedField[] {
  return onePerAnalyzer(inForms(fields, 'stems')).filter(({ analyzer }) => analyzer.drops)
}

function namedField(model: ResolvedModel, name: string, path: string): SearchedField {
  const dot = name.lastIndexOf('.')
  const subfield = name.slice(dot + 1)
  const parent = dot === -1 ? undefined : fieldAt(model, name.slice(0, dot))
  if (parent?.textSubfields.includes(subfield))
    return searchedField(model, parent, `${parent.storedPath}.${subfield}`)
  return searchedField(model, expectFieldAt(model, name, path, SEARCHABLE))
}

function searchedField(
  model: ResolvedModel,
  field: ResolvedField,
  subfield?: string,
): SearchedField {
  const path = subfield ?? field.textPath ?? field.exact?.path ?? field.storedPath
  const forms = subfield === undefined ? field.languagePaths : undefined
  const analyzer = analyzerAt(model, field, forms?.stems ?? path)
  return { field, path, weight: field.declared.boost ?? 1, analyzer, ...(forms && { forms }) }
}
