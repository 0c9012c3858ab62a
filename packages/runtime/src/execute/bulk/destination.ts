import {
  indexPath,
  serverError,
  type CallOptions,
  type EsError,
  type RefreshMode,
} from '@es-schema/core'
import type { IndexKind, IndexView } from '@es-schema/sync'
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
  /** A row that does not fit the index stops its whole batch, as a bad argument would. */
  readonly stopsAtDrift?: true
}

/** Connects, syncs the index if this is its first write, and says what its name stands for. */
export async function openDestination({ context, call, kind }: Destination): Promise<IndexKind> {
  if (kind) return kind
  const { sync, model, index } = context
  await context.ready(call.signal)
  if (context.views.current.index !== index) return 'alias'
  const found = sync.knownKind(index) ?? (await sync.prepare(model, index, call.signal))
  if (found !== 'missing') return found
  // The index may have a new name. If not, this throws.
  await context.views.lookAgain(context.views.current, call.signal)
  return context.views.current.kind ?? 'alias'
}

/**
 * The context in which to send a batch now. Through a fence that stands for the name, or an alias
 * without one, the write itself fails if things have changed. Any other name needs a look first: it
 * may have been moved or rolled over, or be an index that the write would create again.
 */
export async function contextForBatch(
  destination: Destination,
  kind: IndexKind,
): Promise<ModelContext> {
  const { context, call } = destination
  if (destination.kind) return context
  const { views } = context
  const settling = views.settle(call.signal)
  if (settling) await settling
  const view = views.current
  const isGuarded =
    view.readAddress !== view.index ||
    ((view.kind ?? kind) === 'alias' && view.fences.length === 0 && !view.series)
  if (!isGuarded && !(await isStillThere(destination, view))) {
    await views.lookAgain(view, call.signal)
    if (!view.reach && views.current === view) throw indexMissing(context)
  }
  const syncing = views.writeIndex.beforeWrite(call)
  if (syncing) await syncing
  return context.current()
}

async function isStillThere({ context, call }: Destination, view: IndexView): Promise<boolean> {
  if (view.reach) return context.views.isStillAsSeen(view, call)
  const request = { method: 'HEAD', path: indexPath(view.index) } as const
  const { status } = await context.connection.send(request, { ...call, allow: [403, 404] })
  return status !== 404
}

export function indexMissing({ sync, index }: ModelContext): EsError {
  sync.forget(index)
  return serverError(404, { type: 'index_not_found_exception', index })
}
