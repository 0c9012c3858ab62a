import { randomUUID } from 'node:crypto'
import type { JsonValue, ResolvedField } from '@es-schema/schema'
import { nanoid } from 'nanoid'
import { ulid } from 'ulid'
import { uuidv7 as uuid7 } from 'uuidv7'
import { expectInstant, nowFor } from './date-codec.js'

const ID_MAKERS = { uuid: randomUUID, uuid7, ulid, nanoid }

/** What a field gets when a write leaves it out, as a client's value; undefined if nothing. */
export function defaultValue(field: ResolvedField, now: number): unknown {
  const { default: input, updatedAt } = field.declared
  if (updatedAt || input?.kind === 'now') return nowFor(field, now)
  return !input || input.kind === 'constant' ? constantDefault(field) : ID_MAKERS[input.kind]()
}

/** A fresh copy of the field's constant default, as a client's value; undefined if it has none. */
export function constantDefault(field: ResolvedField): unknown {
  const input = field.declared.default
  if (input?.kind !== 'constant') return undefined
  const { value } = input
  return field.arity === 'list' && Array.isArray(value)
    ? value.map((item) => constant(field, item))
    : constant(field, value)
}

function constant({ type, path }: ResolvedField, value: JsonValue): unknown {
  if (typeof value === 'object') return structuredClone(value)
  if (type.name === 'BigInt') return BigInt(value)
  if (type.name === 'DateTime') return new Date(expectInstant(value, path))
  return type.name === 'Bytes' ? new Uint8Array(Buffer.from(String(value), 'base64')) : value
}
