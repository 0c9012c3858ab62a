import {
  backOff,
  failureKind,
  isEsError,
  isResponseTooLarge,
  letOthersSend,
  RetryBudget,
  serverError,
  staggerFrom,
  type ServerErrorBody,
} from '@es-schema/core'
import type { IndexKind } from '@es-schema/sync'
import type { ModelContext } from '../model-context.js'
import { contextAfter, isFencedOff } from '../view/view-change.js'
import {
  INDEX_REPLACED,
  type ActionResult,
  type BulkItem,
  type WriteOutcome,
} from './bulk-action.js'
import { classifyItem } from './classify-item.js'
import { indexMissing, openDestination, type Destination } from './destination.js'
import { fitBatch } from './fit-batch.js'
import { endHold, waitOutBlock } from './held-writes.js'
import { isPipelineFailure } from './ingest-items.js'
import type { PendingWrite } from './pending-write.js'
import { appendOnly, contended, outcomeUnknown } from './row-errors.js'
import { sendBulk, statusOf } from './send-bulk.js'

/** Tries of an action that keeps losing the race for its row. */
const MAX_RACES = 30
/** Enough to find a few rows that spoil a request. With more, the fault is not in the rows. */
const MAX_BAD_REQUESTS = 50

/** Why a round left writes open, and so what to wait for before the next. */
interface RetryReasons {
  failure?: unknown
  block?: ServerErrorBody | undefined
  race?: true
  /** The error that shows the view of the index to be out of date. */
  fenced?: unknown
}

/** Sends one batch, as often as is needed and safe, until each of its writes is settled. */
export class BatchSender {
  /** The smallest request of several rows that the server found too large. */
  refusedBytes = Infinity
  readonly #destination: Destination
  readonly #shouldStagger: () => boolean
  /** Of the view that this round is for. */
  #context: ModelContext
  #open: readonly PendingWrite[]
  #retryReasons: RetryReasons = {}
  /** Counts the rounds in a row that failed and wrote nothing. */
  readonly #retries: RetryBudget
  #races = 0
  #badRequests = 0
  #viewChanges = 0

