import { indexPath, type EsRequest } from '@es-schema/core'

export interface CompiledRefresh {
  readonly kind: 'refresh'
}

export function refreshRequest(index: string): EsRequest {
  return { method: 'POST', path: indexPath(index, '_refresh') }
}
