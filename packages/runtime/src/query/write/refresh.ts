import { callOptions, type Arguments, type CALL_KEYS, type CallOptions } from '@es-schema/core'
import type { QueryContext } from '../query-context.js'
import type { CompiledRefresh } from '../request/refresh-request.js'

export interface RefreshOperation {
  readonly kind: 'refresh'
  readonly options: CallOptions
}

export function parseRefresh(
  _context: QueryContext,
  args: Arguments<typeof CALL_KEYS>,
): RefreshOperation {
  return { kind: 'refresh', options: callOptions(args) }
}

export function compileRefresh(): CompiledRefresh {
  return { kind: 'refresh' }
}
