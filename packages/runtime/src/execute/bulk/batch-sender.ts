import {
  backOff,
  failureKind,
  isEsError,
  letOthersSend,
  serverError,
  staggerFrom,
  type ServerErrorBody,
} from '@es-schema/core'
import type { IndexKind } from '@es-schema/sync'
import { LEFT_BEHIND, type BulkItem, type Outcome, type ActionResult } from './bulk-action.js'
import { classifyItem } from './classify-item.js'
import { expectStillThere, indexMissing, openDestination, type Destination } from './destination.js'
import type { PendingWrite } from './pending-write.js'
import { appendOnly, contended, outcomeUnknown } from './row-errors.js'
import { sendBulk, statusOf } from './send-bulk.js'

/** Tries of an operation that keeps losing the race for its row. */
const MAX_RACES = 30
/** Enough to find a few rows that spoil a request. With more, the fault is not in the rows. */
const MAX_BAD_REQUESTS = 50

/** Why a round left tickets open, and so what to wait for before the next. */
interface Setbacks {
  failure?: unknown
  block?: ServerErrorBody | undefined
  race?: true
  missing?: true
}

/** Sends one batch, as often as is needed and safe, until each of its tickets is settled. */
export class BatchSender {
  /** The smallest request of several rows that the server found too large. */
  refusedBytes = Infinity
  readonly #destination: Destination
  readonly #shouldStagger: () => boolean
  #open: readonly PendingWrite[]
  #setbacks: Setbacks = {}
  /** Rounds in a row that failed and wrote nothing. */
  #failures = 0
  #races = 0
  #badRequests = 0

  constructor(
    destination: Destination,
    tickets: readonly PendingWrite[],
    shouldStagger: () => boolean,
  ) {
    this.#destination = destination
    this.#shouldStagger = shouldStagger
    this.#open = tickets
  }

