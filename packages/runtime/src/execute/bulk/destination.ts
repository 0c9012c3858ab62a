import {
  indexPath,
  serverError,
  type CallOptions,
  type EsError,
  type RefreshMode,
} from '@es-schema/core'
import type { IndexKind } from '@es-schema/sync'
import type { ModelContext } from '../model-context.js'
import type { BulkAction } from './bulk-action.js'

/** Where a queue's requests go, and how. */
export interface Destination {
  readonly context: ModelContext
  readonly call: CallOptions
  /** What follows each request. */
  readonly refresh: RefreshMode
  /** Set for the index that a reload fills, which sync must not look at. */
  readonly kind?: 'alias'
  /** Gives the lines to send in place of the actions' own, just before each request. */
  readonly amend?: (actions: readonly BulkAction[]) => Promise<Pick<BulkAction, 'lines'>[]>
}

/** Connects, syncs the index if this is its first write, and says what its name stands for. */
export async function openDestination({ context, call, kind }: Destination): Promise<IndexKind> {
  if (kind) return kind
  const { sync, model, index } = context
  await context.ready(call.signal)
  const found = sync.knownKind(index) ?? (await sync.prepare(model, index, call.signal))
  if (found === 'missing') throw indexMissing(context)
  return found
}

/** Only an alias has `require_alias` to stop a write from creating an index; others need a look. */
export async function expectStillThere({ context, call }: Destination): Promise<void> {
  const request = { method: 'HEAD', path: indexPath(context.index) } as const
  const { status } = await context.connection.send(request, { ...call, allow: [403, 404] })
  if (status === 404) throw indexMissing(context)
}

export function indexMissing({ sync, index }: ModelContext): EsError {
  sync.forget(index)
  return serverError(404, { type: 'index_not_found_exception', index })
}
