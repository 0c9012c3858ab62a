import type { Row } from '@es-schema/core'
import { scaleOf } from '@es-schema/schema'
import { innermost, type AggregationResponse } from '../../query/aggregate/aggregation.js'
import { bucketValue } from '../../query/aggregate/bucket-value.js'
import { mayBeRounded, readAverage, readSum } from '../../query/aggregate/decimal-totals.js'
import {
  exceedsDouble,
  isDecimalTotal,
  valueField,
  type Metric,
} from '../../query/aggregate/metric.js'
import type { SelectedMetric } from '../../query/aggregate/selected-metrics.js'

/** The value of each metric in a bucket. The count of all rows is the bucket's own. */
export function readMetrics(
  metrics: readonly Metric[],
  bucket: AggregationResponse,
  index: string,
): unknown[] {
  return metrics.map((metric, position) =>
    readMetric(metric, metric.field ? bucket[`a${position}`] : bucket, index),
  )
}

/** Metrics are doubles, which round a large long. The request is then repeated with `exact`. */
export function hasRoundedMetric(metrics: readonly Metric[], bucket: AggregationResponse): boolean {
  return metrics.some((metric, position) => {
    const field = valueField(metric)
    if (!field || !exceedsDouble(field)) return false
    const response = innermost(bucket[`a${position}`])
    return isDecimalTotal(metric)
      ? mayBeRounded(response)
      : !Number.isSafeInteger(response.value ?? 0)
  })
}

/** The `_count`, `_sum` and so on of a result. */
export function selectedValues(
  selected: readonly SelectedMetric[],
  values: readonly unknown[],
): Row {
  const valueOf = (metric: SelectedMetric) =>
    'position' in metric
      ? values[metric.position]
      : Object.fromEntries(metric.fields.map(({ name, position }) => [name, values[position]]))
  return Object.fromEntries(selected.map((metric) => [metric.kind, valueOf(metric)]))
}

function readMetric(
  metric: Metric,
  outer: AggregationResponse | undefined,
  index: string,
): unknown {
  const { kind, field, percents = [] } = metric
  const response = innermost(outer)
  if (field && isDecimalTotal(metric))
    return kind === '_sum' ? readSum(field, response) : readAverage(field, response)
  switch (kind) {
    case '_count':
      return response.doc_count ?? 0
    case '_sum':
      return response.count ? Number(response.sum) : null
    case '_avg':
      return response.value ?? null
    case '_approxDistinct':
      return response.value ?? 0
    case '_min':
    case '_max':
      return (
        field &&
        bucketValue(field, response.hits?.hits[0]?.sort[0] ?? response.value ?? null, index)
      )
    case '_percentiles':
      return Object.fromEntries(
        percents.map((percent) => {
          const value = response.values?.find(({ key }) => key === percent)?.value ?? null
          return [percent, field && value !== null ? value / 10 ** scaleOf(field) : null]
        }),
      )
  }
}
