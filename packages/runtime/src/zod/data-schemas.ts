import { defaultValue, encodeKey, encodeValue, expectObject, isPlainObject } from '@es-schema/core'
import {
  isRequired,
  own,
  type EnumType,
  type FieldSet,
  type JsType,
  type ResolvedField,
  type ResolvedModel,
} from '@es-schema/schema'
import { z } from 'zod'
import { parseRowUpdates } from '../query/write/parse-row-operation.js'
import { checked, type ClientCheck } from './client-check.js'
import { describedAs, type JsonSchema } from './json-schema.js'
import { objectSchema } from './object-schema.js'

/** Zod's own schemas for a JavaScript type, which tools that read schemas understand. */
const BASES: Record<JsType, { input?: z.ZodType; output?: z.ZodType }> = {
  string: { input: z.string(), output: z.string() },
  decimalString: { input: z.union([z.string(), z.number(), z.bigint()]), output: z.string() },
  number: { input: z.number(), output: z.number() },
  boolean: { input: z.boolean(), output: z.boolean() },
  bigint: { input: z.union([z.bigint(), z.number()]), output: z.bigint() },
  Date: { input: z.union([z.date(), z.string()]), output: z.date() },
  Uint8Array: {},
  object: {},
}

const DATE_TIME = { type: 'string', format: 'date-time' } as const
const BASE64 = { type: 'string', contentEncoding: 'base64' } as const

/** What JSON can hold of the values that zod cannot describe. A row's are as `toJson` gives them. */
const IN_JSON: Record<JsType, { input?: JsonSchema; output?: JsonSchema }> = {
  string: {},
  decimalString: { input: { anyOf: [{ type: 'string' }, { type: 'number' }] } },
  number: {},
  boolean: {},
  bigint: { input: { type: 'integer' }, output: { type: 'string', pattern: '^-?\\d+$' } },
  Date: { input: DATE_TIME, output: DATE_TIME },
  Uint8Array: { input: { not: {} }, output: BASE64 },
  object: { input: {}, output: {} },
}

export function enumSchema({ values }: EnumType): z.ZodType {
  return z.enum(values.map(({ name }) => name))
}

/** A row as a read with no `select` gives it. */
export function rowSchema(set: FieldSet): z.ZodObject {
  const fields = set.fields.filter((field) => field.selectedByDefault)
  return objectSchema(fields, (field) => fieldSchema(field, 'output'))
}

export function createSchema(set: FieldSet, checkWhole?: ClientCheck): z.ZodObject {
  return objectSchema(
    set.fields.filter((field) => field.writable),
    (field) => {
      const schema = fieldSchema(field, 'input')
      return isRequired(field) ? schema : schema.optional()
    },
    checkWhole,
  )
}

/** The limits of an id and of a routing value, which hold for their fields together. */
export function keyCheck(model: ResolvedModel): ClientCheck {
  return (value, path) => {
    const data = expectObject(value, path)
    const key = model.keyFields.map(
      (field) => [field.name, own(data, field.name) ?? defaultValue(field, Date.now())] as const,
    )
    if (key.every(([, part]) => part !== undefined)) encodeKey(model, Object.fromEntries(key), path)
  }
}

/** A key field may be set, since the client accepts that beside a `where` with the same value. */
export function updateSchema(model: ResolvedModel): z.ZodObject {
  return objectSchema(
    model.fields.filter((field) => field.writable),
    ({ name }) =>
      describedAs(
        {},
        checked((value) => {
          const where = { [name]: isPlainObject(value) ? value.set : value }
          parseRowUpdates(model, { [name]: value }, '', where)
        }),
      ).optional(),
  )
}

function fieldSchema(field: ResolvedField, direction: 'input' | 'output'): z.ZodType {
  const value = valueSchema(field, direction)
  if (field.arity === 'list') return z.array(value)
  return field.arity === 'optional' ? value.nullable() : value
}

function valueSchema(field: ResolvedField, direction: 'input' | 'output'): z.ZodType {
  const { embedded, traits } = field
  if (embedded) return direction === 'input' ? createSchema(embedded) : rowSchema(embedded)
  if (field.enum) return enumSchema(field.enum)
  const base = BASES[traits.jsType][direction]
  const schema = checked((value, path) => encodeValue(field, value, path), base)
  return describedAs(IN_JSON[traits.jsType][direction], schema)
}
