import { isDeepStrictEqual } from 'node:util'
import { storedValue, type Stored, type StoredObject } from '@es-schema/core'
import { isRecord, type FieldSet, type ResolvedField, type ResolvedModel } from '@es-schema/schema'
import { decodedValue } from '../stored-row.js'
import type { FieldUpdate } from './update-script.js'

/**
 * The script removes what is stored exactly as given, but other writers spell one value in many
 * ways (`"12"`, an epoch for a date, a key left out for null). Only plain text has one spelling.
 */
export function removesByStoredForm(set: FieldSet, changes: readonly FieldUpdate[]): boolean {
  return changes.some((change) => {
    const field = fieldOf(set, change)
    if (change.op === 'merge')
      return field?.embedded !== undefined && removesByStoredForm(field.embedded, change.value)
    if (change.op !== 'remove' || !field) return false
    const isText = field.enum !== undefined || /^(String|Keyword|Text)$/.test(field.type.name)
    return !isText || change.value.some((value) => !isOnlyText(value))
  })
}

/** The same changes, where each `remove` also names the spellings that `source` has. */
export function withStoredForms(
  model: ResolvedModel,
  changes: readonly FieldUpdate[],
  source: StoredObject,
  set: FieldSet = model,
): FieldUpdate[] {
  return changes.map((change) => {
    const field = fieldOf(set, change)
    const stored = storedValue(source, change.name) ?? null
    if (change.op === 'merge' && field?.embedded && isRecord(stored))
      return { ...change, value: withStoredForms(model, change.value, stored, field.embedded) }
    if (change.op !== 'remove' || !field) return change
    const unwanted = change.value.map((value) => decodedValue(model, field, [value]))
    const spellings = elementsOf(field, stored).filter((element) => {
      const value = decodedValue(model, field, [element])
      return value !== undefined && unwanted.some((other) => isDeepStrictEqual(value, other))
    })
    return { ...change, value: [...change.value, ...spellings] }
  })
}

function fieldOf(set: FieldSet, { name }: FieldUpdate): ResolvedField | undefined {
  return set.fields.find(({ storedName }) => storedName === name)
}

function elementsOf({ type }: ResolvedField, stored: Stored): Stored[] {
  if (!Array.isArray(stored)) return [stored]
  return type.name === 'GeoPoint' && typeof stored[0] === 'number' ? [stored] : stored
}

function isOnlyText(value: Stored): boolean {
  return typeof value === 'string' && !/^(true|false|-?\d[\d.e+-]*)$/.test(value)
}
