import { BatchSender } from './batch-sender.js'
import type { BulkAction } from './bulk-action.js'
import type { Destination } from './destination.js'
import { PendingWrite, type WriteCallbacks } from './pending-write.js'

export interface QueueLimits {
  /** Of one request. A single row that is larger goes alone. */
  readonly maxRows: number
  readonly maxBytes: number
  /** Requests in flight. */
  readonly concurrency: number
  /** Milliseconds after which a batch goes although it is not full; 0 is the end of this tick. */
  readonly interval: number
}

export const DEFAULT_LIMITS: QueueLimits = {
  maxRows: 2000,
  maxBytes: 5_000_000,
  concurrency: 4,
  interval: 1000,
}

/** Hears of each finished batch. `stop` is a failure not about one row, such as a server that is gone. */
type BatchListener = (stop: { readonly error: unknown } | undefined) => void

class Batch {
  readonly tickets: PendingWrite[] = []
  /** The rows whose operations here can share a request with others of their kind. */
  readonly stacking = new Set<string>()
  bytes = 0
}

/** The bulk engine. It cuts operations into requests, and keeps their order for each id. */
export class BulkQueue {
  readonly #destination: Destination
  #limits: QueueLimits
  readonly #onBatch: BatchListener | undefined
  /** For each row with unsettled operations: the batch that has the earliest, and those that wait for it. */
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

  /** It holds enough to keep every request busy, so the producer should await `room()`. */
  get isFull(): boolean {
    const { maxRows, maxBytes, concurrency } = this.#limits
    const batches = concurrency + 1
    return this.#heldRows >= maxRows * batches || this.#heldBytes >= maxBytes * batches
  }

  get isEmpty(): boolean {
    return this.#heldRows === 0
  }

  add(operation: BulkAction, receiver: WriteCallbacks): void {
    const ticket = new PendingWrite(operation, receiver, this.#added++)
    this.#heldRows++
    this.#heldBytes += ticket.bytes
    this.#admit(ticket)
    if (this.#full.length > 0) this.#pump()
  }

  async room(): Promise<void> {
    if (this.isFull) await this.#until(() => !this.isFull)
  }

  /** Sends all that was added until now, and waits until it is settled. */
  async flush(): Promise<void> {
    const end = this.#added
    let left = this.#heldRows
    if (left === 0) return
    this.#isDue = true
    await this.#until(({ tickets }) => {
      for (const { number } of tickets) if (number < end) left--
      return left === 0
    })
  }

  #until(isReached: (batch: Batch) => boolean): Promise<void> {
    return new Promise((resolve) => {
      this.#watchers.push((batch) => isReached(batch) && (resolve(), true))
      this.#pump()
    })
  }

  #admit(ticket: PendingWrite): void {
    const { id, stacks = false } = ticket.operation
    const { tickets, bytes } = this.#filling
    if (tickets.length > 0 && bytes + ticket.bytes > this.#limits.maxBytes) this.#cut()
    const batch = this.#filling
    const holder = this.#holders.get(id)
    if (holder) {
      const waiting = this.#waiting.get(id)
      if (waiting) return void waiting.push(ticket)
      if (holder !== batch || !stacks || !batch.stacking.has(id))
        return void this.#waiting.set(id, [ticket])
    } else this.#holders.set(id, batch)
    if (stacks) batch.stacking.add(id)
    batch.bytes += ticket.bytes
    const rows = batch.tickets.push(ticket)
    if (rows >= this.#limits.maxRows) this.#cut()
    else if (rows === 1) this.#schedule()
  }

  #schedule(): void {
    const dispatch = () => {
      this.#isDue = true
      this.#pump()
    }
    // After the promise jobs of this tick, so that calls which they make join the batch.
    if (this.#limits.interval === 0) void Promise.resolve().then(() => process.nextTick(dispatch))
    else this.#timer = setTimeout(dispatch, this.#limits.interval)
  }

  #cut(): void {
    this.#full.push(this.#filling)
    this.#filling = new Batch()
    this.#isDue = false
    clearTimeout(this.#timer)
  }

  #pump(): void {
    while (this.#running < this.#limits.concurrency) {
      if (this.#filling.tickets.length === 0) this.#isDue = false
      else if (this.#full.length === 0 && (this.#isDue || this.isFull)) this.#cut()
      const batch = this.#full.shift()
      if (!batch) return
      void this.#deliver(batch)
    }
  }

  async #deliver(batch: Batch): Promise<void> {
    this.#running++
    const delivery = new BatchSender(this.#destination, batch.tickets, () => this.#shouldStagger)
    const stop = await delivery.run()
    if (delivery.refusedBytes <= this.#limits.maxBytes)
      this.#limits = { ...this.#limits, maxBytes: delivery.refusedBytes / 2 }
    this.#running--
    this.#heldRows -= batch.tickets.length
    this.#heldBytes -= batch.bytes
    this.#releaseRows(batch)
    this.#onBatch?.(stop)
    this.#watchers = this.#watchers.filter((watcher) => !watcher(batch))
    this.#pump()
  }

  /** Only where callers' next writes go at once, and a second request may be out. */
  get #shouldStagger(): boolean {
    const { interval, concurrency } = this.#limits
    return interval === 0 && concurrency > 1 && this.#running === 1
  }

  #releaseRows({ tickets }: Batch): void {
    const released: PendingWrite[][] = []
    for (const { operation } of tickets) {
      this.#holders.delete(operation.id)
      const waiting = this.#waiting.get(operation.id)
      if (!waiting) continue
      this.#waiting.delete(operation.id)
      released.push(waiting)
    }
    for (const waiting of released) for (const ticket of waiting) this.#admit(ticket)
    if (released.length > 0) this.#isDue = true
  }
}
