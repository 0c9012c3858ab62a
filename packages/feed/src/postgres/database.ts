import { setTimeout as sleep } from 'node:timers/promises'
import type pg from 'pg'
import { FeedError } from '../feed-error.js'
import { databaseError, sqlStateOf } from './database-error.js'

/** A row in Postgres's own text form, which loses nothing. */
export type TextRow = readonly (string | null)[]

/** A lock was not granted in time, a deadlock, or a transaction that could not be serialised. */
const WORTH_REPEATING = new Set(['55P03', '40P01', '40001'])
const AS_TEXT = { getTypeParser: () => (text: string) => text }
/** Without an answer for this long, the network has lost the connection and not said so. */
const SILENCE_MS = 10 * 60_000

/** One connection to Postgres. Its errors are `FeedError`s, or the reason of `signal`. */
export class Database {
  /** Called while a statement keeps waiting for another transaction's lock. */
  onLockWait: (() => void) | undefined
  /** The database's encoding is UTF-8, so it can store any character. */
  isUnicode = true
  #queue: Promise<unknown> = Promise.resolve()
  #isInTransaction = false
  #lost: unknown
  readonly #abort = () => void this.close()

  constructor(
    readonly driver: typeof pg,
    private readonly client: pg.Client,
    private readonly signal: AbortSignal | undefined,
  ) {
    client.on('error', (error) => (this.#lost ??= error))
    signal?.addEventListener('abort', this.#abort)
  }

  /** The host, port and name of the database, for messages. */
  get place(): string {
    const { host, port, database = '' } = this.client
    return `${host}:${port}/${database}`
  }

  /**
   * Text from elsewhere, as this database can store it. None takes a NUL or half of a character, and
   * one in another encoding may lack any character beyond ASCII.
   */
  storable(text: string): string {
    const whole = text.toWellFormed().replaceAll('\0', '\uFFFD')
    if (this.isUnicode) return whole
    const escape = (one: string) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`
    return whole.replaceAll('…', '...').replace(/[\x80-\uffff]/g, escape)
  }

  async connect(): Promise<void> {
    try {
      this.signal?.throwIfAborted()
      await this.client.connect()
    } catch (error) {
      await this.close()
      throw this.#failure(error)
    }
  }

  /** The rows of one statement, as objects. `Row` is not checked. */
  async rows<Row>(text: string, values: readonly unknown[] = []): Promise<Row[]> {
    const rows: Row[] = []
    await this.#repeating(() => {
      rows.length = 0
      return this.#send<Row>({ text, values }, (row) => rows.push(row))
    })
    return rows
  }

  /** The row of a statement that always gives one. */
  async row<Row>(text: string, values: readonly unknown[] = []): Promise<Row> {
    const [row] = await this.rows<Row>(text, values)
    if (row === undefined) throw new FeedError('DATABASE', `No row came from: ${text}`)
    return row
  }

  /** The rows as text. Those for which `keep` gives false are not held in memory. */
  async textRows(
    text: string,
    values: readonly unknown[],
    keep: (row: TextRow) => boolean = () => true,
  ): Promise<TextRow[]> {
    const rows: TextRow[] = []
    await this.#repeating(() => {
      rows.length = 0
      const config = { text, values, rowMode: 'array', types: AS_TEXT }
      return this.#send<TextRow>(config, (row) => keep(row) && rows.push(row))
    })
    return rows
  }

  /** `work` runs again from its start if it has to wait for a lock, so that it holds none meanwhile. */
  transaction<Result>(work: () => Promise<Result>, mode = ''): Promise<Result> {
    return this.#repeating(async () => {
      await this.#send({ text: `BEGIN ${mode}` })
      this.#isInTransaction = true
      try {
        const result = await work()
        await this.#send({ text: 'COMMIT' })
        return result
      } catch (error) {
        await this.#send({ text: 'ROLLBACK' }).catch(() => undefined)
        throw error
      } finally {
        this.#isInTransaction = false
      }
    })
  }

  /** Keeps the server from ending the session while the feed waits for something else. */
  ping(): void {
    this.#send({ text: 'SELECT' }).catch(() => undefined)
  }

  async close(): Promise<void> {
    this.signal?.removeEventListener('abort', this.#abort)
    // A server that does not answer would keep a polite goodbye waiting.
    const timer = setTimeout(() => this.client.connection.stream.destroy(), 1000)
    await this.client.end().catch(() => undefined)
    clearTimeout(timer)
  }

  /**
   * The session gives a lock up almost at once, since the application's statements would queue up
   * behind it or deadlock with it. So waiting for a lock means asking again, less and less often.
   */
  async #repeating<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.#isInTransaction) return work()
    for (let pause = 100; ; pause = Math.min(pause * 2, 2000)) {
      try {
        return await work()
      } catch (error) {
        if (!WORTH_REPEATING.has(sqlStateOf(error) ?? '')) throw error
      }
      if (pause > 500) this.onLockWait?.()
      await sleep(pause, undefined, { signal: this.signal })
    }
  }

  /** The extended protocol takes one statement only, whatever a schema's `where` holds. */
  #send<Row>(config: object, onRow?: (row: Row) => unknown): Promise<void> {
    const run = () =>
      new Promise<void>((resolve, reject) => {
        const query = new this.driver.Query({ ...config, queryMode: 'extended' } as never)
        const timer = setTimeout(() => void this.close(), SILENCE_MS)
        query.on('row', (row) => onRow?.(row as Row))
        query.on('end', () => {
          clearTimeout(timer)
          resolve()
        })
        query.on('error', (error) => {
          clearTimeout(timer)
          reject(this.#failure(this.#lost ?? error))
        })
        this.client.query(query)
      })
    const sent = this.#queue.then(run)
    this.#queue = sent.catch(() => undefined)
    return sent
  }

  #failure(error: unknown): Error {
    return this.signal?.aborted ? (this.signal.reason as Error) : databaseError(error, this.place)
  }
}
