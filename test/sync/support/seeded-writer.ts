import fc from 'fast-check'
import { http } from '../../support/client.js'

const WRITE = fc.record({
  isDelete: fc.integer({ min: 0, max: 2 }).map((n) => n === 0),
  /** Some rows are new, some are deleted twice, and some come back. */
  row: fc.noBias(fc.integer({ min: 0, max: 59 })),
  refresh: fc.boolean(),
})

/** Plain HTTP writes that follow from a seed, one at a time, and a ledger of those acknowledged. */
export class SeededWriter {
  readonly ledger
  readonly #name
  readonly #rows
  readonly #writes
  #queue = Promise.resolve()

  constructor(name, rows, seed) {
    this.#name = name
    this.#rows = rows
    this.#writes = fc.sample(WRITE, { seed, numRuns: 500 })
    this.ledger = new Map(rows.map((row) => [row.id, row]))
  }

  write() {
    return (this.#queue = this.#queue.then(() => this.#send()))
  }

  stop() {
    this.#writes.length = 0
    return this.#queue
  }

  async #send() {
    if (this.#writes.length === 0) return
    const { isDelete, row: position, refresh } = this.#writes.pop()
    const id = this.#rows[position]?.id ?? `seeded-${position}`
    const row = isDelete ? undefined : { id, code: this.#writes.length, hits: 0 }
    const path = `/${this.#name}/_doc/${id}?refresh=${refresh}`
    const { status, body } = await http(isDelete ? 'DELETE' : 'PUT', path, row)
    if (status >= 500) throw new Error(`${path}: ${JSON.stringify(body)}`)
    if (body.error) return
    if (row) this.ledger.set(id, row)
    else this.ledger.delete(id)
  }
}
