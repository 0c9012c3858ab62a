import { setTimeout as sleep } from 'node:timers/promises'
import { isEsError } from '@es-schema/core'
import { FailureLog } from '../capture/failure-log.js'
import { Subscription } from '../capture/subscription.js'
import type { FedModel } from '../fed-model.js'
import { FeedError, isFeedError } from '../feed-error.js'
import type { Database } from '../postgres/database.js'
import { applySettings, withDatabase } from '../postgres/open-database.js'
import type { RunResult } from '../public-types.js'
import { withTarget } from '../target/target-index.js'
import type { Tally } from './document-writer.js'
import { followChanges } from './follow-changes.js'
import type { Leading } from './leading.js'
import { standBy } from './stand-by.js'
import { startLeading, type Candidate } from './start-leading.js'

/** Postgres ends the session of a process that hangs or is cut off, so that another gets the lock. */
const LEADER_SETTINGS = { idle_session_timeout: '30s', idle_in_transaction_session_timeout: '30s' }
const PING_MS = 5000
const MAX_PAUSE_MS = 5000
/** For how long `once` keeps trying while a server is away. */
const ONCE_PATIENCE_MS = 60_000
const PASSING_CODES = [
  'CONNECTION',
  'TIMEOUT',
  'OUTCOME_UNKNOWN',
  'PARTIAL_RESULT',
  'INDEX_MISSING',
]

interface RunOptions {
  readonly once: boolean
  readonly acceptDataLoss: boolean
}

/** Feeds one model, through outages of either server, until it is stopped or has caught up `once`. */
export class ModelRun {
  readonly #tally: Tally = { written: 0, deleted: 0, failed: 0, hadSlowWrite: false }
  /** With which this process last led. Before it has, an error is one of the set-up, and ends the run. */
  #token: string | undefined
  #trouble: { readonly since: number; readonly message: string } | undefined

  constructor(
    private readonly fed: FedModel,
    private readonly options: RunOptions,
  ) {}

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
        const troubled = this.#endure(error)
        await sleep(Math.min(200 + troubled / 2, MAX_PAUSE_MS), undefined, { signal })
      }
    }
  }

  /** Throws the error unless waiting may help. Gives for how long there has been trouble. */
  #endure(error: unknown): number {
    if (!isFeedError(error) && !isEsError(error)) throw error
    const since = this.#trouble?.since ?? Date.now()
    const isPassing = PASSING_CODES.includes(error.code) || isServerFault(error)
    const goesOn = this.options.once
      ? isPassing && Date.now() - since < ONCE_PATIENCE_MS
      : isPassing || this.#token !== undefined
    if (!goesOn) throw error
    const { name: model } = this.fed.model
    const message = `${error.message.startsWith(model) ? '' : `${model}: `}${error.message} The feed keeps trying.`
    if (message !== this.#trouble?.message) this.fed.emit({ kind: 'warning', model, message })
    this.#trouble = { since, message }
    return Date.now() - since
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
    this.#trouble = undefined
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

function isServerFault(error: unknown): boolean {
  const status = isEsError(error, 'SERVER') ? (error.meta.status ?? 0) : 0
  return status >= 500 || status === 429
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
