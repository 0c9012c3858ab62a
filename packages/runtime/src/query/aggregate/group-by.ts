import { expectInteger, expectKeys, optional } from '@es-schema/core'
import type { ModelContext } from '../../execute/model-context.js'
import { READ_KEYS, parseReadOptions, type ReadOptions } from '../read/read-options.js'
import { compileWhere, type Query } from '../where/index.js'
import { parseGroupKeys } from './group-keys.js'
import { parseGroupOrder, type GroupOrder } from './group-order.js'
import { parseHaving, type GroupColumns, type GroupTest } from './having.js'
import { MetricSet } from './metric-set.js'
import { METRIC_KINDS } from './metric.js'
import { parseAskedMetrics, type FigureWriter } from './selected-metrics.js'

const KEYS = [
  'by',
  'where',
  'having',
  'orderBy',
  'take',
  'skip',
  ...METRIC_KINDS,
  ...READ_KEYS,
] as const

/** The arguments of a `groupBy`, checked. */
export interface GroupPlan extends GroupColumns {
  readonly query: Query
  readonly having: GroupTest | undefined
  readonly order: GroupOrder
  readonly skip: number
  /** `skip` plus `take`: how many groups are needed from the start. Infinity for all. */
  readonly end: number
  readonly writeFigures: FigureWriter
  readonly call: ReadOptions
}

export function planGroups(context: ModelContext, input: unknown): GroupPlan {
  const { model } = context
  const args = expectKeys(input, '', KEYS)
  const scope = { model, keys: parseGroupKeys(model, args.by), metrics: new MetricSet(model) }
  const expectCount = (value: unknown, path: string) => expectInteger(value, path, 0)
  const skip = optional(args.skip, 'skip', expectCount) ?? 0
  return {
    ...scope,
    query: compileWhere(context, args.where).query,
    writeFigures: parseAskedMetrics(args, scope.metrics),
    having: parseHaving(scope, args.having),
    order: parseGroupOrder(scope, args.orderBy),
    skip,
    end: skip + (optional(args.take, 'take', expectCount) ?? Infinity),
    call: parseReadOptions(args),
  }
}
