import type { ScopedKey } from '../scope/scope.js'
import type { Query } from './condition.js'

/** Matches the row with this id and routing value, if it is in the scope. */
export function keyQuery({ id, routing, scope }: ScopedKey): Query {
  const byRouting = routing === undefined ? [] : [{ term: { _routing: routing } }]
  const byScope = scope ? [scope.query] : []
  return { bool: { filter: [{ term: { _id: id } }, ...byRouting, ...byScope] } }
}
