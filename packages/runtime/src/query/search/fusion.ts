import type { ModelContext } from '../../execute/model-context.js'
import { runSearch } from '../../execute/read/send-search.js'
import { parseOrder } from '../order/order.js'
import { sortClauses } from '../order/sort-clauses.js'
import type { Hit, SearchBody } from '../request/search-response.js'
import type { Query } from '../where/index.js'
import { filtered } from './compile-search.js'
import type { CompiledText } from './compile-text.js'
import { compileKnn } from './knn.js'
import { scoredIds, type ScoredId } from './scored-ids.js'
import type { SearchPlan } from './search.js'

/** The usual constant of reciprocal rank fusion. It keeps a first place from deciding alone. */
const RANK_OFFSET = 60

export interface Explanation {
  readonly value: number
  readonly description: string
  readonly details: readonly Explanation[]
}

/** The rows that a vector search chose, for one more request that pages, counts and highlights. */
export interface Shortlist {
  readonly query: Query
  readonly partial: boolean
  explain(hit: Hit): Explanation
}

interface Candidate extends ScoredId {
  score: number
  readonly reasons: Explanation[]
}

/**
 * The searches that come first: one for the vector and one for the text. There are none where a
 * single request will do. The server's own fusion needs a paid licence, and cannot boost `knn`.
 */
export function shortlistSearches(
  context: ModelContext,
  { knn, where, boost, call }: SearchPlan,
  text: CompiledText | undefined,
): SearchBody[] {
  if (!knn || !(text ?? boost)) return []
  const shared = {
    size: knn.k,
    sort: sortClauses(context, parseOrder(context, undefined, true)),
    track_total_hits: false,
    _source: false,
    ...(call.explain && { explain: true }),
  }
  const byVector = { knn: compileKnn(knn, where), ...shared }
  return text ? [byVector, { query: filtered(text.query, where), ...shared }] : [byVector]
}

export async function findShortlist(
  context: ModelContext,
  { call }: SearchPlan,
  searches: readonly SearchBody[],
): Promise<Shortlist> {
  const responses = await Promise.all(searches.map((body) => runSearch(context, body, call)))
  // A rebuild can swap the index behind a single name between the requests.
  const indexOf = (hit: Hit) => (context.isSingleIndex ? undefined : hit._index)
  const keyOf = (hit: Hit) => `${indexOf(hit)}/${hit._id}`
  const candidates = new Map<string, Candidate>()
  for (const [at, { hits }] of responses.entries()) {
    for (const [position, hit] of hits.entries()) {
      const value = responses.length > 1 ? 1 / (RANK_OFFSET + position + 1) : (hit._score ?? 0)
      const description = `place ${position + 1} by ${at === 0 ? 'vector' : 'text'}`
      const row = candidates.get(keyOf(hit)) ?? {
        id: hit._id,
        index: indexOf(hit),
        score: 0,
        reasons: [],
      }
      row.score += value
      row.reasons.push({ value, description, details: [hit._explanation as Explanation] })
      candidates.set(keyOf(hit), row)
    }
  }
  return {
    query: scoredIds([...candidates.values()]),
    partial: responses.some((response) => response.partial),
    explain: (hit) => ({
      value: hit._score ?? 0,
      description: 'the sum of these, times any boosts:',
      details: candidates.get(keyOf(hit))?.reasons ?? [],
    }),
  }
}
