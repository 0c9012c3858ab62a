import { isDeepStrictEqual } from 'node:util'
import { storedValue, type Stored, type StoredObject } from '@es-schema/core'
import { isRecord, type FieldSet, type ResolvedField, type ResolvedModel } from '@es-schema/schema'
import { decodedValue } from '../stored-row.js'
import type { FieldUpdate } from './update-script.js'

/**
 * The script removes what is stored exactly as given, but other writers store one value in many
 * forms (`"12"`, an epoch for a date, a key left out for null). Only plain text has a single
 * form, so for any other `remove` the row is read first: see `withStoredForms`.
 */
export function needsStoredForms(set: FieldSet, updates: readonly FieldUpdate[]): boolean {
  return updates.some((update) => {
    const field = fieldOf(set, update)
    if (update.op === 'merge')
      return field?.embedded !== undefined && needsStoredForms(field.embedded, update.value)
    if (update.op !== 'remove' || !field) return false
    const isText = field.enum !== undefined || field.traits.kind === 'text'
    return !isText || update.value.some((value) => !isOnlyText(value))
  })
}

/** The same updates, where each `remove` also names the forms in which `source` holds its values. */
export function withStoredForms(
  model: ResolvedModel,
  updates: readonly FieldUpdate[],
  source: StoredObject,
  set: FieldSet = model,
): FieldUpdate[] {
  return updates.map((update) => {
    const field = fieldOf(set, update)
    const stored = storedValue(source, update.name) ?? null
    if (update.op === 'merge' && field?.embedded && isRecord(stored))
      return { ...update, value: withStoredForms(model, update.value, stored, field.embedded) }
    if (update.op !== 'remove' || !field) return update
    const unwanted = update.value.map((value) => decodedValue(model, field, [value]))
    const forms = elementsOf(field, stored).filter((element) => {
      const value = decodedValue(model, field, [element])
      return value !== undefined && unwanted.some((other) => isDeepStrictEqual(value, other))
    })
    return { ...update, value: [...update.value, ...forms] }
  })
}

function fieldOf(set: FieldSet, { name }: FieldUpdate): ResolvedField | undefined {
  return set.fields.find(({ storedName }) => storedName === name)
}

function elementsOf({ traits }: ResolvedField, stored: Stored): Stored[] {
  if (!Array.isArray(stored)) return [stored]
  return traits.kind === 'geoPoint' && typeof stored[0] === 'number' ? [stored] : stored
}

function isOnlyText(value: Stored): boolean {
  return typeof value === 'string' && !/^(true|false|-?\d[\d.e+-]*)$/.test(value)
}
