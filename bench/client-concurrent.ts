// Concurrent calls, which our client joins into one request. The official client sends a request for
// each, unless the program gathers the rows itself.
import assert from 'node:assert/strict'
import { asSpeed, compare, timed, type BenchRow } from './measure.js'
import { asRow, callsOn, newProduct, storedId, type Call } from './product-calls.js'
import type { Products } from './products.js'

const CALLERS = 64

export async function concurrentRows(opened: Products, size: number): Promise<BenchRow[]> {
  const { official, index } = opened
  const { get, create } = callsOn(opened)
  const turns = Math.ceil(60 * size)
  const newRows = () => Array.from({ length: CALLERS * turns }, newProduct)

  /** Each caller makes its next call when it has the result of its last. */
  const independently = (call: Call) => () => {
    const rows = newRows()
    const work = async (_: unknown, caller: number) => {
      for (let at = caller * turns; at < (caller + 1) * turns; at++) await call(at, rows[at])
    }
    return timed(async () => void (await Promise.all(Array.from({ length: CALLERS }, work))))
  }

  /** The same rows, with those of all callers in one request at a time. */
  const gathered =
    (send: (rows: ReturnType<typeof newRows>, first: number) => Promise<void>) => () => {
      const rows = newRows()
      return timed(async () => {
        for (let at = 0; at < rows.length; at += CALLERS)
          await send(rows.slice(at, at + CALLERS), at)
      })
    }
  const mget = gathered(async (rows, first) => {
    const { docs } = await official.mget({ index, ids: rows.map((_, at) => storedId(first + at)) })
    assert.equal(docs.map((doc) => asRow(doc._source)).length, CALLERS)
  })
  const bulk = gathered(async (rows) => {
    const operations = rows.flatMap((row) => [{ create: { _id: row.id } }, row])
    assert.equal((await official.bulk({ index, operations })).errors, false)
  })

  const row = async (name: string, ours: Call, beside: string, theirs, atLeast: number) => ({
    work: `${CALLERS} concurrent \`${name}\` calls`,
    beside,
    target: { atLeast },
    ...asSpeed(await compare(independently(ours), theirs, { rounds: 13, warmUps: 6 })),
  })
  const [each, one] = [`${CALLERS} independent`, 'one hand-written']
  return [
    await row('findUnique', get[0], `${each} \`get\` calls`, independently(get[1]), 4),
    await row('findUnique', get[0], `${one} \`mget\``, mget, 0.9),
    await row('create', create[0], `${each} \`index\` calls`, independently(create[1]), 5),
    await row('create', create[0], `${one} \`_bulk\``, bulk, 0.9),
  ]
}
