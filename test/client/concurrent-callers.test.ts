import { expect, test } from 'vitest'
import { requestsOf } from '../read/rows.js'
import { clientFor } from '../support/client.js'

const es = clientFor('model Note { id String @id  turn Int }')
const WORKERS = Array.from({ length: 64 }, (_, worker) => worker)
const TURNS = [0, 1, 2]
const ROWS = WORKERS.map((worker) => TURNS.map((turn) => ({ id: `${worker}-${turn}`, turn })))

/** Each worker makes its calls one after the other. Gives the results, and the rows in each request. */
async function inLockstep(call) {
  await es.$connect()
  let results
  const requests = await requestsOf(es, async () => {
    results = await Promise.all(
      ROWS.map(async (rows) => {
        const own = []
        for (const row of rows) own.push(await call(row))
        return own
      }),
    )
  })
  const sizes = requests.flatMap(({ body }) => body?.match(/"_id"/g)?.length ?? [])
  return { results, sizes }
}

test.each([
  ['create', (data) => es.note.create({ data })],
  ['findUnique', ({ id }) => es.note.findUnique({ where: { id } })],
])('callers of %s start in one request, go on in two, and keep their own rows', async (_, call) => {
  const { results, sizes } = await inLockstep(call)
  expect(results).toEqual(ROWS)
  expect(sizes.slice(0, 2)).toEqual([64, 32])
  expect(sizes.reduce((sum, size) => sum + size)).toBe(ROWS.flat().length)
})
