import type { WriteCallOptions } from '../../query/write/write-options.js'
import type { ModelContext } from '../model-context.js'

/**
 * The one refresh at the end of a call that took several requests. The rows are written whatever
 * happens here, so a failure is a warning, and the next search tries again.
 */
export async function refreshAfter(
  context: ModelContext,
  { refresh, call }: WriteCallOptions,
): Promise<void> {
  if (refresh === false || refresh === 'auto') return
  const { refreshTracker, index } = context
  await refreshTracker.beforeSearch(index, call)?.catch((error: unknown) => {
    call.signal?.throwIfAborted()
    context.warn(`Rows were written to "${index}", but not refreshed: ${String(error)}`)
  })
}
