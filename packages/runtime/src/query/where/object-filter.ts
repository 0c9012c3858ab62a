import { expectBoolean, expectObject, invalid } from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import { ALL, and, nested, not, type Condition } from './condition.js'
import {
  allOf,
  compileEntries,
  negate,
  type FilterState,
  type MaybeCondition,
} from './filter-scope.js'
import { hasValue, isNull } from './presence.js'
import { unknownOperator } from './unknown-operator.js'

/** Compiles a filter on the object's own fields. */
type CompileInner = (scope: FilterState, filter: unknown, path: string) => MaybeCondition

/** A filter on an embedded object, or on a list of them. */
export function compileObjectFilter(
  outer: FilterState,
  field: ResolvedField,
  input: unknown,
  path: string,
  compileInner: CompileInner,
): MaybeCondition {
  if (input === null) return isNull(field, path)
  const filter = expectObject(input, path)
  if (!takesShortForm(field)) return compileOperators(outer, field, filter, path, compileInner)
  const entries = Object.entries(filter)
  const operators = entries.filter((entry) => isOperator(field, entry))
  if (operators.length === 0) return is(field, compileInner(outer, filter, path))
  const inner = entries.filter((entry) => !isOperator(field, entry))
  const long = compileOperators(outer, field, Object.fromEntries(operators), path, compileInner)
  if (inner.length === 0) return long
  return allOf(outer, [long, is(field, compileInner(outer, Object.fromEntries(inner), path))], path)
}

function compileOperators(
  outer: FilterState,
  field: ResolvedField,
  filter: Record<string, unknown>,
  path: string,
  compileInner: CompileInner,
): MaybeCondition {
  return compileEntries(outer, filter, path, (scope, name, operand, operandPath) => {
    if (operand === null && name === 'not') return not(isNull(field, operandPath))
    if (!field.operators.some((operator) => operator === name))
      throw unknownOperator(field, name, operandPath)
    if (operand === undefined) return undefined
    switch (name) {
      case 'is':
        return operand === null
          ? isNull(field, operandPath)
          : is(field, compileInner(scope, operand, operandPath))
      case 'isNot': {
        if (operand === null) return not(isNull(field, operandPath))
        const condition = is(field, compileInner(negate(scope), operand, operandPath))
        return condition && not(condition)
      }
      case 'some':
        return some(field, compileInner(scope, operand, operandPath) ?? ALL, operandPath)
      case 'none':
        return not(
          some(field, compileInner(negate(scope), operand, operandPath) ?? ALL, operandPath),
        )
      case 'every':
        // The server has no "every": no element may fail the condition.
        return not(some(field, not(compileInner(scope, operand, operandPath) ?? ALL), operandPath))
      default:
        return expectBoolean(operand, operandPath) ? not(hasValue(field)) : hasValue(field)
    }
  })
}

/** A type with a field named like an operator takes only the long form. */
function takesShortForm({ operators, embedded }: ResolvedField): boolean {
  return operators.includes('is') && !operators.some((name) => embedded?.fieldsByName.has(name))
}

function isOperator(field: ResolvedField, [name, operand]: [string, unknown]): boolean {
  if (name === 'not') return operand === null && !field.embedded?.fieldsByName.has(name)
  return field.operators.some((operator) => operator === name)
}

/** As in Prisma, an object that is null meets no condition on its fields. */
function is(field: ResolvedField, condition: MaybeCondition): MaybeCondition {
  if (!condition) return undefined
  const inside = field.mapping.type === 'nested' ? nested(field.storedPath, condition) : condition
  return field.arity === 'optional' && !needsValue(condition)
    ? and([hasValue(field), inside])
    : inside
}

function some(field: ResolvedField, condition: Condition, path: string): Condition {
  if (field.mapping.type === 'nested') return nested(field.storedPath, condition)
  if (condition === ALL) return hasValue(field)
  if (isMetByOneValue(condition)) return condition
  throw invalid(
    path,
    `\`${field.path}\` is not mapped as nested, so the index does not know which values belong to one element. Use one positive condition, or an OR of them, or make the field nested.`,
  )
}

function needsValue(condition: Condition): boolean {
  if (condition.kind === 'and') return condition.parts.some(needsValue)
  if (condition.kind === 'or') return condition.parts.every(needsValue)
  if (condition.kind === 'clause') return !condition.isRaw
  return condition.kind !== 'not' && condition.kind !== 'all'
}

function isMetByOneValue(condition: Condition): boolean {
  if (condition.kind === 'or') return condition.parts.every(isMetByOneValue)
  if (condition.kind === 'clause') return !condition.spansValues
  return condition.kind === 'oneOf' || condition.kind === 'nested' || condition.kind === 'none'
}
