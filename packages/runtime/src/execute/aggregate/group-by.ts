import type { Row, Stored, StoredObject } from '@es-schema/core'
import type { AggregationResponse } from '../../query/aggregate/aggregation.js'
import { groupKey } from '../../query/aggregate/bucket-value.js'
import {
  compileGroupBy,
  groupsPerPage,
  type GroupByOperation,
} from '../../query/aggregate/group-by.js'
import type { CompiledSearch, SearchBody } from '../../query/request/search-request.js'
import type { CheckedResponse } from '../../query/request/search-response.js'
import type { ModelContext } from '../model-context.js'
import { sendSearch } from '../read/send-search.js'
import { withSearchSession } from '../scan/search-session.js'
import { meetsCondition, sortGroups, type Group } from './groups.js'
import { hasRoundedMetric, readMetrics, selectedValues } from './read-metrics.js'

interface GroupPage {
  readonly groups: readonly Group[]
  /** Where the next page starts, if there may be one. */
  readonly after: Stored | undefined
}

type Send = (body: SearchBody) => Promise<CheckedResponse>

export async function executeGroupBy(
  context: ModelContext,
  compiled: CompiledSearch,
  operation: GroupByOperation,
): Promise<Row[]> {
  const send: Send = (body) => sendSearch(context, body, compiled.options)
  const page = await readGroupPage(context, operation, send, undefined, compiled)
  const first = withPage(operation, [], page)
  const groups = isComplete(operation, first, page) ? first : await readAllPages(context, operation)
  return groups.slice(operation.skip).map(({ keys, metrics }) => ({
    ...Object.fromEntries(
      operation.keys.map(({ field, position }) => [field.path, keys[position]]),
    ),
    ...selectedValues(operation.selected, metrics),
  }))
}

/** From the start and in a point in time, or a row that moves to a later group would count twice. */
function readAllPages(context: ModelContext, operation: GroupByOperation): Promise<Group[]> {
  return withSearchSession(context, operation.options, async (session) => {
    let groups: Group[] = []
    let page: GroupPage | undefined
    do {
      page = await readGroupPage(context, operation, (body) => session.search(body), page?.after)
      groups = withPage(operation, groups, page)
    } while (!isComplete(operation, groups, page))
    return groups
  })
}

async function readGroupPage(
  context: ModelContext,
  operation: GroupByOperation,
  send: Send,
  after: Stored | undefined,
  compiled = compileGroupBy(context, operation, { after }),
): Promise<GroupPage> {
  const { keys, metrics } = operation
  const read = async ({ body }: CompiledSearch) =>
    ((await send(body)).aggregations ?? {}) as AggregationResponse
  let response = await read(compiled)
  const fillsDefaults = Boolean(response.a0?.doc_count)
  if (fillsDefaults)
    response = await read(compileGroupBy(context, operation, { after, fillsDefaults }))
  if (response.inner?.buckets?.some((bucket) => hasRoundedMetric(metrics, bucket)))
    response = await read(compileGroupBy(context, operation, { after, fillsDefaults, exact: true }))
  const { buckets = [], after_key } = response.inner ?? {}
  const groups = buckets.map((bucket) => ({
    keys: keys.map(({ field, position }) =>
      groupKey(field, (bucket.key as StoredObject)[`k${position}`] ?? null, context.index),
    ),
    metrics: readMetrics(metrics, bucket, context.index),
  }))
  return { groups, after: buckets.length < groupsPerPage(operation) ? undefined : after_key }
}

/** Holds no more groups than the result needs, and sorts only when some must go, or at the end. */
function withPage(
  { having, order, end }: GroupByOperation,
  kept: Group[],
  page: GroupPage,
): Group[] {
  for (const group of page.groups) if (!having || meetsCondition(group, having)) kept.push(group)
  if (kept.length <= end && page.after !== undefined) return kept
  return (order.clientSort ? sortGroups(kept, order.clientSort) : kept).slice(0, end)
}

function isComplete(
  { order, end }: GroupByOperation,
  groups: readonly Group[],
  page: GroupPage,
): boolean {
  return page.after === undefined || (!order.clientSort && groups.length >= end)
}
