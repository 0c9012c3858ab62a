import {
  expectList,
  expectObject,
  expectOneOf,
  expectString,
  invalid,
  unknownName,
} from '@es-schema/core'
import { allFields, fieldAt, type ResolvedField, type ResolvedModel } from '@es-schema/schema'
import type { QueryContext } from '../../query/query-context.js'
import { compileWhere, parseWhere } from '../../query/where/parse-where.js'
import { BOOLEAN, TEXT, textValueOf, type Param, type TextValue } from './param.js'
import type { ParamOperator } from './params-types.js'

interface OperatorInfo {
  /** By default one value of the field. */
  readonly takes?: 'list' | TextValue
  /** It may scan all terms of the index, so it is allowed only by name. */
  readonly isCostly?: true
}

const OPERATORS: Record<ParamOperator, OperatorInfo> = {
  equals: {},
  not: {},
  in: { takes: 'list' },
  notIn: { takes: 'list' },
  lt: {},
  lte: {},
  gt: {},
  gte: {},
  contains: { isCostly: true },
  startsWith: {},
  endsWith: { isCostly: true },
  match: {},
  matchPhrase: {},
  matchPhrasePrefix: {},
  inSubnet: { takes: TEXT },
  has: {},
  hasSome: { takes: 'list' },
  hasEvery: { takes: 'list' },
  isEmpty: { takes: BOOLEAN },
  isNull: { takes: BOOLEAN },
}

/** A parameter without an operator means the first of these that is allowed. */
const BARE: readonly ParamOperator[] = ['in', 'hasSome', 'equals', 'has', 'match']

/** The parameters for the option `where`. */
export function filterParams(context: QueryContext, where: unknown): Param[] {
  const allowed = Array.isArray(where)
    ? where.map((path, at) => [expectString(path, `where[${at}]`), true] as const)
    : Object.entries(expectObject(where, 'where')).filter(([, choice]) => choice !== undefined)
  return allowed.flatMap(([path, choice]) => {
    const at = `where.${path}`
    const field = expectFieldAt(context.model, path, at)
    const value = textValueOf(field)
    const operators = allowedOperators(field, choice, at)
    if (!value || operators.length === 0)
      throw invalid(at, `A query string cannot filter by \`${path}\`.`)
    const param = (name: string, operator: ParamOperator): Param => {
      const { takes = value } = OPERATORS[operator]
      const toArgs = (operand: unknown) => {
        const filter = filterAt(context.model, path, conditionOf(operator, operand))
        compileWhere(context, parseWhere(context, filter))
        return { where: filter }
      }
      return { name, value: takes === 'list' ? value : takes, isList: takes === 'list', toArgs }
    }
    const bare = BARE.find((operator) => operators.includes(operator))
    return [
      ...(bare ? [param(path, bare)] : []),
      ...operators.map((operator) => param(`${path}[${operator}]`, operator)),
    ]
  })
}

export function expectFieldAt(model: ResolvedModel, path: string, at: string): ResolvedField {
  const field = fieldAt(model, path)
  if (field) return field
  const paths = allFields(model).map((each) => each.path)
  throw unknownName(at, path, `field of ${model.name}`, paths)
}

function allowedOperators(field: ResolvedField, choice: unknown, path: string): ParamOperator[] {
  const offered = (Object.keys(OPERATORS) as ParamOperator[]).filter((name) =>
    name === 'isNull'
      ? field.arity === 'optional' && field.nullFilter
      : field.operators.includes(name),
  )
  if (choice === true) return offered.filter((name) => !OPERATORS[name].isCostly)
  return expectList(choice, path).map((name, at) => expectOneOf(name, `${path}[${at}]`, offered))
}

function conditionOf(operator: ParamOperator, operand: unknown): object {
  if (operator !== 'isNull') return { [operator]: operand }
  return operand ? { equals: null } : { not: null }
}

/** `comments.stars` gives `{ comments: { some: { stars: condition } } }`. */
function filterAt(model: ResolvedModel, path: string, condition: object): object {
  const names = path.split('.')
  return names.reduceRight<object>((inner, name, at) => {
    const { embedded, arity } = expectFieldAt(model, names.slice(0, at + 1).join('.'), path)
    return { [name]: embedded ? { [arity === 'list' ? 'some' : 'is']: inner } : inner }
  }, condition)
}
