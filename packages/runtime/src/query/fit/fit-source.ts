import {
  codecOf,
  defaultValue,
  driftError,
  encodeField,
  fieldDriftError,
  type Stored,
  type StoredObject,
} from '@es-schema/core'
import {
  blocksNewRows,
  isRecord,
  needsValue,
  own,
  ownField,
  REQUIRED_ELSEWHERE,
  type FieldSet,
  type ResolvedField,
  type ResolvedModel,
} from '@es-schema/schema'

// A write is checked and encoded once, by the client's own schema. These functions then turn that
// stored form into the one that the index has now, or throw SCHEMA_DRIFT.

/** A whole row. `presets` are values for fields that the schema lacks, under their stored names. */
export function fitSource(
  model: ResolvedModel,
  id: string,
  source: StoredObject,
  presets: StoredObject = {},
): StoredObject {
  const [idField] = model.idFields
  const mine = idField && ownField(idField)
  // The index may keep the id in `_source` where the schema keeps it in `_id` alone.
  const withId = mine?.origin === 'id' ? { ...source, [mine.storedName]: id } : source
  return fitObject(model, withId, Date.now(), presets)
}

/** The whole content of one field. Undefined if the index has no place for it, and it is empty. */
export function fitValue(field: ResolvedField, value: Stored, now: number): Stored | undefined {
  const { drift } = field
  if (!drift) return value
  const isEmpty = value === null || (field.arity === 'list' && isEmptyList(value))
  if (drift.writes === 'none') {
    if (isEmpty) return undefined
    throw fieldDriftError(field, 'this client cannot write it')
  }
  const heldArity = drift.stored?.arity
  if (isEmpty) {
    if (heldArity === 'list') return []
    if (heldArity === 'optional' || field.traits.kind === 'json') return null
    throw fieldDriftError(field, 'it must have a value')
  }
  const elements = field.arity === 'list' && Array.isArray(value) ? value : [value]
  const fitted = elements.map((element) => fitElement(field, element, now))
  if (heldArity === 'list') return fitted
  if (fitted.length > 1) throw fieldDriftError(field, 'it can hold only one value')
  return fitted[0]
}

/** One value of a field: for a list, one element. */
export function fitElement(field: ResolvedField, value: Stored, now: number): Stored {
  if (!field.drift) return value
  if (field.embedded && isRecord(value)) return fitObject(field.embedded, value, now)
  return codecOf(field).encode(codecOf(field.drift.own).decode(value), field.path)
}

/** `isPartial`: fields that it lacks are left out, though the index may require them. */
export function fitObject(
  set: FieldSet,
  object: StoredObject,
  now: number,
  presets: StoredObject = {},
  isPartial = false,
): StoredObject {
  const fitted: StoredObject = { ...undeclaredValues(set, now, presets), ...presets }
  for (const field of set.fields) {
    if (field.origin !== 'source') continue
    const given = own(object, ownField(field).storedName)
    const value =
      given !== undefined
        ? fitValue(field, given, now)
        : isPartial
          ? undefined
          : whenLeftOut(field, now)
    if (value !== undefined) fitted[field.storedName] = value
  }
  return fitted
}

/** What a client of the index's own schema would have written for the fields that this one lacks. */
function undeclaredValues(set: FieldSet, now: number, presets: StoredObject): StoredObject {
  const values: StoredObject = {}
  for (const field of set.undeclared ?? []) {
    if (!field.isInUse || own(presets, field.storedName) !== undefined) continue
    if (blocksNewRows(field))
      throw driftError(
        field.path,
        `${REQUIRED_ELSEWHERE}, so this client cannot make a new ${set.name}`,
      )
    const value = needsValue(field) ? undefined : initialValue(field, now)
    if (value !== undefined) values[field.storedName] = value
  }
  return values
}

function initialValue(field: ResolvedField, now: number): Stored | undefined {
  const value =
    defaultValue(field, now) ?? (field.embedded && field.arity === 'required' ? {} : undefined)
  if (value !== undefined) return encodeField(field, value, field.path, now)
  return field.arity === 'list' ? [] : undefined
}

/** An optional field that the write leaves out reads as null, unless the index now requires a value. */
function whenLeftOut(field: ResolvedField, now: number): Stored | undefined {
  const stored = field.drift?.stored
  if (!stored || field.drift?.writes === 'none') return undefined
  if (stored.arity !== 'required' || !stored.declared.default) return fitValue(field, null, now)
  return initialValue(stored, now)
}

function isEmptyList(value: Stored): boolean {
  return Array.isArray(value) && value.length === 0
}
