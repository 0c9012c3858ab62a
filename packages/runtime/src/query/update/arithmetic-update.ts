import {
  constantDefault,
  encodeValue,
  expectDecimal,
  expected,
  expectInteger,
  expectMinorUnits,
  expectNumber,
  invalid,
} from '@es-schema/core'
import {
  formatDecimal,
  integerRangeAsText,
  largestFloat,
  scaleOf,
  type NumberKind,
  type ResolvedField,
} from '@es-schema/schema'
import type { Arithmetic, ArithmeticLimits, FieldUpdate } from './update-script.js'

export const ARITHMETIC = ['increment', 'decrement', 'multiply', 'divide'] as const

/** What differs between kinds of number. */
interface NumberRules {
  /** The operand need not fit the field: only the result must. */
  readonly expectOperand: (
    value: unknown,
    path: string,
    field: ResolvedField,
    op: Arithmetic,
  ) => number | bigint | string
  readonly limitsOf: (field: ResolvedField) => ArithmeticLimits
}

const NUMBER_RULES: Record<NumberKind, NumberRules> = {
  whole: { expectOperand: expectWholeOperand, limitsOf: integerRangeAsText },
  decimal: { expectOperand: expectDecimalOperand, limitsOf: integerRangeAsText },
  floating: {
    expectOperand: (value, path) => expectNumber(value, path),
    limitsOf: (field) => ({ max: String(largestFloat(field)) }),
  },
}

export function arithmeticUpdate(
  field: ResolvedField,
  kind: NumberKind,
  op: Arithmetic,
  input: unknown,
  path: string,
): FieldUpdate {
  const { expectOperand, limitsOf } = NUMBER_RULES[kind]
  const operand = expectOperand(input, path, field, op)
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

function expectWholeOperand(value: unknown, path: string, field: ResolvedField): number | bigint {
  if (field.traits.jsType === 'number') return expectInteger(value, path)
  if (typeof value === 'bigint' || (typeof value === 'number' && Number.isSafeInteger(value)))
    return value
  throw expected(path, 'a bigint, or a whole number small enough to be exact', value)
}

/** The script computes in minor units. An amount is converted to those, but a factor has no unit. */
function expectDecimalOperand(
  value: unknown,
  path: string,
  field: ResolvedField,
  op: Arithmetic,
): bigint | string {
  if (op === 'increment' || op === 'decrement') return expectMinorUnits(value, path, scaleOf(field))
  const { units, scale } = expectDecimal(value, path)
  return formatDecimal(units, scale)
}
