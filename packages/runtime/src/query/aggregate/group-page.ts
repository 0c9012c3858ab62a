import type { Stored, StoredObject } from '@es-schema/core'
import type { CheckedResponse, SearchBody } from '../request/search-response.js'
import type { AggregationResponse } from './aggregation.js'
import { bucketValue } from './bucket-value.js'
import type { GroupPlan } from './group-by.js'
import type { Group } from './group-keys.js'

/** Well under the server's limit of 65,536 buckets. Each page reads the rows anew, so it is large. */
const GROUPS_PER_PAGE = 10_000

export type Searcher = (body: SearchBody) => Promise<CheckedResponse>

export interface GroupPage {
  readonly groups: readonly Group[]
  /** Where the next page starts, if there may be one. */
  readonly after: Stored | undefined
}

/** A composite aggregation, since it alone gives every group, and exact counts on many shards. */
export function groupPageBody(plan: GroupPlan, after?: Stored, exact = false): SearchBody {
  const sources = plan.order.keys.map(({ at, bucketing, sort, nulls }) => ({
    [`k${at}`]: {
      [bucketing.type]: {
        ...bucketing.settings,
        order: sort,
        missing_bucket: true,
        missing_order: nulls,
      },
    },
  }))
  const composite = { size: pageSize(plan), sources, after }
  return {
    query: plan.query,
    size: 0,
    track_total_hits: false,
    aggs: { inner: { composite, aggs: plan.metrics.compile(exact) } },
  }
}

export async function readGroupPage(
  plan: GroupPlan,
  index: string,
  send: Searcher,
  after?: Stored,
): Promise<GroupPage> {
  const { keys, metrics } = plan
  async function ask(exact: boolean): Promise<AggregationResponse> {
    const { aggregations } = await send(groupPageBody(plan, after, exact))
    return (aggregations as AggregationResponse | undefined)?.inner ?? {}
  }
  const first = await ask(false)
  const isRounded = first.buckets?.some((bucket) => metrics.isRounded(bucket))
  const { buckets = [], after_key } = isRounded ? await ask(true) : first
  const groups = buckets.map((bucket) => ({
    keys: keys.map(({ field, at }) =>
      bucketValue(field, (bucket.key as StoredObject)[`k${at}`] ?? null, index),
    ),
    figures: metrics.read(bucket, index),
  }))
  return { groups, after: buckets.length < pageSize(plan) ? undefined : after_key }
}

function pageSize({ having, order, end }: GroupPlan): number {
  return (having ?? order.sort) ? GROUPS_PER_PAGE : Math.max(1, Math.min(end, GROUPS_PER_PAGE))
}
