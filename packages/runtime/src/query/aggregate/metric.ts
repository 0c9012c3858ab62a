import { isIndexedAsNumber, mappingType, type ResolvedField } from '@es-schema/schema'
import { missingOption } from '../missing-value.js'
import { sortsAs } from '../order/sort-clauses.js'
import { exactPath } from '../where/exact-path.js'
import { around, numbered, type Aggregation } from './aggregation.js'
import { compileTotal } from './decimal-totals.js'

/** The aggregates that give one value, which `having` and `orderBy` can use. */
export const SINGLE_VALUE_METRICS = [
  '_count',
  '_sum',
  '_avg',
  '_min',
  '_max',
  '_approxDistinct',
] as const
export const METRIC_KINDS = [...SINGLE_VALUE_METRICS, '_percentiles'] as const
export type MetricKind = (typeof METRIC_KINDS)[number]

/** One number, or set of percentiles, over some rows. Only the count of all rows has no field. */
export interface Metric {
  readonly kind: MetricKind
  readonly field?: ResolvedField
  readonly percents?: readonly number[]
}

/**
 * With `exact`, the extremes of a BigInt or a Decimal are found by sorting, and a Decimal is summed
 * by a script. Both are slower than the server's own aggregations, which compute in doubles.
 */
export function compileMetrics(
  metrics: readonly Metric[],
  exact: boolean,
): Record<string, Aggregation> | undefined {
  return numbered(metrics.map((metric) => compileMetric(metric, exact)))
}

function compileMetric(metric: Metric, exact: boolean): Aggregation | undefined {
  const { field } = metric
  if (!field) return undefined
  const aggregation = isDecimalTotal(metric)
    ? compileTotal(field, exact)
    : fieldMetric(metric, field, exact)
  return field.nestedPath
    ? around({ nested: { path: field.nestedPath } }, aggregation)
    : aggregation
}

/** The field whose type the metric's value has. Undefined where it is a plain number. */
export function valueField(metric: Metric): ResolvedField | undefined {
  const { kind, field } = metric
  return kind === '_min' || kind === '_max' || isDecimalTotal(metric) ? field : undefined
}

/** The sum or the average of a Decimal, which are strings, and never pass through a rounded double. */
export function isDecimalTotal({ kind, field }: Metric): boolean {
  return (kind === '_sum' || kind === '_avg') && field?.traits.number === 'decimal'
}

/** Whether the field can hold whole numbers that a double would round. */
export function exceedsDouble({ traits }: ResolvedField): boolean {
  return traits.kind === 'number' && traits.docValues === 'long' && traits.jsType !== 'number'
}

/** The aggregation on the rows or the elements that hold the field. */
export function fieldMetric(
  { kind, percents }: Metric,
  field: ResolvedField,
  exact: boolean,
): Aggregation {
  const source = { field: exactPath(field), ...missingOption(field) }
  const having = (path: string) =>
    'missing' in source ? { match_all: {} } : { exists: { field: path } }
  switch (kind) {
    case '_count':
      return { filter: having(field.textPath ?? source.field) }
    case '_sum':
      // `sum` alone cannot tell a sum of 0 from no values.
      return { stats: source }
    case '_avg':
      return { avg: source }
    case '_approxDistinct':
      return { cardinality: source }
    case '_percentiles':
      return { percentiles: { ...source, percents, keyed: false } }
    case '_min':
    case '_max': {
      const isSorted = !isIndexedAsNumber(field)
      if (!isSorted && !(exact && exceedsDouble(field))) return { [kind.slice(1)]: source }
      const order = kind === '_min' ? 'asc' : 'desc'
      const missing = sortsAs(field, mappingType(field.exact?.mapping ?? {}))
      const sort = [{ [source.field]: missing === undefined ? order : { order, missing } }]
      return around(
        { filter: having(source.field) },
        { top_hits: { size: 1, sort, _source: false } },
      )
    }
  }
}
