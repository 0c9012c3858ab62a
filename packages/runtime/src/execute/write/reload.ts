import { driftError, EsError, isCallDrift, isEsError } from '@es-schema/core'
import { undeclaredIn } from '@es-schema/schema'
import { plainView } from '@es-schema/sync'
import type { CompiledBulk } from '../../query/request/bulk-request.js'
import { compileCondition } from '../../query/where/compile-condition.js'
import { nested } from '../../query/where/condition.js'
import { hasValue } from '../../query/where/presence.js'
import type { ReloadOperation } from '../../query/write/load.js'
import { openDestination, type Destination } from '../bulk/destination.js'
import type { ModelContext } from '../model-context.js'
import { sendSearch } from '../read/send-search.js'
import { withOldVersions } from './keep-versions.js'
import { load } from './load.js'

/** Replaces all rows at once: it fills a new index, which sync swaps in if no row has failed. */
export async function executeReload(
  context: ModelContext,
  compiled: CompiledBulk,
  operation: ReloadOperation,
): Promise<{ count: number }> {
  const { discardWrites, options } = operation
  const fill = async (index: string, signal: AbortSignal, hasRows: boolean) => {
    // The lock is held by now, so the definition that this finds is the one that the new index has.
    await context.views.lookAgain(context.views.current, signal)
    const { model } = context.current()
    if (hasRows) await expectNothingErased(context.current(), signal)
    const call = { signal, timeout: options.call.timeout }
    const destination: Destination = {
      context: { ...context, index, model, view: plainView(model, index), isOwnIndex: false },
      call,
      refresh: compiled.refresh,
      kind: 'alias',
      stopsAtDrift: true,
      ...(hasRows && { amend: (actions) => withOldVersions(context.current(), actions, call) }),
    }
    return load(destination, compiled, operation).catch(asGivenUp)
  }
  const { signal } = options.call
  const { model, sync } = context
  await openDestination({ context, call: options.call, refresh: false })
  return sync.reload(model, context.views.current.index, { discardWrites, signal }, fill)
}

/** The new rows would lack what others have stored in fields that this client does not know. */
async function expectNothingErased(context: ModelContext, signal: AbortSignal): Promise<void> {
  for (const field of undeclaredIn(context.model).filter(({ isInUse }) => isInUse)) {
    const { nestedPath, operators, path } = field
    const holds = nestedPath === undefined ? hasValue(field) : nested(nestedPath, hasValue(field))
    const query = compileCondition(holds, { path, ignoreUnmapped: false })
    context.refreshTracker.noteWrite(context.index)
    const search = () => sendSearch(context, { query, size: 1, _source: false }, { signal })
    // A field that is not indexed may hold anything.
    if (operators.length > 0 && (await search()).hits.length === 0) continue
    const problem = `is in the index, but not in this client's schema, so a reload would erase its values`
    throw driftError(path, problem)
  }
}

/** The new index is dropped with the rows that it took, so none of them counts as written. */
function asGivenUp(error: unknown): never {
  if (!isEsError(error, 'BULK_FAILED') && !(isCallDrift(error) && error.meta.failures)) throw error
  const message = error.message.replace(
    /, and \d+ \w+ written\./,
    ', so the old data still serves.',
  )
  throw new EsError(error.code, message, { ...error.meta, count: 0 }, { cause: error.cause })
}
