import type { ResolvedModel } from '@es-schema/schema'
import { expectFieldAt, GROUPABLE, NUMERIC, type FieldKind } from '../field-at-path.js'
import { numbered, type Aggregation, type AggregationResponse } from './aggregation.js'
import { compileMetric, isRounded, readMetric, type Metric, type MetricKind } from './metric.js'

const FIELD_KINDS: Record<MetricKind, FieldKind> = {
  _count: {
    needs: 'an indexed field that holds text, numbers, dates or the like',
    has: (field) => field.aggregatable || field.textPath !== undefined,
  },
  _sum: NUMERIC,
  _avg: NUMERIC,
  _min: GROUPABLE,
  _max: GROUPABLE,
  _approxDistinct: GROUPABLE,
  _percentiles: NUMERIC,
}

/** A metric, and its position among the figures that `read` gives. */
export interface PlacedMetric extends Metric {
  readonly at: number
}

/** The figures that one call needs for its result, `having` and `orderBy`, each computed once. */
export class MetricSet {
  readonly #model: ResolvedModel
  readonly #metrics: PlacedMetric[] = []

  constructor(model: ResolvedModel) {
    this.#model = model
  }

  /** `name` is a field's path, or `_all` for the count of rows. */
  add(kind: MetricKind, name: string, path: string, percents?: readonly number[]): PlacedMetric {
    const field =
      kind === '_count' && name === '_all'
        ? undefined
        : expectFieldAt(this.#model, name, path, FIELD_KINDS[kind])
    const known = this.#metrics.find((metric) => metric.kind === kind && metric.field === field)
    if (known) return known
    const position = this.#metrics.length
    const metric = { kind, at: position, ...(field && { field }), ...(percents && { percents }) }
    this.#metrics.push(metric)
    return metric
  }

  get countsRows(): boolean {
    return this.#metrics.some(({ field }) => !field)
  }

  compile(exact: boolean): Record<string, Aggregation> | undefined {
    return numbered(this.#metrics.map((metric) => compileMetric(metric, exact)))
  }

  /** Whether the request must be repeated with `exact`. */
  isRounded(bucket: AggregationResponse): boolean {
    return this.#metrics.some((metric) => isRounded(metric, bucket[`a${metric.at}`]))
  }

  read(bucket: AggregationResponse, index: string): unknown[] {
    return this.#metrics.map((metric) =>
      readMetric(metric, metric.field ? bucket[`a${metric.at}`] : bucket, index),
    )
  }
}
