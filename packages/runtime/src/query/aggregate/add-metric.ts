import type { ResolvedField, ResolvedModel } from '@es-schema/schema'
import { COMPARABLE, COUNTABLE, expectFieldAt, NUMERIC, type FieldKind } from '../field-at-path.js'
import { valueField, type Metric, type MetricKind } from './metric.js'

const FIELD_KINDS: Record<MetricKind, FieldKind> = {
  _count: {
    needs: 'an indexed field that holds text, numbers, dates or the like',
    has: (field) => field.aggregatable || field.textPath !== undefined,
  },
  _sum: NUMERIC,
  _avg: NUMERIC,
  _min: COMPARABLE,
  _max: COMPARABLE,
  _approxDistinct: COUNTABLE,
  _percentiles: NUMERIC,
}

/** The metrics that one call needs for its result, `having` and `orderBy`, while it is parsed. */
export interface MetricList {
  readonly model: ResolvedModel
  readonly metrics: Metric[]
}

/** Where a group, or the whole result, has one of its values. */
export interface Column {
  readonly source: 'keys' | 'metrics'
  readonly position: number
  /** The field whose type the value has. Undefined for a plain number, such as a count. */
  readonly field: ResolvedField | undefined
}

/** Adds the metric unless it is there already. `name` is a field's path, or `_all` to count rows. */
export function addMetric(
  { model, metrics }: MetricList,
  kind: MetricKind,
  name: string,
  path: string,
  percents?: readonly number[],
): Column {
  const countsRows = kind === '_count' && name === '_all'
  const field = countsRows ? undefined : expectFieldAt(model, name, path, FIELD_KINDS[kind])
  const metric = { kind, ...(field && { field }), ...(percents && { percents }) }
  const known = metrics.findIndex((other) => other.kind === kind && other.field === field)
  const position = known === -1 ? metrics.push(metric) - 1 : known
  return { source: 'metrics', position, field: valueField(metric) }
}
