import { fieldNamedIn, isEsError, type EsError, type RowKey } from '@es-schema/core'
import type { RowWrite, VersionedKey } from '@es-schema/runtime/internal'
import { asFailedRow, FailureLog, type Failure } from '../capture/failure-log.js'
import type { Subscription } from '../capture/subscription.js'
import { describeFailure, type FedModel } from '../fed-model.js'
import { FeedError } from '../feed-error.js'
import type { FeedPlan, Key } from '../plan/feed-plan.js'
import { keyText, type Misfit } from '../read/assemble-rows.js'
import { DocumentReader, type Batch, type Document } from '../read/document-reader.js'
import { addressText, type TargetIndex } from '../target/target-index.js'
import { isAboutDocument } from './row-refusals.js'

/** What a run has done, over all its connections. */
export interface Tally {
  written: number
  deleted: number
  failed: number
  /** A write was under way for so long that the index may have forgotten a delete which outranks it. */
  hadSlowWrite: boolean
}

/** What the index made of some documents. */
interface Sent {
  readonly version: bigint
  readonly settled: readonly Key[]
  readonly failures: readonly Failure[]
  /** Their documents have a higher version, or another routing value. */
  readonly blocked: readonly { readonly key: Key; readonly address: RowKey }[]
}

const IN_FLIGHT = 3
const MAX_TRIES = 4
/** The index remembers the version of a deleted document for a minute, by default. */
const SLOW_WRITE_MS = 45_000

/** Makes documents equal to their rows. */
export class DocumentWriter {
  readonly reader: DocumentReader
  readonly failures: FailureLog
  /** Set when a document had a version that this feed did not give it. */
  hasMetForeignVersion = false

  constructor(
    private readonly fed: FedModel,
    private readonly plan: FeedPlan,
    private readonly subscription: Subscription,
    readonly target: TargetIndex,
    private readonly tally: Tally,
  ) {
    this.reader = new DocumentReader(subscription.database, plan, fed.warn)
    this.failures = new FailureLog(subscription.database, subscription.name)
  }

  /** Reads the rows with these keys again, and saves or deletes their documents. */
  async update(keys: readonly Key[], tries = 0): Promise<void> {
    if (keys.length > 0) await this.writeBatches(this.reader.batches(keys), tries)
  }

  /** Reads each batch while the index takes those before it. Nothing may have been read yet. */
  async writeBatches(batches: AsyncIterable<Batch>, tries = 0): Promise<void> {
    const version = await this.subscription.nextVersion()
    const sending: Promise<Sent>[] = []
    try {
      for await (const batch of batches) {
        const sent = this.#send(batch, version)
        sent.catch(() => undefined)
        if (sending.push(sent) >= IN_FLIGHT) await sending.at(-IN_FLIGHT)
      }
    } finally {
      await Promise.allSettled(sending)
    }
    for (const sent of sending) await this.#settle(await sent, tries)
  }

