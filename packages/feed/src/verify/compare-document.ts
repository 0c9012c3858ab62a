import { isDeepStrictEqual } from 'node:util'
import {
  codecOf,
  constantDefault,
  storedValue,
  type Stored,
  type StoredObject,
} from '@es-schema/core'
import { isRecord, type FieldSet, type ResolvedField } from '@es-schema/schema'

/** Vectors are kept as 32-bit floats, and for cosine similarity are scaled and scaled back. */
const VECTOR_TOLERANCE = 1e-6

/** The names of the fields that a client would read differently from two stored documents. */
export function differingFields(
  set: FieldSet,
  wanted: StoredObject,
  found: StoredObject,
): string[] {
  const isSame = (field: ResolvedField) => {
    const [own, other] = [wanted, found].map((one) => storedValue(one, field.storedName))
    return isDeepStrictEqual(own, other) || readsAlike(field, own, other)
  }
  return set.fields
    .filter((field) => field.origin === 'source' && !isSame(field))
    .map(({ name }) => name)
}

function readsAlike(
  field: ResolvedField,
  wanted: Stored | undefined,
  found: Stored | undefined,
): boolean {
  const isList = field.arity === 'list'
  if (found === undefined || found === null) {
    const standIn =
      (found === undefined ? constantDefault(field) : undefined) ?? (isList ? [] : null)
    if (wanted === undefined || wanted === null || field.embedded)
      return isDeepStrictEqual(wanted ?? null, standIn)
    const values = isList
      ? [wanted].flat().map((one) => codecOf(field).decode(one))
      : codecOf(field).decode(wanted)
    return isDeepStrictEqual(values, standIn)
  }
  if (wanted === undefined || wanted === null) return false
  if (!isList) return isSameValue(field, wanted, found)
  const [own, other] = [wanted, found].map((one) => (Array.isArray(one) ? one : [one]))
  return (
    own?.length === other?.length &&
    (own ?? []).every((one, place) => isSameValue(field, one, other?.[place] ?? null))
  )
}

function isSameValue(field: ResolvedField, wanted: Stored, found: Stored): boolean {
  if (field.embedded)
    return (
      isRecord(wanted) &&
      isRecord(found) &&
      differingFields(field.embedded, wanted, found).length === 0
    )
  if (wanted === null || found === null) return wanted === found
  const [own, other] = [wanted, found].map((one) => codecOf(field).decode(one))
  if (field.traits.kind !== 'vector' || !Array.isArray(own) || !Array.isArray(other))
    // JSON has no negative zero, so one that was written is stored as 0.
    return own === other || isDeepStrictEqual(own, other)
  const isClose = (value: number, place: number) =>
    Math.abs(value - Number(other[place])) <= VECTOR_TOLERANCE * Math.abs(value)
  return own.length === other.length && (own as number[]).every(isClose)
}
