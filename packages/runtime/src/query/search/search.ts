import { expectKeys, expectNumber, optional, parseSelection, SELECTION_KEYS } from '@es-schema/core'
import type { ModelContext } from '../../execute/model-context.js'
import { parseDistinct } from '../order/distinct.js'
import { parseOrder } from '../order/order.js'
import { PAGING_KEYS, parsePaging, type Paging } from '../order/paging.js'
import { READ_KEYS, parseReadOptions, type ReadOptions } from '../read/read-options.js'
import type { RowSearch } from '../read/row-search.js'
import { compileWhere, type CompiledWhere } from '../where/index.js'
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
  readonly call: ReadOptions
}

export function planSearch(context: ModelContext, input: unknown): SearchPlan {
  const { model } = context
  const args = expectKeys(input ?? {}, '', KEYS)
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
    call: parseReadOptions(args, { givesHits: true }),
  }
}
