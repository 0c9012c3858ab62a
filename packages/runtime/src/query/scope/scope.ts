import { EsError, type RowKey } from '@es-schema/core'
import type { ResolvedField, ResolvedModel } from '@es-schema/schema'
import type { Filter, Query } from '../where/condition.js'

// A search takes the scope as one more filter. A get or a write by id takes no filter, so there the
// client checks the row itself: see `passes-filter.ts` and `confine-write.ts`.

export type Where = Readonly<Record<string, unknown>>

/** The rows of one model that a client from `$scope` may see and touch. */
export interface Scope {
  /** The model that `filter` was parsed by. */
  readonly model: ResolvedModel
  /** The `where` of each `$scope` call, outermost first. A row must meet them all. */
  readonly wheres: readonly Where[]
  readonly filter: Filter
  /** The filter as a query that does not score. */
  readonly query: Query
  /** The top-level fields that the filter reads. */
  readonly fields: readonly ResolvedField[]
  /** The fields that the scope fixes to one value, which new rows and keys are given. */
  readonly values: Where
}

/** A key that names its row only if that is in the scope. */
export interface ScopedKey extends RowKey {
  readonly scope?: Scope | undefined
}

/** `reason` completes "It is refused under a scope, since …". */
export function cannotKeepScope(feature: string, reason: string): EsError {
  const message = `${feature} is refused under a scope, since ${reason}`
  return new EsError('UNSUPPORTED', message, { feature: `${feature} under a scope` })
}
