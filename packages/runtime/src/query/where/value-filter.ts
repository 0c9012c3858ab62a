import { expectBoolean, expectList, expectOneOf, invalid, isPlainObject } from '@es-schema/core'
import { OPERATORS, type Operator, type ResolvedField } from '@es-schema/schema'
import { and, not, type Condition } from './condition.js'
import { equalsAny } from './equality.js'
import { compileEntries, negate, type FilterState, type MaybeCondition } from './filter-scope.js'
import { fullText } from './full-text.js'
import { inBox, near, relatesTo } from './geo-filter.js'
import { noteIgnoredAsNull, notePartialIndex } from './ignore-above.js'
import { inSubnet } from './in-subnet.js'
import { matchesPattern } from './pattern.js'
import { hasValue, isNull } from './presence.js'
import { inRange } from './range.js'
import { unknownOperator } from './unknown-operator.js'

/** One operator's surroundings. */
interface Use {
  readonly scope: FilterState
  readonly field: ResolvedField
  readonly insensitive: boolean
}

/** A filter on a scalar field or a list of scalars: a bare value, or an object of operators. */
export function compileValueFilter(
  outer: FilterState,
  field: ResolvedField,
  filter: unknown,
  path: string,
  inheritsInsensitive = false,
): MaybeCondition {
  if (filter === null) return lacksValue(outer, field, path)
  if (!isPlainObject(filter)) {
    if (!field.operators.includes('equals')) throw unknownOperator(field, 'equals', path)
    return equalsAny(field, [filter], () => path, inheritsInsensitive)
  }
  const insensitive = isInsensitive(field, filter, path) ?? inheritsInsensitive
  const [firstBound] = OPERATORS.range.filter((name) => filter[name] !== undefined)
  return compileEntries(outer, filter, path, (scope, name, operand, operandPath) => {
    if (operand === null && name === 'equals') return lacksValue(scope, field, operandPath)
    if (operand === null && name === 'not')
      return not(lacksValue(negate(scope), field, operandPath))
    const operator = field.operators.find((known) => known === name)
    const isNullOperator = field.nullFilter && (name === 'not' || name === 'equals')
    if (operand === undefined && (operator || isNullOperator)) return undefined
    if (!operator) throw unknownOperator(field, name, operandPath)
    if (operator !== firstBound)
      return compileOperator({ scope, field, insensitive }, operator, operand, operandPath)
    if (insensitive)
      throw invalid(operandPath, "A range cannot be combined with `mode: 'insensitive'`.")
    notePartialIndex(scope, field, operandPath)
    return inRange(field, filter, path)
  })
}

function lacksValue(scope: FilterState, field: ResolvedField, path: string): Condition {
  const condition = isNull(field, path)
  noteIgnoredAsNull(scope, field, path)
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

function compileOperator(
  { scope, field, insensitive }: Use,
  operator: Operator,
  operand: unknown,
  path: string,
): MaybeCondition {
  const equals = (value: unknown, operandPath: string) =>
    equalsAny(field, [value], () => operandPath, insensitive)
  const isIn = (): Condition =>
    equalsAny(field, expectList(operand, path), (position) => `${path}[${position}]`, insensitive)

  if (field.type.name === 'GeoShape' && operator !== 'isEmpty')
    return relatesTo(field, operator, operand, path)
  switch (operator) {
    case 'equals':
    case 'has':
      return equals(operand, path)
    case 'not': {
      const condition = compileValueFilter(negate(scope), field, operand, path, insensitive)
      return condition && not(condition)
    }
    case 'in':
    case 'hasSome':
      return isIn()
    case 'notIn':
      return not(isIn())
    case 'hasEvery':
      return and(
        Array.from(expectList(operand, path), (each, position) =>
          equals(each, `${path}[${position}]`),
        ),
      )
    case 'isEmpty':
      noteIgnoredAsNull(expectBoolean(operand, path) ? scope : negate(scope), field, path)
      return operand ? not(hasValue(field)) : hasValue(field)
    case 'contains':
    case 'startsWith':
    case 'endsWith':
    case 'wildcard':
    case 'regex':
      notePartialIndex(scope, field, path)
      return matchesPattern(field, operator, operand, path, insensitive)
    case 'match':
    case 'matchPhrase':
    case 'matchPhrasePrefix':
      return fullText(scope, field, operator, operand, path)
    case 'inSubnet':
      return inSubnet(field, operand, path)
    case 'near':
      return near(field, operand, path)
    case 'inBox':
      return inBox(field, operand, path)
    case 'inShape':
      return relatesTo(field, 'intersects', operand, path)
    default:
      // `mode` and the further bounds of a range, which were read with the object as a whole.
      return undefined
  }
}
