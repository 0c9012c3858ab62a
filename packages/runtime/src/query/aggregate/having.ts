import { expectList, expectObject, invalid, isPlainObject, unknownName } from '@es-schema/core'
import type { ResolvedField, ResolvedModel } from '@es-schema/schema'
import { comparable } from './compare-values.js'
import { parseComparison } from './comparison.js'
import type { Group, GroupKey } from './group-keys.js'
import type { MetricSet } from './metric-set.js'
import { SINGLE_VALUE_METRICS, valueField, type MetricKind } from './metric.js'

const MAX_DEPTH = 30

export type GroupTest = (group: Group) => boolean

/** What `having` and `orderBy` can refer to. */
export interface GroupColumns {
  readonly model: ResolvedModel
  readonly keys: readonly GroupKey[]
  readonly metrics: MetricSet
}

/** Undefined for no condition. Empty lists and objects mean what they do in `where`. */
export function parseHaving(
  scope: GroupColumns,
  input: unknown,
  path = 'having',
  depth = 0,
): GroupTest | undefined {
  if (input === undefined) return undefined
  if (depth > MAX_DEPTH) throw invalid('having', `It may be nested ${MAX_DEPTH} levels deep.`)
  return all(
    Object.entries(expectObject(input, path)).map(([name, value]) =>
      value === undefined ? undefined : entryTest(scope, name, value, `${path}.${name}`, depth),
    ),
  )
}

function entryTest(
  scope: GroupColumns,
  name: string,
  input: unknown,
  path: string,
  depth: number,
): GroupTest | undefined {
  if (name === '_count') return figureTest(scope, '_count', '_all', input, path)
  if (name !== 'AND' && name !== 'OR' && name !== 'NOT') return fieldTest(scope, name, input, path)
  const tests = (isPlainObject(input) ? [input] : expectList(input, path)).flatMap(
    (branch, position) => parseHaving(scope, branch, `${path}[${position}]`, depth + 1) ?? [],
  )
  if (name === 'OR') return (group) => tests.some((test) => test(group))
  return all(name === 'AND' ? tests : tests.map((test) => (group) => !test(group)))
}

/** `{ _avg: { gt: 1 } }` tests a figure of the field; any other operator tests the group's key. */
function fieldTest(
  scope: GroupColumns,
  name: string,
  input: unknown,
  path: string,
): GroupTest | undefined {
  if (!isPlainObject(input)) return keyTest(scope, name, input, path)
  return all(
    Object.entries(input).map(([operator, operand]) => {
      if (operand === undefined) return undefined
      if (!operator.startsWith('_')) return keyTest(scope, name, { [operator]: operand }, path)
      const kind = SINGLE_VALUE_METRICS.find((each) => each === operator)
      if (!kind)
        throw unknownName(
          `${path}.${operator}`,
          operator,
          'aggregate of `having`',
          SINGLE_VALUE_METRICS,
        )
      return figureTest(scope, kind, name, operand, `${path}.${kind}`)
    }),
  )
}

function keyTest(
  { keys }: GroupColumns,
  name: string,
  input: unknown,
  path: string,
): GroupTest | undefined {
  const key = keys.find(({ field }) => field.path === name)
  if (key) return valueTest(key.field, input, path, (group) => group.keys[key.at])
  const fix = 'Compare an aggregate of it, such as `{ _max: { gt: 1 } }`, or filter in `where`.'
  throw invalid(path, `"${name}" is not in \`by\`. ${fix}`)
}

function figureTest(
  { metrics }: GroupColumns,
  kind: MetricKind,
  name: string,
  input: unknown,
  path: string,
): GroupTest | undefined {
  const metric = metrics.add(kind, name, path)
  return valueTest(valueField(metric), input, path, (group) => group.figures[metric.at])
}

function valueTest(
  field: ResolvedField | undefined,
  input: unknown,
  path: string,
  valueOf: (group: Group) => unknown,
): GroupTest | undefined {
  const test = parseComparison(field, input, path)
  return test && ((group) => test(comparable(field, valueOf(group))))
}

function all(input: readonly (GroupTest | undefined)[]): GroupTest | undefined {
  const tests = input.filter((test) => test !== undefined)
  return tests.length === 0 ? undefined : (group) => tests.every((test) => test(group))
}
