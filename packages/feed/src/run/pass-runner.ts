import type { VersionedKey } from '@es-schema/runtime/internal'
import { formatCount } from '@es-schema/schema'
import type { Pass } from '../capture/progress.js'
import { FAMILY } from '../postgres/catalog-queries.js'
import { copyPages } from './copy-pages.js'
import type { Leading } from './leading.js'

const ESTIMATE = `${FAMILY}
  SELECT sum(c.reltuples)::float8 AS rows FROM family f JOIN pg_class c ON c.oid = f.oid
  WHERE c.relkind = 'r' AND c.reltuples > 0`

/**
 * Runs passes step by step. A pass writes every row's document with a new version, so whatever has an
 * older one afterwards has no row, and is deleted. Only that search of the index starts over after a stop.
 */
export class PassRunner {
  #announced: Pass | undefined
  #total: number | undefined
  #documents: AsyncGenerator<VersionedKey[], void, undefined> | undefined

  constructor(private readonly leading: Leading) {}

  async advance(pass: Pass): Promise<void> {
    const { fed, plan, progress, subscription, writer } = this.leading
    if (this.#announced !== pass) await this.#announce(pass)
    if (pass.version === undefined) {
      pass.wasEmpty = await this.#isEmpty()
      pass.version = String(await subscription.nextVersion())
      // A stop after the first write must not leave the pass believing in an empty index.
      await subscription.save(progress)
    }
    if (!pass.hasReadAll) return this.#copy(pass)
    if (!pass.wasEmpty && (await this.#sweep(BigInt(pass.version)))) return
    await writer.failures.clearBefore(BigInt(pass.version))
    await writer.target.refresh()
    fed.notify(`read ${formatCount(pass.done, 'row')} of ${plan.root.table.label}.`)
    progress.pass = pass.next && { ...pass.next, done: 0 }
  }

  async close(): Promise<void> {
    await this.#documents?.return()
    this.#documents = undefined
  }

  async #announce(pass: Pass): Promise<void> {
    const { database, fed, plan } = this.leading
    const { table } = plan.root
    const from = pass.done > 0 ? `, going on after ${formatCount(pass.done, 'row')}` : ''
    fed.notify(`reading all rows of ${table.label}, since ${pass.reason}${from}.`)
    const { rows } = await database.row<{ rows: number | null }>(ESTIMATE, [[table.oid]])
    this.#total = rows ?? undefined
    this.#announced = pass
  }

  async #isEmpty(): Promise<boolean> {
    for await (const documents of this.leading.writer.target.scan()) return documents.length === 0
    return true
  }

  async #copy(pass: Pass): Promise<void> {
    const { after, count, isDone } = await copyPages(this.leading, pass.after)
    Object.assign(pass, { after, done: pass.done + count, hasReadAll: isDone })
    const { done } = pass
    const { name: model } = this.leading.plan.model
    const total = this.#total !== undefined && this.#total >= done ? this.#total : undefined
    const message = `${model}: ${formatCount(done, 'row')}${total ? ` of about ${formatCount(total)}` : ''}.`
    if (!isDone) this.leading.fed.emit({ kind: 'progress', model, message, done, total })
  }

  /** Deletes the strays among the next documents, and says whether there are more to look at. */
  async #sweep(passVersion: bigint): Promise<boolean> {
    const { progress, subscription, unfilled, writer } = this.leading
    const { value: documents } = await (this.#documents ??= writer.target.scan()).next()
    if (!documents) {
      await this.close()
      return false
    }
    // A version above the feed's own is another program's.
    const newest = await subscription.nextVersion()
    const strays = documents.filter(({ version }) => version < passVersion || version > newest)
    if (strays.length === 0) return true
    // Another tool's copy of the index has lost the versions, so all its documents look like strays.
    if ((await writer.target.incarnation()) !== progress.basis.index) {
      await this.close()
      return true
    }
    // A row that does not fit keeps its last good document, unless that lacks a field which is now required.
    await writer.failures.clearBefore(passVersion)
    const kept = await writer.failures.among(unfilled.length > 0 ? [] : strays.map(({ id }) => id))
    await writer.removeStrays(
      strays.filter(({ id }) => !kept.has(id)),
      passVersion,
    )
    return true
  }
}
