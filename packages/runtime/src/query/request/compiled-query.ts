import type { EsRequest } from '@es-schema/core'
import type { QueryContext } from '../query-context.js'
import { firstBulkRequest, type CompiledBulk } from './bulk-request.js'
import { mgetRequest, type CompiledGet } from './get-request.js'
import { firstRangeBody, type CompiledRange } from './range-request.js'
import { refreshRequest, type CompiledRefresh } from './refresh-request.js'
import { firstScanBody, type CompiledScan } from './scan-request.js'
import { searchRequest, type CompiledSearch } from './search-request.js'

/** An operation in the server's terms. `execute` sends it, and `inspect` shows its first request. */
export type CompiledQuery =
  | CompiledGet
  | CompiledSearch
  | CompiledFusion
  | CompiledRange
  | CompiledScan
  | CompiledBulk
  | CompiledRefresh

/** Two searches, or one, that find the candidates for a further search to rank. */
export interface CompiledFusion {
  readonly kind: 'fusion'
  readonly searches: readonly [CompiledSearch, ...CompiledSearch[]]
}

/** Each kind is built by the same function that builds it for sending. */
export function firstRequest(context: QueryContext, compiled: CompiledQuery): EsRequest {
  switch (compiled.kind) {
    case 'get':
      return mgetRequest(context, [compiled.document], compiled.options)
    case 'search':
      return searchRequest(context, compiled.body, compiled.options)
    case 'fusion':
      return firstRequest(context, compiled.searches[0])
    case 'range':
      return searchRequest(context, firstRangeBody(context, compiled), compiled.options)
    case 'scan':
      return searchRequest(context, firstScanBody(context, compiled), compiled.options)
    case 'bulk':
      return firstBulkRequest(context, compiled)
    case 'refresh':
      return refreshRequest(context.index)
  }
}
