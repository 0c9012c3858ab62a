import type { Stored } from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'

/** One clause of the query DSL. */
export type Query = Readonly<Record<string, unknown>>

/** A filter as plain logic. The constructors simplify, so that the query stays small and shallow. */
export type Condition =
  | { readonly kind: 'all' | 'none' }
  | Clause
  | { readonly kind: 'oneOf'; readonly path: string; readonly values: readonly Stored[] }
  | { readonly kind: 'and' | 'or'; readonly parts: readonly Condition[] }
  | { readonly kind: 'not'; readonly part: Condition }
  | { readonly kind: 'nested'; readonly path: string; readonly part: Condition }

interface Clause {
  readonly kind: 'clause'
  readonly query: Query
  readonly scores?: boolean
  /** Several values of a field can satisfy it together where no single one does. */
  readonly spansValues?: boolean
  /** The user's own query, of which nothing is known. */
  readonly isRaw?: boolean
  /** It matches the rows that have no value, and so read as the field's default. */
  readonly isDefault?: boolean
}

/** A checked `where`. */
export interface Filter {
  readonly condition: Condition
  /** The fields that it names, at any depth. */
  readonly fields: readonly ResolvedField[]
  /** Some part is the user's own query, which can read any field. */
  readonly hasRaw: boolean
}

export const ALL: Condition = { kind: 'all' }
export const NONE: Condition = { kind: 'none' }

export function clause(query: Query, traits?: Omit<Clause, 'kind' | 'query'>): Condition {
  return { kind: 'clause', query, ...traits }
}

export function oneOf(path: string, values: readonly Stored[]): Condition {
  return values.length === 0 ? NONE : { kind: 'oneOf', path, values }
}

export function and(conditions: readonly Condition[]): Condition {
  if (conditions.includes(NONE)) return NONE
  const parts = flatten('and', conditions).filter((part) => part !== ALL)
  return parts.length > 1 ? { kind: 'and', parts } : (parts[0] ?? ALL)
}

export function or(conditions: readonly Condition[]): Condition {
  const parts = joinValues(flatten('or', conditions).filter((part) => part !== NONE))
  // A branch that scores still ranks the rows when another lets them all through.
  if (parts.includes(ALL) && !parts.some(scores)) return ALL
  return parts.length > 1 ? { kind: 'or', parts } : (parts[0] ?? NONE)
}

export function not(part: Condition): Condition {
  if (part === ALL) return NONE
  if (part === NONE) return ALL
  return part.kind === 'not' && !scores(part.part) ? part.part : { kind: 'not', part }
}

export function nested(path: string, part: Condition): Condition {
  return part === NONE ? NONE : { kind: 'nested', path, part }
}

export function scores(condition: Condition): boolean {
  switch (condition.kind) {
    case 'clause':
      return condition.scores === true
    case 'and':
    case 'or':
      return condition.parts.some(scores)
    case 'nested':
      return scores(condition.part)
    case 'all':
    case 'none':
    case 'oneOf':
    case 'not':
      return false
  }
}

function flatten(kind: 'and' | 'or', conditions: readonly Condition[]): Condition[] {
  return conditions.flatMap((condition) => (condition.kind === kind ? condition.parts : condition))
}

/** Equalities on one field become one clause, since servers limit the number of clauses. */
function joinValues(parts: readonly Condition[]): Condition[] {
  const byPath = new Map<string, (readonly Stored[])[]>()
  for (const part of parts) {
    if (part.kind !== 'oneOf') continue
    const lists = byPath.get(part.path) ?? []
    lists.push(part.values)
    byPath.set(part.path, lists)
  }
  const joined = [...byPath].map(([path, lists]) => oneOf(path, ([] as Stored[]).concat(...lists)))
  return [...joined, ...parts.filter((part) => part.kind !== 'oneOf')]
}
