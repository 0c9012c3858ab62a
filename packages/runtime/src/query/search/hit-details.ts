import type { ServerInfo } from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import { leadsToAll, routesTo } from '../elements/element-routes.js'
import { clausesInside, innerHitClauses } from '../elements/inner-hits.js'
import { objectsAround, stepsTo } from '../elements/list-steps.js'
import type { QueryContext } from '../query-context.js'
import type { SearchBody } from '../request/search-request.js'
import type { Query } from '../where/condition.js'
import { ticksOf } from './facets.js'
import { compileHighlights, type ParsedHighlight } from './highlight.js'
import { compileMatches } from './matches.js'
import type { SearchOperation } from './search.js'
import { anyOf } from './text-clauses.js'

interface Queries {
  /** Finds the words of the `query`. */
  readonly text: Query | undefined
  /** That, and a `where` with full-text operators. */
  readonly marks: readonly Query[]
  /** What the facets' ticks let through. */
  readonly selected: Query | undefined
}

/**
 * The keys of a search that give each hit its highlights and matching elements. Inner hits go into
 * the `post_filter` as optional clauses, where they change neither the rows nor their scores.
 */
export function compileHitDetails(
  context: QueryContext,
  { highlights, matches = [], facets, rows: { where } }: SearchOperation,
  { text, marks, selected }: Queries,
  server: ServerInfo | undefined,
): SearchBody {
  if (highlights.length + matches.length === 0) return {}
  const ticks = ticksOf(facets)
  const should = matches.flatMap((list) =>
    compileMatches(context, list, where.condition, ticks, text),
  )
  const highlightOf = (some: readonly ParsedHighlight[]) => ({
    highlight: compileHighlights(some, anyOf(marks), server),
  })
  const filtered = [...where.fields, ...facets.flatMap(({ tick, field }) => (tick ? field : []))]
  const ofRows: ParsedHighlight[] = []
  for (const highlight of marks.length > 0 ? highlights : []) {
    const { field, settings } = highlight
    if (hasUnknownElements(context, field, filtered)) continue
    const steps = stepsTo(context.model, field)
    const routes = routesTo(steps, where.condition, ticks, 'each')
    if (leadsToAll(routes)) {
      ofRows.push(highlight)
      continue
    }
    // Only the elements that can have a mark, since the server gives a limited number.
    const markable =
      settings.require_field_match === false
        ? undefined
        : hasAny(clausesInside(marks, field.nestedPath ?? ''))
    const search = { purpose: 'highlight', field, steps, routes } as const
    should.push(...innerHitClauses(context, search, markable, highlightOf([highlight])))
  }
  return {
    ...(ofRows.length > 0 && highlightOf(ofRows)),
    ...(should.length > 0 && {
      post_filter: { bool: { filter: selected ?? { match_all: {} }, should } },
    }),
  }
}

function hasAny(clauses: readonly Query[]): Query {
  return clauses.length > 0 ? anyOf(clauses) : { match_none: {} }
}

/** In a list that is not `nested`, the server cannot tell which element met a filter on another field. */
function hasUnknownElements(
  context: QueryContext,
  field: ResolvedField,
  filtered: readonly ResolvedField[],
): boolean {
  if (!field.mayLackParent) return false
  const others = filtered.filter((each) => each !== field && !each.embedded)
  const list = objectsAround(context.model, field).find(
    ({ arity, mapping, path }) =>
      arity === 'list' &&
      mapping.type !== 'nested' &&
      others.some((each) => each.path.startsWith(`${path}.`)),
  )
  if (list) {
    context.warn(
      `\`${field.path}\` gets no highlights under a filter on other fields of \`${list.path}\`. That list is not mapped as nested, so they could come from elements that did not meet the filter.`,
    )
  }
  return list !== undefined
}