  /** Gives the error that stopped the batch as a whole, which its open tickets got too. */
  async run(): Promise<{ readonly error: unknown } | undefined> {
    try {
      for (;;) {
        const kind = await openDestination(this.#destination)
        if (kind !== 'alias') await expectStillThere(this.#destination)
        await this.#prepare(kind)
        await this.#send(kind, this.#open)
        this.#open = this.#open.filter((ticket) => ticket.isOpen)
        if (this.#open.length === 0) return undefined
        await this.#recover()
      }
    } catch (error) {
      for (const ticket of this.#open) this.#giveUp(ticket, error)
      return { error }
    }
  }

  async #prepare(kind: IndexKind): Promise<void> {
    const { context, call } = this.#destination
    const work: Promise<void>[] = []
    for (const ticket of this.#open) {
      const { operation, receiver, inDoubt } = ticket
      if (receiver.signal?.aborted) ticket.fail(receiver.signal.reason)
      else if (kind === 'dataStream' && !operation.appends) ticket.fail(appendOnly(context))
      else {
        const preparing = operation.prepare?.({ inDoubt, call })
        if (!preparing) continue
        const end = (outcome: Outcome | void) => outcome && ticket.succeed(outcome)
        work.push(preparing.then(end, (error) => this.#giveUp(ticket, error)))
      }
    }
    await Promise.all(work)
  }

  async #send(kind: IndexKind, input: readonly PendingWrite[]): Promise<void> {
    const tickets = input.filter((ticket) => ticket.isOpen)
    if (tickets.length === 0) return
    const operations = tickets.map(({ operation }) => operation)
    await sendBulk(this.#destination, kind, operations).then(
      (items) => this.#readItems(tickets, items),
      (error) => this.#readFailure(kind, tickets, error),
    )
  }

  async #readFailure(
    kind: IndexKind,
    tickets: readonly PendingWrite[],
    error: unknown,
  ): Promise<void> {
    const status = statusOf(error) ?? 0
    if (status === 413 && tickets.length > 1) {
      const bytes = tickets.reduce((sum, ticket) => sum + ticket.bytes, 0)
      this.refusedBytes = Math.min(this.refusedBytes, bytes)
    }
    if (status === 413 || (status === 400 && this.#badRequests++ < MAX_BAD_REQUESTS))
      return this.#split(kind, tickets, error)
    const failure = failureKind(error)
    if (failure === 'unknown' || status >= 500) this.#doubt(tickets, error)
    // After a timeout the request may still be running, and another try would race with it.
    if (failure === 'final' || isEsError(error, 'TIMEOUT')) throw error
    this.#setbacks.failure = error
  }

  /** The server refused the request whole, so halves find the size it takes, or the one bad row. */
  async #split(kind: IndexKind, tickets: readonly PendingWrite[], error: unknown): Promise<void> {
    if (tickets.length === 1) return tickets.forEach((ticket) => this.#giveUp(ticket, error))
    const first = tickets.slice(0, tickets.length >> 1)
    await this.#send(kind, first)
    const held = new Set(first.filter(({ isOpen }) => isOpen).map(({ operation }) => operation.id))
    const second = tickets.slice(first.length).filter(({ operation }) => !held.has(operation.id))
    await this.#send(kind, second)
  }

  async #readItems(tickets: readonly PendingWrite[], items: readonly BulkItem[]): Promise<void> {
    const concluding: Promise<void>[] = []
    const lost: PendingWrite[] = []
    const late = this.#shouldStagger() ? staggerFrom(items.length) : items.length
    for (const [position, item] of items.entries()) {
      if (position === late) await letOthersSend()
      const ticket = tickets[position]
      const work = ticket && this.#readItem(ticket, item, lost)
      if (work) concluding.push(work)
    }
    await Promise.all(concluding)
    if (lost.length > 0) this.#doubt(lost, this.#setbacks.failure)
    if (tickets.some(({ isOpen }) => isOpen)) this.#failOvertaken(tickets, items)
  }

  #readItem(ticket: PendingWrite, item: BulkItem, lost: PendingWrite[]): Promise<void> | void {
    const { context } = this.#destination
    const meaning = classifyItem(item, context.index)
    if (meaning === 'answer') return this.#conclude(ticket, item)
    if (meaning === 'missing') this.#setbacks.missing = true
    else if (meaning === 'blocked') this.#setbacks.block = item.error
    else this.#setbacks.failure = serverError(item.status, item.error ?? {})
    if (meaning === 'lost') lost.push(ticket)
  }

  #conclude(ticket: PendingWrite, item: BulkItem): Promise<void> | void {
    const { context, call } = this.#destination
    const { operation, inDoubt } = ticket
    if (item.status >= 500) {
      const error = serverError(item.status, item.error ?? {})
      return ticket.fail(outcomeUnknown(context, operation.id, error))
    }
    this.#failures = 0
    try {
      const verdict = operation.conclude(item, { inDoubt, call })
      if (!(verdict instanceof Promise)) return this.#follow(ticket, verdict)
      return verdict.then(
        (later) => this.#follow(ticket, later),
        (error) => ticket.fail(error),
      )
    } catch (error) {
      ticket.fail(error)
    }
  }

  #follow(ticket: PendingWrite, verdict: ActionResult): void {
    if (verdict !== 'again') ticket.succeed(verdict)
    else if (this.#races < MAX_RACES) this.#setbacks.race = true
    else this.#giveUp(ticket, contended(this.#destination.context, ticket.operation.id))
  }

  /** What cannot be repeated takes the others on its row with it: alone, they would change the order. */
  #doubt(tickets: readonly PendingWrite[], cause: unknown): void {
    const unsafe = new Set<string>()
    for (const { operation } of tickets) if (!operation.repeatable) unsafe.add(operation.id)
    for (const ticket of tickets) {
      ticket.inDoubt = true
      if (unsafe.has(ticket.operation.id)) this.#giveUp(ticket, cause)
    }
  }

  /** Once a later operation on its row has been applied, an earlier one must not follow it. */
  #failOvertaken(tickets: readonly PendingWrite[], items: readonly BulkItem[]): void {
    const applied = new Set<string>()
    for (const [position, ticket] of [...tickets.entries()].reverse()) {
      const { id } = ticket.operation
      if (ticket.isOpen && applied.has(id))
        this.#giveUp(ticket, contended(this.#destination.context, id))
      else if (!items[position]?.error) applied.add(id)
    }
  }

  async #recover(): Promise<void> {
    const { context, call } = this.#destination
    const { failure, block, race, missing } = this.#setbacks
    this.#setbacks = {}
    if (missing) throw indexMissing(context)
    if (block) await context.sync.waitOutBlock(context.index, block, call.signal)
    if (block || isEsError(failure, 'INDEX_MISSING')) this.#releasePinned()
    if (race && this.#races++ > 0) await backOff(0, call.signal)
    if (failure === undefined) return
    if (this.#failures >= context.settings.retries) throw failure as Error
    await backOff(this.#failures++, call.signal)
  }

  #releasePinned(): void {
    for (const ticket of this.#open) if (ticket.operation.pinned) ticket.succeed(LEFT_BEHIND)
  }

  #giveUp(ticket: PendingWrite, error: unknown): void {
    const isUnknown = ticket.inDoubt && !isEsError(error, 'OUTCOME_UNKNOWN')
    const { context } = this.#destination
    ticket.fail(isUnknown ? outcomeUnknown(context, ticket.operation.id, error) : error)
  }
}
