import {
  codecOf,
  expectInstant,
  expectKeys,
  expectList,
  expectNumber,
  isPlainObject,
} from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import { comparable, type Comparable } from './compare-values.js'

const OPERATORS = ['equals', 'not', 'in', 'notIn', 'lt', 'lte', 'gt', 'gte'] as const

type Test = (value: Comparable | null) => boolean

/**
 * A condition of `having` on one key or figure; undefined if it is empty. As in `where`, null
 * matches `not` and `notIn`. `field` gives the value's type, and is undefined for a plain number.
 */
export function parseComparison(
  field: ResolvedField | undefined,
  input: unknown,
  path: string,
): Test | undefined {
  if (input === undefined) return undefined
  if (!isPlainObject(input)) return operatorTest(field, 'equals', input, path)
  const operands = expectKeys(input, path, OPERATORS, 'operator of `having`')
  const tests = OPERATORS.flatMap((name) =>
    operands[name] === undefined
      ? []
      : (operatorTest(field, name, operands[name], `${path}.${name}`) ?? []),
  )
  return tests.length === 0 ? undefined : (value) => tests.every((test) => test(value))
}

function operatorTest(
  field: ResolvedField | undefined,
  operator: (typeof OPERATORS)[number],
  input: unknown,
  path: string,
): Test | undefined {
  if (operator === 'not') {
    const test = parseComparison(field, input, path)
    return test && ((value) => !test(value))
  }
  if (operator === 'in' || operator === 'notIn') {
    const listed = new Set<Comparable | null>(
      expectList(input, path).map((item, position) =>
        operandOf(field, item, `${path}[${position}]`),
      ),
    )
    return (value) => listed.has(value) === (operator === 'in')
  }
  if (operator === 'equals' && input === null) return (value) => value === null
  const operand = operandOf(field, input, path)
  return (value) => value !== null && operand !== null && COMPARE[operator](value, operand)
}

const COMPARE = {
  equals: (a, b) => a === b,
  lt: (a, b) => a < b,
  lte: (a, b) => a <= b,
  gt: (a, b) => a > b,
  gte: (a, b) => a >= b,
} satisfies Record<string, (a: Comparable, b: Comparable) => boolean>

function operandOf(
  field: ResolvedField | undefined,
  input: unknown,
  path: string,
): Comparable | null {
  if (!field) return expectNumber(input, path)
  if (field.type.name === 'DateTime') return expectInstant(input, path)
  codecOf(field).encode(input, path)
  return comparable(field, input)
}
