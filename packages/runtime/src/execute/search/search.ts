import { decodeRow, expectKnn, explainKnnFailure } from '@es-schema/core'
import type { AggregationResponse } from '../../query/aggregate/aggregation.js'
import { distanceOf } from '../../query/order/sort-clauses.js'
import type { CompiledFusion } from '../../query/request/compiled-query.js'
import type { CompiledRange } from '../../query/request/range-request.js'
import type { CompiledSearch } from '../../query/request/search-request.js'
import {
  compileCandidates,
  compileHits,
  compileSearch,
  startsWithBest,
  type SearchVariant,
} from '../../query/search/compile-search.js'
import type { SearchOperation } from '../../query/search/search.js'
import type { ModelContext } from '../model-context.js'
import { readPage } from '../read/paginate.js'
import { readBestScore } from './best-score.js'
import { fuseCandidates, type FusedCandidates } from './fusion.js'
import { readMatches } from './read-elements.js'
import { readFacets } from './read-facets.js'
import { readHighlights } from './read-highlights.js'
import { toArgumentError } from './search-errors.js'
import { searchText } from './search-text.js'

export async function executeSearch(
  context: ModelContext,
  compiled: CompiledRange | CompiledFusion | CompiledSearch,
  operation: SearchOperation,
) {
  const server = await context.readable(operation.options.signal)
  const { knn } = operation
  if (knn) expectKnn(server, knn.field)
  // The call was compiled before the server was known, and these two depend on it.
  const differs = operation.highlights.length > 0 || knn !== undefined
  const run = (next: SearchOperation) => {
    const isCompiled = next === operation && !differs && compiled.kind !== 'search'
    const query = isCompiled ? compiled : compileSearch(context, next, { server })
    return readHits(context, next, { server }, query)
  }
  try {
    return await searchText(context, operation, run)
  } catch (error) {
    throw (knn && explainKnnFailure(server, knn.field, error)) ?? toArgumentError(operation, error)
  }
}

async function readHits(
  context: ModelContext,
  operation: SearchOperation,
  variant: SearchVariant,
  compiled: CompiledRange | CompiledFusion,
) {
  const { rows, isRanked, highlights, matches, facets, options } = operation
  let fused: FusedCandidates | undefined
  if (compiled.kind === 'fusion') {
    fused = await fuseCandidates(context, compiled)
    compiled = compileHits(
      context,
      operation,
      variant,
      compileCandidates(context, operation, variant, fused.rows),
    )
  }
  const [page, bestOfAll] = await Promise.all([
    readPage(context, compiled, rows.order, operation.paging),
    readBestScore(context, operation, variant, compiled),
  ])
  const hits = page.hits.map((hit) => {
    const explanation = options.explain && (fused?.explain(hit) ?? hit._explanation)
    return {
      item: decodeRow(context.model, rows.selection, hit),
      score: isRanked ? (hit._score ?? 0) : 0,
      highlight: readHighlights(context, highlights, hit),
      ...(matches && { matches: readMatches(matches, hit) }),
      distance: distanceOf(rows.order, hit),
      ...(explanation && { explanation }),
    }
  })
  const best = startsWithBest(operation) ? hits[0]?.score : (bestOfAll ?? page.maxScore)
  return {
    hits,
    total: page.total,
    maxScore: isRanked ? (best ?? null) : null,
    ...readFacets(facets, context.index, page.aggregations as AggregationResponse | undefined),
    pageInfo: page.pageInfo,
    partial: page.partial || fused?.partial === true,
  }
}
