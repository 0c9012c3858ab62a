import {
  expected,
  expectQueryable,
  fieldDriftError,
  hiddenKeys,
  invalid,
  isPlainObject,
  withHiddenKeys,
} from '@es-schema/core'
import type { Extent, ResolvedField } from '@es-schema/schema'
import type { QueryContext } from '../query-context.js'
import { and, type Condition } from './condition.js'

const MAX_DEPTH = 256
const MAX_KEYS = 20_000

/** The uses of a filter in which a slip must not widen what is matched. */
export type StrictUse = 'write' | 'scope'

/** What a slip could do in each, and how to mend it. */
const SLIPS: Record<StrictUse, Record<'harm' | 'ifUndefined' | 'ifEmpty', string>> = {
  write: {
    harm: 'in a write could reach rows that were not meant',
    ifUndefined: 'Give a value, or leave the key out.',
    ifEmpty: 'Leave it out; only `where: {}` means all rows.',
  },
  scope: {
    harm: 'in a scope would open the client to more rows than were meant',
    ifUndefined:
      'Check that the value is there, such as the tenant of the session, before you call `$scope`.',
    ifEmpty: 'Give it a condition; only `{}` as the whole scope of a model means all rows.',
  },
}

/** Where the parser stands in one filter. */
export interface FilterState {
  readonly context: QueryContext
  /** The argument that holds the whole filter. */
  readonly root: string
  /** Undefined for the filter of a read. */
  readonly strict: StrictUse | undefined
  /** Under an odd number of negations. */
  readonly negated: boolean
  readonly depth: number
  /** What the whole filter has named so far. */
  readonly used: { keys: number; readonly fields: Set<ResolvedField>; hasRaw: boolean }
}

/** Undefined is "no condition", which differs from "true" under `NOT` and `OR`. */
export type MaybeCondition = Condition | undefined

export function negate(state: FilterState): FilterState {
  return { ...state, negated: !state.negated }
}

/**
 * One object of a filter, with the getters that `isKnown` accepts as plain keys. Any other getter
 * may be a misspelt condition or just a member of the class, so a read warns of it.
 */
export function expectFilterObject(
  state: FilterState,
  value: unknown,
  path: string,
  isKnown: (name: string) => boolean,
): Record<string, unknown> {
  if (!isPlainObject(value)) throw expected(path, 'an object', value)
  const hidden = hiddenKeys(value)
  if (hidden.length === 0) return value
  if (state.strict) throw hiddenKeysError(state.strict, path, hidden)
  for (const name of hidden.filter((each) => !isKnown(each))) {
    state.context.warn(
      `A filter on ${state.context.model.name} has the getter \`${name}\`, which is not a field or an operator there, so it is no condition.`,
    )
  }
  return withHiddenKeys(value, isKnown)
}

/** The conditions that the keys of one object make, all of which must hold. */
export function parseEntries(
  outer: FilterState,
  object: Record<string, unknown>,
  path: string,
  parse: (state: FilterState, key: string, value: unknown, path: string) => MaybeCondition,
): MaybeCondition {
  const state = { ...outer, depth: outer.depth + 1 }
  const keys = Object.keys(object)
  checkLimits(state, keys.length)
  const conditions = keys.map((key) => {
    if (state.strict && object[key] === undefined)
      throw undefinedError(state.strict, `${path}.${key}`)
    return parse(state, key, object[key], `${path}.${key}`)
  })
  return allOf(state, conditions, path)
}

export function allOf(
  state: FilterState,
  conditions: readonly MaybeCondition[],
  path: string,
): MaybeCondition {
  const parts = conditions.filter((condition) => condition !== undefined)
  if (parts.length > 0) return parts.length === 1 ? parts[0] : and(parts)
  if (!state.strict) return undefined
  const { harm, ifEmpty } = SLIPS[state.strict]
  throw invalid(path, `The filter is empty, which ${harm}. ${ifEmpty}`)
}

/** Throws if the index has changed the field, and in a write, if that leaves it these `writeFilters`. */
export function expectFilterable(
  { strict }: FilterState,
  field: ResolvedField,
  refused: Extent,
): void {
  expectQueryable(field)
  if (strict && field.drift?.writeFilters === refused)
    throw fieldDriftError(field, 'this filter could reach other rows than were meant')
}

/** For an operand with keys of its own, which `parseEntries` does not walk. */
export function refuseUndefined(state: FilterState, value: unknown, path: string): void {
  if (!state.strict) return
  if (value === undefined) throw undefinedError(state.strict, path)
  if (!Array.isArray(value) && !isPlainObject(value)) return
  const inner = { ...state, depth: state.depth + 1 }
  checkLimits(inner, 0)
  const hidden = Array.isArray(value) || 'toJSON' in value ? [] : hiddenKeys(value)
  if (hidden.length > 0) throw hiddenKeysError(state.strict, path, hidden)
  for (const [key, item] of Object.entries(value))
    refuseUndefined(inner, item, Array.isArray(value) ? `${path}[${key}]` : `${path}.${key}`)
}

function checkLimits({ root, depth, used }: FilterState, keys: number): void {
  if (depth > MAX_DEPTH)
    throw invalid(root, `The filter is more than ${MAX_DEPTH} objects deep, which is the limit.`)
  used.keys += Math.max(1, keys)
  if (used.keys <= MAX_KEYS) return
  throw invalid(
    root,
    `The filter has more than ${MAX_KEYS} keys, which is the limit. To match many values of one field, use \`in\`.`,
  )
}

function undefinedError(use: StrictUse, path: string): Error {
  const { harm, ifUndefined } = SLIPS[use]
  return invalid(path, `It is undefined, and ignoring that ${harm}. ${ifUndefined}`)
}

function hiddenKeysError(use: StrictUse, path: string, names: readonly string[]): Error {
  const list = names.map((name) => `\`${name}\``).join(', ')
  return invalid(
    path,
    `It has getters or inherited values (${list}), and misreading one ${SLIPS[use].harm}. Pass a plain object with each condition as a key of its own.`,
  )
}
