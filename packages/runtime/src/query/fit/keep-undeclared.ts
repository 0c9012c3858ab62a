import { isDeepStrictEqual } from 'node:util'
import { driftError, storedValue, type Stored, type StoredObject } from '@es-schema/core'
import {
  isRecord,
  undeclaredIn,
  type FieldSet,
  type ResolvedField,
  type ResolvedModel,
} from '@es-schema/schema'
import { decodedValue } from '../stored-row.js'

// A save overwrites a row. It must not erase what other programs keep there, in fields that this
// client's schema does not have.

/** The stored paths to read before a save. Empty if the client knows every field. */
export function pathsToKeep(model: ResolvedModel): string[] {
  const objects = model.fields.filter(
    ({ embedded }) => embedded && undeclaredIn(embedded).length > 0,
  )
  // A vector is left out of `_source` unless it is named.
  const fields = [...objects, ...undeclaredIn(model)]
  return fields.flatMap(({ storedPath }) => [storedPath, `${storedPath}.*`])
}

/** `source` with the values that `stored`, the same object as it is now, has in undeclared fields. */
export function keepUndeclared(
  model: ResolvedModel,
  source: StoredObject,
  stored: StoredObject,
  set: FieldSet = model,
): StoredObject {
  const kept = { ...source }
  for (const { storedName } of set.undeclared ?? []) {
    const value = storedValue(stored, storedName)
    if (value !== undefined) kept[storedName] = value
  }
  for (const field of set.fields) {
    const [value, before] = [source[field.storedName], storedValue(stored, field.storedName)]
    if (field.embedded && value && before && undeclaredIn(field.embedded).length > 0)
      kept[field.storedName] = keepInObjects(model, field, field.embedded, value, before)
  }
  return kept
}

/** Elements have no ids, so one keeps its values only if the fields that the client knows are the same. */
function keepInObjects(
  model: ResolvedModel,
  field: ResolvedField,
  set: FieldSet,
  value: Stored,
  before: Stored,
): Stored {
  const unmatched = [before].flat().filter((one) => isRecord(one))
  const [only] = unmatched
  if (isRecord(value)) return only ? keepUndeclared(model, value, only, set) : value
  const known = (element: Stored) => decodedValue(model, field, [element])
  let hasNew = false
  const elements = [value].flat().map((element) => {
    const mine = known(element)
    const position = unmatched.findIndex((old) => mine && isDeepStrictEqual(known(old), mine))
    const [old] = position === -1 ? [] : unmatched.splice(position, 1)
    hasNew ||= !old
    return old && isRecord(element) ? keepUndeclared(model, element, old, set) : element
  })
  // An element that is only gone was removed. Beside a new one, it may as well have been edited.
  const lost = hasNew
    ? undeclaredIn(set).find((one) => holdsValue(unmatched, field, one))
    : undefined
  if (!lost) return elements
  const problem = `is in the index, but not in this client's schema, so saving a changed element of \`${field.path}\` could erase it`
  throw driftError(lost.path, problem)
}

function holdsValue(elements: StoredObject[], list: ResolvedField, inner: ResolvedField): boolean {
  const path = inner.storedPath.slice(list.storedPath.length + 1)
  return elements.some((one) =>
    [storedValue(one, path) ?? null].flat().some((value) => value !== null),
  )
}
