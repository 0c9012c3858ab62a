import {
  allFields,
  own,
  type FieldSet,
  type ResolvedField,
  type ResolvedModel,
} from '@es-schema/schema'
import { expectBoolean, expectKeys, isPlainObject } from '../arguments/expect-argument.js'
import { propertyOf } from '../arguments/hidden-keys.js'
import { childPath, invalid } from '../arguments/invalid.js'
import { memoize } from '../memoize.js'
import { expectField, expectFields } from './encode.js'

export interface SelectedField {
  readonly field: ResolvedField
  /** For an embedded object, which of its fields. */
  readonly inner: readonly SelectedField[] | undefined
}

/** Which fields a call gives back, and what to ask the server for. */
export interface Selection {
  readonly fields: readonly SelectedField[]
  /** The `_source` of a request; undefined when the server's default will do. */
  readonly source:
    { readonly includes?: readonly string[]; readonly excludes?: readonly string[] } | undefined
  /** The `fields` of a search, for the selected runtime fields. Only a search can compute them. */
  readonly computed: readonly { readonly field: string; readonly format?: string }[]
}

interface SelectionArgs {
  readonly select?: unknown
  readonly omit?: unknown
}

export const SELECTION_KEYS = ['select', 'omit'] as const

export function parseSelection(model: ResolvedModel, args: SelectionArgs): Selection {
  if (args.select === undefined && args.omit === undefined) return defaultSelection(model)
  return selectionOf(model, chosenFields(model, args, ''), args.select !== undefined)
}

/** The same selection on a model that is fitted to an index, less the fields that `keeps` rejects. */
export function fitSelection(
  model: ResolvedModel,
  { fields, source }: Selection,
  keeps: (selected: SelectedField) => boolean = () => true,
): Selection {
  const within = (set: FieldSet, chosen: readonly SelectedField[]): SelectedField[] =>
    chosen.map(({ field: { name, path }, inner }) => {
      const field = expectField(set, name, path)
      return { field, inner: inner && field.embedded && within(field.embedded, inner) }
    })
  return selectionOf(model, within(model, fields).filter(keeps), source?.includes !== undefined)
}

/** The selected fields at every depth. */
export function selectedFields(fields: readonly SelectedField[]): ResolvedField[] {
  return fields.flatMap(({ field, inner }) => [field, ...selectedFields(inner ?? [])])
}

const defaultFields = memoize((set: FieldSet): SelectedField[] =>
  set.fields.filter((field) => field.selectedByDefault).map(wholeField),
)
const defaultSelection = memoize((model: ResolvedModel) =>
  selectionOf(model, defaultFields(model), false),
)
const vectorsOf = memoize((model: ResolvedModel) =>
  allFields(model).filter((field) => field.traits.kind === 'vector'),
)

/** A field with all that it has when there is no `select`. */
export function wholeField(field: ResolvedField): SelectedField {
  return { field, inner: field.embedded && defaultFields(field.embedded) }
}

function chosenFields(
  set: FieldSet,
  { select, omit }: SelectionArgs,
  path: string,
): SelectedField[] {
  if (select !== undefined && omit !== undefined)
    throw invalid(childPath(path, 'omit'), 'Use `select` or `omit`, not both.')
  if (select === undefined && omit === undefined) return defaultFields(set)
  const mode = select === undefined ? 'omit' : 'select'
  return listedFields(set, mode, select ?? omit, childPath(path, mode))
}

function listedFields(
  set: FieldSet,
  mode: 'select' | 'omit',
  value: unknown,
  path: string,
): SelectedField[] {
  const choices = expectFields(set, value, path)
  for (const name of Object.keys(choices)) {
    if (expectField(set, name, `${path}.${name}`).origin !== 'none') continue
    throw invalid(
      `${path}.${name}`,
      `${set.name}.${name} exists only for searching, so rows do not have it.`,
    )
  }
  const fields = set.fields.flatMap((field) => {
    const choice = own(choices, field.name)
    const fieldPath = `${path}.${field.name}`
    if (choice === undefined)
      return mode === 'omit' && field.selectedByDefault ? wholeField(field) : []
    if (field.embedded && isPlainObject(choice))
      return { field, inner: innerFields(field.embedded, mode, choice, fieldPath) }
    return expectBoolean(choice, fieldPath) === (mode === 'select') ? wholeField(field) : []
  })
  if (fields.length === 0 && mode === 'select') throw invalid(path, 'Select at least one field.')
  return fields
}

/** `author: { select: { name: true } }` as in Prisma, or just `author: { name: true }`. */
function innerFields(
  set: FieldSet,
  mode: 'select' | 'omit',
  choice: Record<string, unknown>,
  path: string,
): SelectedField[] {
  const isLongForm = SELECTION_KEYS.some((key) => isPlainObject(propertyOf(choice, key)))
  return isLongForm
    ? chosenFields(set, expectKeys(choice, path, SELECTION_KEYS), path)
    : listedFields(set, mode, choice, path)
}

/**
 * Objects are fetched whole and trimmed here, since the server would drop an element that has none
 * of the selected fields. Vectors are named either way, since servers differ in their default.
 */
function selectionOf(
  model: ResolvedModel,
  fields: readonly SelectedField[],
  isSelect: boolean,
): Selection {
  const chosen = new Set(selectedFields(fields))
  // The stored name of a field that the index has lost may be another field's by now.
  const isStored = ({ origin, drift }: ResolvedField) =>
    origin === 'source' && (!drift || drift.stored !== undefined)
  const pathsOf = (some: readonly ResolvedField[]) =>
    some.filter(isStored).map(({ storedPath }) => storedPath)
  const wanted = vectorsOf(model).filter((field) => chosen.has(field))
  const unwanted = vectorsOf(model).filter((field) => !chosen.has(field))
  const top = fields.map(({ field }) => field)
  const computed = top
    .filter((field) => field.origin === 'script')
    .map((field) => ({
      field: field.storedPath,
      ...(field.traits.kind === 'date' && { format: 'epoch_millis' }),
    }))

  if (isSelect || wanted.length > 0) {
    const includes = pathsOf([...new Set([...top, ...wanted])])
    const excludes = includes.length === 0 ? ['*'] : pathsOf(unwanted)
    return {
      fields,
      computed,
      source: {
        ...(includes.length > 0 && { includes }),
        ...(excludes.length > 0 && { excludes }),
      },
    }
  }
  const excludes = pathsOf([
    ...new Set([...model.fields.filter((field) => !chosen.has(field)), ...unwanted]),
  ])
  return { fields, computed, source: excludes.length > 0 ? { excludes } : undefined }
}
