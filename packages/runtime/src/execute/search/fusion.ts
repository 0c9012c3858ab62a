import { sendSearch } from '../../execute/read/send-search.js'
import type { CompiledFusion } from '../../query/request/compiled-query.js'
import type { RawHit, ScoreExplanation } from '../../query/request/search-response.js'
import type { ScoredId } from '../../query/search/scored-ids.js'
import type { ModelContext } from '../model-context.js'

/** The usual constant of reciprocal rank fusion. It keeps a first place from deciding alone. */
const RANK_OFFSET = 60

/** The rows that a vector search chose, for one more request that pages, counts and highlights. */
export interface FusedCandidates {
  readonly rows: readonly ScoredId[]
  readonly partial: boolean
  explain(hit: RawHit): ScoreExplanation
}

interface Candidate extends ScoredId {
  score: number
  readonly reasons: ScoreExplanation[]
}

export async function fuseCandidates(
  context: ModelContext,
  { searches }: CompiledFusion,
): Promise<FusedCandidates> {
  const responses = await Promise.all(
    searches.map(({ body, options }) => sendSearch(context, body, options)),
  )
  // A rebuild can swap the index behind a single name between the requests.
  const indexOf = (hit: RawHit) => (context.isSingleIndex ? undefined : hit._index)
  const keyOf = (hit: RawHit) => `${indexOf(hit)}/${hit._id}`
  const candidates = new Map<string, Candidate>()
  for (const [number, { hits }] of responses.entries()) {
    for (const [position, hit] of hits.entries()) {
      const value = responses.length > 1 ? 1 / (RANK_OFFSET + position + 1) : (hit._score ?? 0)
      const description = `place ${position + 1} by ${number === 0 ? 'vector' : 'text'}`
      const row = candidates.get(keyOf(hit)) ?? {
        id: hit._id,
        index: indexOf(hit),
        score: 0,
        reasons: [],
      }
      row.score += value
      row.reasons.push({ value, description, details: hit._explanation ? [hit._explanation] : [] })
      candidates.set(keyOf(hit), row)
    }
  }
  return {
    rows: [...candidates.values()],
    partial: responses.some((response) => response.partial),
    explain: (hit) => ({
      value: hit._score ?? 0,
      description: 'the sum of these, times any boosts:',
      details: candidates.get(keyOf(hit))?.reasons ?? [],
    }),
  }
}
