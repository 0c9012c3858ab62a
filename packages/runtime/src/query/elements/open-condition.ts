import { isRecord } from '@es-schema/schema'
import {
  ALL,
  and,
  clause,
  nested,
  not,
  or,
  type Condition,
  type Query,
} from '../where/condition.js'

/** The keys under which a query that only changes scores holds the one that decides what matches. */
const WRAPPERS = new Map([
  ['constant_score', 'filter'],
  ['function_score', 'query'],
  ['script_score', 'query'],
  ['boosting', 'positive'],
])

/**
 * The same condition with its outermost logic in plain view: a negation is moved inside AND and OR,
 * and a raw query is taken apart. So a filter on a list is found however it was written.
 */
export function openCondition(condition: Condition): Condition {
  if (condition.kind === 'clause' && condition.isRaw)
    return openRaw(condition.query, condition.scores === true) ?? condition
  if (condition.kind !== 'not') return condition
  const part = openCondition(condition.part)
  if (part.kind === 'not') return part.part
  if (part.kind === 'and') return { kind: 'or', parts: part.parts.map(not) }
  return part.kind === 'or' ? { kind: 'and', parts: part.parts.map(not) } : not(part)
}

function openRaw(query: Query, scores: boolean): Condition | undefined {
  const [type = '', body] = Object.entries(query)[0] ?? []
  if (!isRecord(body)) return undefined
  const partsAt = (key: string, ranks = scores) =>
    [body[key]]
      .flat()
      .filter(isRecord)
      .map((part) => clause(part, { isRaw: true, scores: ranks }))
  if (type === 'nested') return nested(String(body.path), and(partsAt('query')))
  if (type === 'dis_max') return openCondition(or(partsAt('queries')))
  const wrapped = WRAPPERS.get(type)
  if (wrapped !== undefined) return openCondition(and(partsAt(wrapped)))
  if (type !== 'bool') return undefined
  const needed = [...partsAt('must'), ...partsAt('filter', false)]
  const should = partsAt('should')
  const isOptional = needed.length > 0 && Number(body.minimum_should_match ?? 0) === 0
  const choice: Condition = { kind: 'or', parts: isOptional ? [...should, ALL] : should }
  const refused = partsAt('must_not', false).map(not)
  return openCondition(and([...needed, ...refused, should.length > 0 ? choice : ALL]))
}

/** What the condition wants of some element of the list at `path`, if it is a `some` on that list. */
export function someElement(condition: Condition, path: string): Condition | undefined {
  if (condition.kind !== 'nested') return undefined
  if (condition.path === path) return condition.part
  // A raw query can go straight to a list inside this one.
  return condition.path.startsWith(`${path}.`) ? condition : undefined
}
