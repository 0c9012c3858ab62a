import { beforeAll, expect, test } from 'vitest'
import { clientFor, failureOf, http } from '../support/client.js'
import { requireVectors } from '../support/server-features.js'
import { requestsOf } from './rows.js'

const SCHEMA = `
model Note {
  id      String @id
  text    String
  version Int    @default(0)
}
model Ticket { id String @id  tenant Keyword @routing }
model Seat { row Int  letter Keyword  @@id([row, letter]) }`
const es = clientFor(SCHEMA)
const get = (id, more?) => es.note.findUnique({ where: { id }, ...more })

beforeAll(() =>
  es.note.createMany({
    data: ['a', 'b', '..', 'x/y?z'].map((id) => ({ id, text: id, version: 2 })),
  }),
)

test('sees a row that no search can see yet', async () => {
  await http('PUT', `/${es.prefix}note/_doc/fresh`, { id: 'fresh', text: 'new' })
  const requests = await requestsOf(es, async () =>
    expect(await get('fresh')).toEqual({ id: 'fresh', text: 'new', version: 0 }),
  )
  expect(requests.map(({ path }) => path)).toEqual([`/${es.prefix}note/_mget`])
})

test('calls of one tick share a request, and each has its own result or error', async () => {
  await http('PUT', `/${es.prefix}note/_doc/broken`, { id: 'broken' })
  const controller = new AbortController()
  let results
  const requests = await requestsOf(es, async () => {
    const calls = [
      get('a'),
      get('a', { select: { text: true } }),
      get('..'),
      get('x/y?z'),
      get('none'),
      get('broken'),
      get('b', { signal: controller.signal }),
    ]
    controller.abort('enough')
    results = await Promise.allSettled(calls)
  })
  expect(requests).toHaveLength(1)
  expect(results.map((result) => result.reason?.code ?? result.reason ?? result.value)).toEqual([
    { id: 'a', text: 'a', version: 2 },
    { text: 'a' },
    { id: '..', text: '..', version: 2 },
    { id: 'x/y?z', text: 'x/y?z', version: 2 },
    null,
    'DECODE',
    'enough',
  ])
})

test('a batch holds at most 1,000 calls, and `batch: false` one', async () => {
  const many = (client, length) => () =>
    Promise.all(Array.from({ length }, () => client.note.findUniqueOrThrow({ where: { id: 'a' } })))
  expect(await requestsOf(es, many(es, 2001))).toHaveLength(3)
  const unbatched = clientFor(SCHEMA, { prefix: es.prefix, batch: false })
  await unbatched.$connect()
  expect(await requestsOf(unbatched, many(unbatched, 3))).toHaveLength(3)
})

test('the OrThrow methods throw NOT_FOUND', async () => {
  expect(await failureOf(es.note.findUniqueOrThrow({ where: { id: 'none' } }))).toMatchObject({
    code: 'NOT_FOUND',
    meta: { id: 'none', model: 'Note' },
  })
  expect(await failureOf(es.note.findFirstOrThrow({ where: { text: 'none' } }))).toMatchObject({
    code: 'NOT_FOUND',
  })
  expect(await es.note.findFirst({ where: { text: 'none' } })).toBeNull()
})

test('further conditions hold, whatever is selected', async () => {
  for (const shape of [{ select: { text: true } }, { omit: { id: true, version: true } }]) {
    expect(await es.note.findUnique({ where: { id: 'a', version: 2 }, ...shape })).toEqual({
      text: 'a',
    })
    expect(await es.note.findUnique({ where: { id: 'a', version: 0 }, ...shape })).toBeNull()
  }
})

test('a row of another tenant is not found, even on the same shard', async () => {
  await es.ticket.create({ data: { id: '1', tenant: 'acme' } })
  expect(await es.ticket.findUnique({ where: { id: '1', tenant: 'acme' } })).toEqual({
    id: '1',
    tenant: 'acme',
  })
  expect(await es.ticket.findUnique({ where: { id: '1', tenant: 'other' } })).toBeNull()
  expect(await es.ticket.findMany({ cursor: { id: '1', tenant: 'other' } })).toEqual([])
  expect((await failureOf(es.ticket.findUnique({ where: { id: '1' } }))).meta.path).toBe(
    'where.tenant',
  )
})

test('a compound id is named side by side, and breaks ties', async () => {
  const seats = [
    { row: 2, letter: 'a' },
    { row: 2, letter: 'b' },
    { row: 10, letter: 'a' },
  ]
  await es.seat.createMany({ data: seats.toReversed() })
  expect(await es.seat.findUnique({ where: seats[1] })).toEqual(seats[1])
  expect(await es.seat.findMany({ cursor: seats[1] })).toEqual(seats.slice(1))
})

test('a vector comes only when selected', async (context) => {
  await requireVectors(context)
  const { point } = clientFor('model Point { id String @id  vector Vector @dims(2) }')
  await point.create({ data: { id: 'a', vector: [1, 0.5] } })
  const select = { vector: true }
  expect(await point.findUnique({ where: { id: 'a' } })).toEqual({ id: 'a' })
  expect(await point.findUnique({ where: { id: 'a' }, select })).toEqual({ vector: [1, 0.5] })
  expect(await point.findMany({ select })).toEqual([{ vector: [1, 0.5] }])
})
