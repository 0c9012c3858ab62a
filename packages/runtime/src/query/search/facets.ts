import { expectObject } from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import { around, numbered, type Aggregation } from '../aggregate/aggregation.js'
import { expectFieldAt, GROUPABLE } from '../field-at-path.js'
import type { QueryContext } from '../query-context.js'
import { compileCondition } from '../where/compile-condition.js'
import { and, nested, type Condition, type Query } from '../where/condition.js'
import { intervalBuckets, rangeBuckets, termBuckets, type FacetBuckets } from './facet-buckets.js'

export interface ParsedFacet extends FacetBuckets {
  readonly field: ResolvedField
}

export function parseFacets(context: QueryContext, input: unknown): ParsedFacet[] {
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
export function selectedFilter(
  context: QueryContext,
  facets: readonly ParsedFacet[],
): Query | undefined {
  const conditions = facets.flatMap(({ field: { nestedPath }, selected }): Condition | [] => {
    if (!selected) return []
    return nestedPath === undefined ? selected : nested(nestedPath, selected)
  })
  if (conditions.length === 0) return undefined
  return compileCondition(and(conditions), { path: 'facets', ignoreUnmapped: !context.isOwnIndex })
}

/** Each facet counts the rows that the other facets' selections let through. */
export function compileFacets(context: QueryContext, facets: readonly ParsedFacet[]) {
  return numbered(
    facets.map((facet) => {
      const filter = selectedFilter(
        context,
        facets.filter((other) => other !== facet),
      )
      return filter ? around({ filter }, countingRows(facet)) : countingRows(facet)
    }),
  )
}

/** Inside a list of objects a bucket counts elements, so it has to climb back to their rows. */
function countingRows({ field, aggregation }: ParsedFacet): Aggregation {
  if (field.nestedPath === undefined) return aggregation
  return around({ nested: { path: field.nestedPath } }, around(aggregation, { reverse_nested: {} }))
}
