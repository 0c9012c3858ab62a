import { decodeRow, type EsRequest, type ServerInfo } from '@es-schema/core'
import type { AggregationResponse } from '../../query/aggregate/aggregation.js'
import { distanceOf } from '../../query/order/sort-clauses.js'
import { compileSearch, startsWithBest } from '../../query/search/compile-search.js'
import { compileText, type CompiledText } from '../../query/search/compile-text.js'
import { readFacets } from '../../query/search/facets.js'
import { findShortlist, shortlistSearches } from '../../query/search/fusion.js'
import { readHighlights } from '../../query/search/highlight.js'
import { checkKnnSupport } from '../../query/search/knn.js'
import { planSearch, type SearchPlan } from '../../query/search/search.js'
import type { ModelContext } from '../model-context.js'
import { pageRequest, readPage } from '../read/paginate.js'
import { searchRequest } from '../read/send-search.js'
import { blameArguments, isTooLarge } from './search-errors.js'

export async function search(context: ModelContext, args: unknown) {
  const plan = planSearch(context, args)
  const server = await context.ready(plan.call.signal)
  if (plan.knn) checkKnnSupport(plan.knn, server)
  const attempt = (plain: boolean) =>
    runPlan(context, plan, plan.text && compileText(plan.text, plain), server)
  try {
    // Only the server knows how many terms its analyzers make of a text.
    return await attempt(false).catch((error: unknown) => {
      if (plan.text && isTooLarge(error)) return attempt(true)
      throw error
    })
  } catch (error) {
    throw blameArguments(plan, error)
  }
}

export function inspectSearch(context: ModelContext, args: unknown): EsRequest {
  const plan = planSearch(context, args)
  const text = plan.text && compileText(plan.text, false)
  const [first] = shortlistSearches(context, plan, text)
  if (first) return searchRequest(context, first, plan.call)
  return pageRequest(context, compileSearch(context, plan, { text }), plan.paging, plan.call)
}

async function runPlan(
  context: ModelContext,
  plan: SearchPlan,
  text: CompiledText | undefined,
  server: ServerInfo,
) {
  const { rows, scores, call } = plan
  const searches = shortlistSearches(context, plan, text)
  const shortlist = searches.length > 0 ? await findShortlist(context, plan, searches) : undefined
  const compiled = compileSearch(context, plan, { text, shortlist: shortlist?.query, server })
  const page = await readPage(context, compiled, plan.paging, call)
  const hits = page.hits.map((hit) => ({
    item: decodeRow(context.model, rows.selection, hit),
    score: scores ? (hit._score ?? 0) : 0,
    highlight: readHighlights(plan.highlights, hit.highlight),
    distance: distanceOf(rows.order, hit),
    ...(call.explain && { explanation: shortlist?.explain(hit) ?? hit._explanation }),
  }))
  const best = startsWithBest(plan) ? hits[0]?.score : page.maxScore
  return {
    hits,
    total: page.total,
    maxScore: scores ? (best ?? null) : null,
    facets: readFacets(plan.facets, page.aggregations as AggregationResponse | undefined),
    pageInfo: page.pageInfo,
    partial: page.partial || shortlist?.partial === true,
  }
}
