import type { Stored } from '@es-schema/core'

/** The response to any aggregation that we request. Which keys it has follows from the request. */
export interface AggregationResponse {
  readonly doc_count?: number
  readonly key?: Stored
  readonly after_key?: Stored
  readonly buckets?: readonly AggregationResponse[]
  readonly sum_other_doc_count?: number
  readonly value?: number | null
  readonly values?: readonly { readonly key: number; readonly value: number | null }[]
  readonly count?: number
  readonly sum?: number
  readonly min?: number | null
  readonly max?: number | null
  readonly hits?: { readonly hits: readonly { readonly sort: readonly Stored[] }[] }
  /** The name that we give to the only aggregation inside another. */
  readonly inner?: AggregationResponse
  readonly [numbered: `a${number}`]: AggregationResponse | undefined
}

export type Aggregation = Readonly<Record<string, unknown>>

/** Aggregations are numbered, since the server restricts their names and reuses some itself. */
export function numbered(
  aggregations: readonly (Aggregation | undefined)[],
): Record<string, Aggregation> | undefined {
  let named: Record<string, Aggregation> | undefined
  aggregations.forEach((each, position) => each && ((named ??= {})[`a${position}`] = each))
  return named
}

export function around(outer: Aggregation, inner: Aggregation): Aggregation {
  return { ...outer, aggs: { inner } }
}

/** The response to the inner aggregation, under any number of `around` calls. */
export function innermost(response: AggregationResponse = {}): AggregationResponse {
  return response.inner ? innermost(response.inner) : response
}
