import type { QueueLimits } from '../../query/write/queue-limits.js'
import { sendBatch } from './batch-sender.js'
import type { BulkAction } from './bulk-action.js'
import type { Destination } from './destination.js'
import { PendingWrite, type WriteCallbacks } from './pending-write.js'

/** Hears of each finished batch. `stop` is a failure not about one row, such as a server that is gone. */
type BatchListener = (stop: { readonly error: unknown } | undefined) => void

class Batch {
  readonly writes: PendingWrite[] = []
  /** The ids whose actions in this batch are all stackable. */
  readonly stacking = new Set<string>()
  bytes = 0
}

/**
 * The bulk engine. It cuts actions into requests, several of which can be out at once, and keeps
 * the order of the actions on each id.
 *
 * A batch holds an id from the moment that it takes an action on it until all its requests and
 * retries have ended. A later action on that id waits in `#waiting`, and joins a batch only when the
 * holder has finished. The exception is a run of stackable actions, such as increments of one
 * counter: the server applies those of one request in order, so they can share the holder's batch.
 */
export class BulkQueue {
  readonly #destination: Destination
  #limits: QueueLimits
  readonly #onBatch: BatchListener | undefined
  /** For each row with unsettled actions: the batch that has the earliest, and those that wait for it. */
  readonly #holders = new Map<string, Batch>()
  readonly #waiting = new Map<string, PendingWrite[]>()
  readonly #full: Batch[] = []
  #filling = new Batch()
  #isDue = false
  #timer: NodeJS.Timeout | undefined
  #running = 0
  #added = 0
  #heldRows = 0
  #heldBytes = 0
  /** Each is told of every finished batch, until it returns true. */
  #watchers: ((batch: Batch) => boolean)[] = []

  constructor(destination: Destination, limits: QueueLimits, onBatch?: BatchListener) {
    this.#destination = destination
    this.#limits = limits
    this.#onBatch = onBatch
  }

  /** It holds enough to keep every request busy, so the producer should await `waitForRoom()`. */
  get isFull(): boolean {
    const { maxRows, maxBytes, concurrency } = this.#limits
    const batches = concurrency + 1
    return this.#heldRows >= maxRows * batches || this.#heldBytes >= maxBytes * batches
  }

  get isEmpty(): boolean {
    return this.#heldRows === 0
  }

  add(action: BulkAction, callbacks: WriteCallbacks): void {
    const write = new PendingWrite(action, callbacks, this.#added++)
    this.#heldRows++
    this.#heldBytes += write.bytes
    this.#admit(write)
    if (this.#full.length > 0) this.#sendReadyBatches()
  }

  async waitForRoom(): Promise<void> {
    if (this.isFull) await this.#until(() => !this.isFull)
  }

  /** Sends all that was added until now, and waits until it is settled. */
  async flush(): Promise<void> {
    const end = this.#added
    let left = this.#heldRows
    if (left === 0) return
    this.#isDue = true
    await this.#until(({ writes }) => {
      for (const { number } of writes) if (number < end) left--
      return left === 0
    })
  }

  #until(isReached: (batch: Batch) => boolean): Promise<void> {
    return new Promise((resolve) => {
      this.#watchers.push((batch) => isReached(batch) && (resolve(), true))
      this.#sendReadyBatches()
    })
  }

  #admit(write: PendingWrite): void {
    const { id, isStackable = false } = write.action
    const { writes, bytes } = this.#filling
    if (writes.length > 0 && bytes + write.bytes > this.#limits.maxBytes) this.#closeBatch()
    const batch = this.#filling
    const holder = this.#holders.get(id)
    if (holder) {
      const waiting = this.#waiting.get(id)
      if (waiting) return void waiting.push(write)
      if (holder !== batch || !isStackable || !batch.stacking.has(id))
        return void this.#waiting.set(id, [write])
    } else this.#holders.set(id, batch)
    if (isStackable) batch.stacking.add(id)
    batch.bytes += write.bytes
    const rows = batch.writes.push(write)
    if (rows >= this.#limits.maxRows) this.#closeBatch()
    else if (rows === 1) this.#schedule()
  }

  #schedule(): void {
    const dispatch = () => {
      this.#isDue = true
      this.#sendReadyBatches()
    }
    // After the promise jobs of this tick, so that calls which they make join the batch.
    if (this.#limits.interval === 0) void Promise.resolve().then(() => process.nextTick(dispatch))
    else this.#timer = setTimeout(dispatch, this.#limits.interval)
  }

  #closeBatch(): void {
    this.#full.push(this.#filling)
    this.#filling = new Batch()
    this.#isDue = false
    clearTimeout(this.#timer)
  }

  #sendReadyBatches(): void {
    while (this.#running < this.#limits.concurrency) {
      if (this.#filling.writes.length === 0) this.#isDue = false
      else if (this.#full.length === 0 && (this.#isDue || this.isFull)) this.#closeBatch()
      const batch = this.#full.shift()
      if (!batch) return
      void this.#sendBatch(batch)
    }
  }

  async #sendBatch(batch: Batch): Promise<void> {
    this.#running++
    const { stop, refusedBytes } = await sendBatch(
      this.#destination,
      batch.writes,
      () => this.#shouldStagger,
    )
    if (refusedBytes <= this.#limits.maxBytes)
      this.#limits = { ...this.#limits, maxBytes: refusedBytes / 2 }
    this.#running--
    this.#heldRows -= batch.writes.length
    this.#heldBytes -= batch.bytes
    this.#releaseRows(batch)
    this.#onBatch?.(stop)
    this.#watchers = this.#watchers.filter((watcher) => !watcher(batch))
    this.#sendReadyBatches()
  }

  /** See `staggerFrom`. It helps only if callers' next writes are sent at once, beside this batch. */
  get #shouldStagger(): boolean {
    const { interval, concurrency } = this.#limits
    return interval === 0 && concurrency > 1 && this.#running === 1
  }

  #releaseRows({ writes }: Batch): void {
    const released: PendingWrite[][] = []
    for (const { action } of writes) {
      this.#holders.delete(action.id)
      const waiting = this.#waiting.get(action.id)
      if (!waiting) continue
      this.#waiting.delete(action.id)
      released.push(waiting)
    }
    for (const waiting of released) for (const write of waiting) this.#admit(write)
    if (released.length > 0) this.#isDue = true
  }
}
