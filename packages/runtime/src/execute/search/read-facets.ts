import { invalid } from '@es-schema/core'
import { innermost, type AggregationResponse } from '../../query/aggregate/aggregation.js'
import { bucketValue } from '../../query/aggregate/bucket-value.js'
import type { ParsedFacet } from '../../query/search/facets.js'

export interface FacetCount {
  readonly value: unknown
  readonly count: number
}

export function readFacets(
  facets: readonly ParsedFacet[],
  index: string,
  response: AggregationResponse = {},
): Record<string, FacetCount[]> {
  return Object.fromEntries(
    facets.map((facet, number) => {
      const { buckets = [], sum_other_doc_count: leftOut } = innermost(response[`a${number}`])
      if (facet.isWhole && leftOut) throw tooManyBuckets()
      const counts = buckets.map((bucket, position) => ({
        value: facet.ranges
          ? facet.ranges[position]
          : bucketValue(facet.field, bucket.key ?? null, index),
        count: innermost(bucket).doc_count ?? 0,
      }))
      return [facet.field.path, counts]
    }),
  )
}

export function tooManyBuckets(): Error {
  const fix = 'Use a wider interval, or `groupBy`.'
  return invalid('facets', `There are more buckets than the server allows, about 65,000. ${fix}`)
}
