import type { ServerInfo } from '@es-schema/core'
import type { ModelContext } from '../../execute/model-context.js'
import type { RowSearch } from '../read/row-search.js'
import type { CompiledWhere, Query } from '../where/index.js'
import type { CompiledText } from './compile-text.js'
import { compileFacets, selectionOf } from './facets.js'
import { compileHighlights } from './highlight.js'
import { compileKnn } from './knn.js'
import type { SearchPlan } from './search.js'
import { anyOf } from './text-clauses.js'

const MATCH_ALL = { match_all: {} }

export interface SearchParts {
  readonly text: CompiledText | undefined
  /** Finds and scores the rows that earlier requests chose. It stands for text, vector and `where`. */
  readonly shortlist?: Query | undefined
  /** Undefined for `inspect`. */
  readonly server?: ServerInfo | undefined
}

export function compileSearch(
  context: ModelContext,
  plan: SearchPlan,
  { text, shortlist, server }: SearchParts,
): RowSearch {
  const { where, boost, knn, scores, minScore, highlights, facets, call } = plan
  const { order, selection, distinct = [] } = plan.rows
  const found = shortlist ?? (knn ? undefined : filtered(text?.query ?? unranked(plan), where))
  const marks = [...(text ? [text.marks] : []), ...(where.scores ? [where.query] : [])]
  const selected = selectionOf(context, facets)
  return {
    order,
    selection,
    distinct,
    query: boost && found ? boost(found) : found,
    matching: {
      ...(knn && !shortlist && { knn: compileKnn(knn, where) }),
      ...(selected && { post_filter: selected }),
      ...(scores && minScore !== undefined && { min_score: Math.max(0, minScore) }),
    },
    perHit: {
      ...(scores && !startsWithBest(plan) && { track_scores: true }),
      ...(call.explain && { explain: true }),
      ...(highlights.length > 0 &&
        marks.length > 0 && { highlight: compileHighlights(highlights, anyOf(marks), server) }),
    },
    summary: facets.length > 0 ? { aggs: compileFacets(context, facets) } : {},
  }
}

export function filtered(query: Query | undefined, where: CompiledWhere): Query {
  if (!query) return where.query
  if (where.matchesAll) return query
  return {
    bool: where.scores ? { must: [query, where.query] } : { must: query, filter: where.query },
  }
}

/** Then the first hit has the highest score, and the server need not keep track of it. */
export function startsWithBest({ rows: { order }, paging }: SearchPlan): boolean {
  return paging.page === 1 && order[0]?.kind === '_score' && order[0].sort === 'desc'
}

/** Filters score 0, which no boost could raise. */
function unranked({ boost, where }: SearchPlan): Query | undefined {
  return boost && !where.scores ? MATCH_ALL : undefined
}
