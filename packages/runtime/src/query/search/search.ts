import { expectNumber, optional, type Arguments } from '@es-schema/core'
import { PAGING_KEYS, parsePaging, type ParsedPaging } from '../order/paging.js'
import type { QueryContext } from '../query-context.js'
import { parseReadOptions, READ_KEYS, type ReadCallOptions } from '../read/read-options.js'
import { parseRowQuery, ROW_KEYS, type RowQuery } from '../read/row-query.js'
import { ranksRows } from '../where/parse-where.js'
import { parseBoosts, type Boosts } from './boosts.js'
import { parseFacets, type ParsedFacet } from './facets.js'
import { parseHighlights, type ParsedHighlight } from './highlight.js'
import { parseKnn, type ParsedKnn } from './knn.js'
import { parseMatches, type ParsedMatches } from './matches.js'
import { forOrder, parseTextQuery, type ParsedText } from './text-query.js'
import { withinBudget } from './text/simplified.js'

export const SEARCH_KEYS = [
  ...(['query', 'boost', 'knn', 'minScore', 'highlight', 'matches', 'facets'] as const),
  ...ROW_KEYS,
  ...PAGING_KEYS,
  ...READ_KEYS,
] as const

export interface SearchOperation {
  readonly kind: 'search'
  readonly text: ParsedText | undefined
  readonly boosts: Boosts | undefined
  readonly knn: ParsedKnn | undefined
  readonly rows: RowQuery
  /** Something gives the rows a score: text, a vector, a boost or a full-text filter. */
  readonly isRanked: boolean
  readonly minScore: number | undefined
  readonly highlights: readonly ParsedHighlight[]
  readonly matches: readonly ParsedMatches[] | undefined
  readonly facets: readonly ParsedFacet[]
  readonly paging: ParsedPaging
  readonly options: ReadCallOptions
}

export function parseSearch(
  context: QueryContext,
  args: Arguments<typeof SEARCH_KEYS>,
): SearchOperation {
  const { model } = context
  const text = parseTextQuery(model, args.query ?? undefined)
  const boosts = parseBoosts(context, args.boost)
  const knn = parseKnn(model, args.knn)
  const hasRanking = (text ?? boosts ?? knn) !== undefined
  const rows = parseRowQuery(context, args, hasRanking)
  return {
    kind: 'search',
    text: text && withinBudget(forOrder(text, rows.order)),
    boosts,
    knn,
    rows,
    isRanked: hasRanking || ranksRows(rows.where),
    minScore: optional(args.minScore, 'minScore', expectNumber),
    highlights: parseHighlights(model, args.highlight),
    matches: parseMatches(model, args.matches),
    facets: parseFacets(context, args.facets),
    paging: parsePaging(context, rows, args, text && knn ? 'A hybrid search' : undefined, 0),
    options: parseReadOptions(args, { givesHits: true }),
  }
}
