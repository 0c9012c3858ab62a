import { around, numbered, type Aggregation } from '../aggregate/aggregation.js'
import { fieldMetric } from '../aggregate/metric.js'
import { conditionsAlong, tickedCondition } from '../elements/element-filter.js'
import type { QueryContext } from '../query-context.js'
import { ALL, type Condition, type Query } from '../where/condition.js'
import { compileWhere } from '../where/parse-where.js'
import { ticksOf, type ParsedFacet } from './facets.js'

/** What the `selected` of these facets let through. Undefined if nothing is selected. */
export function selectedFilter(
  context: QueryContext,
  facets: readonly ParsedFacet[],
  where: Condition,
): Query | undefined {
  const ticks = ticksOf(facets)
  if (ticks.length === 0) return undefined
  return compileWhere(context, { condition: tickedCondition(where, ticks) }, 'facets')
}

/**
 * Each facet counts the rows that the other facets' selections let through, and inside a list only
 * the elements that they and `where` let through. The aggregations are numbered in the order of the
 * facets, and within one: its buckets, its ticked values, its minimum and its maximum.
 */
export function compileFacets(
  context: QueryContext,
  facets: readonly ParsedFacet[],
  where: Condition,
) {
  return numbered(
    facets.flatMap((facet) => {
      const { field, steps, buckets, stats = [] } = facet
      const others = ticksOf(facets.filter((other) => other !== facet))
      const conditions = conditionsAlong(where, others, steps)
      const wrappers = conditions.flatMap((condition, level) => [
        ...(level > 0 ? [{ nested: { path: steps[level - 1]?.path } }] : []),
        ...(condition === ALL ? [] : [{ filter: compileWhere(context, { condition }, 'facets') }]),
      ])
      // Inside a list of objects a bucket counts elements, so it has to climb back to their rows.
      const counts = [buckets?.aggregation, buckets?.ticked?.aggregation]
        .filter((each) => each !== undefined)
        .map((each) => (steps.length > 0 ? around(each, { reverse_nested: {} }) : each))
      return [...counts, ...stats.map((metric) => fieldMetric(metric, field, true))].map((each) =>
        wrappers.reduceRight<Aggregation>((inner, outer) => around(outer, inner), each),
      )
    }),
  )
}
