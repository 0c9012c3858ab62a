import { expectInteger, expectKeys, expectObject } from '@es-schema/core'
import type { ResolvedField, ResolvedModel } from '@es-schema/schema'
import { conditionsAlong, type Tick } from '../elements/element-filter.js'
import { leadsToAll, routesTo, type Route } from '../elements/element-routes.js'
import {
  clausesInside,
  elementLimit,
  innerHitClauses,
  type ElementPurpose,
} from '../elements/inner-hits.js'
import { stepsTo, type ListStep } from '../elements/list-steps.js'
import { expectFieldAt, type FieldKind } from '../field-at-path.js'
import type { QueryContext } from '../query-context.js'
import { ALL, type Condition, type Query } from '../where/condition.js'
import { anyOf } from './text-clauses.js'

const NESTED_LIST: FieldKind = {
  needs: 'a list of objects that is mapped as nested',
  has: ({ arity, mapping, embedded }) =>
    !!embedded && arity === 'list' && mapping.type === 'nested',
}

/** The elements of one list that made a row a hit. */
export interface ParsedMatches {
  readonly field: ResolvedField
  readonly take: number
}

export function parseMatches(model: ResolvedModel, input: unknown): ParsedMatches[] | undefined {
  if (input === undefined) return undefined
  return Object.entries(expectObject(input, 'matches')).flatMap(([name, choice]) => {
    if (choice === undefined || choice === false) return []
    const path = `matches.${name}`
    const field = expectFieldAt(model, name, path, NESTED_LIST)
    const limit = elementLimit(model)
    const { take = limit } = choice === true ? {} : expectKeys(choice, path, ['take'])
    return { field, take: expectInteger(take, `${path}.take`, 1, limit) }
  })
}

/** Each ticked key of a key/value list is an element of its own. */
function matchingRoutes(steps: readonly ListStep[], where: Condition, ticks: readonly Tick[]) {
  const keyed = ticks.flatMap((tick): Route[] => {
    const own = tick.steps.slice(0, steps.length)
    if (own.at(-1)?.path !== steps.at(-1)?.path || !own.some(({ key }) => key)) return []
    return [[ALL, ...conditionsAlong(where, ticks, own).slice(1)]]
  })
  const plain = routesTo(steps, where, ticks, 'any')
  return keyed.length > 0 && leadsToAll(plain) ? keyed : [...plain, ...keyed]
}

/**
 * The elements that have the `query`'s words. Where a filter chose elements, those are asked for
 * too, for a row that has the words elsewhere.
 */
export function compileMatches(
  context: QueryContext,
  { field, take }: ParsedMatches,
  where: Condition,
  ticks: readonly Tick[],
  marks: Query | undefined,
): Query[] {
  const steps = stepsTo(context.model, field)
  const routes = matchingRoutes(steps, where, ticks)
  const clausesFor = (purpose: ElementPurpose, text?: Query) =>
    innerHitClauses(context, { purpose, field, steps, routes }, text, { size: take, _source: true })
  const text = clausesInside(marks, field.storedPath)
  if (text.length === 0) return clausesFor('filter')
  return [...clausesFor('text', anyOf(text)), ...(leadsToAll(routes) ? [] : clausesFor('filter'))]
}
