import { isRecord, own, type FieldSet, type ResolvedField } from '@es-schema/schema'
import type { Row } from '../../protocol.js'
import { fromText, toText } from '../data/value-text.js'

/** A value while it is being edited. Undefined leaves the field to its default. */
export type FormValue = string | null | undefined | readonly FormValue[] | FormObject

export interface FormObject {
  readonly [name: string]: FormValue
}

export function isFormList(formValue: FormValue): formValue is readonly FormValue[] {
  return Array.isArray(formValue)
}

export function writableFields(set: FieldSet): ResolvedField[] {
  return set.fields.filter((field) => field.writable)
}

/** The form's values for a stored row or object. Without `row`, those for a new one. */
export function formObjectOf(set: FieldSet, row?: Row): FormObject {
  return Object.fromEntries(
    writableFields(set).map((field) => [
      field.name,
      row ? formValueOf(field, own(row, field.name)) : blankField(field),
    ]),
  )
}

/** One new value, or one new element of a list. */
export function blankValue(field: ResolvedField): FormValue {
  return field.embedded ? formObjectOf(field.embedded) : ''
}

export function hasDefault({ declared }: ResolvedField): boolean {
  return declared.default !== undefined || declared.updatedAt === true
}

/** The values of these fields. It throws at the path of the first text that cannot be read. */
export function valuesOf(
  fields: readonly ResolvedField[],
  formValue: FormObject,
  path: string,
): Row {
  return Object.fromEntries(
    fields.map((field) => [
      field.name,
      valueOf(field, own(formValue, field.name), `${path}.${field.name}`),
    ]),
  )
}

function formValueOf(field: ResolvedField, value: unknown): FormValue {
  const one = (item: unknown) =>
    field.embedded && isRecord(item) ? formObjectOf(field.embedded, item) : toText(field, item)
  if (field.arity === 'list' && Array.isArray(value)) return value.map(one)
  return value === null && field.arity === 'optional' ? null : one(value)
}

function blankField(field: ResolvedField): FormValue {
  if (hasDefault(field)) return undefined
  return field.arity === 'list' ? [] : field.arity === 'optional' ? null : blankValue(field)
}

function valueOf(field: ResolvedField, formValue: FormValue, path: string): unknown {
  if (formValue === null || formValue === undefined) return formValue
  if (typeof formValue === 'string') return fromText(field, formValue, path)
  if (isFormList(formValue))
    return formValue.map((item, position) => valueOf(field, item, `${path}[${position}]`))
  return valuesOf(field.embedded ? writableFields(field.embedded) : [], formValue, path)
}
