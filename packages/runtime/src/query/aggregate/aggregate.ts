import { expectKeys, type EsRequest } from '@es-schema/core'
import type { ModelContext } from '../../execute/model-context.js'
import { runSearch, searchRequest } from '../../execute/read/send-search.js'
import { READ_KEYS, parseReadOptions } from '../read/read-options.js'
import { compileWhere } from '../where/index.js'
import type { AggregationResponse } from './aggregation.js'
import { MetricSet } from './metric-set.js'
import { METRIC_KINDS } from './metric.js'
import { parseAskedMetrics } from './selected-metrics.js'

export async function aggregate(context: ModelContext, args: unknown) {
  const { metrics, writeFigures, bodyOf, call } = planAggregate(context, args)
  async function measure(exact: boolean): Promise<AggregationResponse> {
    const { total, aggregations } = await runSearch(context, bodyOf(exact), call)
    return { ...(aggregations as AggregationResponse | undefined), doc_count: total }
  }
  const first = await measure(false)
  const response = metrics.isRounded(first) ? await measure(true) : first
  const result = {}
  writeFigures(result, metrics.read(response, context.index))
  return result
}

export function inspectAggregate(context: ModelContext, args: unknown): EsRequest {
  const { bodyOf, call } = planAggregate(context, args)
  return searchRequest(context, bodyOf(false), call)
}

function planAggregate(context: ModelContext, input: unknown) {
  const args = expectKeys(input, '', ['where', ...METRIC_KINDS, ...READ_KEYS])
  const { query } = compileWhere(context, args.where)
  const metrics = new MetricSet(context.model)
  const writeFigures = parseAskedMetrics(args, metrics)
  const bodyOf = (exact: boolean) => ({
    query,
    size: 0,
    track_total_hits: metrics.countsRows,
    aggs: metrics.compile(exact),
  })
  return { metrics, writeFigures, bodyOf, call: parseReadOptions(args) }
}
