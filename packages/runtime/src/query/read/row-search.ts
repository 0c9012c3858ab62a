import type { Selection } from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import type { Order } from '../order/order.js'
import type { SearchBody } from '../request/search-response.js'
import type { Query } from '../where/index.js'

/** Which rows a read is after, in which order, and what it wants of them. */
export interface RowSearch {
  /** Undefined when `matching` alone finds the rows, as `knn` does. */
  readonly query: Query | undefined
  readonly order: Order
  readonly selection: Selection
  /** Of rows that agree in all these fields, only the first counts. */
  readonly distinct?: readonly ResolvedField[]
  /** Further keys that decide which rows match: `knn`, `post_filter`, `min_score`. */
  readonly matching?: SearchBody
  /** Keys for the rows that are given back, not for those passed over: `highlight`, `track_scores`. */
  readonly perHit?: SearchBody
  /** Keys that are asked once: `aggs`. */
  readonly summary?: SearchBody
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
