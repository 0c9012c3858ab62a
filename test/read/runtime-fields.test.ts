import { expect, test } from 'vitest'
import { clientFor } from '../support/client.js'
import { server } from '../support/server-features.js'
import { collect, idsOf } from './rows.js'

test('runtime fields are filtered, sorted, made distinct and selected', async (context) => {
  if (server.engine === 'opensearch') context.skip('OpenSearch has no runtime fields')
  const { row } = clientFor(`
model Row {
  id   String    @id
  n    Int?
  half Int?      @runtime("if (doc['n'].size() > 0) emit(doc['n'].value / 2)")
  at   DateTime? @runtime("if (doc['n'].size() > 0) emit(doc['n'].value)")
}`)
  await row.createMany({ data: [1, 2, 3, null].map((n, at) => ({ id: 'abcd'[at], n })) })
  const ids = async (args) => idsOf(await row.findMany(args))
  expect(await ids({ where: { half: { gte: 1 } } })).toEqual(['b', 'c'])
  expect(await ids({ where: { OR: [{ half: null }, { at: new Date(2) }] } })).toEqual(['b', 'd'])
  expect(await ids({ orderBy: { at: 'desc' }, distinct: 'half' })).toEqual(['c', 'a', 'd'])
  const [where, select] = [{ id: 'c' }, { half: true, at: true }]
  expect(await row.findUnique({ where, select })).toEqual({ half: 1, at: new Date(3) })
  expect(await collect(row.stream({ where, select }))).toEqual([{ half: 1, at: new Date(3) }])
})
