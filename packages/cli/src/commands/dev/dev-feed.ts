import type { Schema } from '@es-schema/schema'
import { printFailure } from '../../program/print-failure.js'
import { printWarning } from '../../terminal/print.js'
import { printingFeed } from '../feed/open-feed.js'
import type { DevOptions } from './dev-options.js'

/**
 * The feed of `dev --feed`, which starts again with each new schema. The local indexes have a place of
 * their own in the database's changes, so no other feed misses one.
 */
export class DevFeed {
  #running: { readonly stop: AbortController; readonly ended: Promise<unknown> } | undefined
  /** The schema that was last fed. */
  #schema: Schema | undefined
  /** One for each schema, since a save can rename or remove an index. */
  readonly #forgetters = new Map<Schema, () => Promise<void>>()

  constructor(
    private readonly url: string,
    private readonly options: DevOptions,
    private readonly signal: AbortSignal,
  ) {}

  /** Resolves when every model has caught up, and the feed then goes on following. */
  async start(schema: Schema): Promise<void> {
    await this.stop()
    const loading = new Set(schema.models.filter(({ source }) => source).map(({ name }) => name))
    await new Promise<void>((resolve, reject) => {
      const { feed, done } = printingFeed(schema, { url: this.url }, ({ kind, model }) => {
        if (kind === 'caught-up' && loading.delete(model) && loading.size === 0) resolve()
      })
      const stop = new AbortController()
      const signal = AbortSignal.any([stop.signal, this.signal])
      const ended = feed
        .run({ signal, acceptDataLoss: this.options.acceptDataLoss })
        .then(
          () => resolve(),
          (error: Error) => (loading.size > 0 ? reject(error) : printFailure(error)),
        )
        .finally(done)
      this.#running = { stop, ended }
      this.#forgetters.set(schema, () => feed.forget())
    })
    this.signal.throwIfAborted()
    this.#schema = schema
  }

  /** Goes on with the last schema, after a new one could not be pushed. */
  async resume(): Promise<void> {
    if (!this.#schema || this.signal.aborted) return
    await this.start(this.#schema).catch((error: unknown) => {
      if (!this.signal.aborted) printFailure(error)
    })
  }

  async stop(): Promise<void> {
    this.#running?.stop.abort()
    await this.#running?.ended
    this.#running = undefined
  }

  /** A temporary server's indexes are about to go, so the database need keep no changes for them. */
  async close(): Promise<void> {
    await this.stop()
    if (!this.options.temporary) return
    let hasFailed = false
    for (const forget of this.#forgetters.values()) await forget().catch(() => (hasFailed = true))
    if (hasFailed && this.#schema) {
      printWarning(
        'The database may still keep changes for the temporary indexes. "es-schema feed status" lists the feeds that it has.',
      )
    }
  }
}