  /** It leaves the database alone, which is busy with the next batch. */
  async #send({ documents, asked }: Batch, version: bigint): Promise<Sent> {
    const failures: Failure[] = []
    const blocked: { key: Key; address: RowKey }[] = []
    const unsettled = new Set<string>()
    const fail = ({ key, address }: Pick<Document, 'key' | 'address'>, misfit: Misfit) => {
      unsettled.add(keyText(key))
      failures.push(this.failureOf(key, address, misfit))
    }
    const write = async (rows: readonly (Pick<Document, 'key'> & RowWrite)[]) => {
      for (const [row, error] of await this.#write(rows)) {
        if (isEsError(error, 'CONFLICT') || isEsError(error, 'ALREADY_EXISTS')) {
          unsettled.add(keyText(row.key))
          blocked.push(row)
        } else if (row.source && isAboutDocument(error)) fail(row, this.#misfitOf(error))
        else throw error
      }
    }
    for (const document of documents) if ('misfit' in document) fail(document, document.misfit)
    // A row that gets another routing value may stay on its shard, so its save must outrank its delete.
    await write(this.#goneOf(asked, documents).map((row) => ({ ...row, version })))
    await write(
      documents.flatMap((one) => ('source' in one ? { ...one, version: version + 1n } : [])),
    )
    const all = [...asked, ...documents.map(({ key }) => key)]
    const settled = unsettled.size === 0 ? all : all.filter((key) => !unsettled.has(keyText(key)))
    return { version, settled, failures, blocked }
  }

  /** Records which rows do not fit, and gets past what blocked others. */
  async #settle({ version, settled, failures, blocked }: Sent, tries: number): Promise<void> {
    const { name: model } = this.plan.model
    await this.failures.clear(settled, version)
    for (const added of failures.length > 0 ? await this.failures.add(failures, version) : []) {
      const failure = asFailedRow(added)
      const message = `${model}: a row does not fit, with ${describeFailure(failure)}`
      this.fed.emit({ kind: 'failure', model, message, failure })
    }
    const [first] = blocked
    if (!first) return
    if (tries === MAX_TRIES) {
      const message = `${model}: another program keeps writing the document ${JSON.stringify(first.address.id)} with higher versions. Only the feed may write to "${this.target.name}".`
      throw new FeedError('CONNECTION', message)
    }
    const stored = await this.target.get(blocked.map(({ address }) => address))
    const moved = stored.flatMap((one, place) =>
      one && one.routing !== blocked[place]?.address.routing ? { address: one, version } : [],
    )
    await this.#remove(moved)
    // Another process of this feed takes its versions from the same counter, so its writes lie below.
    const highest = stored.reduce(
      (most, one) => (one && one.version > most ? one.version : most),
      0n,
    )
    if (highest > (await this.subscription.nextVersion())) {
      await this.subscription.nextVersion(highest)
      this.hasMetForeignVersion = true
    }
    await this.update(
      blocked.map(({ key }) => key),
      tries + 1,
    )
  }

  /** Deletes documents that had no row when `version` was taken, unless they were written since. */
  removeStrays(strays: readonly VersionedKey[], version: bigint): Promise<void> {
    const above = (stored: bigint) => (stored < version ? version : stored + 1n)
    return this.#remove(strays.map((address) => ({ address, version: above(address.version) })))
  }

  async #remove(rows: readonly RowWrite[]): Promise<void> {
    for (const [, error] of await this.#write(rows)) if (!isEsError(error, 'CONFLICT')) throw error
  }

  failureOf(key: Key, address: RowKey | undefined, { column, reason }: Misfit): Failure {
    const pairs = this.plan.key.map(({ column }, place) => [column.name, key[place] ?? ''] as const)
    return { key: pairs, document: address?.id, column: column ?? null, reason }
  }

  /** Gives the rows that were refused. A document that was gone already counts as deleted. */
  async #write<Row extends RowWrite>(rows: readonly Row[]): Promise<[Row, EsError][]> {
    const [first] = rows
    if (!first) return []
    const refused = await this.target.write(rows).finally(() => {
      this.tally.hadSlowWrite ||= Date.now() - this.subscription.confirmedAt > SLOW_WRITE_MS
    })
    this.tally[first.source ? 'written' : 'deleted'] += rows.length - refused.length
    return refused.filter(([, error]) => !isEsError(error, 'NOT_FOUND'))
  }

  #goneOf(asked: readonly Key[], documents: readonly Document[]) {
    if (asked.length === 0) return []
    const found = new Set(documents.map(({ address }) => address && addressText(address)))
    return asked.flatMap((key) => {
      const address = this.reader.addressOf(key)
      return address && !found.has(addressText(address)) ? { key, address } : []
    })
  }

  #misfitOf({ message }: EsError): Misfit {
    const path = fieldNamedIn(message, this.plan.model)?.storedPath
    return { column: path && this.reader.columnAt(path, 'storedPath'), reason: message }
  }
}
