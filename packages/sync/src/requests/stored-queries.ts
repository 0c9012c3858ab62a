import { storedQueryText, type StoredObject } from '@es-schema/core'
import { own, QUERY_KEY } from '@es-schema/schema'
import type { SyncContext } from '../job/sync-job.js'
import { searchAllShards, type HitMetadata } from './search.js'

export interface QueryRow extends HitMetadata {
  /** For each of the fields that were asked for, the text of its `where`, if it has one. */
  readonly texts: readonly (string | undefined)[]
}

/** The first `size` rows of one shard that match, in the order of their `_seq_no`. */
export async function readStoredQueries(
  context: SyncContext,
  { index, shard }: { readonly index: string; readonly shard: number },
  fields: readonly string[],
  page: { readonly query: object; readonly size: number },
): Promise<QueryRow[]> {
  const _source = fields.flatMap((name) =>
    ['format', 'where'].map((key) => `${name}.${QUERY_KEY}.${key}`),
  )
  const body = {
    ...page,
    _source,
    sort: '_seq_no',
    seq_no_primary_term: true,
    track_total_hits: false,
  }
  const { hits } = await searchAllShards(context, index, body, { preference: `_shards:${shard}` })
  return hits.hits.map((hit: HitMetadata & { _source?: StoredObject }) => ({
    ...hit,
    texts: fields.map((name) => storedQueryText(own(hit._source ?? {}, name))),
  }))
}
