import {
  codecOf,
  expectInstant,
  expectKeys,
  expectList,
  expectNumber,
  isPlainObject,
} from '@es-schema/core'
import { OPERATORS, type ResolvedField } from '@es-schema/schema'
import type { Column } from './add-metric.js'
import { comparable, comparableDecimal, type Comparable } from './compare-values.js'

const COMPARISONS = [...OPERATORS.equality, ...OPERATORS.range] as const

/** A `having`, as plain logic. The server cannot filter all groups, so they are tested as they come. */
export type GroupCondition =
  | { readonly kind: 'and' | 'or'; readonly parts: readonly GroupCondition[] }
  | { readonly kind: 'not'; readonly part: GroupCondition }
  | {
      readonly kind: 'in'
      readonly column: Column
      readonly values: ReadonlySet<Comparable | null>
    }
  | {
      readonly kind: (typeof OPERATORS.range)[number]
      readonly column: Column
      readonly bound: Comparable
    }

/** Undefined is "no condition", as in `where`. */
export function everyOf(
  conditions: readonly (GroupCondition | undefined)[],
): GroupCondition | undefined {
  const parts = conditions.filter((condition) => condition !== undefined)
  return parts.length === 0 ? undefined : { kind: 'and', parts }
}

/** A condition on one key or metric; undefined if it is empty. Null matches `not` and `notIn`. */
export function parseComparison(
  column: Column,
  input: unknown,
  path: string,
): GroupCondition | undefined {
  if (input === undefined) return undefined
  if (!isPlainObject(input)) return parseOperator(column, 'equals', input, path)
  const operands = expectKeys(input, path, COMPARISONS, 'operator of `having`')
  return everyOf(
    COMPARISONS.filter((name) => operands[name] !== undefined).map((name) =>
      parseOperator(column, name, operands[name], `${path}.${name}`),
    ),
  )
}

function parseOperator(
  column: Column,
  operator: (typeof COMPARISONS)[number],
  input: unknown,
  path: string,
): GroupCondition | undefined {
  const isIn = (values: readonly (Comparable | null)[]) =>
    ({ kind: 'in', column, values: new Set(values) }) as const
  const listed = () =>
    expectList(input, path).map((item, position) =>
      operandOf(column.field, item, `${path}[${position}]`),
    )
  if (operator === 'equals')
    return isIn([input === null ? null : operandOf(column.field, input, path)])
  if (operator === 'in') return isIn(listed())
  if (operator === 'notIn') return { kind: 'not', part: isIn(listed()) }
  if (operator === 'not') {
    const part = parseComparison(column, input, path)
    return part && { kind: 'not', part }
  }
  const bound = operandOf(column.field, input, path)
  return bound === null ? isIn([]) : { kind: operator, column, bound }
}

function operandOf(
  field: ResolvedField | undefined,
  input: unknown,
  path: string,
): Comparable | null {
  if (!field) return expectNumber(input, path)
  if (field.traits.kind === 'date') return expectInstant(input, path)
  if (field.traits.number === 'decimal') return comparableDecimal(field, input, path)
  codecOf(field).encode(input, path)
  return comparable(field, input)
}
