import type { ReadCallOptions } from '../../query/read/read-options.js'
import type { RowSearch } from '../../query/read/row-search.js'
import { exactPath } from '../../query/where/exact-path.js'
import type { ModelContext } from '../model-context.js'
import { sendSearch } from '../read/send-search.js'

const VALUES_PER_REQUEST = 10_000

interface DistinctValues {
  readonly values?: { readonly buckets: readonly unknown[]; readonly after_key?: unknown }
  readonly kept?: DistinctValues
}

/** How many rows `distinct` leaves. The server's own count of distinct values is only an estimate. */
export async function countDistinct(
  context: ModelContext,
  { query, matching = {}, distinct = [] }: RowSearch,
  options: ReadCallOptions,
): Promise<number> {
  const { post_filter: filter, ...rest } = matching
  const sources = distinct.map((field, position) => ({
    [position]: { terms: { field: exactPath(field), missing_bucket: true } },
  }))
  let count = 0
  for (let after: unknown; ;) {
    const values = { values: { composite: { sources, size: VALUES_PER_REQUEST, after } } }
    const aggs = filter === undefined ? values : { kept: { filter, aggs: values } }
    const body = { query, ...rest, size: 0, track_total_hits: false, aggs }
    const response = ((await sendSearch(context, body, options)).aggregations ??
      {}) as DistinctValues
    const page = (response.kept ?? response).values
    count += page?.buckets.length ?? 0
    if (!page || page.buckets.length < VALUES_PER_REQUEST) return count
    after = page.after_key
  }
}
