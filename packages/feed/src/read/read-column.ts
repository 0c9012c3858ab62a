import { describeValue } from '@es-schema/core'
import { isRecord, own, type ResolvedField } from '@es-schema/schema'
import type { ColumnField } from '../plan/feed-plan.js'
import { spellingsOf } from '../postgres/catalog.js'
import { LongNumber, readJson } from './read-json.js'
import { BadValue, decoded, readFloat, readScalar, refuse, type OnLoss } from './read-scalar.js'

export interface Reading {
  readonly onLoss: OnLoss
  /** Splits Postgres's text form of an array. */
  readonly parseArray: (text: string) => unknown[]
}

/** Gives the function that turns a column's text into the field's value. It throws `BadValue`. */
export function columnReader(
  { field, column, form, isElement }: ColumnField,
  { onLoss, parseArray }: Reading,
): (text: string | null) => unknown {
  const { name: type } = column.type.element ?? column.type
  const isBoolean = type === 'bool'
  const dropsPadding = type === 'bpchar' && field.traits.kind !== 'text'
  function readOne(text: unknown): unknown {
    if (typeof text !== 'string') return refuse(field, text)
    if (field.embedded) return fromJson(field, parsed(field, text), onLoss)
    if (isBoolean) return readScalar(field, String(text === 't'), onLoss)
    return readScalar(field, dropsPadding ? text.trimEnd() : text, onLoss)
  }
  return (text) => {
    if (text === null && isElement)
      throw new BadValue(
        `It is null, which the list ${field.path} cannot hold. Leave such rows out with where: in its @from.`,
      )
    if (text === null) return absent(field)
    if (form === 'json')
      return (isElement ? fromJson : fieldFromJson)(field, readJson(text), onLoss)
    return field.arity === 'list' && !isElement ? parseArray(text).map(readOne) : readOne(text)
  }
}

/** What a field gets where the database has nothing. Undefined leaves it to its default. */
export function absent(field: ResolvedField, problem = 'It is null'): unknown {
  if (field.arity === 'optional') return null
  if (field.declared.default?.kind === 'constant') return undefined
  if (field.arity === 'list') return []
  if (field.traits.kind === 'json') return null
  throw new BadValue(`${problem}, and the field ${field.path} is required.`)
}

/** The whole content of a field, from a value within a JSON column. */
function fieldFromJson(field: ResolvedField, value: unknown, onLoss: OnLoss): unknown {
  if (value === null || value === undefined) return absent(field)
  if (field.arity !== 'list') return fromJson(field, value, onLoss)
  if (!Array.isArray(value)) throw new BadValue(`${describeValue(value)} is not a list.`)
  return value.map((item) => fromJson(field, item, onLoss))
}

/** One value, or one element of a list. An embedded type takes the keys that it declares. */
function fromJson(field: ResolvedField, value: unknown, onLoss: OnLoss): unknown {
  if (field.traits.kind === 'json') return plainJson(value, onLoss)
  if (value instanceof LongNumber) return readScalar(field, value.text, onLoss)
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean')
    return readScalar(field, String(value), onLoss)
  if (!field.embedded) {
    const isStructured = ['geoPoint', 'geoShape', 'vector'].includes(field.traits.kind)
    return isStructured && value ? decoded(field, plainJson(value, onLoss)) : refuse(field, value)
  }
  if (!isRecord(value)) return refuse(field, value)
  const entries = field.embedded.fields
    .filter(({ writable }) => writable)
    .map((inner) => {
      const found = spellingsOf(inner.declared.column ?? inner.name).map((key) => own(value, key))
      const given = found.find((one) => one !== undefined)
      return [inner.name, fieldFromJson(inner, given, onLoss)] as const
    })
  return Object.fromEntries(entries)
}

/** A whole number that a `number` would round becomes a `bigint`, which the client stores exactly. */
function plainJson(value: unknown, onLoss: OnLoss): unknown {
  if (value instanceof LongNumber) {
    const { text } = value
    if (/^-?\d+$/.test(text) && String(Number(text)) !== text) return BigInt(text)
    const number = readFloat(text, onLoss)
    if (number === undefined) throw new BadValue(`The number ${text} cannot be stored exactly.`)
    return number
  }
  if (Array.isArray(value)) return value.map((item) => plainJson(item, onLoss))
  if (!isRecord(value)) return value
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, plainJson(item, onLoss)]),
  )
}

function parsed(field: ResolvedField, text: string): unknown {
  try {
    return readJson(text)
  } catch {
    return refuse(field, text)
  }
}
