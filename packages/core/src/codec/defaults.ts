import { randomUUID } from 'node:crypto'
import type { JsonValue, ResolvedField } from '@es-schema/schema'
import { nanoid } from 'nanoid'
import { ulid } from 'ulid'
import { uuidv7 as uuid7 } from 'uuidv7'
import { expectInstant, nowFor } from './date-codec.js'

const ID_GENERATORS = { uuid: randomUUID, uuid7, ulid, nanoid }

/** What a field gets when a write leaves it out, as a client's value; undefined if nothing. */
export function defaultValue(field: ResolvedField, now: number): unknown {
  const { default: declared, updatedAt } = field.declared
  if (updatedAt || declared?.kind === 'now') return nowFor(field, now)
  return !declared || declared.kind === 'constant'
    ? constantDefault(field)
    : ID_GENERATORS[declared.kind]()
}

/** A fresh copy of the field's constant default, as a client's value; undefined if it has none. */
export function constantDefault(field: ResolvedField): unknown {
  const declared = field.declared.default
  if (declared?.kind !== 'constant') return undefined
  const { value } = declared
  return field.arity === 'list' && Array.isArray(value)
    ? value.map((item) => constant(field, item))
    : constant(field, value)
}

/** A schema is plain JSON, so it holds a bigint, a date or bytes as text. */
function constant({ traits, path }: ResolvedField, value: JsonValue): unknown {
  if (typeof value === 'object') return structuredClone(value)
  switch (traits.jsType) {
    case 'bigint':
      return BigInt(value)
    case 'Date':
      return new Date(expectInstant(value, path))
    case 'Uint8Array':
      return new Uint8Array(Buffer.from(String(value), 'base64'))
    case 'string':
    case 'decimalString':
    case 'number':
    case 'boolean':
    case 'object':
      return value
  }
}
