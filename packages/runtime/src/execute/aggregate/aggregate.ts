import type { Row } from '@es-schema/core'
import { compileAggregate, type AggregateOperation } from '../../query/aggregate/aggregate.js'
import type { AggregationResponse } from '../../query/aggregate/aggregation.js'
import type { CompiledSearch } from '../../query/request/search-request.js'
import type { ModelContext } from '../model-context.js'
import { sendSearch } from '../read/send-search.js'
import { hasRoundedMetric, readMetrics, selectedValues } from './read-metrics.js'

export async function executeAggregate(
  context: ModelContext,
  compiled: CompiledSearch,
  operation: AggregateOperation,
): Promise<Row> {
  const { metrics, selected } = operation
  let bucket = await readBucket(context, compiled)
  if (hasRoundedMetric(metrics, bucket))
    bucket = await readBucket(context, compileAggregate(context, operation, true))
  return selectedValues(selected, readMetrics(metrics, bucket, context.index))
}

/** The whole response, in the shape of one bucket. */
async function readBucket(
  context: ModelContext,
  compiled: CompiledSearch,
): Promise<AggregationResponse> {
  const { total, aggregations } = await sendSearch(context, compiled.body, compiled.options)
  return { ...(aggregations as AggregationResponse | undefined), doc_count: total }
}
