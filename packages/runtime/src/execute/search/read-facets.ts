import { invalid } from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import { innermost, type AggregationResponse } from '../../query/aggregate/aggregation.js'
import { bucketValue } from '../../query/aggregate/bucket-value.js'
import { comparable } from '../../query/aggregate/compare-values.js'
import { foldText } from '../../query/fold-text.js'
import type { FacetBuckets } from '../../query/search/facet-buckets.js'
import { hasWordStart } from '../../query/search/facet-search.js'
import type { ParsedFacet } from '../../query/search/facets.js'
import { readMetrics } from '../aggregate/read-metrics.js'

export interface FacetCount {
  readonly value: unknown
  readonly count: number
}

interface FacetsResult {
  readonly facets: Record<string, FacetCount[]>
  readonly facetStats?: Record<string, { min: unknown; max: unknown }>
}

/** Takes the aggregations in the order in which `compileFacets` numbers them. */
export function readFacets(
  parsed: readonly ParsedFacet[],
  index: string,
  response: AggregationResponse = {},
): FacetsResult {
  let number = 0
  const next = () => innermost(response[`a${number++}`])
  const facets: FacetsResult['facets'] = {}
  let facetStats: FacetsResult['facetStats']
  for (const { name, field, buckets, stats } of parsed) {
    if (buckets) {
      const found = next()
      const counts = readBuckets(field, buckets, found, index)
      const ticked = buckets.ticked && readTicked(buckets.ticked.values, next())
      const isComplete = !buckets.search && !found.sum_other_doc_count
      facets[name] = ticked ? withTicked(field, counts, ticked, isComplete) : counts
    }
    if (stats) {
      const [min, max] = readMetrics(stats, { a0: next(), a1: next() }, index)
      facetStats = { ...facetStats, [name]: { min, max } }
    }
  }
  return facetStats ? { facets, facetStats } : { facets }
}

function readBuckets(
  field: ResolvedField,
  { isWhole, ranges, search }: FacetBuckets,
  { buckets = [], sum_other_doc_count: leftOut }: AggregationResponse,
  index: string,
): FacetCount[] {
  if (isWhole && leftOut) throw tooManyBuckets()
  const counts = buckets.map((bucket, position) => ({
    value: ranges ? ranges[position] : bucketValue(field, bucket.key ?? null, index),
    count: rowsIn(bucket),
  }))
  if (search?.recheck === undefined) return counts
  const { recheck, take } = search
  return counts.filter(({ value }) => hasWordStart(String(value), recheck)).slice(0, take)
}

function readTicked(values: readonly unknown[], { buckets = [] }: AggregationResponse) {
  return values.map((value, position) => ({ value, count: rowsIn(buckets[position]) }))
}

/** Adds the ticked values that `counts` lacks. If it `isComplete`, it has each that some row has. */
function withTicked(
  field: ResolvedField,
  counts: readonly FacetCount[],
  ticked: readonly FacetCount[],
  isComplete: boolean,
): FacetCount[] {
  const exactly = ({ value }: FacetCount) => comparable(field, value)
  // Only the server can run a normalizer, so what it made of a value is known by its letters and count.
  const loosely = ({ value, count }: FacetCount) =>
    `${count} ${foldText(String(value)).replace(/[\s\p{Pd}_]/gu, '')}`
  const identityOf = field.exact?.mapping.normalizer === undefined ? exactly : loosely
  const listed = new Set(counts.map(identityOf))
  const lacking = [...new Map(ticked.map((each) => [exactly(each), each])).values()].filter(
    (each) => (isComplete ? each.count === 0 : !listed.has(identityOf(each))),
  )
  return [...counts, ...lacking].sort((a, b) => b.count - a.count)
}

function rowsIn(bucket: AggregationResponse | undefined): number {
  return innermost(bucket).doc_count ?? 0
}

export function tooManyBuckets(): Error {
  const fix = 'Use a wider interval, or `groupBy`.'
  return invalid('facets', `There are more buckets than the server allows, about 65,000. ${fix}`)
}
