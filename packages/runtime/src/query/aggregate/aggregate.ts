import type { Arguments } from '@es-schema/core'
import type { QueryContext } from '../query-context.js'
import { parseReadOptions, READ_KEYS, type ReadCallOptions } from '../read/read-options.js'
import type { CompiledSearch } from '../request/search-request.js'
import { compileWhere, parseWhere, type Filter } from '../where/parse-where.js'
import { compileMetrics, METRIC_KINDS, type Metric } from './metric.js'
import { parseSelectedMetrics, type SelectedMetric } from './selected-metrics.js'

export const AGGREGATE_KEYS = ['where', ...METRIC_KINDS, ...READ_KEYS] as const

export interface AggregateOperation {
  readonly kind: 'aggregate'
  readonly where: Filter
  readonly metrics: readonly Metric[]
  readonly selected: readonly SelectedMetric[]
  readonly options: ReadCallOptions
}

export function parseAggregate(
  context: QueryContext,
  args: Arguments<typeof AGGREGATE_KEYS>,
): AggregateOperation {
  const metrics: Metric[] = []
  return {
    kind: 'aggregate',
    where: parseWhere(context, args.where),
    metrics,
    selected: parseSelectedMetrics({ model: context.model, metrics }, args),
    options: parseReadOptions(args),
  }
}

/** For `exact`, see `compileMetrics`. */
export function compileAggregate(
  context: QueryContext,
  { where, metrics, options }: AggregateOperation,
  exact = false,
): CompiledSearch {
  const body = {
    query: compileWhere(context, where),
    size: 0,
    track_total_hits: metrics.some(({ field }) => !field),
    aggs: compileMetrics(metrics, exact),
  }
  return { kind: 'search', body, options }
}
