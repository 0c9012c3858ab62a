import { isPlainObject, storedValue, type StoredRow } from '@es-schema/core'
import { own, type FieldSet, type ResolvedField } from '@es-schema/schema'
import { decodedValue } from '../stored-row.js'
import { compareToIndexed } from '../where/compare-to-indexed.js'
import { PASSES_BOUND } from '../where/range.js'
import type { Scope } from './scope.js'

/** Undefined where only the server can tell, as for full text, or where the value is not known. */
export type Verdict = boolean | undefined

/** Decoded values by field name. One that is undefined is not known. */
type Values = Readonly<Record<string, unknown>>

type Test = (field: ResolvedField, value: unknown, operand: unknown) => Verdict

export function isInScope(
  { model, wheres, fields }: Scope,
  { _id, _source = {} }: Pick<StoredRow, '_id' | '_source'>,
): Verdict {
  const values = fields.map((field) => [
    field.name,
    decodedValue(model, field, storedValue(_source, field.storedName), _id),
  ])
  return passesFilter(model, { AND: wheres }, Object.fromEntries(values) as Values)
}

/** Whether the values meet a `where`, which the parser has accepted. */
export function passesFilter(set: FieldSet, where: unknown, values: Values): Verdict {
  const each = (filters: unknown) =>
    [filters].flat().map((filter) => passesFilter(set, filter, values))
  return every(
    Object.entries(where as Values).map(([key, filter]) => {
      if (key === 'AND') return every(each(filter))
      if (key === 'OR') return some(each(filter))
      if (key === 'NOT') return opposite(some(each(filter)))
      const [field, value] = [set.fieldsByName.get(key), own(values, key)]
      if (!field || value === undefined) return undefined
      return (field.embedded ? passesObjectFilter : passesValueFilter)(field, value, filter)
    }),
  )
}

/** No two values of the field are the same to the index, so an equality needs no server. */
export function comparesExactly({ exact, traits }: ResolvedField): boolean {
  return exact?.mapping.normalizer === undefined && traits.number !== 'floating'
}

const equals: Test = (field, value, operand) => {
  if (value === null || operand === null || value === operand) return value === operand
  return comparesExactly(field) ? compareToIndexed(field, value, operand) === 0 : undefined
}
const isIn: Test = (field, value, operands) =>
  some(listOf(operands).map((operand) => equals(field, value, operand)))
const has: Test = (field, list, operand) =>
  some(listOf(list).map((value) => equals(field, value, operand)))
const isEmpty: Test = (_, list, operand) => (listOf(list).length === 0) === operand

function bound(passes: (order: number) => boolean): Test {
  return (field, value, operand) => {
    const isOrdered = ['number', 'date'].includes(field.traits.kind) && comparesExactly(field)
    if (!isOrdered || field.arity === 'list') return undefined
    return value !== null && passes(compareToIndexed(field, value, operand))
  }
}

const VALUE_TESTS: Record<string, Test> = {
  equals,
  not: (field, value, filter) => opposite(passesValueFilter(field, value, filter)),
  in: isIn,
  notIn: (field, value, operands) => opposite(isIn(field, value, operands)),
  lt: bound(PASSES_BOUND.lt),
  lte: bound(PASSES_BOUND.lte),
  gt: bound(PASSES_BOUND.gt),
  gte: bound(PASSES_BOUND.gte),
  has,
  hasSome: (field, list, operands) => some(listOf(operands).map((one) => has(field, list, one))),
  hasEvery: (field, list, operands) => every(listOf(operands).map((one) => has(field, list, one))),
  isEmpty,
}

function passesValueFilter(field: ResolvedField, value: unknown, filter: unknown): Verdict {
  if (!isPlainObject(filter)) return equals(field, value, filter)
  if ('mode' in filter) return undefined
  return every(
    Object.entries(filter).map(([name, operand]) =>
      own(VALUE_TESTS, name)?.(field, value, operand),
    ),
  )
}

/** An object that is null meets no condition on its fields. */
const is: Test = ({ embedded }, object, filter) => {
  if (object === null || filter === null) return object === filter
  return embedded && passesFilter(embedded, filter, object as Values)
}
const eachElement = (field: ResolvedField, list: unknown, filter: unknown) =>
  listOf(list).map((element) => is(field, element, filter))

const OBJECT_TESTS: Record<string, Test> = {
  is,
  isNot: (field, object, filter) => opposite(is(field, object, filter)),
  some: (field, list, filter) => some(eachElement(field, list, filter)),
  none: (field, list, filter) => opposite(some(eachElement(field, list, filter))),
  every: (field, list, filter) => every(eachElement(field, list, filter)),
  isEmpty,
}

/** A key that is not an operator is the short form of `is`. */
function passesObjectFilter(field: ResolvedField, value: unknown, filter: unknown): Verdict {
  // To the index, an optional object with no value in it may be the same as none.
  if (field.arity === 'optional' && value !== null && !holdsValue(value)) return undefined
  if (!isPlainObject(filter)) return is(field, value, filter)
  return every(
    Object.entries(filter).map(([name, operand]) => {
      if (name === 'not' && operand === null)
        return field.embedded?.fieldsByName.has(name) ? undefined : value !== null
      const test = field.operators.some((one) => one === name) && own(OBJECT_TESTS, name)
      return test ? test(field, value, operand) : is(field, value, { [name]: operand })
    }),
  )
}

function holdsValue(value: unknown): boolean {
  if (Array.isArray(value) || isPlainObject(value)) return Object.values(value).some(holdsValue)
  return value !== null
}

function listOf(value: unknown): readonly unknown[] {
  return value as readonly unknown[]
}

function every(verdicts: readonly Verdict[]): Verdict {
  return opposite(some(verdicts.map(opposite)))
}

function some(verdicts: readonly Verdict[]): Verdict {
  return verdicts.includes(true) || (verdicts.includes(undefined) ? undefined : false)
}

function opposite(verdict: Verdict): Verdict {
  return verdict === undefined ? undefined : !verdict
}
