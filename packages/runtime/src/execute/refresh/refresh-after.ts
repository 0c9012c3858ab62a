import type { CallOptions, RefreshMode } from '@es-schema/core'
import type { ModelContext } from '../model-context.js'

/**
 * The mode for each request of a call that takes several. The call refreshes once at its end instead
 * of with each of them, unless this user may not refresh.
 */
export function modeOfEachRequest({ freshness }: ModelContext, mode: RefreshMode): RefreshMode {
  return mode === false ? false : freshness.modeFor('auto')
}

/** The rows are written whatever happens here, so a failure is a warning, and the next search tries again. */
export async function refreshAfter(
  { freshness, events, index, model }: ModelContext,
  mode: RefreshMode,
  call: CallOptions,
): Promise<void> {
  if (mode === false || mode === 'auto') return
  await freshness.beforeSearch(call)?.catch((error: unknown) => {
    call.signal?.throwIfAborted()
    events.warn(`Rows were written to "${index}", but not refreshed: ${String(error)}`, model.name)
  })
}
