import { EsError, expectBoolean, expectKeys, isEsError, optional } from '@es-schema/core'
import { parseInput } from '../../query/write/load-input.js'
import { LOAD_KEYS, parseListeners } from '../../query/write/load.js'
import { overwriteOperation } from '../../query/write/row-operation.js'
import { writeOptions } from '../../query/write/write-options.js'
import type { ModelContext } from '../model-context.js'
import { load } from './load.js'

/** Replaces all rows at once: it fills a new index, which sync swaps in if no row has failed. */
export async function reload(context: ModelContext, given: unknown): Promise<{ count: number }> {
  const args = expectKeys(given, '', ['data', 'discardWrites', ...LOAD_KEYS])
  const discardWrites = optional(args.discardWrites, 'discardWrites', expectBoolean)
  const { call, pipeline } = writeOptions(context, args)
  const listeners = parseListeners(args)
  // Rows are checked before the new index has a name, and those that read must read from it.
  const staging = { ...context }
  const input = parseInput(args.data, 'data', (row, path) =>
    overwriteOperation(staging, row, path, { pipeline }),
  )

  const fill = (index: string, signal: AbortSignal) => {
    staging.index = index
    const { timeout } = call
    return load(
      { context: staging, call: { signal, timeout }, refresh: false, kind: 'alias' },
      input,
      listeners,
    ).catch(asGivenUp)
  }
  await context.ready(call.signal)
  const options = { discardWrites, signal: call.signal }
  return context.sync.reload(context.model, context.index, options, fill)
}

function asGivenUp(error: unknown): never {
  if (!isEsError(error, 'BULK_FAILED')) throw error
  const message = error.message.replace(
    /, and \d+ \w+ written\./,
    ', so the old data still serves.',
  )
  throw new EsError('BULK_FAILED', message, { ...error.meta, count: 0 }, { cause: error.cause })
}
