import type { Stored } from '@es-schema/core'
import type { QueryContext } from '../query-context.js'
import type { ReadCallOptions } from '../read/read-options.js'
import type { Query } from '../where/condition.js'
import type { SearchBody } from './search-request.js'

const DEFAULT_BATCH_SIZE = 1000

/** All matching rows, read in batches from a point in time. */
export interface CompiledScan {
  readonly kind: 'scan'
  readonly query: Query
  /** When it is empty, rows come as they lie in the index, which is fastest. */
  readonly sort: readonly unknown[]
  /** What to fetch of each row, such as `_source` and `seq_no_primary_term`. */
  readonly hitBody: SearchBody
  readonly batchSize: number | undefined
  /** Read two slices side by side where the order allows, so that neither client nor server waits. */
  readonly isSliced: boolean
  readonly options: ReadCallOptions
}

export function batchSizeOf({ facts }: QueryContext, scan: CompiledScan): number {
  return Math.min(scan.batchSize ?? DEFAULT_BATCH_SIZE, facts.resultWindow)
}

/** Without the point in time and its slices, which do not exist before the scan starts. */
export function firstScanBody(context: QueryContext, scan: CompiledScan): SearchBody {
  const { query, sort, hitBody } = scan
  return batchBody({ query }, [...sort, '_doc'], undefined, batchSizeOf(context, scan), hitBody)
}

/** One batch of a walk through the rows that `matching` finds. */
export function batchBody(
  matching: SearchBody,
  sort: readonly unknown[],
  after: readonly Stored[] | undefined,
  size: number,
  hitBody: SearchBody,
): SearchBody {
  return {
    ...matching,
    sort,
    ...(after && { search_after: after }),
    size,
    track_total_hits: false,
    ...hitBody,
  }
}
