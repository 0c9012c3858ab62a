import {
  expectBoolean,
  expected,
  expectList,
  expectNumber,
  expectObject,
  invalid,
} from '@es-schema/core'
import type { MetricSet } from './metric-set.js'
import { METRIC_KINDS, type MetricKind } from './metric.js'

/** Puts the figures that a call asked for into its result. */
export type FigureWriter = (result: Record<string, unknown>, figures: readonly unknown[]) => void

/** Reads `_count`, `_sum` and the rest of a call's arguments. */
export function parseAskedMetrics(
  args: Partial<Record<MetricKind, unknown>>,
  metrics: MetricSet,
): FigureWriter {
  const writers = METRIC_KINDS.flatMap((kind) =>
    args[kind] === undefined || args[kind] === false ? [] : writerOf(kind, args[kind], metrics),
  )
  return (result, figures) => {
    for (const write of writers) write(result, figures)
  }
}

function writerOf(kind: MetricKind, input: unknown, metrics: MetricSet): FigureWriter {
  if (kind === '_count' && input === true) {
    const { at } = metrics.add(kind, '_all', kind)
    return (result, figures) => (result[kind] = figures[at])
  }
  const asked = Object.entries(expectObject(input, kind)).flatMap(([name, choice]) => {
    if (choice === undefined || choice === false) return []
    const path = `${kind}.${name}`
    const percents = kind === '_percentiles' ? expectPercents(choice, path) : undefined
    const { at } = metrics.add(kind, name, path, percents)
    if (!percents) expectBoolean(choice, path)
    return { name, at }
  })
  return (result, figures) =>
    (result[kind] = Object.fromEntries(asked.map(({ name, at }) => [name, figures[at]])))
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
