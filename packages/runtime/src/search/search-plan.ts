import type { ModelContext } from '../client/model-context.js'
import { parseSelection, SELECTION_KEYS } from '../codec/index.js'
import { expectKeys, expectNumber, optional } from '../errors/index.js'
import { compileWhere, type CompiledWhere } from '../filter/index.js'
import { parseDistinct } from '../read/distinct.js'
import { parseOrder } from '../read/order.js'
import { PAGING_KEYS, parsePaging, type Paging } from '../read/paging.js'
import { READ_KEYS, readCall, type ReadCall } from '../read/read-call.js'
import type { RowSearch } from '../read/row-search.js'
import { parseBoosts, type Booster } from './boosts.js'
import { parseFacets, type Facet } from './facets.js'
import { parseHighlights, type Highlight } from './highlight.js'
import { parseKnn, type Knn } from './knn.js'
import { parseTextQuery, type TextQuery } from './text-query.js'

const KEYS = [
  ...(['query', 'where', 'boost', 'knn', 'minScore', 'highlight', 'facets'] as const),
  ...(['orderBy', 'distinct'] as const),
  ...SELECTION_KEYS,
  ...PAGING_KEYS,
  ...READ_KEYS,
]

/** The arguments of a search, checked. */
export interface SearchPlan {
  readonly text: TextQuery | undefined
  readonly where: CompiledWhere
  readonly boost: Booster | undefined
  readonly knn: Knn | undefined
  /** Something ranks the rows. */
  readonly scores: boolean
  readonly minScore: number | undefined
  readonly highlights: readonly Highlight[]
  readonly facets: readonly Facet[]
  /** Order, selection and `distinct`; the query comes later. */
  readonly rows: RowSearch
  readonly paging: Paging
  readonly call: ReadCall
}

export function planSearch(context: ModelContext, given: unknown): SearchPlan {
  const { model } = context
  const args = expectKeys(given ?? {}, '', KEYS)
  const text = parseTextQuery(model, args.query)
  const where = compileWhere(context, args.where)
  const boost = parseBoosts(context, args.boost)
  const knn = parseKnn(model, args.knn)
  const scores = where.scores || (text ?? boost ?? knn) !== undefined
  const rows = {
    query: undefined,
    order: parseOrder(context, args.orderBy, scores),
    selection: parseSelection(model, args),
    distinct: parseDistinct(context, args.distinct),
  }
  return {
    text,
    where,
    boost,
    knn,
    scores,
    minScore: optional(args.minScore, 'minScore', expectNumber),
    highlights: parseHighlights(model, args.highlight),
    facets: parseFacets(context, args.facets),
    rows,
    paging: parsePaging(context, rows, args, text && knn ? 'A hybrid search' : undefined),
    call: readCall(args, { givesHits: true }),
  }
}
