import { expect, test } from 'vitest'
import { requestsOf } from '../read/rows.js'
import { clientFor, http } from '../support/client.js'

const NOTE = 'model Note { id Int @id  @@settings({ refresh_interval: "1h" }) }'
// With that interval the server never refreshes by itself, so a row is found only if we do.
const newClient = () => clientFor(NOTE, { refresh: 'auto' })

async function refreshedBy(es, work) {
  const paths = (await requestsOf(es, work)).map(({ path }) => path)
  return paths.flatMap((path) => new RegExp(`^/${es.prefix}(.*)/_refresh$`).exec(path)?.[1] ?? [])
}

test('a closed index fails only its own searches, and not the disconnect', async () => {
  const es = newClient()
  await es.note.create({ data: { id: 1 } })
  await es.note.withIndex('old').create({ data: { id: 2 } })
  expect((await http('POST', `/${es.prefix}old/_close`)).status).toBe(200)
  expect(await es.note.count()).toBe(1)
  expect(await es.note.withIndex('*').count()).toBe(1)
  await es.$disconnect()

  await http('POST', `/${es.prefix}old/_open`)
  await es.note.withIndex('old').create({ data: { id: 3 } })
  await http('POST', `/${es.prefix}old/_close`)
  await expect(es.note.withIndex('old').count()).rejects.toThrow(/closed/)
})

test('a search refreshes only the name that it reads, once', async () => {
  const es = newClient()
  for (const name of ['t-1', 't-2', 't-3'])
    await es.note.withIndex(name).create({ data: { id: 1 } })
  const counted = (model, count) =>
    refreshedBy(es, async () => expect(await model.count()).toBe(count))
  expect(await counted(es.note, 0)).toEqual([])
  expect(await counted(es.note.withIndex('t-2'), 1)).toEqual(['t-2'])
  expect(await counted(es.note.withIndex('t-2'), 1)).toEqual([])
  await es.note.withIndex('t-1').create({ data: { id: 2 } })
  expect(await counted(es.note.withIndex('t-2'), 1)).toEqual([])
  expect(await counted(es.note.withIndex('t-*'), 4)).toEqual(['t-*'])
  expect(await counted(es.note.withIndex('t-*'), 4)).toEqual([])
})

test('a write is read through any other name of its index', async () => {
  const es = newClient()
  await es.$connect()
  const alias = { index: `${es.prefix}note_v1`, alias: `${es.prefix}theirs` }
  await http('POST', '/_aliases', { actions: [{ add: alias }] })
  const names = [es.note, es.note.withIndex('theirs'), es.note.withIndex('note_v1')]
  let id = 0
  for (const writer of names) {
    for (const reader of [...names, es.note.withIndex('note_*')]) {
      await writer.create({ data: { id: ++id } })
      expect(await reader.count()).toBe(id)
    }
  }
})

test('disconnecting makes the writes to every index searchable', async () => {
  const es = newClient()
  for (const name of ['a', 'b']) await es.note.withIndex(name).create({ data: { id: 1 } })
  await es.$disconnect()
  expect((await http('GET', `/${es.prefix}a,${es.prefix}b/_count`)).body.count).toBe(2)
})
