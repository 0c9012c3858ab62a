import { ALL, and, nested, or, type Condition } from '../where/condition.js'
import { isSameStep, type ListStep } from './list-steps.js'
import { openCondition, someElement } from './open-condition.js'

/** What a user has ticked in one facet: a condition on the elements to which `steps` lead. */
export interface Tick {
  readonly steps: readonly ListStep[]
  readonly condition: Condition
}

/**
 * What the ticks want of a row. Those that take the same step into a list want it of one element,
 * which must also be one that `where` asks for.
 */
export function tickedCondition(where: Condition, ticks: readonly Tick[]): Condition {
  return and(
    ticks.map(({ steps: [step], condition }, position) => {
      if (!step) return condition
      if (ticks.findIndex(({ steps }) => isSameStep(steps[0], step)) !== position) return ALL
      const element = elementFilter(where, step)
      return nested(step.path, and([element, tickedCondition(element, ticksInside(ticks, step))]))
    }),
  )
}

/**
 * The conditions on the way to the elements that count: what the ticks want of the row, and then,
 * for each step, what `where` and the ticks want of an element there.
 */
export function conditionsAlong(
  where: Condition,
  ticks: readonly Tick[],
  [step, ...deeper]: readonly ListStep[],
): Condition[] {
  if (!step) return [tickedCondition(where, ticks)]
  const outside = ticks.filter(({ steps }) => !isSameStep(steps[0], step))
  const element = elementFilter(where, step)
  const [ticked = ALL, ...rest] = conditionsAlong(element, ticksInside(ticks, step), deeper)
  return [tickedCondition(where, outside), and([element, ticked]), ...rest]
}

function ticksInside(ticks: readonly Tick[], step: ListStep): Tick[] {
  return ticks.flatMap(({ steps: [first, ...steps], condition }) =>
    isSameStep(first, step) ? { steps, condition } : [],
  )
}

function elementFilter(where: Condition, step: ListStep): Condition {
  return and([askedOf(where, step) ?? ALL, step.key?.condition ?? ALL])
}

/**
 * The elements that a filter asks for, or undefined if a row can pass without any. Several `some`
 * can each be met by another element, so an element needs to meet only one of them.
 */
function askedOf(filter: Condition, step: ListStep): Condition | undefined {
  const condition = openCondition(filter)
  if (condition.kind === 'and' || condition.kind === 'or') {
    const asked = condition.parts.flatMap((part) => askedOf(part, step) ?? [])
    const needed = condition.kind === 'and' ? 1 : condition.parts.length
    if (asked.length < needed) return undefined
    // `some: {}` only says that the list is not empty.
    const narrowing = condition.kind === 'and' ? asked.filter((part) => part !== ALL) : asked
    return narrowing.length > 0 ? or(narrowing) : ALL
  }
  const element = someElement(condition, step.path)
  // A `some` that names a key is about that key's element, and says nothing of other keys.
  return step.key && namesField(element, step.key.field.storedPath) ? undefined : element
}

/** Queries name a field, or one of its sub-fields, as a key or under `field` or `path`. */
function namesField(part: unknown, path: string): boolean {
  if (typeof part !== 'object' || part === null) return false
  return Object.entries(part).some(([key, value]: [string, unknown]) => {
    const name = typeof value === 'string' && (key === 'field' || key === 'path') ? value : key
    return `${name}.`.startsWith(`${path}.`) || namesField(value, path)
  })
}
