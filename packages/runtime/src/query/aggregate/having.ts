import { expectList, expectObject, invalid, isPlainObject, unknownName } from '@es-schema/core'
import { LOGIC_KEYS } from '../where/filter-keys.js'
import { addMetric, type Column } from './add-metric.js'
import { everyOf, parseComparison, type GroupCondition } from './comparison.js'
import { keyColumn, type GroupColumns } from './group-keys.js'
import { SINGLE_VALUE_METRICS } from './metric.js'

const MAX_DEPTH = 30

/** Undefined for no condition. Empty lists and objects mean what they do in `where`. */
export function parseHaving(
  columns: GroupColumns,
  input: unknown,
  path = 'having',
  depth = 0,
): GroupCondition | undefined {
  if (input === undefined) return undefined
  if (depth > MAX_DEPTH) throw invalid('having', `It may be nested ${MAX_DEPTH} levels deep.`)
  return everyOf(
    Object.entries(expectObject(input, path)).map(([name, value]) =>
      value === undefined ? undefined : parseEntry(columns, name, value, `${path}.${name}`, depth),
    ),
  )
}

function parseEntry(
  columns: GroupColumns,
  name: string,
  input: unknown,
  path: string,
  depth: number,
): GroupCondition | undefined {
  if (name === '_count') return parseComparison(addMetric(columns, name, '_all', path), input, path)
  if (!LOGIC_KEYS.includes(name)) return parseFieldEntry(columns, name, input, path)
  const parts = (isPlainObject(input) ? [input] : expectList(input, path)).flatMap(
    (branch, position) => parseHaving(columns, branch, `${path}[${position}]`, depth + 1) ?? [],
  )
  if (name === 'OR') return { kind: 'or', parts }
  return everyOf(name === 'AND' ? parts : parts.map((part) => ({ kind: 'not', part })))
}

/** `{ _avg: { gt: 1 } }` tests a metric of the field; any other operator tests the group's key. */
function parseFieldEntry(
  columns: GroupColumns,
  name: string,
  input: unknown,
  path: string,
): GroupCondition | undefined {
  if (!isPlainObject(input)) return parseComparison(expectKey(columns, name, path), input, path)
  return everyOf(
    Object.entries(expectObject(input, path)).map(([operator, operand]) => {
      if (operand === undefined) return undefined
      if (!operator.startsWith('_'))
        return parseComparison(expectKey(columns, name, path), { [operator]: operand }, path)
      const metricPath = `${path}.${operator}`
      const kind = SINGLE_VALUE_METRICS.find((each) => each === operator)
      if (!kind)
        throw unknownName(metricPath, operator, 'aggregate of `having`', SINGLE_VALUE_METRICS)
      return parseComparison(addMetric(columns, kind, name, metricPath), operand, metricPath)
    }),
  )
}

function expectKey(columns: GroupColumns, name: string, path: string): Column {
  const column = keyColumn(columns, name)
  if (column) return column
  const fix = 'Compare an aggregate of it, such as `{ _max: { gt: 1 } }`, or filter in `where`.'
  throw invalid(path, `"${name}" is not in \`by\`. ${fix}`)
}
