import { EsError, isEsError } from '@es-schema/core'
import type { CompiledBulk } from '../../query/request/bulk-request.js'
import type { ReloadOperation } from '../../query/write/load.js'
import type { Destination } from '../bulk/destination.js'
import type { ModelContext } from '../model-context.js'
import { withOldVersions } from './keep-versions.js'
import { load } from './load.js'

/** Replaces all rows at once: it fills a new index, which sync swaps in if no row has failed. */
export async function executeReload(
  context: ModelContext,
  compiled: CompiledBulk,
  operation: ReloadOperation,
): Promise<{ count: number }> {
  const { discardWrites, options } = operation
  const fill = (index: string, signal: AbortSignal, hasRows: boolean) => {
    const call = { signal, timeout: options.call.timeout }
    const destination: Destination = {
      context: { ...context, index, isOwnIndex: false },
      call,
      refresh: compiled.refresh,
      kind: 'alias',
      ...(hasRows && { amend: (actions) => withOldVersions(context, actions, call) }),
    }
    return load(destination, compiled, operation).catch(asGivenUp)
  }
  const { signal } = options.call
  await context.ready(signal)
  return context.sync.reload(context.model, context.index, { discardWrites, signal }, fill)
}

/** The new index is dropped with the rows that it took, so none of them counts as written. */
function asGivenUp(error: unknown): never {
  if (!isEsError(error, 'BULK_FAILED')) throw error
  const message = error.message.replace(
    /, and \d+ \w+ written\./,
    ', so the old data still serves.',
  )
  throw new EsError('BULK_FAILED', message, { ...error.meta, count: 0 }, { cause: error.cause })
}
