import { setTimeout } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'

/**
 * Writers that create, update, increment and delete until they are stopped, and a ledger of what
 * was acknowledged. Each writer has rows of its own, so the order of its answers is the truth.
 */
export class Traffic {
  readonly ledger = new Map()
  readonly failures = []
  /** For a row whose last write failed, what it would be had that write happened. */
  readonly #inDoubt = new Map()
  readonly #loops = []
  #running = true
  writes = 0
  longestWait = 0

  /** `rows` are stored already. A writer has `create`, `update`, `increment` and `delete`. */
  constructor(writers, rows, { pause = 5, extra = () => ({}) } = {}) {
    for (const row of rows) this.ledger.set(row.id, row)
    writers.forEach((writer, at) => {
      const ids = rows.filter((_, n) => n % writers.length === at).map(({ id }) => id)
      this.#loops.push(this.#loop(writer, `w${at}`, ids, pause, extra))
    })
  }

  /** Resolves once so many further writes have been acknowledged. */
  async advance(count) {
    const goal = this.writes + count
    while (this.writes < goal && this.failures.length < 100) await setTimeout(10)
  }

  async stop() {
    this.#running = false
    await Promise.all(this.#loops)
  }

  /** Every difference between the ledger and the rows that were found. */
  differences(rows) {
    const found = new Map(rows.map((row) => [row.id, row]))
    const wrong = [...new Set([...found.keys(), ...this.ledger.keys()])]
      .map((id) => ({ id, found: found.get(id), expected: this.ledger.get(id) }))
      .filter(({ found, expected }) => !isDeepStrictEqual(found, expected))
      .filter(
        ({ id, found }) =>
          !(this.#inDoubt.has(id) && isDeepStrictEqual(found, this.#inDoubt.get(id))),
      )
    return rows.length > found.size ? [...wrong, { twice: rows.length - found.size }] : wrong
  }

  async #loop(writer, name, ids, pause, extra) {
    const deleted = []
    for (let n = 0; this.#running; n++) {
      const action = ids.length < 2 ? 'create' : ['create', 'update', 'increment', 'delete'][n % 4]
      // Half of the writes go to a recent row, and some rows come back after being deleted.
      const at = Math.random() < 0.5 ? ids.length - 1 : Math.floor(Math.random() * ids.length)
      const id =
        action === 'create'
          ? (n % 3 === 0 && deleted.pop()) || `${name}-${n}`
          : ids.splice(at, 1)[0]
      const before = this.ledger.get(id)
      const after = {
        create: () => ({ id, code: n, hits: 0, ...extra(id, n) }),
        update: () => ({ ...before, code: n }),
        increment: () => ({ ...before, hits: before.hits + 1 }),
        delete: () => undefined,
      }[action]()
      if (await this.#write(id, after, () => writer[action](after ?? before)))
        (after ? ids : deleted).push(id)
      await setTimeout(pause)
    }
  }

  async #write(id, after, send) {
    const started = performance.now()
    try {
      await send()
    } catch (error) {
      this.failures.push(error)
      this.#inDoubt.set(id, after)
      return false
    }
    this.longestWait = Math.max(this.longestWait, performance.now() - started)
    if (after) this.ledger.set(id, after)
    else this.ledger.delete(id)
    this.writes++
    return true
  }
}

/** Writes through a model of our client. */
export function clientWriter(model, keyOf = ({ id }) => ({ id })) {
  return {
    create: (row) => model.create({ data: row }),
    update: (row) => model.update({ where: keyOf(row), data: { code: row.code } }),
    increment: (row) => model.update({ where: keyOf(row), data: { hits: { increment: 1 } } }),
    delete: (row) => model.delete({ where: keyOf(row) }),
  }
}

/** Plain HTTP that knows nothing of es-schema, but tries again after one of the given statuses. */
export function plainWriter(indexUrl, { queryOf = () => ({}), retries = [403] } = {}) {
  async function send(method, endpoint, row, body) {
    const url = `${indexUrl}/${endpoint}/${row.id}?${new URLSearchParams(queryOf(row, method))}`
    for (;;) {
      const headers = { 'content-type': 'application/json' }
      const answer = await fetch(url, { method, headers, body: body && JSON.stringify(body) })
      const text = await answer.text()
      if (answer.ok) return
      if (!retries.includes(answer.status)) throw new Error(`${method} ${url}: ${text}`)
      await setTimeout(20)
    }
  }
  const save = (row) => send('PUT', '_doc', row, row)
  return {
    create: save,
    update: save,
    increment: save,
    delete: (row) => send('DELETE', '_doc', row),
  }
}
