import {
  constantDefault,
  encodeValue,
  expected,
  expectInteger,
  expectNumber,
  integerRange,
  invalid,
  largestFloat,
} from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import type { Arithmetic, FieldUpdate } from './update-script.js'

export const ARITHMETIC = ['increment', 'decrement', 'multiply', 'divide'] as const

export function arithmeticUpdate(
  field: ResolvedField,
  op: Arithmetic,
  input: unknown,
  path: string,
): FieldUpdate {
  const operand = expectOperand(field, input, path)
  if (op === 'divide' && Number(operand) === 0) throw invalid(path, 'Cannot divide by zero.')
  const fallback = constantDefault(field) ?? null
  return {
    op,
    name: field.storedName,
    path,
    value: String(operand),
    ...limitsOf(field),
    start: fallback === null ? null : encodeValue(field, fallback, path),
    optional: field.arity === 'optional',
  }
}

/** The operand need not fit the field: only the result must. */
function expectOperand({ type }: ResolvedField, value: unknown, path: string): number | bigint {
  if (type.name === 'Float') return expectNumber(value, path)
  if (type.name === 'Int') return expectInteger(value, path)
  if (typeof value === 'bigint' || (typeof value === 'number' && Number.isSafeInteger(value)))
    return value
  throw expected(path, 'a bigint, or a whole number small enough to be exact', value)
}

function limitsOf(field: ResolvedField): { min?: string; max: string } {
  if (field.type.name === 'Float') return { max: String(largestFloat(field)) }
  const { min, max } = integerRange(field)
  return { min: String(min), max: String(max) }
}
