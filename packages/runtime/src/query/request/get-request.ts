import { addressed, type EsRequest, type Selection } from '@es-schema/core'
import type { QueryContext } from '../query-context.js'
import type { ReadCallOptions } from '../read/read-options.js'
import type { Scope, ScopedKey } from '../scope/scope.js'

/** A real-time read of one document. Those of one tick are sent as one `_mget`. */
export interface CompiledGet {
  readonly kind: 'get'
  /** An entry of the request's `docs`. */
  readonly document: {
    readonly _id: string
    readonly _index?: string
    readonly _source?: Selection['source']
  }
  readonly scope: Scope | undefined
  readonly options: ReadCallOptions
}

export function compileGet(
  { id, routing, scope }: ScopedKey,
  source: Selection['source'],
  options: ReadCallOptions,
): CompiledGet {
  const document = {
    _id: id,
    ...(routing !== undefined && { routing }),
    ...(source !== undefined && { _source: source }),
  }
  return { kind: 'get', document, scope, options }
}

export function mgetRequest(
  { index, view }: QueryContext,
  docs: readonly object[],
  { preference }: ReadCallOptions,
): EsRequest {
  const query = preference === undefined ? {} : { preference }
  return { method: 'POST', ...addressed(index, view.readAddress, '_mget'), query, body: { docs } }
}
