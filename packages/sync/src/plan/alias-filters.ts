import {
  canonicalJson,
  isFullTextType,
  isJsonObject,
  isKeywordType,
  mentionsPath,
  type JsonObject,
  type JsonValue,
} from '@es-schema/schema'
import type { LiveIndex } from '../state/live-index.js'
import type { DetectedChange } from './detected-change.js'
import { nodeAt, toTree, typeOf, type MappingNode } from './mapping-tree.js'
import type { ValueRule } from './value-rule.js'

// An alias's filter names fields as they are stored. Left as it is, it would show no rows after one
// of them has moved, or under `must_not` the rows of every tenant.

/** Queries whose key is a field, and that compare whole values or words. */
const ON_VALUES = ['term', 'terms', 'range', 'prefix', 'wildcard', 'regexp']
const ON_WORDS = ['match', 'match_phrase']
/** Keys that hold further queries, or a path. */
const CONTAINERS = ['bool', 'constant_score', 'nested', 'exists']
const CLAUSES = ['must', 'must_not', 'should', 'filter', 'query']

export interface FilterDiff {
  /** A filter as it must be on the rebuilt index. */
  readonly rewrite: (filter: JsonValue) => JsonValue
  readonly changes: readonly DetectedChange[]
}

/** Rewrites the filters for the fields that move, and refuses the change where it cannot. */
export function diffAliasFilters(
  live: LiveIndex,
  rules: readonly ValueRule[],
  mappings: JsonObject,
): FilterDiff {
  const moves = movesOf(rules, '', '')
  const [before, after] = [toTree(live.mappings), toTree(mappings)]
  const moved = (path: string) => {
    const [from = path, to = from] = moves.findLast(([one]) => isAtOrBelow(path, one)) ?? []
    return to + path.slice(from.length)
  }
  const rewrite = (filter: JsonValue) =>
    withPaths(filter, (path) => withWholeValues(path, moved(path), before, after))

  const changes = [...live.aliases].flatMap(([alias, { filter }]): DetectedChange[] => {
    if (filter === undefined) return []
    const change = { path: `aliases.${alias}`, operation: 'change' } as const
    // What is left once every path that we can follow is blanked out.
    const rest = textsOf(withPaths(filter, (path) => (isDropped(path, moves) ? path : '')))
    const [stale] = moves.find(([from]) => rest.some((text) => mentionsPath(text, from))) ?? []
    if (stale !== undefined) {
      const reason = `its filter names \`${stale}\`, which goes, so it would show other rows`
      return [{ ...change, class: 'impossible', reason, fix: 'Change or remove the alias first.' }]
    }
    const isSame = canonicalJson(rewrite(filter)) === canonicalJson(filter)
    return isSame ? [] : [{ ...change, class: 'rebuild', reason: 'its filter follows the fields' }]
  })
  return { rewrite, changes }
}

/** A stored path, and what it becomes unless it is dropped. Each object comes before its fields. */
type Move = readonly [from: string, to: string | undefined]

function movesOf(rules: readonly ValueRule[], fromPrefix: string, toPrefix: string): Move[] {
  return rules.flatMap(({ from, to, fields = [] }): Move[] => {
    const [was, now] = [fromPrefix + from, to === undefined ? undefined : toPrefix + to]
    const inner = now === undefined ? [] : movesOf(fields, `${was}.`, `${now}.`)
    return from === to ? inner : [[was, now], ...inner]
  })
}

function isDropped(path: string, moves: readonly Move[]): boolean {
  return moves.some(([from, to]) => to === undefined && isAtOrBelow(path, from))
}

/** Between `String` and `Keyword`, whole values move to or from the keyword sub-field. */
function withWholeValues(path: string, moved: string, before: MappingNode, after: MappingNode) {
  const is = (test: (type: string) => boolean, node: MappingNode | undefined) =>
    node !== undefined && test(typeOf(node))
  const now = nodeAt(after, moved)
  if (
    is(isKeywordType, nodeAt(before, path)) &&
    is(isFullTextType, now) &&
    now?.fields.has('keyword')
  )
    return `${moved}.keyword`
  const parent = moved.replace(/\.keyword$/, '')
  const node = now ? undefined : nodeAt(after, parent)
  return is(isKeywordType, node) && !node?.fields.has('keyword') ? parent : moved
}

/** The query with each field path that it is known to name replaced. */
function withPaths(query: JsonValue, replace: (path: string) => string): JsonValue {
  if (Array.isArray(query)) return query.map((part) => withPaths(part, replace))
  if (!isJsonObject(query)) return query
  const entries = Object.entries(query).map(([key, value]): [string, JsonValue] => {
    if ((ON_VALUES.includes(key) || ON_WORDS.includes(key)) && isJsonObject(value)) {
      const named = Object.entries(value).map(([name, operand]): [string, JsonValue] => [
        name === 'boost' || name === '_name' ? name : replace(name),
        // Operands are the user's values, and may happen to be spelled like a field.
        replace(name) === '' ? null : operand,
      ])
      return [key, Object.fromEntries(named)]
    }
    if ((key === 'field' || key === 'path') && typeof value === 'string')
      return [key, replace(value)]
    const goesOn = CONTAINERS.includes(key) || CLAUSES.includes(key)
    return [key, goesOn ? withPaths(value, replace) : value]
  })
  return Object.fromEntries(entries)
}

function isAtOrBelow(path: string, parent: string): boolean {
  return path === parent || path.startsWith(`${parent}.`)
}

/** The keys and strings of a query, but for the keys that are known to be its own grammar. */
function textsOf(query: JsonValue, isLeaf = false): string[] {
  if (typeof query === 'string') return [query]
  if (Array.isArray(query)) return query.flatMap((part) => textsOf(part))
  return Object.entries(isJsonObject(query) ? query : {}).flatMap(([key, value]) => {
    const isGrammar = !isLeaf && [...CONTAINERS, ...CLAUSES, 'field', 'path'].includes(key)
    const isQuery = !isLeaf && [...ON_VALUES, ...ON_WORDS].includes(key)
    return [...(isGrammar || isQuery ? [] : [key]), ...textsOf(value, isQuery)]
  })
}
