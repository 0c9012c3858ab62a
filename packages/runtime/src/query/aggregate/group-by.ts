import { expectInteger, optional, type Arguments, type Stored } from '@es-schema/core'
import { missingValue } from '../missing-value.js'
import type { QueryContext } from '../query-context.js'
import { parseReadOptions, READ_KEYS, type ReadCallOptions } from '../read/read-options.js'
import type { CompiledSearch } from '../request/search-request.js'
import { exactPath } from '../where/exact-path.js'
import { compileWhere, parseWhere, type Filter } from '../where/parse-where.js'
import { numbered, type Aggregation } from './aggregation.js'
import { withDefault } from './bucketing.js'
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

export interface GroupPageOptions {
  /** The previous page's `after_key`. */
  readonly after?: Stored | undefined
  /** See `compileMetrics`. */
  readonly exact?: boolean
  /** See `withDefault`. Without it, the aggregation `a0` counts the rows that would need it. */
  readonly fillsDefaults?: boolean
}

/**
 * One page of a composite aggregation, which alone gives every group, with exact counts on many
 * shards.
 */
export function compileGroupBy(
  context: QueryContext,
  operation: GroupByOperation,
  { after, exact = false, fillsDefaults = false }: GroupPageOptions = {},
): CompiledSearch {
  const { where, metrics, order, options } = operation
  const sources = order.keys.map(({ field, position, sort, nulls, ...key }) => {
    const bucketing = fillsDefaults ? withDefault(field, key.bucketing) : key.bucketing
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
    aggs: {
      inner: { composite, aggs: compileMetrics(metrics, exact) },
      ...(!fillsDefaults && lackingDefaults(operation)),
    },
  }
  return { kind: 'search', body, options }
}

function lackingDefaults({ keys }: GroupByOperation): Record<string, Aggregation> | undefined {
  const filled = keys.filter(({ field }) => missingValue(field))
  if (filled.length === 0) return undefined
  const filter = filled.map(({ field }) => ({ exists: { field: exactPath(field) } }))
  return numbered([{ filter: { bool: { must_not: { bool: { filter } } } } }])
}

/** Where the client filters or sorts the groups, it cannot know how many it will need. */
export function groupsPerPage({ having, order, end }: GroupByOperation): number {
  return (having ?? order.clientSort)
    ? GROUPS_PER_PAGE
    : Math.max(1, Math.min(end, GROUPS_PER_PAGE))
}
