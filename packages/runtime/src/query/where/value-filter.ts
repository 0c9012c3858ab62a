import { expectBoolean, expectList, expectOneOf, invalid, isPlainObject } from '@es-schema/core'
import { OPERATORS, own, type Operator, type ResolvedField } from '@es-schema/schema'
import { and, not, type Condition } from './condition.js'
import { readsAsValue } from './constant-default.js'
import { equalsAny } from './equality.js'
import { isOperatorName } from './filter-keys.js'
import {
  expectFilterable,
  expectFilterObject,
  negate,
  parseEntries,
  type FilterState,
  type MaybeCondition,
} from './filter-state.js'
import { fullText, type FullTextOperator } from './full-text.js'
import { inBox, near, relatesTo } from './geo-filter.js'
import { noteIgnoredAsNull, notePartialIndex } from './ignore-above.js'
import { inSubnet } from './in-subnet.js'
import { isNull } from './is-null.js'
import type { ObjectOperator } from './object-filter.js'
import { matchesPattern, type PatternOperator } from './pattern.js'
import { inRange } from './range.js'
import { unknownOperator } from './unknown-operator.js'

/** One operator as a filter uses it. */
interface OperatorUse {
  readonly state: FilterState
  readonly field: ResolvedField
  readonly operand: unknown
  /** Of the operand. */
  readonly path: string
  /** The object that holds the operator, and its path. */
  readonly filter: Record<string, unknown>
  readonly filterPath: string
  readonly insensitive: boolean
}

type OperatorParser = (use: OperatorUse) => MaybeCondition

/** What each operator means. One that the schema offers and that is missing here does not compile. */
const VALUE_OPERATORS: Record<Exclude<Operator, ObjectOperator> | 'isEmpty', OperatorParser> = {
  equals: isEqual,
  not: ({ state, field, operand, path, insensitive }) => {
    const condition = parseValueFilter(negate(state), field, operand, path, insensitive)
    return condition && not(condition)
  },
  in: isIn,
  notIn: (use) => not(isIn(use)),

  lt: bound('lt'),
  lte: bound('lte'),
  gt: bound('gt'),
  gte: bound('gte'),

  contains: (use) =>
    use.field.traits.kind === 'geoShape' ? shape('contains')(use) : pattern('contains')(use),
  startsWith: pattern('startsWith'),
  endsWith: pattern('endsWith'),
  wildcard: pattern('wildcard'),
  regex: pattern('regex'),
  // It is no condition, but changes those beside it: see `isInsensitive`.
  mode: () => undefined,

  match: text('match'),
  matchPhrase: text('matchPhrase'),
  matchPhrasePrefix: text('matchPhrasePrefix'),

  has: isEqual,
  hasSome: isIn,
  hasEvery: (use) =>
    and(
      Array.from(expectList(use.operand, use.path), (operand, position) =>
        isEqual({ ...use, operand, path: `${use.path}[${position}]` }),
      ),
    ),
  isEmpty: ({ state, field, operand, path }) => {
    noteIgnoredAsNull(expectBoolean(operand, path) ? state : negate(state), field, path)
    return operand ? not(readsAsValue(field)) : readsAsValue(field)
  },

  inSubnet: ({ field, operand, path }) => inSubnet(field, operand, path),
  near: ({ field, operand, path }) => near(field, operand, path),
  inBox: ({ field, operand, path }) => inBox(field, operand, path),
  inShape: shape('intersects'),
  intersects: shape('intersects'),
  within: shape('within'),
  disjoint: shape('disjoint'),
}

/** A filter on a scalar field or a list of scalars: a bare value, or an object of operators. */
export function parseValueFilter(
  outer: FilterState,
  field: ResolvedField,
  input: unknown,
  filterPath: string,
  inheritsInsensitive = false,
): MaybeCondition {
  if (input === null) return lacksValue(outer, field, filterPath)
  if (!isPlainObject(input)) {
    if (!field.operators.includes('equals')) throw unknownOperator(field, 'equals', filterPath)
    return equalsAny(field, [input], () => filterPath, inheritsInsensitive)
  }
  const filter = expectFilterObject(outer, input, filterPath, isOperatorName)
  const insensitive = isInsensitive(field, filter, filterPath) ?? inheritsInsensitive
  return parseEntries(outer, filter, filterPath, (state, name, operand, path) => {
    if (operand === null && name === 'equals') return lacksValue(state, field, path)
    if (operand === null && name === 'not') return not(lacksValue(negate(state), field, path))
    const isOffered = field.operators.some((operator) => operator === name)
    const isNullOperator = field.nullFilter && (name === 'not' || name === 'equals')
    if (operand === undefined && (isOffered || isNullOperator)) return undefined
    const parse = isOffered ? own<OperatorParser>(VALUE_OPERATORS, name) : undefined
    if (!parse) throw unknownOperator(field, name, path)
    return parse({ state, field, operand, path, filter, filterPath, insensitive })
  })
}

function lacksValue(state: FilterState, field: ResolvedField, path: string): Condition {
  const condition = isNull(field, path)
  noteIgnoredAsNull(state, field, path)
  return condition
}

function isInsensitive(
  field: ResolvedField,
  { mode }: Record<string, unknown>,
  path: string,
): boolean | undefined {
  if (mode === undefined || !field.operators.includes('mode')) return undefined
  return expectOneOf(mode, `${path}.mode`, ['default', 'insensitive']) === 'insensitive'
}

function isEqual({ field, operand, path, insensitive }: OperatorUse): Condition {
  return equalsAny(field, [operand], () => path, insensitive)
}

function isIn({ field, operand, path, insensitive }: OperatorUse): Condition {
  const pathOf = (position: number) => `${path}[${position}]`
  return equalsAny(field, expectList(operand, path), pathOf, insensitive)
}

/** The bounds of a range make one clause together, which the first of them stands for. */
function bound(name: (typeof OPERATORS.range)[number]): OperatorParser {
  return ({ state, field, path, filter, filterPath, insensitive }) => {
    if (OPERATORS.range.find((each) => filter[each] !== undefined) !== name) return undefined
    if (insensitive) throw invalid(path, "A range cannot be combined with `mode: 'insensitive'`.")
    notePartialIndex(state, field, path)
    return inRange(field, filter, filterPath)
  }
}

function pattern(name: PatternOperator): OperatorParser {
  return ({ state, field, operand, path, insensitive }) => {
    notePartialIndex(state, field, path)
    return matchesPattern(field, name, operand, path, insensitive)
  }
}

function text(name: FullTextOperator): OperatorParser {
  return ({ state, field, operand, path }) => {
    expectFilterable(state, field, 'some')
    return fullText(state, field, name, operand, path)
  }
}

function shape(relation: 'intersects' | 'within' | 'contains' | 'disjoint'): OperatorParser {
  return ({ field, operand, path }) => relatesTo(field, relation, operand, path)
}
