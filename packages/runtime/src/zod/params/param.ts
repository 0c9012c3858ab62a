import type { ResolvedField } from '@es-schema/schema'
import { z } from 'zod'
import { enumSchema } from '../data-schemas.js'

/** The type of one value in a query string. */
export interface TextValue {
  /** Checks what `coerce` gives, and describes it in JSON Schema. */
  readonly schema: z.ZodType
  /** It leaves text that is no such value alone, for the schema to refuse. */
  readonly coerce?: (text: string) => unknown
  /** Makes the client's value of a checked one. */
  readonly convert?: (value: unknown) => unknown
}

/** A parameter that an endpoint allows. */
export interface Param {
  readonly name: string
  readonly value: TextValue
  /** It can be repeated, and its values come as a list. */
  readonly isList: boolean
  /** Its values can also be separated by commas. */
  readonly splits?: true
  /** Its part of the call's arguments. It throws `VALIDATION` for a value that the client refuses. */
  toArgs(value: unknown): Record<string, unknown>
}

const NUMBER = /^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i
const BOOLEANS = new Map([
  ['true', true],
  ['false', false],
])

export const TEXT: TextValue = { schema: z.string() }

export const BOOLEAN: TextValue = {
  schema: z.boolean(),
  coerce: (text) => BOOLEANS.get(text) ?? text,
}

export function wholeNumber(schema: z.ZodType): TextValue {
  return { schema, coerce: (text) => (/^-?\d+$/.test(text) ? Number(text) : text) }
}

/** Undefined for a field whose values cannot be written in a query string. */
export function textValueOf(field: ResolvedField): TextValue | undefined {
  if (field.enum) return { schema: enumSchema(field.enum) }
  switch (field.traits.jsType) {
    case 'string':
    case 'decimalString':
    case 'Date':
      return TEXT
    case 'boolean':
      return BOOLEAN
    case 'number':
      if (field.traits.number === 'whole') return wholeNumber(z.int())
      return { schema: z.number(), coerce: (text) => (NUMBER.test(text) ? Number(text) : text) }
    case 'bigint':
      return {
        schema: z.string().regex(/^-?\d{1,20}$/, 'Expected a whole number of at most 20 digits'),
        convert: (text) => BigInt(String(text)),
      }
    case 'Uint8Array':
    case 'object':
      return undefined
  }
}
