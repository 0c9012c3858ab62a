import type { FieldSet, ResolvedField } from '@es-schema/schema'
import { expectList, expectObject, isPlainObject } from '../arguments/expect-argument.js'
import { propertyOf } from '../arguments/hidden-keys.js'
import { childPath, expected, invalid, unknownName } from '../arguments/invalid.js'
import { memoize } from '../memoize.js'
import { codecOf } from './codec-of.js'
import { defaultValue } from './defaults.js'
import type { Stored, StoredObject, ValueCodec } from './value-codec.js'

/** The field of that name, or a `VALIDATION` error with a suggestion. `path` ends in the name. */
export function expectField(set: FieldSet, name: string, path: string): ResolvedField {
  const field = set.fieldsByName.get(name)
  if (!field) throw unknownName(path, name, `field of ${set.name}`, set.fieldsByName.keys())
  return field
}

/** An object keyed by field names. Of a class's getters, those named like a field are read. */
export function expectFields(set: FieldSet, value: unknown, path: string): Record<string, unknown> {
  return expectObject(value, path, (name) => set.fieldsByName.has(name))
}

/** As `expectFields`, for data: a getter named like a computed field is not a value to write. */
export function expectWritableFields(
  set: FieldSet,
  value: unknown,
  path: string,
): Record<string, unknown> {
  return expectObject(value, path, (name) => set.fieldsByName.get(name)?.writable === true)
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
    return [...expectList(value, path)].map((item, position) =>
      encodeValue(field, item, `${path}[${position}]`, now),
    )
  }
  if (value !== null) return encodeValue(field, value, path, now)
  if (field.arity === 'optional' || field.traits.kind === 'json') return null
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
  if (!isPlainObject(value)) throw expected(path, 'an object', value)
  const slots = slotsOf(set)
  const values = givenValues(set, slots, value, path)
  const stored: StoredObject = {}
  let position = 0
  for (const { field, codec } of slots) {
    let input = values[position++]
    if (input === undefined) input = propertyOf(value, field.name)
    if (input === undefined) input = defaultValue(field, now)
    if (input !== undefined) {
      stored[field.storedName] =
        (codec && withoutPaths(field, codec, input)) ??
        encodeField(field, input, childPath(path, field.name), now)
    } else if (field.arity === 'list') stored[field.storedName] = []
    else if (field.arity === 'required') {
      throw invalid(
        childPath(path, field.name),
        `${set.name}.${field.name} is required and has no default. Give it a value of type ${field.type.name}.`,
      )
    }
  }
  return stored
}

/** A field that can be written. An embedded object has no codec. */
interface Slot {
  readonly field: ResolvedField
  readonly codec: ValueCodec | undefined
}

const slotsOf = memoize((set: FieldSet): Slot[] =>
  set.fields
    .filter((field) => field.writable)
    .map((field) => ({ field, codec: field.embedded ? undefined : codecOf(field) })),
)
const placesOf = memoize(
  (slots: readonly Slot[]) => new Map(slots.map(({ field }, position) => [field.name, position])),
)

/** The value for each slot. Walking the keys of an object is much quicker than asking it for each. */
function givenValues(
  set: FieldSet,
  slots: readonly Slot[],
  data: Record<string, unknown>,
  path: string,
): unknown[] {
  const values = new Array<unknown>(slots.length)
  let next = 0
  for (const name in data) {
    const position = slots[next]?.field.name === name ? next : placesOf(slots).get(name)
    if (position === undefined) expectWritableField(set, name, childPath(path, name))
    else if (Object.prototype.hasOwnProperty.call(data, name)) values[position] = data[name]
    next = (position ?? next) + 1
  }
  return values
}

/** Only an error needs a path. Undefined leaves the value to `encodeField`, which names its place. */
function withoutPaths(field: ResolvedField, codec: ValueCodec, value: unknown): Stored | undefined {
  try {
    if (field.arity !== 'list') return value === null ? undefined : codec.encode(value, '')
    return encodeItems(codec, expectList(value, ''))
  } catch {
    return undefined
  }
}

/** Apart, since a function that holds a closure makes its scope anew on each call, for any field. */
function encodeItems(codec: ValueCodec, items: readonly unknown[]): Stored[] {
  return [...items].map((item) => codec.encode(item, ''))
}
