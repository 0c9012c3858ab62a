import type { RowKey } from '@es-schema/core'
import type { Query } from './condition.js'

/** Matches the row with this id and routing value. */
export function keyQuery({ id, routing }: RowKey): Query {
  const byRouting = routing === undefined ? [] : [{ term: { _routing: routing } }]
  return { bool: { filter: [{ term: { _id: id } }, ...byRouting] } }
}
