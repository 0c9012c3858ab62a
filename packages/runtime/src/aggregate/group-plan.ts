import type { ModelContext } from '../client/model-context.js'
import { expectInteger, expectKeys, optional } from '../errors/index.js'
import { compileWhere, type Query } from '../filter/index.js'
import { READ_KEYS, readCall, type ReadCall } from '../read/read-call.js'
import { parseAskedMetrics, type FigureWriter } from './asked-metrics.js'
import { parseGroupKeys } from './group-keys.js'
import { parseGroupOrder, type GroupOrder } from './group-order.js'
import { parseHaving, type GroupScope, type GroupTest } from './having.js'
import { MetricSet } from './metric-set.js'
import { METRIC_KINDS } from './metric.js'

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
export interface GroupPlan extends GroupScope {
  readonly query: Query
  readonly having: GroupTest | undefined
  readonly order: GroupOrder
  readonly skip: number
  /** `skip` plus `take`: how many groups are needed from the start. Infinity for all. */
  readonly end: number
  readonly writeFigures: FigureWriter
  readonly call: ReadCall
}

export function planGroups(context: ModelContext, given: unknown): GroupPlan {
  const { model } = context
  const args = expectKeys(given, '', KEYS)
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
    call: readCall(args),
  }
}
