import { abortable, invalid } from '@es-schema/core'
import type { CompiledBulk } from '../../query/request/bulk-request.js'
import type { FailedRow } from '../../query/write/load.js'
import type { CompiledRowWrite } from '../../query/write/row-write.js'
import type { WriterEntryOperation, WriterOperation } from '../../query/write/writer.js'
import { actionOf } from '../actions/action-of.js'
import { BulkQueue } from '../bulk/bulk-queue.js'
import type { ModelContext } from '../model-context.js'
import { refreshAfter } from '../refresh/refresh-after.js'
import { WriteCounter } from './write-counter.js'

/** The state behind a writer. Its writes resolve once they have room; `flush` waits for the server. */
export class WriteBuffer {
  readonly #queue: BulkQueue
  readonly #counter = new WriteCounter((failure) => !this.#report(failure))
  readonly #withdraw: () => void
  #position = 0
  #isClosed = false

  constructor(
    private readonly context: ModelContext,
    { refresh }: CompiledBulk,
    private readonly operation: WriterOperation,
  ) {
    this.#queue = new BulkQueue(
      { context, call: operation.options.call, refresh },
      operation.limits,
    )
    this.#withdraw = context.onDisconnect(async () => void (await this.flush()))
  }

  async add({ actions }: CompiledRowWrite, { write, data }: WriterEntryOperation): Promise<void> {
    if (this.#isClosed) throw invalid('', 'This writer is closed. Make a new one.')
    this.operation.options.call.signal?.throwIfAborted()
    const callbacks = this.#counter.callbacks(this.#position++, write.id, data)
    this.#queue.add(actionOf(this.context, actions[0], write), callbacks)
    if (this.#queue.isFull) await this.#queue.waitForRoom()
  }

  async flush(): Promise<{ count: number }> {
    const { options } = this.operation
    await abortable(this.#queue.flush(), options.call.signal)
    await refreshAfter(this.context, options)
    if (this.#counter.failures.length > 0) throw this.#counter.takeError()
    return { count: this.#counter.count }
  }

  close(): Promise<{ count: number }> {
    this.#isClosed = true
    return this.flush().finally(this.#withdraw)
  }

  /** False if no listener took the failure, which the next flush then throws. */
  #report(failure: FailedRow): boolean {
    const { context } = this
    const { onError } = this.operation
    if (!onError) {
      context.warn(
        `A writer of ${context.model.name} could not write some rows. Its next flush() or close() throws them; pass onError to get each at once.`,
      )
      return false
    }
    const warn = (error: unknown) =>
      context.warn(`A writer's onError failed (${String(error)}) on: ${failure.reason}`)
    try {
      void Promise.resolve(onError(failure)).catch(warn)
      return true
    } catch {
      return false
    }
  }
}
