import { expectInteger, optional, type Arguments, type Stored } from '@es-schema/core'
import type { QueryContext } from '../query-context.js'
import { parseReadOptions, READ_KEYS, type ReadCallOptions } from '../read/read-options.js'
import type { CompiledSearch } from '../request/search-request.js'
import { compileWhere, parseWhere, type Filter } from '../where/parse-where.js'
import type { GroupCondition } from './comparison.js'
import { parseGroupKeys, type GroupColumns, type ParsedGroupKey } from './group-keys.js'
import { parseGroupOrder, type ParsedGroupOrder } from './group-order.js'
import { parseHaving } from './having.js'
import { compileMetrics, METRIC_KINDS, type Metric } from './metric.js'
import { parseSelectedMetrics, type SelectedMetric } from './selected-metrics.js'

/** Well under the server's limit of 65,536 buckets. Each page reads the rows anew, so it is large. */
const GROUPS_PER_PAGE = 10_000

export const GROUP_BY_KEYS = [
  ...(['by', 'where', 'having', 'orderBy', 'take', 'skip'] as const),
  ...METRIC_KINDS,
  ...READ_KEYS,
] as const

export interface GroupByOperation {
  readonly kind: 'groupBy'
  readonly keys: readonly ParsedGroupKey[]
  readonly where: Filter
  readonly metrics: readonly Metric[]
  readonly selected: readonly SelectedMetric[]
  readonly having: GroupCondition | undefined
  readonly order: ParsedGroupOrder
  readonly skip: number
  /** `skip` plus `take`: how many groups are needed from the start. Infinity for all. */
  readonly end: number
  readonly options: ReadCallOptions
}

export function parseGroupBy(
  context: QueryContext,
  args: Arguments<typeof GROUP_BY_KEYS>,
): GroupByOperation {
  const { model } = context
  const columns: GroupColumns = { model, keys: parseGroupKeys(model, args.by), metrics: [] }
  const expectCount = (value: unknown, path: string) => expectInteger(value, path, 0)
  const skip = optional(args.skip, 'skip', expectCount) ?? 0
  return {
    kind: 'groupBy',
    keys: columns.keys,
    where: parseWhere(context, args.where),
    metrics: columns.metrics,
    selected: parseSelectedMetrics(columns, args),
    having: parseHaving(columns, args.having),
    order: parseGroupOrder(columns, args.orderBy),
    skip,
    end: skip + (optional(args.take, 'take', expectCount) ?? Infinity),
    options: parseReadOptions(args),
  }
}

/**
 * One page of a composite aggregation, which alone gives every group, with exact counts on many
 * shards. `after` is the previous page's `after_key`. For `exact`, see `compileMetrics`.
 */
export function compileGroupBy(
  context: QueryContext,
  operation: GroupByOperation,
  { after, exact = false }: { readonly after?: Stored | undefined; readonly exact?: boolean } = {},
): CompiledSearch {
  const { where, metrics, order, options } = operation
  const sources = order.keys.map(({ position, bucketing, sort, nulls }) => {
    const settings = {
      ...bucketing.settings,
      order: sort,
      missing_bucket: true,
      missing_order: nulls,
    }
    return { [`k${position}`]: { [bucketing.type]: settings } }
  })
  const composite = { size: groupsPerPage(operation), sources, after }
  const body = {
    query: compileWhere(context, where),
    size: 0,
    track_total_hits: false,
    aggs: { inner: { composite, aggs: compileMetrics(metrics, exact) } },
  }
  return { kind: 'search', body, options }
}

/** Where the client filters or sorts the groups, it cannot know how many it will need. */
export function groupsPerPage({ having, order, end }: GroupByOperation): number {
  return (having ?? order.clientSort)
    ? GROUPS_PER_PAGE
    : Math.max(1, Math.min(end, GROUPS_PER_PAGE))
}
