import {
  encodeKey,
  encodeRow,
  isEsError,
  memoize,
  type RowKey,
  type StoredObject,
} from '@es-schema/core'
import { formatBytes } from '@es-schema/schema'
import { isFeedError } from '../feed-error.js'
import type { ColumnField, FeedPlan, Key } from '../plan/feed-plan.js'
import { joinsOf } from '../plan/plan-watches.js'
import { isBadText } from '../postgres/database-error.js'
import type { Database, TextRow } from '../postgres/database.js'
import {
  assembleRows,
  fetchRows,
  OverBudget,
  type Assembled,
  type Assembly,
  type Misfit,
} from './assemble-rows.js'
import { keyedQuery, pageQuery, type Query, type Reach } from './queries.js'
import { columnReader } from './read-column.js'
import { BadValue } from './read-scalar.js'

/** What one row of the root gives: a document, or the reason why it cannot be one. */
export type Document =
  | { readonly key: Key; readonly address: RowKey; readonly source: StoredObject }
  | { readonly key: Key; readonly address: RowKey | undefined; readonly misfit: Misfit }

export interface Page {
  readonly documents: readonly Document[]
  readonly isLast: boolean
}

export interface Batch {
  readonly documents: readonly Document[]
  /** The keys that were looked up. One that gave no document has no row. */
  readonly asked: readonly Key[]
}

const MAX_ROWS = 1000
/** Pages are sized for this many bytes. One that turns out four times as large is read again, smaller. */
const PAGE_BYTES = 2_000_000
const MAX_DOCUMENT_BYTES = 50_000_000
/** The type `text[]`, whose parser splits any array and converts nothing. */
const TEXT_ARRAY = 1009

/** Reads a model's documents from the database, in pages of bounded size. */
export class DocumentReader {
  /** How many rows the next page should have. */
  pageSize = 200
  readonly #readerOf: Assembly['readerOf']
  readonly #hasJoins: boolean

  constructor(
    private readonly database: Database,
    private readonly plan: FeedPlan,
    warn: (message: string) => void,
  ) {
    const parseArray = database.driver.types.getTypeParser(TEXT_ARRAY as number) as (
      text: string,
    ) => unknown[]
    this.#hasJoins = joinsOf(plan.root).length > 0
    this.#readerOf = memoize((field: ColumnField) => {
      let hasWarned = false
      function onLoss(loss: string): void {
        if (!hasWarned) warn(`${plan.model.name}: ${field.label}: ${loss}`)
        hasWarned = true
      }
      return columnReader(field, { parseArray, onLoss })
    })
  }

  /** The documents that follow `after` in the order of their keys: all, or those within `reach`. */
  page(after: Key | undefined, reach?: Reach): Promise<Page> {
    return this.#read((plan, limit) => pageQuery(plan, { after, limit, reach }))
  }

  /** The documents for these keys, a page at a time. */
  async *batches(keys: readonly Key[]): AsyncGenerator<Batch> {
    for (let start = 0; start < keys.length;) {
      let asked: readonly Key[] = []
      const { documents } = await this.#read((plan, limit) => {
        asked = keys.slice(start, start + limit)
        return keyedQuery(plan, asked)
      })
      start += asked.length
      yield { documents, asked }
    }
  }

  /** Where the document of a key is in the index. Undefined if no document can have that key. */
  addressOf(key: Key): RowKey | undefined {
    try {
      const entries = this.plan.key.map(
        (one) => [one.field.name, this.#readerOf(one)(key[one.slot] ?? null)] as const,
      )
      return encodeKey(this.plan.model, Object.fromEntries(entries), '')
    } catch (error) {
      if (error instanceof BadValue || isEsError(error, 'VALIDATION')) return undefined
      throw error
    }
  }

  /** The column that a path of the model's fields is read from, such as `reviews[2].stars`. */
  columnAt(path: string, name: 'path' | 'storedPath' = 'path'): string | undefined {
    const plain = `${path.replace(/\[\d+\]/g, '')}.`
    const { root } = this.plan
    const fields = [root, ...joinsOf(root).map(({ join }) => join.rows)].flatMap(
      (one) => one.fields,
    )
    return fields
      .filter((one) => 'slot' in one)
      .find(({ field }) => plain.startsWith(`${field[name]}.`))?.label
  }

  async #read(queryOf: (plan: FeedPlan, limit: number) => Query): Promise<Page> {
    for (;;) {
      const limit = this.pageSize
      const budget = limit === 1 ? MAX_DOCUMENT_BYTES : 4 * PAGE_BYTES
      try {
        const { rows, assembled } = await this.#assemble(queryOf(this.plan, limit), budget)
        const weight = assembled.reduce((sum, one) => sum + one.weight, 0)
        if (weight > budget) throw new OverBudget()
        const fitting = Math.floor((PAGE_BYTES * rows.length) / weight)
        if (rows.length > 0) this.pageSize = Math.max(1, Math.min(fitting, 4 * limit, MAX_ROWS))
        const documents = assembled.map((one, place) => this.#encode(rows[place] ?? [], one))
        return { documents, isLast: rows.length < limit }
      } catch (error) {
        // Either may be due to one row, which smaller and smaller pages single out.
        if (!(error instanceof OverBudget || isBadText(error))) throw error
        if (limit === 1) return this.#unreadable(queryOf, error)
        this.pageSize = Math.ceil(limit / 4)
      }
    }
  }

  /** All queries of a page see one moment, so that no document mixes two states of the database. */
  #assemble(query: Query, budget: number) {
    const work = async () => {
      const assembly = { database: this.database, readerOf: this.#readerOf, budget }
      const rows = await fetchRows(assembly, query)
      return { rows, assembled: await assembleRows(assembly, this.plan.root, rows) }
    }
    return this.#hasJoins
      ? this.database.transaction(work, 'ISOLATION LEVEL REPEATABLE READ READ ONLY')
      : work()
  }

  async #unreadable(
    queryOf: (plan: FeedPlan, limit: number) => Query,
    error: unknown,
  ): Promise<Page> {
    const { text, values } = queryOf(this.plan, 1)
    const names = this.plan.key.map((_, place) => `k${place}`).join(', ')
    const rows = await this.database.textRows(
      `SELECT ${names} FROM (${text}) AS found(${names})`,
      values,
    )
    const reason = isFeedError(error)
      ? `It or a related row has text that cannot be read. ${error.message}`
      : `With its related rows it has over ${formatBytes(MAX_DOCUMENT_BYTES)}.`
    const documents = rows.map((row) => this.#failed(row, { column: undefined, reason }))
    return { documents, isLast: rows.length === 0 }
  }

  #encode(row: TextRow, { data, misfit }: Assembled): Document {
    if (misfit) return this.#failed(row, misfit)
    try {
      const { id, routing, source } = encodeRow(this.plan.model, data, '')
      return { key: this.#keyOf(row), address: { id, routing }, source }
    } catch (error) {
      if (!isEsError(error, 'VALIDATION')) throw error
      const reason = error.message.replace(/^Invalid (`[^`]*`|arguments): /, '')
      return this.#failed(row, { column: this.columnAt(error.meta.path), reason })
    }
  }

  #failed(row: TextRow, misfit: Misfit): Document {
    const key = this.#keyOf(row)
    return { key, address: this.addressOf(key), misfit }
  }

  /** The queries leave out rows whose key holds a null. */
  #keyOf(row: TextRow): Key {
    return row.slice(0, this.plan.key.length) as Key
  }
}