  constructor(
    destination: Destination,
    writes: readonly PendingWrite[],
    shouldStagger: () => boolean,
  ) {
    this.#destination = destination
    this.#shouldStagger = shouldStagger
    this.#open = writes
    const { context, call } = destination
    this.#context = context
    this.#retries = new RetryBudget({
      retries: context.settings.retries,
      signal: call.signal,
      isRetryable: () => true,
    })
  }

  /** Gives the error that stopped the batch as a whole, which its open writes got too. */
  async run(): Promise<{ readonly error: unknown } | undefined> {
    try {
      for (;;) {
        const opened = await openDestination(this.#destination)
        this.#context = await fitBatch(this.#destination, opened, this.#open, (write, error) =>
          this.#giveUp(write, error),
        )
        const kind = this.#context.view.kind ?? opened
        await this.#prepare(kind)
        if (this.#retryReasons.fenced === undefined) await this.#send(kind, this.#open)
        this.#open = this.#open.filter((write) => write.isOpen)
        if (this.#open.length === 0) return undefined
        await this.#recover()
      }
    } catch (error) {
      for (const write of this.#open) this.#giveUp(write, error)
      return { error }
    }
  }

  async #prepare(kind: IndexKind): Promise<void> {
    const { context, call } = this.#destination
    const work: Promise<unknown>[] = []
    for (const write of this.#open) {
      const { action, callbacks, inDoubt } = write
      if (!write.isOpen) continue
      if (callbacks.signal?.aborted) write.fail(callbacks.signal.reason)
      else if (kind === 'dataStream' && !action.isAppend) write.fail(appendOnly(context))
      else {
        const preparing = action.prepare?.({ inDoubt, call })
        if (!preparing) continue
        const end = (outcome: WriteOutcome | void) => outcome && write.succeed(outcome)
        work.push(
          preparing.then(end, (error) => this.#noteFence(error) || this.#giveUp(write, error)),
        )
      }
    }
    await Promise.all(work)
  }

  async #send(kind: IndexKind, candidates: readonly PendingWrite[]): Promise<void> {
    const writes = candidates.filter((write) => write.isOpen)
    if (writes.length === 0) return
    const actions = writes.map(({ action }) => action)
    await sendBulk(this.#destination, this.#context, kind, actions).then(
      (items) => this.#readItems(writes, items),
      (error) => this.#readFailure(kind, writes, error),
    )
  }

  async #readFailure(
    kind: IndexKind,
    writes: readonly PendingWrite[],
    error: unknown,
  ): Promise<void> {
    if (this.#noteFence(error)) return
    const status = statusOf(error) ?? 0
    if (status === 413 && writes.length > 1) {
      const bytes = writes.reduce((sum, write) => sum + write.bytes, 0)
      this.refusedBytes = Math.min(this.refusedBytes, bytes)
    }
    if (status === 413 || (status === 400 && this.#badRequests++ < MAX_BAD_REQUESTS))
      return this.#split(kind, writes, error)
    const failure = failureKind(error)
    // A response that is too large to read is as good as lost.
    if (failure === 'unknown' || status >= 500 || isResponseTooLarge(error))
      this.#markInDoubt(writes, error)
    // After a timeout the request may still be running, and another try would race with it.
    if (failure === 'final' || isEsError(error, 'TIMEOUT')) throw error
    this.#retryReasons.failure = error
  }

  /** The server refused the request whole, so halves find the size it takes, or the one bad row. */
  async #split(kind: IndexKind, writes: readonly PendingWrite[], error: unknown): Promise<void> {
    if (writes.length === 1) return writes.forEach((write) => this.#giveUp(write, error))
    const first = writes.slice(0, writes.length >> 1)
    await this.#send(kind, first)
    const held = new Set(first.filter(({ isOpen }) => isOpen).map(({ action }) => action.id))
    const second = writes.slice(first.length).filter(({ action }) => !held.has(action.id))
    await this.#send(kind, second)
  }

  async #readItems(writes: readonly PendingWrite[], items: readonly BulkItem[]): Promise<void> {
    const handling: Promise<void>[] = []
    const lost: PendingWrite[] = []
    const late = this.#shouldStagger() ? staggerFrom(items.length) : items.length
    for (const [position, item] of items.entries()) {
      if (position === late) await letOthersSend()
      const write = writes[position]
      const work = write && this.#readItem(write, item, lost)
      if (work) handling.push(work)
    }
    await Promise.all(handling)
    if (!this.#retryReasons.block) endHold(this.#destination)
    if (lost.length > 0) this.#markInDoubt(lost, this.#retryReasons.failure)
    if (writes.some(({ isOpen }) => isOpen)) this.#failOvertaken(writes, items)
  }

  #readItem(write: PendingWrite, item: BulkItem, lost: PendingWrite[]): Promise<void> | void {
    const { writeAddress } = this.#context.view
    const itemClass = classifyItem(item, writeAddress)
    if (itemClass === 'final') return this.#handleItem(write, item)
    if (itemClass === 'missing' || itemClass === 'forbidden')
      this.#retryReasons.fenced = serverError(item.status, { ...item.error, index: writeAddress })
    else if (itemClass === 'blocked') this.#retryReasons.block = item.error
    else this.#retryReasons.failure = serverError(item.status, item.error ?? {})
    if (itemClass === 'lost') lost.push(write)
  }

  #handleItem(write: PendingWrite, item: BulkItem): Promise<void> | void {
    const { context, call } = this.#destination
    const { action, inDoubt } = write
    if (item.status >= 500 && !isPipelineFailure(item)) {
      const error = serverError(item.status, item.error ?? {})
      return write.fail(outcomeUnknown(context, action.id, error))
    }
    this.#retries.reset()
    try {
      const result = action.handleItem(item, { inDoubt, call })
      if (!(result instanceof Promise)) return this.#applyResult(write, result)
      return result.then(
        (later) => this.#applyResult(write, later),
        (error) => void (this.#noteFence(error) || write.fail(error)),
      )
    } catch (error) {
      write.fail(error)
    }
  }

  #applyResult(write: PendingWrite, result: ActionResult): void {
    if (result !== 'retry') write.succeed(result)
    else if (this.#races < MAX_RACES) this.#retryReasons.race = true
    else this.#giveUp(write, contended(this.#destination.context, write.action.id))
  }

  /**
   * These writes may have been applied. One that cannot be repeated fails, and so do the others on
   * its row: sent again without it, they could take effect in another order.
   */
  #markInDoubt(writes: readonly PendingWrite[], cause: unknown): void {
    const unsafe = new Set<string>()
    for (const { action } of writes) if (!action.isRepeatable) unsafe.add(action.id)
    for (const write of writes) {
      write.inDoubt = true
      if (unsafe.has(write.action.id)) this.#giveUp(write, cause)
    }
  }

  /** Once a later action on its row has been applied, an earlier one must not follow it. */
  #failOvertaken(writes: readonly PendingWrite[], items: readonly BulkItem[]): void {
    const applied = new Set<string>()
    for (const [position, write] of [...writes.entries()].reverse()) {
      const { id } = write.action
      if (write.isOpen && applied.has(id))
        this.#giveUp(write, contended(this.#destination.context, id))
      else if (!items[position]?.error) applied.add(id)
    }
  }

  async #recover(): Promise<void> {
    const [context, { call }] = [this.#context, this.#destination]
    const { failure, block, race, fenced } = this.#retryReasons
    this.#retryReasons = {}
    if (fenced !== undefined) {
      if (this.#destination.kind) throw indexMissing(context)
      await contextAfter(context, fenced, call.signal, this.#viewChanges++)
    }
    if (block) await waitOutBlock(this.#destination, this.#open, block, this.#giveUp.bind(this))
    // A block ends in a swap, of which only a fence would tell.
    if (block && context.view.reach) await context.views.lookAgain(context.view, call.signal)
    if (block || isEsError(failure, 'INDEX_MISSING')) this.#releasePinned()
    if (race && this.#races++ > 0) await backOff(0, call.signal)
    if (failure !== undefined) await this.#retries.waitOrThrow(failure)
  }

  /** Whether the error only means that the round must be repeated for another view of the index. */
  #noteFence(error: unknown): boolean {
    const isFenced = isFencedOff(this.#context, error)
    if (isFenced) this.#retryReasons.fenced = error
    return isFenced
  }

  #releasePinned(): void {
    for (const write of this.#open) if (write.action.isPinned) write.succeed(INDEX_REPLACED)
  }

  #giveUp(write: PendingWrite, error: unknown): void {
    const isUnknown = write.inDoubt && !isEsError(error, 'OUTCOME_UNKNOWN')
    const { context } = this.#destination
    write.fail(isUnknown ? outcomeUnknown(context, write.action.id, error) : error)
  }
}
