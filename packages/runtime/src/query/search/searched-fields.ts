import { expectObject, fieldDriftError, invalid, memoize } from '@es-schema/core'
import { allFields, fieldAt, type ResolvedField, type ResolvedModel } from '@es-schema/schema'
import { expectPositive } from '../aggregate/interval.js'
import { expectFieldAt, FULL_TEXT } from '../field-at-path.js'

/** One analysed field, or sub-field, in which `query` looks. */
export interface SearchedField {
  readonly field: ResolvedField
  readonly path: string
  readonly weight: number
}

export const defaultSearchedFields = memoize((model: ResolvedModel): SearchedField[] =>
  allFields(model).flatMap((field) =>
    field.textPath === undefined ? [] : searchedField(field, field.textPath),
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

function namedField(model: ResolvedModel, name: string, path: string): SearchedField {
  const dot = name.lastIndexOf('.')
  const subfield = name.slice(dot + 1)
  const parent = dot === -1 ? undefined : fieldAt(model, name.slice(0, dot))
  if (parent?.textSubfields.includes(subfield))
    return searchedField(parent, `${parent.storedPath}.${subfield}`)
  const field = expectFieldAt(model, name, path, FULL_TEXT)
  return searchedField(field, field.textPath ?? field.storedPath)
}

function searchedField(field: ResolvedField, path: string): SearchedField {
  return { field, path, weight: field.declared.boost ?? 1 }
}
