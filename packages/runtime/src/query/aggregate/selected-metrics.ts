import {
  expectBoolean,
  expected,
  expectList,
  expectNumber,
  expectObject,
  invalid,
  type Arguments,
} from '@es-schema/core'
import { addMetric, type MetricList } from './add-metric.js'
import { METRIC_KINDS, type MetricKind } from './metric.js'

/** One of `_count`, `_sum` and the rest in a result, with the positions of its metrics. */
export type SelectedMetric = { readonly kind: MetricKind } & (
  | { readonly position: number }
  | { readonly fields: readonly { readonly name: string; readonly position: number }[] }
)

export function parseSelectedMetrics(
  list: MetricList,
  args: Arguments<typeof METRIC_KINDS>,
): SelectedMetric[] {
  return METRIC_KINDS.filter((kind) => args[kind] !== undefined && args[kind] !== false).map(
    (kind) => parseSelectedMetric(list, kind, args[kind]),
  )
}

function parseSelectedMetric(list: MetricList, kind: MetricKind, input: unknown): SelectedMetric {
  if (kind === '_count' && input === true)
    return { kind, position: addMetric(list, kind, '_all', kind).position }
  const fields = Object.entries(expectObject(input, kind)).flatMap(([name, choice]) => {
    if (choice === undefined || choice === false) return []
    const path = `${kind}.${name}`
    const percents = kind === '_percentiles' ? expectPercents(choice, path) : undefined
    const { position } = addMetric(list, kind, name, path, percents)
    if (!percents) expectBoolean(choice, path)
    return { name, position }
  })
  return { kind, fields }
}

function expectPercents(value: unknown, path: string): number[] {
  const percents = expectList(value, path).map((item, position) => {
    const percent = expectNumber(item, `${path}[${position}]`)
    if (percent >= 0 && percent <= 100) return percent
    throw expected(`${path}[${position}]`, 'a number from 0 to 100', item)
  })
  if (percents.length === 0) throw invalid(path, 'Name at least one percentile, such as [50, 99].')
  return [...new Set(percents)]
}
