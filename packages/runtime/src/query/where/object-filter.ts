import { expectBoolean, invalid } from '@es-schema/core'
import { own, type OPERATORS, type ResolvedField } from '@es-schema/schema'
import { ALL, and, nested, not, type Condition } from './condition.js'
import { withoutDefaults } from './constant-default.js'
import { isFilterKey, isOperatorName } from './filter-keys.js'
import {
  allOf,
  expectFilterObject,
  negate,
  parseEntries,
  type FilterState,
  type MaybeCondition,
} from './filter-state.js'
import { isNull } from './is-null.js'
import { hasValue } from './presence.js'
import { unknownOperator } from './unknown-operator.js'

/** Parses a filter on the object's own fields. */
type ParseInner = (state: FilterState, filter: unknown, path: string) => MaybeCondition

/** The operators of an embedded object, and of a list of them. */
export type ObjectOperator = (typeof OPERATORS)['object' | 'objectList'][number]

type OperatorParser = (use: {
  readonly state: FilterState
  readonly field: ResolvedField
  readonly operand: unknown
  readonly path: string
  readonly parseInner: ParseInner
}) => MaybeCondition

const OBJECT_OPERATORS: Record<ObjectOperator, OperatorParser> = {
  is: ({ state, field, operand, path, parseInner }) =>
    operand === null ? isNull(field, path) : is(field, parseInner(state, operand, path)),
  isNot: ({ state, field, operand, path, parseInner }) => {
    if (operand === null) return not(isNull(field, path))
    const condition = is(field, parseInner(negate(state), operand, path))
    return condition && not(condition)
  },
  some: ({ state, field, operand, path, parseInner }) =>
    some(field, parseInner(state, operand, path) ?? ALL, path),
  none: ({ state, field, operand, path, parseInner }) =>
    not(some(field, parseInner(negate(state), operand, path) ?? ALL, path)),
  // Elasticsearch has no "every": no element may fail the condition.
  every: ({ state, field, operand, path, parseInner }) =>
    not(some(field, not(parseInner(state, operand, path) ?? ALL), path)),
  isEmpty: ({ field, operand, path }) =>
    expectBoolean(operand, path) ? not(hasValue(field)) : hasValue(field),
}

/** A filter on an embedded object, or on a list of them. */
export function parseObjectFilter(
  outer: FilterState,
  field: ResolvedField,
  input: unknown,
  path: string,
  parseInner: ParseInner,
): MaybeCondition {
  if (input === null) return isNull(field, path)
  const isKnown = (name: string) =>
    isOperatorName(name) || (field.embedded !== undefined && isFilterKey(field.embedded, name))
  const filter = expectFilterObject(outer, input, path, isKnown)
  if (!takesShortForm(field)) return parseOperators(outer, field, filter, path, parseInner)
  const entries = Object.entries(filter)
  const operators = entries.filter((entry) => isOperator(field, entry))
  if (operators.length === 0) return is(field, parseInner(outer, filter, path))
  const inner = entries.filter((entry) => !isOperator(field, entry))
  const long = parseOperators(outer, field, Object.fromEntries(operators), path, parseInner)
  if (inner.length === 0) return long
  return allOf(outer, [long, is(field, parseInner(outer, Object.fromEntries(inner), path))], path)
}

function parseOperators(
  outer: FilterState,
  field: ResolvedField,
  filter: Record<string, unknown>,
  objectPath: string,
  parseInner: ParseInner,
): MaybeCondition {
  return parseEntries(outer, filter, objectPath, (state, name, operand, path) => {
    if (operand === null && name === 'not') return not(isNull(field, path))
    const isOffered = field.operators.some((operator) => operator === name)
    const parse = isOffered ? own<OperatorParser>(OBJECT_OPERATORS, name) : undefined
    if (!parse) throw unknownOperator(field, name, path)
    return operand === undefined ? undefined : parse({ state, field, operand, path, parseInner })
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
  const onValues = withoutDefaults(condition)
  if (isMetByOneValue(onValues)) return onValues
  throw invalid(
    path,
    `\`${field.path}\` is not mapped as nested, so the index does not know which values belong to one element. Use one positive condition, or an OR of them, or make the field nested.`,
  )
}

/** Whether only an object that holds some value can meet the condition. */
function needsValue(condition: Condition): boolean {
  if (condition.kind === 'and') return condition.parts.some(needsValue)
  if (condition.kind === 'or') return condition.parts.every(needsValue)
  if (condition.kind === 'clause') return !condition.isRaw && !condition.isDefault
  return condition.kind !== 'not' && condition.kind !== 'all'
}

/** Without `nested`, all elements' values are pooled, which gives the right rows only for these. */
function isMetByOneValue(condition: Condition): boolean {
  if (condition.kind === 'or') return condition.parts.every(isMetByOneValue)
  if (condition.kind === 'clause') return !condition.spansValues
  return condition.kind === 'oneOf' || condition.kind === 'nested' || condition.kind === 'none'
}
