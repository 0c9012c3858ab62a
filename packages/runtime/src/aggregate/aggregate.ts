import type { ModelContext } from '../client/model-context.js'
import type { EsRequest } from '../connection/index.js'
import { expectKeys } from '../errors/index.js'
import { compileWhere } from '../filter/index.js'
import { READ_KEYS, readCall } from '../read/read-call.js'
import { runSearch, searchRequest } from '../read/run-search.js'
import type { AggregationAnswer } from './aggregation-answer.js'
import { parseAskedMetrics } from './asked-metrics.js'
import { MetricSet } from './metric-set.js'
import { METRIC_KINDS } from './metric.js'

export async function aggregate(context: ModelContext, args: unknown) {
  const { metrics, writeFigures, bodyOf, call } = planAggregate(context, args)
  async function measure(exact: boolean): Promise<AggregationAnswer> {
    const { total, aggregations } = await runSearch(context, bodyOf(exact), call)
    return { ...(aggregations as AggregationAnswer | undefined), doc_count: total }
  }
  const first = await measure(false)
  const answer = metrics.isRounded(first) ? await measure(true) : first
  const result = {}
  writeFigures(result, metrics.read(answer, context.index))
  return result
}

export function inspectAggregate(context: ModelContext, args: unknown): EsRequest {
  const { bodyOf, call } = planAggregate(context, args)
  return searchRequest(context, bodyOf(false), call)
}

function planAggregate(context: ModelContext, given: unknown) {
  const args = expectKeys(given, '', ['where', ...METRIC_KINDS, ...READ_KEYS])
  const { query } = compileWhere(context, args.where)
  const metrics = new MetricSet(context.model)
  const writeFigures = parseAskedMetrics(args, metrics)
  const bodyOf = (exact: boolean) => ({
    query,
    size: 0,
    track_total_hits: metrics.countsRows,
    aggs: metrics.compile(exact),
  })
  return { metrics, writeFigures, bodyOf, call: readCall(args) }
}
