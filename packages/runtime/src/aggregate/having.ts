import type { ResolvedField, ResolvedModel } from '@es-schema/schema'
import { expectList, expectObject, invalid, isPlainObject, unknownName } from '../errors/index.js'
import { comparable } from './compare-values.js'
import { parseComparison } from './comparison.js'
import type { Group, GroupKey } from './group-keys.js'
import type { MetricSet } from './metric-set.js'
import { SINGLE_FIGURES, valueField, type MetricKind } from './metric.js'

const MAX_DEPTH = 30

export type GroupTest = (group: Group) => boolean

/** What `having` and `orderBy` can refer to. */
export interface GroupScope {
  readonly model: ResolvedModel
  readonly keys: readonly GroupKey[]
  readonly metrics: MetricSet
}

/** Undefined for no condition. Empty lists and objects mean what they do in `where`. */
export function parseHaving(
  scope: GroupScope,
  given: unknown,
  path = 'having',
  depth = 0,
): GroupTest | undefined {
  if (given === undefined) return undefined
  if (depth > MAX_DEPTH) throw invalid('having', `It may be nested ${MAX_DEPTH} levels deep.`)
  return all(
    Object.entries(expectObject(given, path)).map(([name, value]) =>
      value === undefined ? undefined : entryTest(scope, name, value, `${path}.${name}`, depth),
    ),
  )
}

function entryTest(
  scope: GroupScope,
  name: string,
  given: unknown,
  path: string,
  depth: number,
): GroupTest | undefined {
  if (name === '_count') return figureTest(scope, '_count', '_all', given, path)
  if (name !== 'AND' && name !== 'OR' && name !== 'NOT') return fieldTest(scope, name, given, path)
  const tests = (isPlainObject(given) ? [given] : expectList(given, path)).flatMap(
    (branch, at) => parseHaving(scope, branch, `${path}[${at}]`, depth + 1) ?? [],
  )
  if (name === 'OR') return (group) => tests.some((test) => test(group))
  return all(name === 'AND' ? tests : tests.map((test) => (group) => !test(group)))
}

/** `{ _avg: { gt: 1 } }` tests a figure of the field; any other operator tests the group's key. */
function fieldTest(
  scope: GroupScope,
  name: string,
  given: unknown,
  path: string,
): GroupTest | undefined {
  if (!isPlainObject(given)) return keyTest(scope, name, given, path)
  return all(
    Object.entries(given).map(([operator, operand]) => {
      if (operand === undefined) return undefined
      if (!operator.startsWith('_')) return keyTest(scope, name, { [operator]: operand }, path)
      const kind = SINGLE_FIGURES.find((each) => each === operator)
      if (!kind)
        throw unknownName(`${path}.${operator}`, operator, 'aggregate of `having`', SINGLE_FIGURES)
      return figureTest(scope, kind, name, operand, `${path}.${kind}`)
    }),
  )
}

function keyTest(
  { keys }: GroupScope,
  name: string,
  given: unknown,
  path: string,
): GroupTest | undefined {
  const key = keys.find(({ field }) => field.path === name)
  if (key) return valueTest(key.field, given, path, (group) => group.keys[key.at])
  const fix = 'Compare an aggregate of it, such as `{ _max: { gt: 1 } }`, or filter in `where`.'
  throw invalid(path, `"${name}" is not in \`by\`. ${fix}`)
}

function figureTest(
  { metrics }: GroupScope,
  kind: MetricKind,
  name: string,
  given: unknown,
  path: string,
): GroupTest | undefined {
  const metric = metrics.add(kind, name, path)
  return valueTest(valueField(metric), given, path, (group) => group.figures[metric.at])
}

function valueTest(
  field: ResolvedField | undefined,
  given: unknown,
  path: string,
  valueOf: (group: Group) => unknown,
): GroupTest | undefined {
  const test = parseComparison(field, given, path)
  return test && ((group) => test(comparable(field, valueOf(group))))
}

function all(given: readonly (GroupTest | undefined)[]): GroupTest | undefined {
  const tests = given.filter((test) => test !== undefined)
  return tests.length === 0 ? undefined : (group) => tests.every((test) => test(group))
}
