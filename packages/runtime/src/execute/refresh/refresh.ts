import type { CompiledRefresh } from '../../query/request/refresh-request.js'
import type { RefreshOperation } from '../../query/write/refresh.js'
import type { ModelContext } from '../model-context.js'

export async function executeRefresh(
  context: ModelContext,
  _compiled: CompiledRefresh,
  { options }: RefreshOperation,
): Promise<void> {
  await context.ready(options.signal)
  await context.refreshTracker.refresh(context.index, options)
}
