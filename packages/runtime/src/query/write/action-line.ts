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
  // A fast path: most actions have only their id, and an object would be made just to be written.
  const metadata =
    routing === undefined && options === undefined
      ? `{"_id":${JSON.stringify(id)}}`
      : stringifyExact({ _id: id, routing, ...options })
  return `{"${action}":${metadata}}\n`
}

/** Lets a delete through only if the row is as it was read. Sequence numbers hold in one index only. */
export function sameRowAs({ _index, _seq_no, _primary_term }: RawHit): ActionOptions {
  return { _index, if_seq_no: _seq_no, if_primary_term: _primary_term }
}
