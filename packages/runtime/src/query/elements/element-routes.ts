import { invalid } from '@es-schema/core'
import { ALL, and, not, or, scores, type Condition } from '../where/condition.js'
import { conditionsAlong, type Tick } from './element-filter.js'
import type { ListStep } from './list-steps.js'
import { openCondition, someElement } from './open-condition.js'

/** Each route costs the server a search for each hit. */
const MAX_ROUTES = 100

/**
 * One way for an element to have met a filter: a condition on its row, and then one for each step
 * down to it. A filter has several where an OR ties its `some` to other conditions, as in "any note
 * of my own rows, or a public note of any row".
 */
export type Route = readonly Condition[]

/** What an element must meet, in a row or an outer element that meets `guard`. */
interface Choice {
  readonly guard: Condition
  readonly element: Condition
}

/** Of several `some` that all hold, an element must meet any one, or each that has no text in it. */
type Strictness = 'any' | 'each'

/** The routes to the elements that met `where` and the ticks. */
export function routesTo(
  steps: readonly ListStep[],
  where: Condition,
  ticks: readonly Tick[],
  strictness: Strictness,
): Route[] {
  if (steps.length === 0) return [[ALL]]
  const ticked = conditionsAlong(ALL, ticks, steps)
  // Every hit has passed what the ticks want of the row.
  return filterRoutes(where, steps, strictness).map((route) =>
    route.map((condition, level) =>
      level === 0 ? condition : and([condition, ticked[level] ?? ALL]),
    ),
  )
}

export function leadsToAll(routes: readonly Route[]): boolean {
  return routes.some((route) => route.every((condition) => condition === ALL))
}

function filterRoutes(
  filter: Condition,
  [step, ...deeper]: readonly ListStep[],
  strictness: Strictness,
): Route[] {
  if (!step) return [[ALL]]
  const choices = choicesOf(filter, step.path, strictness) ?? [{ guard: ALL, element: ALL }]
  return expectFew(
    choices.flatMap(({ guard, element }) =>
      filterRoutes(element, deeper, strictness).map(([innerGuard = ALL, ...rest]) => [
        guard,
        and([element, innerGuard]),
        ...rest,
      ]),
    ),
  )
}

/** Undefined if the filter says nothing of the list. */
function choicesOf(filter: Condition, path: string, strictness: Strictness): Choice[] | undefined {
  const condition = openCondition(filter)
  if (condition.kind === 'or') {
    const choices = condition.parts.flatMap((branch) => {
      // A branch that is one `some` holds as soon as an element meets it.
      const isBare = openCondition(branch).kind === 'nested'
      return (choicesOf(branch, path, strictness) ?? []).map(({ guard, element }) => ({
        guard: isBare ? guard : and([guard, branch]),
        element,
      }))
    })
    return choices.length > 0 ? joined(choices) : undefined
  }
  if (condition.kind === 'and') {
    const parts = condition.parts.flatMap((part) => {
      const choices = choicesOf(part, path, strictness)
      return choices ? [{ part, choices }] : []
    })
    if (parts.length === 0) return undefined
    const binding = parts.filter(
      ({ part, choices }) =>
        openCondition(part).kind === 'not' ||
        choices.every(({ element }) => element === ALL) ||
        (strictness === 'each' && !scores(part)),
    )
    const others = parts.filter((each) => !binding.includes(each)).flatMap(({ choices }) => choices)
    const lists = binding.map(({ choices }) => choices)
    return (others.length > 0 ? [joined(others), ...lists] : lists).reduce(combined)
  }
  // `none` and `every` say what no element may be.
  const isNone = condition.kind === 'not'
  const element = someElement(isNone ? condition.part : condition, path)
  return element && [{ guard: ALL, element: isNone ? not(element) : element }]
}

function joined(choices: readonly Choice[]): Choice[] {
  const unguarded = choices.filter(({ guard }) => guard === ALL).map(({ element }) => element)
  const guarded = choices.filter(({ guard }) => guard !== ALL)
  return unguarded.length > 0 ? [{ guard: ALL, element: or(unguarded) }, ...guarded] : guarded
}

function combined(left: readonly Choice[], right: readonly Choice[]): Choice[] {
  return expectFew(
    left.flatMap((a) =>
      right.map((b) => ({ guard: and([a.guard, b.guard]), element: and([a.element, b.element]) })),
    ),
  )
}

function expectFew<Item>(routes: Item[]): Item[] {
  if (routes.length <= MAX_ROUTES) return routes
  throw invalid(
    'where',
    `An element can meet this filter in more than ${MAX_ROUTES} ways, which is the limit for \`matches\` and for a \`highlight\` inside a list. Use fewer OR branches on that list.`,
  )
}
