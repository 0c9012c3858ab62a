import type { ResolvedField, ResolvedModel } from '@es-schema/schema'
import { propertyOf } from '../arguments/hidden-keys.js'
import { childPath, invalid } from '../arguments/invalid.js'
import { driftError } from '../errors/drift-error.js'
import { encodeObject, encodeValue } from './encode.js'
import type { Stored, StoredObject } from './value-codec.js'

const MAX_ID_BYTES = 512

/** What identifies a row to the server. */
export interface RowKey {
  readonly id: string
  readonly routing: string | undefined
}

export interface EncodedRow extends RowKey {
  readonly source: StoredObject
}

/** The data of a create or a save, checked, with its defaults. */
export function encodeRow(
  model: ResolvedModel,
  data: unknown,
  path: string,
  now = Date.now(),
): EncodedRow {
  const source = encodeObject(model, data, path, now)
  const { id, routing } = keyOf(model, path, (field) => source[field.storedName])
  for (const field of model.idFields) if (field.origin === 'id') delete source[field.storedName]
  return { id, routing, source }
}

/** The key that a unique `where` names. Other keys of `where` are the caller's to handle. */
export function encodeKey(
  model: ResolvedModel,
  where: Record<string, unknown>,
  path: string,
): RowKey {
  expectSameKey(model)
  return keyOf(model, path, (field) => {
    const value = propertyOf(where, field.name)
    if (value !== undefined) return encodeValue(field, value, childPath(path, field.name))
    const names = model.keyFields.map(({ name }) => `\`${name}\``).join(' and ')
    throw invalid(
      childPath(path, field.name),
      `It is missing or undefined. One ${model.name} is identified by ${names}.`,
    )
  })
}

/** Throws if the index would look for a row in another place than this client's key names. */
export function expectSameKey({ drift }: ResolvedModel): void {
  if (drift?.key)
    throw driftError(drift.key.path, `${drift.key.reason}, so this client cannot name a row`)
}

function keyOf(
  model: ResolvedModel,
  path: string,
  storedValue: (field: ResolvedField) => Stored | undefined,
): RowKey {
  const text = (field: ResolvedField) => keyText(storedValue(field))
  const { idFields, routingField } = model
  const only = idFields.length === 1 ? idFields[0] : undefined
  const id = only ? text(only) : idFields.map((field) => encodeURIComponent(text(field))).join(':')
  if (id === '' || (id.length * 3 > MAX_ID_BYTES && Buffer.byteLength(id) > MAX_ID_BYTES)) {
    const problem =
      id === ''
        ? 'An id cannot be empty.'
        : `The id has ${Buffer.byteLength(id)} bytes, and the server takes at most ${MAX_ID_BYTES}.`
    throw invalid(only ? childPath(path, only.name) : path, problem)
  }
  const routing = routingField && text(routingField)
  if (routingField && routing === '')
    throw invalid(childPath(path, routingField.name), 'A routing value cannot be empty.')
  return { id, routing }
}

function keyText(stored: Stored | undefined): string {
  return typeof stored === 'object' || stored === undefined ? '' : String(stored)
}
