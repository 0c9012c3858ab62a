import { isRecord, own, type FieldSet, type ResolvedField } from '@es-schema/schema'
import type { Row } from '../../protocol.js'
import { fromText, toText } from '../data/value-text.js'

/** A value while it is being edited. Undefined leaves the field to its default. */
export type Draft = string | null | undefined | readonly Draft[] | DraftObject

export interface DraftObject {
  readonly [name: string]: Draft
}

export function isDraftList(draft: Draft): draft is readonly Draft[] {
  return Array.isArray(draft)
}

export function writableFields(set: FieldSet): ResolvedField[] {
  return set.fields.filter((field) => field.writable)
}

/** The draft of a stored row or object, or with none, of a new one. */
export function draftOf(set: FieldSet, row?: Row): DraftObject {
  return Object.fromEntries(
    writableFields(set).map((field) => [
      field.name,
      row ? fieldDraft(field, own(row, field.name)) : blankField(field),
    ]),
  )
}

/** One new value, or one new element of a list. */
export function blankValue(field: ResolvedField): Draft {
  return field.embedded ? draftOf(field.embedded) : ''
}

export function hasDefault({ declared }: ResolvedField): boolean {
  return declared.default !== undefined || declared.updatedAt === true
}

/** The values of these fields. It throws at the path of the first text that cannot be read. */
export function valuesOf(fields: readonly ResolvedField[], draft: DraftObject, path: string): Row {
  return Object.fromEntries(
    fields.map((field) => [
      field.name,
      valueOf(field, own(draft, field.name), `${path}.${field.name}`),
    ]),
  )
}

function fieldDraft(field: ResolvedField, value: unknown): Draft {
  const one = (item: unknown) =>
    field.embedded && isRecord(item) ? draftOf(field.embedded, item) : toText(field, item)
  if (field.arity === 'list' && Array.isArray(value)) return value.map(one)
  return value === null && field.arity === 'optional' ? null : one(value)
}

function blankField(field: ResolvedField): Draft {
  if (hasDefault(field)) return undefined
  return field.arity === 'list' ? [] : field.arity === 'optional' ? null : blankValue(field)
}

function valueOf(field: ResolvedField, draft: Draft, path: string): unknown {
  if (draft === null || draft === undefined) return draft
  if (typeof draft === 'string') return fromText(field, draft, path)
  if (isDraftList(draft))
    return draft.map((item, position) => valueOf(field, item, `${path}[${position}]`))
  return valuesOf(field.embedded ? writableFields(field.embedded) : [], draft, path)
}
