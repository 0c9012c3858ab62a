import { invalid, isPlainObject } from '@es-schema/core'
import { and, type Condition } from './condition.js'

const MAX_DEPTH = 256
const MAX_CONDITIONS = 20_000

/** Where the compiler stands in one filter. */
export interface FilterState {
  /** The argument that holds the whole filter. */
  readonly root: string
  /** The filter of a write, where a slip must not widen what is matched. */
  readonly strict: boolean
  /** Under an odd number of negations. */
  readonly negated: boolean
  readonly depth: number
  readonly used: { conditions: number }
  warn(message: string): void
}

/** Undefined is "no condition", which differs from "true" under `NOT` and `OR`. */
export type MaybeCondition = Condition | undefined

export function negate(scope: FilterState): FilterState {
  return { ...scope, negated: !scope.negated }
}

/** The conditions that the keys of one object make, all of which must hold. */
export function compileEntries(
  outer: FilterState,
  object: Record<string, unknown>,
  path: string,
  compile: (scope: FilterState, key: string, value: unknown, path: string) => MaybeCondition,
): MaybeCondition {
  const scope = { ...outer, depth: outer.depth + 1 }
  const keys = Object.keys(object)
  checkLimits(scope, keys.length)
  const conditions = keys.map((key) => {
    if (scope.strict && object[key] === undefined) throw undefinedInWrite(`${path}.${key}`)
    return compile(scope, key, object[key], `${path}.${key}`)
  })
  return allOf(scope, conditions, path)
}

export function allOf(
  scope: FilterState,
  conditions: readonly MaybeCondition[],
  path: string,
): MaybeCondition {
  const parts = conditions.filter((condition) => condition !== undefined)
  if (parts.length > 0) return parts.length === 1 ? parts[0] : and(parts)
  if (!scope.strict) return undefined
  throw invalid(
    path,
    'The filter is empty, which in a write could reach rows that were not meant. Leave it out; only `where: {}` means all rows.',
  )
}

/** For an operand with keys of its own, which `compileEntries` does not walk. */
export function refuseUndefined(scope: FilterState, value: unknown, path: string): void {
  if (!scope.strict) return
  if (value === undefined) throw undefinedInWrite(path)
  if (!Array.isArray(value) && !isPlainObject(value)) return
  const inner = { ...scope, depth: scope.depth + 1 }
  checkLimits(inner, 0)
  for (const [key, item] of Object.entries(value))
    refuseUndefined(inner, item, Array.isArray(value) ? `${path}[${key}]` : `${path}.${key}`)
}

function checkLimits({ root, depth, used }: FilterState, keys: number): void {
  if (depth > MAX_DEPTH)
    throw invalid(root, `The filter is more than ${MAX_DEPTH} objects deep, which is the limit.`)
  used.conditions += Math.max(1, keys)
  if (used.conditions <= MAX_CONDITIONS) return
  throw invalid(
    root,
    `The filter has more than ${MAX_CONDITIONS} keys, which is the limit. To match many values of one field, use \`in\`.`,
  )
}

function undefinedInWrite(path: string): Error {
  return invalid(
    path,
    'It is undefined, and ignoring that in a write could reach rows that were not meant. Give a value, or leave the key out.',
  )
}
