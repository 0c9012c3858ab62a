import { backOff, callDriftError, isCallDrift, isEsError, type EsError } from '@es-schema/core'
import { fieldAt } from '@es-schema/schema'
import { isFence } from '@es-schema/sync'
import type { ModelContext } from '../model-context.js'

/** How often one call follows the index to another definition, or waits for a node to learn of it. */
export const MAX_VIEW_CHANGES = 8

const viewChanges = new WeakSet<object>()

/** Ends a try that was made for an earlier view. Callers see it only if the index never settles. */
export function viewChanged({ index }: ModelContext): EsError {
  const error = callDriftError(`The definition of "${index}" keeps changing. Try again.`)
  viewChanges.add(error)
  return error
}

/** Whether the request did nothing, because it was made for a view that may no longer be right. */
export function isFencedOff({ view, index }: ModelContext, error: unknown): boolean {
  if (isEsError(error, 'INDEX_MISSING')) return isFence(error.meta.index)
  if (isEsError(error, 'AUTH')) return error.meta.status === 403 && view.writeAddress !== index
  return isEsError(error) && viewChanges.has(error)
}

/**
 * The context in which to try again after an error, or else throws that error. An error that the
 * view alone has led to is checked against the index first, since that may have changed back.
 * `tries` counts the earlier failures of this call.
 */
export async function contextAfter(
  context: ModelContext,
  error: unknown,
  signal: AbortSignal | undefined,
  tries: number,
): Promise<ModelContext> {
  const { view, views } = context
  const isFenced = isFencedOff(context, error)
  if (!isFenced && !mayComeFromView(context, error)) throw error
  if (tries >= MAX_VIEW_CHANGES) throw isFenced ? viewChanged(context) : error
  if (isEsError(error, 'AUTH')) {
    // It may be the connect that was refused, which then fails here.
    await context.own().readable(signal)
    views.avoidFence()
  }
  if (!isFenced && isCallDrift(error)) await afterOwnSync(context, signal)
  await views.lookAgain(view, signal).catch((failure: unknown) => {
    throw isFenced || signal?.aborted ? failure : error
  })
  if (views.current !== view) return context.current()
  if (!isFenced) throw error
  await backOff(tries, signal)
  return context
}

/** A call may have gone ahead of the sync that is about to give the index this client's schema. */
export async function afterOwnSync(
  context: ModelContext,
  signal: AbortSignal | undefined,
): Promise<void> {
  await context.own().ready(signal)
  await context.sync.afterBackgroundSync(context.settings.timeout, signal)
}

function mayComeFromView({ model, view }: ModelContext, error: unknown): boolean {
  if (isCallDrift(error) || isEsError(error, 'INDEX_MISSING')) return true
  // Release 0.1.0 adds an enum value without replacing the fence.
  return isEsError(error, 'DECODE') && (!!view.reach || !!fieldAt(model, error.meta.field)?.enum)
}

/** Runs `work` in the context of the current view, and again in the next if that has changed. */
export async function onCurrentView<Result>(
  base: ModelContext,
  signal: AbortSignal | undefined,
  work: (context: ModelContext) => Promise<Result>,
): Promise<Result> {
  let context = base.current()
  for (let tries = 0; ; tries++) {
    try {
      return await work(context)
    } catch (error) {
      context = await contextAfter(context, error, signal, tries)
    }
  }
}

/** Throws unless the view is still right, for what no fence would stop. It takes a request. */
export async function expectSameView(context: ModelContext, signal: AbortSignal | undefined) {
  await context.views.lookAgain(context.view, signal)
  if (context.views.current !== context.view) throw viewChanged(context)
}

/** Looks again if a response shows that the name reaches an index that the view does not know. */
export function checkReach(
  context: ModelContext,
  hits: readonly { readonly _index: string }[],
  shards: number,
  signal: AbortSignal | undefined,
): Promise<void> | undefined {
  const { reach } = context.view
  if (!reach || (shards <= reach.shards && hits.every(({ _index }) => reach.indexes.has(_index))))
    return undefined
  return expectSameView(context, signal)
}
