import { expectObject, invalid } from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import type { ModelContext } from '../../execute/model-context.js'
import {
  around,
  innermost,
  numbered,
  type Aggregation,
  type AggregationResponse,
} from '../aggregate/aggregation.js'
import { expectFieldAt, GROUPABLE } from '../field-at-path.js'
import { isOwnIndex } from '../own-index.js'
import { and, nested, type Condition } from '../where/condition.js'
import type { Query } from '../where/index.js'
import { renderCondition } from '../where/render-condition.js'
import { intervalBuckets, rangeBuckets, termBuckets, type FacetBuckets } from './facet-buckets.js'

export interface Facet extends FacetBuckets {
  readonly field: ResolvedField
}

export interface FacetCount {
  readonly value: unknown
  readonly count: number
}

export function parseFacets(context: ModelContext, input: unknown): Facet[] {
  if (input === undefined) return []
  return Object.entries(expectObject(input, 'facets')).flatMap(([name, choice]) => {
    if (choice === undefined || choice === false) return []
    const path = `facets.${name}`
    const field = expectFieldAt(context.model, name, path, GROUPABLE)
    const args = choice === true ? {} : expectObject(choice, path)
    const bucketsOf =
      args.ranges !== undefined
        ? rangeBuckets
        : args.interval !== undefined
          ? intervalBuckets
          : termBuckets
    return { field, ...bucketsOf(context, field, args, path) }
  })
}

/** What the `selected` of these facets let through. Undefined if nothing is selected. */
export function selectionOf(context: ModelContext, facets: readonly Facet[]): Query | undefined {
  const conditions = facets.flatMap(({ field: { nestedPath }, selected }): Condition | [] => {
    if (!selected) return []
    return nestedPath === undefined ? selected : nested(nestedPath, selected)
  })
  if (conditions.length === 0) return undefined
  return renderCondition(and(conditions), { path: 'facets', ignoreUnmapped: !isOwnIndex(context) })
}

/** Each facet counts the rows that the other facets' selections let through. */
export function compileFacets(context: ModelContext, facets: readonly Facet[]) {
  return numbered(
    facets.map((facet) => {
      const filter = selectionOf(
        context,
        facets.filter((other) => other !== facet),
      )
      return filter ? around({ filter }, countingRows(facet)) : countingRows(facet)
    }),
  )
}

export function readFacets(
  facets: readonly Facet[],
  response: AggregationResponse = {},
): Record<string, FacetCount[]> {
  return Object.fromEntries(
    facets.map((facet, at) => {
      const { buckets = [], sum_other_doc_count: leftOut } = innermost(response[`a${at}`])
      if (facet.isWhole && leftOut) throw tooManyBuckets()
      const counts = buckets.map((bucket, position) => ({
        value: facet.keyOf(bucket, position),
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

/** Inside a list of objects a bucket counts elements, so it has to climb back to their rows. */
function countingRows({ field, aggregation }: Facet): Aggregation {
  if (field.nestedPath === undefined) return aggregation
  return around({ nested: { path: field.nestedPath } }, around(aggregation, { reverse_nested: {} }))
}
