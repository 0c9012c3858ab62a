import type { ReadOptions } from '../../query/read/read-options.js'
import type { RowSearch } from '../../query/read/row-search.js'
import { exactPath } from '../../query/where/exact-path.js'
import type { ModelContext } from '../model-context.js'
import { runSearch } from '../read/send-search.js'

const KINDS_PER_REQUEST = 10_000

interface Kinds {
  readonly kinds?: { readonly buckets: readonly unknown[]; readonly after_key?: unknown }
  readonly kept?: Kinds
}

/** How many rows `distinct` leaves. The server's own count of distinct values is only an estimate. */
export async function countDistinct(
  context: ModelContext,
  { query, matching = {}, distinct = [] }: RowSearch,
  call: ReadOptions,
): Promise<number> {
  const { post_filter: filter, ...rest } = matching
  const sources = distinct.map((field, position) => ({
    [position]: { terms: { field: exactPath(field), missing_bucket: true } },
  }))
  let count = 0
  for (let after: unknown; ;) {
    const kinds = { kinds: { composite: { sources, size: KINDS_PER_REQUEST, after } } }
    const aggs = filter === undefined ? kinds : { kept: { filter, aggs: kinds } }
    const body = { query, ...rest, size: 0, track_total_hits: false, aggs }
    const response = ((await runSearch(context, body, call)).aggregations ?? {}) as Kinds
    const page = (response.kept ?? response).kinds
    count += page?.buckets.length ?? 0
    if (!page || page.buckets.length < KINDS_PER_REQUEST) return count
    after = page.after_key
  }
}
