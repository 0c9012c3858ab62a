import type { Selection } from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import { reverseOrder, type Order } from '../order/order.js'
import type { SearchBody } from '../request/search-request.js'
import type { Query } from '../where/condition.js'

/** The parts from which the requests for a range of rows are made. */
export interface RowSearch {
  /** Undefined when `matching` alone finds the rows, as `knn` does. */
  readonly query: Query | undefined
  readonly order: Order
  readonly selection: Selection
  /** Of rows that agree in all these fields, only the first counts. */
  readonly distinct?: readonly ResolvedField[]
  /** Further keys that decide which rows match: `knn`, `post_filter`, `min_score`. */
  readonly matching?: SearchBody
  /** Keys for the rows that are given back, not for those passed over: `highlight`, `track_scores`. They replace those of `matching`. */
  readonly perHit?: SearchBody
  /** Aggregations over all matching rows, which are requested once, with the total. */
  readonly aggs?: SearchBody | undefined
}

export function matchingBody({ query, matching }: RowSearch): SearchBody {
  return { ...(query && { query }), ...matching }
}

export function selectionBody({ source, computed }: Selection): SearchBody {
  return { ...(source && { _source: source }), ...(computed.length > 0 && { fields: computed }) }
}

export function hitBody({ selection, perHit }: RowSearch): SearchBody {
  return { ...selectionBody(selection), ...perHit }
}

export function reversed(search: RowSearch): RowSearch {
  return { ...search, order: reverseOrder(search.order) }
}
