import { withDefault } from '../../query/aggregate/bucketing.js'
import { missingValue } from '../../query/missing-value.js'
import type { ReadCallOptions } from '../../query/read/read-options.js'
import type { RowSearch } from '../../query/read/row-search.js'
import { exactPath } from '../../query/where/exact-path.js'
import type { ModelContext } from '../model-context.js'
import { sendSearch } from '../read/send-search.js'

const VALUES_PER_REQUEST = 10_000

interface DistinctBucket {
  readonly key: Readonly<Record<number, unknown>>
}

interface DistinctValues {
  readonly values?: { readonly buckets: readonly DistinctBucket[]; readonly after_key?: unknown }
  readonly kept?: DistinctValues
}

/** How many rows `distinct` leaves. The server's own count of distinct values is only an estimate. */
export async function countDistinct(
  context: ModelContext,
  search: RowSearch,
  options: ReadCallOptions,
  fillsDefaults = false,
): Promise<number> {
  const { query, matching = {}, distinct = [] } = search
  const { post_filter: filter, ...rest } = matching
  const sources = distinct.map((field, position) => {
    const plain = { type: 'terms', settings: { field: exactPath(field) } } as const
    const { settings } = fillsDefaults ? withDefault(field, plain) : plain
    return { [position]: { terms: { ...settings, missing_bucket: true } } }
  })
  const lacksDefault = ({ key }: DistinctBucket) =>
    distinct.some((field, position) => key[position] === null && missingValue(field))
  let count = 0
  for (let after: unknown; ;) {
    const values = { values: { composite: { sources, size: VALUES_PER_REQUEST, after } } }
    const aggs = filter === undefined ? values : { kept: { filter, aggs: values } }
    const body = { query, ...rest, size: 0, track_total_hits: false, aggs }
    const response = ((await sendSearch(context, body, options)).aggregations ??
      {}) as DistinctValues
    const page = (response.kept ?? response).values
    if (!fillsDefaults && page?.buckets.some(lacksDefault))
      return countDistinct(context, search, options, true)
    count += page?.buckets.length ?? 0
    if (!page || page.buckets.length < VALUES_PER_REQUEST) return count
    after = page.after_key
  }
}
