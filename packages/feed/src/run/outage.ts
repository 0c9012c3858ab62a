import { setTimeout as sleep } from 'node:timers/promises'
import { isEsError } from '@es-schema/core'
import type { FedModel } from '../fed-model.js'
import { isFeedError } from '../feed-error.js'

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

/** Decides whether a model's feed tries again after an error, and how soon. */
export class Outage {
  #current: { readonly since: number; readonly message: string } | undefined

  constructor(
    private readonly fed: FedModel,
    private readonly once: boolean,
  ) {}

  /** Warns and pauses if waiting may help, and otherwise throws the error. */
  async endure(error: unknown, hasLed: boolean): Promise<void> {
    if (!isFeedError(error) && !isEsError(error)) throw error
    const since = this.#current?.since ?? Date.now()
    const lasted = Date.now() - since
    const isPassing = PASSING_CODES.includes(error.code) || isServerFault(error)
    const goesOn = this.once ? isPassing && lasted < ONCE_PATIENCE_MS : isPassing || hasLed
    if (!goesOn) throw error
    const { name: model } = this.fed.model
    const message = `${error.message.startsWith(model) ? '' : `${model}: `}${error.message} The feed keeps trying.`
    if (message !== this.#current?.message) this.fed.emit({ kind: 'warning', model, message })
    this.#current = { since, message }
    await sleep(Math.min(200 + lasted / 2, MAX_PAUSE_MS), undefined, { signal: this.fed.signal })
  }

  /** The feed works again, so the next error starts another outage. */
  end(): void {
    this.#current = undefined
  }
}

function isServerFault(error: unknown): boolean {
  const status = isEsError(error, 'SERVER') ? (error.meta.status ?? 0) : 0
  return status >= 500 || status === 429
}
