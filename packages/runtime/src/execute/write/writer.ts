import { abortable, expectInteger, expectKeys, invalid, optional } from '@es-schema/core'
import type { WriteFailure } from '../../client/types/write-args.js'
import { parseOperation } from '../../query/write/load.js'
import { OPERATION_NAMES, type OperationName } from '../../query/write/row-operation.js'
import {
  expectCallback,
  WRITE_KEYS,
  writeOptions,
  type Args,
} from '../../query/write/write-options.js'
import { BulkQueue, DEFAULT_LIMITS, type QueueLimits } from '../bulk/bulk-queue.js'
import type { ModelContext } from '../model-context.js'
import { modeOfEachRequest, refreshAfter } from '../refresh/refresh-after.js'
import { Tally } from './tally.js'

const LIMIT_KEYS = ['maxRows', 'maxBytes', 'concurrency', 'interval'] as const

/** A long-lived buffer. Its writes resolve once they have room; `flush` waits for the server. */
export function writer(context: ModelContext, input: unknown): object {
  const args = expectKeys(input ?? {}, '', [...LIMIT_KEYS, 'onError', ...WRITE_KEYS])
  const { call, refresh, pipeline } = writeOptions(context, args)
  const onError = optional(args.onError, 'onError', expectCallback)
  const tally = new Tally((failure) => !isTaken(context, onError, failure))
  const destination = { context, call, refresh: modeOfEachRequest(context, refresh) }
  const queue = new BulkQueue(destination, parseLimits(args))
  const withdraw = context.onDisconnect(async () => void (await flush()))
  let position = 0
  let isClosed = false

  async function write(name: OperationName, data: unknown): Promise<void> {
    if (isClosed) throw invalid('', 'This writer is closed. Make a new one.')
    call.signal?.throwIfAborted()
    const operation = parseOperation(context, name, data, { path: '', pipeline })
    queue.add(operation, tally.receiver(position++, operation.id, data))
    if (queue.isFull) await queue.room()
  }

  async function flush(): Promise<{ count: number }> {
    await abortable(queue.flush(), call.signal)
    await refreshAfter(context, refresh, call)
    if (tally.failures.length > 0) throw tally.takeError()
    return { count: tally.count }
  }

  function close(): Promise<{ count: number }> {
    isClosed = true
    return flush().finally(withdraw)
  }

  const writes = OPERATION_NAMES.map(
    (name) => [name, (data: unknown) => write(name, data)] as const,
  )
  return {
    ...Object.fromEntries(writes),
    flush,
    close,
    [Symbol.asyncDispose]: async () => void (await close()),
  }
}

function parseLimits(args: Args): QueueLimits {
  const limit = (key: (typeof LIMIT_KEYS)[number], min: number) =>
    expectInteger(args[key] ?? DEFAULT_LIMITS[key], key, min, 2 ** 31 - 1)
  return {
    maxRows: limit('maxRows', 1),
    maxBytes: limit('maxBytes', 1),
    concurrency: limit('concurrency', 1),
    interval: limit('interval', 0),
  }
}

/** A failure that no listener takes is still told: by the next flush, or in a warning. */
function isTaken(
  { events, model }: ModelContext,
  onError: ((failure: WriteFailure) => unknown) | undefined,
  failure: WriteFailure,
): boolean {
  if (!onError) {
    const message = `A writer of ${model.name} could not write some rows. Its next flush() or close() throws them; pass onError to get each at once.`
    events.warn(message, model.name)
    return false
  }
  const warn = (error: unknown) =>
    events.warn(`A writer's onError failed (${String(error)}) on: ${failure.reason}`, model.name)
  try {
    void Promise.resolve(onError(failure)).catch(warn)
    return true
  } catch {
    return false
  }
}
