import { own, type FieldSet, type ResolvedField } from '@es-schema/schema'
import { childPath, expectList, expectObject, invalid, unknownName } from '../errors/index.js'
import { codecOf } from './codec-of.js'
import { defaultValue } from './defaults.js'
import type { Stored, StoredObject } from './value-codec.js'

/** The field of that name, or a `VALIDATION` error with a suggestion. `path` ends in the name. */
export function expectField(set: FieldSet, name: string, path: string): ResolvedField {
  const field = set.fieldsByName.get(name)
  if (!field) throw unknownName(path, name, `field of ${set.name}`, set.fieldsByName.keys())
  return field
}

export function expectWritableField(set: FieldSet, name: string, path: string): ResolvedField {
  const field = expectField(set, name, path)
  if (field.writable) return field
  const why =
    field.origin === 'script' ? 'is computed by its @runtime script' : 'exists only for searching'
  throw invalid(path, `${set.name}.${name} ${why}, so it cannot be written.`)
}

/** One value: for a list, one element. An embedded object gets its defaults. */
export function encodeValue(
  field: ResolvedField,
  value: unknown,
  path: string,
  now = Date.now(),
): Stored {
  return field.embedded
    ? encodeObject(field.embedded, value, path, now)
    : codecOf(field).encode(value, path)
}

/** The whole content of a field: a list for a list, and null where it is optional. */
export function encodeField(
  field: ResolvedField,
  value: unknown,
  path: string,
  now = Date.now(),
): Stored {
  if (field.arity === 'list') {
    // Spread first, since `map` would pass over a hole. `Array.from` is several times slower.
    return [...expectList(value, path)].map((item, at) =>
      encodeValue(field, item, `${path}[${at}]`, now),
    )
  }
  if (value !== null) return encodeValue(field, value, path, now)
  if (field.arity === 'optional' || field.type.name === 'Json') return null
  throw invalid(
    path,
    `The field is required, so it cannot be null. Declare it as ${field.type.name}? to allow that.`,
  )
}

/** The data of a create, or an embedded object, under its stored names and with its defaults. */
export function encodeObject(
  set: FieldSet,
  value: unknown,
  path: string,
  now: number,
): StoredObject {
  const data = expectObject(value, path)
  for (const name in data) {
    if (!set.fieldsByName.get(name)?.writable) expectWritableField(set, name, childPath(path, name))
  }
  const stored: StoredObject = {}
  for (const field of set.fields) {
    if (!field.writable) continue
    let given = own(data, field.name)
    if (given === undefined) given = defaultValue(field, now)
    const fieldPath = childPath(path, field.name)
    if (given !== undefined) stored[field.storedName] = encodeField(field, given, fieldPath, now)
    else if (field.arity === 'list') stored[field.storedName] = []
    else if (field.arity === 'required') {
      throw invalid(
        fieldPath,
        `${set.name}.${field.name} is required and has no default. Give it a value of type ${field.type.name}.`,
      )
    }
  }
  return stored
}
