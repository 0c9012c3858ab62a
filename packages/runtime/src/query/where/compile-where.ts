import { expectObject, invalid } from '@es-schema/core'
import type { ModelContext } from '../../execute/model-context.js'
import { isOwnIndex } from '../own-index.js'
import { compileFilter } from './compile-filter.js'
import { ALL, scores, type Query } from './condition.js'
import { renderCondition } from './render-condition.js'

export interface CompiledWhere {
  readonly query: Query
  /** Some part ranks rows. Otherwise the query belongs in filter context. */
  readonly scores: boolean
  /** It lets every row through, so it can be left out. */
  readonly matchesAll: boolean
}

interface WhereOptions {
  /** The argument, for messages. */
  readonly path?: string
  /** For a write: `undefined` and empty filters inside it are refused. */
  readonly strict?: boolean
}

const EVERY_ROW: CompiledWhere = { query: { match_all: {} }, scores: false, matchesAll: true }

/** Checks a `where` and turns it into a query. It sends nothing. */
export function compileWhere(
  context: ModelContext,
  where: unknown,
  { path = 'where', strict = false }: WhereOptions = {},
): CompiledWhere {
  if (where === undefined) return EVERY_ROW
  const filter = expectObject(where, path)
  if (Object.keys(filter).length === 0) {
    if (strict && !isLiteral(filter))
      throw invalid(path, 'It has no keys of its own. Pass a plain object; `{}` means all rows.')
    return EVERY_ROW
  }
  const { model, events } = context
  const warn = (message: string) => events.warn(message, model.name)
  const scope = { root: path, strict, negated: false, depth: 0, used: { conditions: 0 }, warn }
  const condition = compileFilter(scope, model, filter, path) ?? ALL
  return {
    query: renderCondition(condition, { path, ignoreUnmapped: !isOwnIndex(context) }),
    scores: scores(condition),
    matchesAll: condition === ALL,
  }
}

/** An instance of a class can keep its conditions in getters, which look like none at all. */
function isLiteral(object: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(object)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}
