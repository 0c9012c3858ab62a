import type { VersionedKey } from '@es-schema/runtime/internal'
import { formatCount } from '@es-schema/schema'
import { asFailedRow } from '../capture/failure-log.js'
import { Subscription } from '../capture/subscription.js'
import { LISTED, type FedModel } from '../fed-model.js'
import { FeedError } from '../feed-error.js'
import type { FeedPlan, Key } from '../plan/feed-plan.js'
import type { Database } from '../postgres/database.js'
import type { Difference, FailedRow, VerifyResult } from '../public-types.js'
import type { Document } from '../read/document-reader.js'
import { DocumentWriter } from '../run/document-writer.js'
import { planOf } from '../run/start-leading.js'
import { expectFeedable } from '../target/sync-target.js'
import type { TargetIndex } from '../target/target-index.js'
import { AddressSet } from './address-set.js'
import { differingFields } from './compare-document.js'
import { feedAwaiter } from './feed-awaiter.js'

/** A difference may only be a change that is on its way, so a running feed is waited for, a few times. */
const LOOKS = 4

interface Found {
  readonly key: Key
  readonly difference: Difference
}

/** Compares every document with its rows. With `repair`, it writes beside a running feed. */
export async function verifyModel(
  fed: FedModel,
  database: Database,
  target: TargetIndex,
  repair: boolean,
): Promise<VerifyResult> {
  const plan = await planOf(fed, database)
  const subscription = new Subscription(database, (await target.identify()).name)
  const progress = (await subscription.read())?.progress
  if (repair && progress?.basis.definition !== plan.definition) {
    const message = `${fed.model.name}: "${target.name}" has yet to be loaded with this schema, so there is nothing to repair. Run "es-schema feed".`
    throw new FeedError('REFUSED', message)
  }
  if (repair) await expectFeedable(fed, target)
  const tally = { written: 0, deleted: 0, failed: 0, hadSlowWrite: false }
  const writer = new DocumentWriter(fed, plan, subscription, target, tally)
  const start = progress && (await subscription.nextVersion())
  return new Verification(fed, plan, subscription, writer, repair, start).run()
}

class Verification {
  readonly #counts = { checked: 0, missing: 0, different: 0, extra: 0, failed: 0 }
  readonly #differences: Difference[] = []
  readonly #failures: FailedRow[] = []
  readonly #expected = new AddressSet()
  readonly #awaitFeed: () => Promise<boolean>

  /** `start` is a version from before any row was read, if the index has a feed. */
  constructor(
    private readonly fed: FedModel,
    private readonly plan: FeedPlan,
    private readonly subscription: Subscription,
    private readonly writer: DocumentWriter,
    private readonly repair: boolean,
    private readonly start: bigint | undefined,
  ) {
    this.#awaitFeed = feedAwaiter(fed, plan, subscription, writer.target)
  }

  async run(): Promise<VerifyResult> {
    const { name: model } = this.plan.model
    for (let after: Key | undefined, isLast = false; !isLast;) {
      const page = await this.writer.reader.page(after)
      await this.#checkRows(page.documents)
      after = page.documents.at(-1)?.key
      isLast = page.isLast
      const done = this.#counts.checked
      const message = `${model}: compared ${formatCount(done, 'row')}.`
      if (!isLast) this.fed.emit({ kind: 'progress', model, message, done, total: undefined })
    }
    for await (const stored of this.writer.target.scan()) await this.#checkStored(stored)
    if (this.repair) await this.writer.target.refresh()
    const lists = { differences: this.#differences, failures: this.#failures }
    return { model, ...this.#counts, ...lists, repaired: this.repair }
  }

  async #checkRows(documents: readonly Document[]): Promise<void> {
    const { writer } = this
    this.#counts.checked += documents.length
    for (const document of documents) {
      if (document.address) this.#expected.add(document.address)
      if ('misfit' in document && ++this.#counts.failed <= LISTED)
        this.#failures.push(
          asFailedRow(writer.failureOf(document.key, document.address, document.misfit)),
        )
    }
    let found = await this.#compare(documents)
    for (let look = 1; look < LOOKS && found.length > 0; look++) {
      const again = await this.#lookAgain(found.map(({ key }) => key))
      if (!again) break
      found = again
    }
    for (const { difference } of found) this.#report(difference)
    if (this.repair) await writer.update(found.map(({ key }) => key))
  }

  /** Reads the rows, and compares once the feed has caught up. Undefined if none does. */
  async #lookAgain(keys: readonly Key[]): Promise<Found[] | undefined> {
    const found: Found[] = []
    for await (const { documents } of this.writer.reader.batches(keys)) {
      if (!(await this.#awaitFeed())) return undefined
      found.push(...(await this.#compare(documents)))
    }
    return found
  }

  async #compare(documents: readonly Document[]): Promise<Found[]> {
    const wanted = documents.filter((document) => 'source' in document)
    const stored = await this.writer.target.get(
      wanted.map(({ address }) => address),
      true,
    )
    const isRead = (name: string) => this.plan.root.fields.some(({ field }) => field.name === name)
    return wanted.flatMap(({ key, address: { id, routing }, source }, place): Found[] => {
      const found = stored[place]
      if (!found || found.routing !== routing) return [{ key, difference: { id, kind: 'missing' } }]
      const fields = differingFields(this.plan.model, source, found.source).filter(isRead)
      return fields.length > 0 ? [{ key, difference: { id, kind: 'different', fields } }] : []
    })
  }

  /** A document that the feed has written since the start is of a row that came later. */
  async #checkStored(documents: readonly VersionedKey[]): Promise<void> {
    const { start, subscription, writer } = this
    let extra = documents.filter((address) => !this.#expected.has(address))
    if (extra.length === 0) return
    if (start !== undefined) {
      const newest = await subscription.nextVersion()
      extra = extra.filter(({ version }) => version < start || version > newest)
    }
    if (extra.length > 0 && (await this.#awaitFeed())) {
      const now = await writer.target.get(extra)
      extra = extra.filter(({ version }, place) => now[place]?.version === version)
    }
    for (const { id } of extra) this.#report({ id, kind: 'extra' })
    if (this.repair && start !== undefined) await writer.removeStrays(extra, start)
  }

  #report(difference: Difference): void {
    this.#counts[difference.kind]++
    if (this.#differences.length < LISTED) this.#differences.push(difference)
  }
}
