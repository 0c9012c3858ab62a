import { FailureLog } from '../capture/failure-log.js'
import { Subscription } from '../capture/subscription.js'
import type { FedModel } from '../fed-model.js'
import { FeedError } from '../feed-error.js'
import type { Database } from '../postgres/database.js'
import { applySettings, withDatabase } from '../postgres/open-database.js'
import type { RunResult } from '../public-types.js'
import { withTarget } from '../target/target-index.js'
import type { Tally } from './document-writer.js'
import { followChanges } from './follow-changes.js'
import type { Leading } from './leading.js'
import { Outage } from './outage.js'
import { standBy } from './stand-by.js'
import { startLeading, type Candidate } from './start-leading.js'

/** Postgres ends the session of a process that hangs or is cut off, so that another gets the lock. */
const LEADER_SETTINGS = { idle_session_timeout: '30s', idle_in_transaction_session_timeout: '30s' }
const PING_MS = 5000

interface RunOptions {
  readonly once: boolean
  readonly acceptDataLoss: boolean
}

/** Feeds one model, through outages of either server, until it is stopped or has caught up `once`. */
export class ModelRun {
  readonly #tally: Tally = { written: 0, deleted: 0, failed: 0, hadSlowWrite: false }
  /** With which this process last led. Before it has, an error is one of the set-up, and ends the run. */
  #token: string | undefined
  readonly #outage: Outage

  constructor(
    private readonly fed: FedModel,
    private readonly options: RunOptions,
  ) {
    this.#outage = new Outage(fed, options.once)
  }

  get result(): RunResult {
    const { written, deleted, failed } = this.#tally
    return { model: this.fed.model.name, written, deleted, failed }
  }

  async run(): Promise<void> {
    const { url, signal } = this.fed
    for (;;) {
      try {
        return await withDatabase(url, signal, (database) => this.#session(database))
      } catch (error) {
        signal?.throwIfAborted()
        await this.#outage.endure(error, this.#token !== undefined)
      }
    }
  }

  /** One connection to the database, which holds the lock once it has it. */
  async #session(database: Database): Promise<void> {
    const { fed, options } = this
    await applySettings(database, LEADER_SETTINGS)
    const pinging = setInterval(() => database.ping(), PING_MS)
    let hasSaid = false
    database.onLockWait = () => {
      if (!hasSaid) fed.notify('waiting for another transaction to release its lock on a table.')
      hasSaid = true
    }
    try {
      await withTarget(fed, async (target) => {
        const identity = await target.identify()
        const subscription = new Subscription(database, identity.name)
        if (this.#tally.hadSlowWrite) await this.#distrustIndex(subscription)
        if (await standBy(fed, subscription, target, options.once)) {
          const candidate = { ...options, fed, identity, subscription, tally: this.#tally }
          return this.#lead(candidate).catch(async (error: unknown) => {
            await reportProblem(subscription, error, fed.signal)
            throw error
          })
        }
        await target.refresh()
        this.#tally.failed = await new FailureLog(database, identity.name).count()
      })
    } finally {
      clearInterval(pinging)
    }
  }

  /** If another process has led since, that write may have brought back a document which it deleted. */
  async #distrustIndex(subscription: Subscription): Promise<void> {
    if (this.#token !== (await subscription.read())?.leader) await subscription.discardProgress()
    this.#tally.hadSlowWrite = false
  }

  async #lead(candidate: Candidate): Promise<void> {
    const following = {
      tally: this.#tally,
      stopsAtGoal: this.options.once,
      onStep: () => {
        // The database still has this process as the leader, so nobody has written in between.
        this.#tally.hadSlowWrite = false
        this.#outage.end()
      },
      onCaughtUp: () => this.#announce(candidate.identity.index),
    }
    for (let outcome = 'changed'; outcome !== 'stopped';) {
      const leading = await startLeading(candidate)
      if (!leading) continue
      this.#token = candidate.subscription.token
      try {
        if (outcome === 'filled') expectFilled(leading)
        outcome = await followChanges(leading, following)
      } finally {
        await leading.writer.target.close()
      }
    }
  }

  #announce(index: string): void {
    this.#outage.end()
    const { name: model } = this.fed.model
    const message = `${model}: "${index}" has caught up${this.options.once ? '' : ', and follows changes'}.`
    this.fed.emit({ kind: 'caught-up', model, message })
  }
}

function expectFilled({ plan, unfilled }: Leading): void {
  if (unfilled.length === 0) return
  const message = `${plan.model.name}: all rows were read, and documents still lack ${unfilled.join(', ')}. See "es-schema plan".`
  throw new FeedError('REFUSED', message)
}

/** For `feed status`. It fails where the database is the problem, which that command then sees itself. */
async function reportProblem(
  subscription: Subscription,
  error: unknown,
  signal: AbortSignal | undefined,
): Promise<void> {
  if (signal?.aborted || !(error instanceof Error)) return
  await subscription.reportProblem(error.message).catch(() => undefined)
}
