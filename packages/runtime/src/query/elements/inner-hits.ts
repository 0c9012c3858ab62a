import { memoize } from '@es-schema/core'
import {
  flattenSettings,
  isRecord,
  type ResolvedField,
  type ResolvedModel,
} from '@es-schema/schema'
import type { QueryContext } from '../query-context.js'
import type { SearchBody } from '../request/search-request.js'
import { ALL, not, type Condition, type Query } from '../where/condition.js'
import { compileWhere } from '../where/parse-where.js'
import type { Route } from './element-routes.js'
import type { ListStep } from './list-steps.js'

/** The default of `index.max_inner_result_window`. */
const DEFAULT_LIMIT = 100

/** To highlight a field of theirs, or as the matches of a list by the filter alone or by the text too. */
export type ElementPurpose = 'highlight' | 'filter' | 'text'

/** Some elements of a list, which the server is to give with each hit. */
export interface ElementSearch {
  readonly purpose: ElementPurpose
  readonly field: ResolvedField
  readonly steps: readonly ListStep[]
  readonly routes: readonly Route[]
}

/** How many elements of one list the server gives with a hit. */
export const elementLimit = memoize(({ declared }: ResolvedModel) =>
  Number(flattenSettings(declared.settings ?? {}).max_inner_result_window ?? DEFAULT_LIMIT),
)

/** How the names start under which a hit has these elements. The number of a route follows. */
export function innerHitsPrefix(purpose: ElementPurpose, field: ResolvedField): string {
  return `${purpose}:${field.path}:`
}

/**
 * Optional clauses that ask for the elements as inner hits. An element cannot see its row, so a
 * route's condition on the row is a named query: a hit that lists the name did not take that route.
 */
export function innerHitClauses(
  context: QueryContext,
  { purpose, field, steps, routes }: ElementSearch,
  text: Query | undefined,
  hitBody: SearchBody,
): Query[] {
  const compile = (condition: Condition) => compileWhere(context, { condition })
  return routes.flatMap(([guard = ALL, ...conditions], number) => {
    const routeName = `${innerHitsPrefix(purpose, field)}${number}`
    const shared = { name: routeName, size: elementLimit(context.model), _source: false }
    const elements = steps.reduceRight<Query>(
      (inner, { path }, level) => ({
        nested: {
          path,
          query: { bool: { filter: [compile(conditions[level] ?? ALL), inner] } },
          ignore_unmapped: true,
          inner_hits: {
            ...shared,
            ignore_unmapped: true,
            ...(level === steps.length - 1 && hitBody),
          },
        },
      }),
      text ?? { match_all: {} },
    )
    if (guard === ALL) return [elements]
    return [elements, { bool: { filter: compile(not(guard)), _name: routeName } }]
  })
}

/** The parts of a query that look at the elements of one list, as queries on an element. */
export function clausesInside(query: unknown, path: string): Query[] {
  if (Array.isArray(query)) return query.flatMap((part) => clausesInside(part, path))
  if (!isRecord(query)) return []
  const { nested } = query
  if (isRecord(nested) && isRecord(nested.query) && typeof nested.path === 'string') {
    if (nested.path === path) return [nested.query]
    if (nested.path.startsWith(`${path}.`)) return [query]
  }
  return Object.entries(query).flatMap(([key, part]) =>
    key === 'must_not' ? [] : clausesInside(part, path),
  )
}
