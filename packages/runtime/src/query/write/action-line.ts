import { stringifyExact, type RowKey } from '@es-schema/core'
import type { RawHit } from '../request/search-response.js'

interface ActionOptions {
  readonly _index?: string
  readonly pipeline?: string | undefined
  readonly version?: number | bigint
  readonly version_type?: 'external' | 'external_gte'
  readonly if_seq_no?: number | undefined
  readonly if_primary_term?: number | undefined
  readonly retry_on_conflict?: number
}

/** The first line of an action in `_bulk`. Ids travel here, since a path cannot hold `.` or `..`. */
export function actionLine(
  action: 'create' | 'index' | 'update' | 'delete',
  { id, routing }: RowKey,
  options?: ActionOptions,
): string {
  return `{"${action}":${stringifyExact({ _id: id, routing, ...options })}}\n`
}

/** Lets a delete through only if the row is as it was read. Sequence numbers hold in one index only. */
export function sameRowAs({ _index, _seq_no, _primary_term }: RawHit): ActionOptions {
  return { _index, if_seq_no: _seq_no, if_primary_term: _primary_term }
}
