import { hiddenKeys, isPlainObject, memoize } from '@es-schema/core'
import { allFields, type ResolvedField, type ResolvedModel } from '@es-schema/schema'
import { mayLackFields, type QueryContext } from '../query-context.js'
import { compileCondition } from './compile-condition.js'
import { ALL, scores, type Filter, type Query } from './condition.js'
import type { StrictUse } from './filter-state.js'
import { parseFilter } from './parse-filter.js'

export type { Filter }

interface WhereOptions {
  /** The argument, for messages. */
  readonly path?: string
  /** For a write or a scope: `undefined`, getters and empty filters inside it are refused. */
  readonly strict?: StrictUse
}

const EVERY_ROW: Filter = { condition: ALL, fields: [], hasRaw: false }

export function parseWhere(
  context: QueryContext,
  where: unknown,
  { path = 'where', strict }: WhereOptions = {},
): Filter {
  if (where === undefined || isEmptyObject(where)) return EVERY_ROW
  const used = { keys: 0, fields: new Set<ResolvedField>(), hasRaw: false }
  const state = { context, root: path, strict, negated: false, depth: 0, used }
  const condition = parseFilter(state, context.model, where, path) ?? ALL
  return { condition, fields: [...used.fields], hasRaw: used.hasRaw }
}

export function compileWhere(
  context: QueryContext,
  { condition }: Pick<Filter, 'condition'>,
  path = 'where',
): Query {
  return compileCondition(condition, { path, ignoreUnmapped: mayLackFields(context) })
}

/** Some part ranks rows. Otherwise the query belongs in filter context. */
export function ranksRows({ condition }: Filter): boolean {
  return scores(condition)
}

/** It lets every row through, so it can be left out. */
export function matchesAll({ condition }: Filter): boolean {
  return condition.kind === 'all'
}

/** The index has for the field just what `_source` holds in it: no script or `@copyTo` adds to that. */
export function isSelfContained(
  model: ResolvedModel,
  { origin, traits, storedPath }: ResolvedField,
): boolean {
  return (
    origin === 'source' && traits.kind !== 'vector' && !copyTargetsOf(model).includes(storedPath)
  )
}

const copyTargetsOf = memoize((model: ResolvedModel) =>
  allFields(model).flatMap(({ mapping }) => mapping.copy_to ?? []),
)

/** An instance of a class may keep its conditions to itself, so only `{}` stands for all rows. */
function isEmptyObject(value: unknown): boolean {
  if (!isPlainObject(value) || Object.getOwnPropertyNames(value).length > 0) return false
  const prototype = Object.getPrototypeOf(value) as object | null
  return (
    prototype === null ||
    (Object.getPrototypeOf(prototype) === null && hiddenKeys(value).length === 0)
  )
}
