import { describe, expect, test } from 'vitest'
import { collect, idsOf } from '../read/rows.js'
import { failureOf, http } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { indexWith, item } from '../sync/support/indexes.js'

const SCHEMA = item('tenant Keyword; name String; n Int')
const MINE = { id: 'mine', tenant: 'a', name: 'a', n: 1 }
const THEIRS = { id: 'theirs', tenant: 'b', name: 'b', n: 50 }

async function aliasWith(options, { schema = SCHEMA, ...client } = {}) {
  const place = await indexWith(SCHEMA, [MINE, THEIRS])
  const add = { index: `${place.name}_v1`, alias: `${place.prefix}tenant-a`, ...options }
  expect((await http('POST', '/_aliases', { actions: [{ add }] })).status).toBe(200)
  return { place, tenant: place.client(schema, client).item.withIndex('tenant-a') }
}

const codeOf = async (call) => (await failureOf(call)).code

describe.each([
  ['a term', { filter: { term: { tenant: 'a' } } }],
  [
    'terms in a bool, with routing',
    { filter: { bool: { filter: [{ terms: { tenant: ['a', 'c'] } }] } }, routing: 'a' },
  ],
  ['a word of a text field', { filter: { match: { name: 'a' } } }],
  ['a range', { filter: { range: { n: { lt: 10 } } } }],
])('through an alias that filters by %s', (title, options) => {
  test("no call reaches another tenant's row, and none moves a row out", async () => {
    const { place, tenant } = await aliasWith(options)
    const where = { id: 'theirs' }
    const taken = title === 'a range' ? 'UNSUPPORTED' : 'ALREADY_EXISTS'
    const data = { ...MINE, id: 'theirs' }
    expect(await tenant.findUnique({ where, select: { id: true } })).toBe(null)
    expect(await codeOf(tenant.update({ where, data: { id: 'theirs' } }))).toBe('NOT_FOUND')
    expect(await codeOf(tenant.delete({ where }))).toBe('NOT_FOUND')
    expect(await codeOf(tenant.delete({ where, externalVersion: 99 }))).toBe('NOT_FOUND')
    expect(await codeOf(tenant.save({ data }))).toBe(taken)
    expect(await codeOf(tenant.save({ data, externalVersion: 99 }))).toBe(taken)
    expect(await codeOf(tenant.upsert({ where, create: data, update: {} }))).toBe(taken)
    expect(await codeOf(tenant.bulk([{ delete: { where } }, { save: { data } }]))).toBe(
      'BULK_FAILED',
    )
    expect(await codeOf(tenant.suggest({ field: 'name', text: 'b' }))).toBe('UNSUPPORTED')

    const refused = title === 'a range' ? 'UNSUPPORTED' : 'VALIDATION'
    const { id, ...others } = THEIRS
    expect(await codeOf(tenant.create({ data: { ...THEIRS, id: 'new' } }))).toBe(refused)
    expect(await codeOf(tenant.update({ where: { id: 'mine' }, data: others }))).toBe(refused)
    expect(await codeOf(tenant.updateMany({ data: others }))).toBe(refused)
    expect(await place.sources()).toEqual([MINE, THEIRS])

    expect(idsOf(await collect(tenant.stream()))).toEqual(['mine'])
    const change = title === 'a range' ? { name: 'z' } : { n: 2 }
    expect(await tenant.update({ where: { id: 'mine' }, data: change })).toEqual({
      ...MINE,
      ...change,
    })
    expect(await tenant.findUnique({ where: { id: 'mine' } })).toEqual({ ...MINE, ...change })
    if (title !== 'a range') expect(await tenant.save({ data: MINE })).toEqual(MINE)
    expect(await tenant.deleteMany()).toEqual({ count: 1 })
    expect(await place.sources()).toEqual([THEIRS])
  })
})

test.each([
  ['update', { where: { id: 'mine' }, data: { n: 2 } }, 'NOT_FOUND'],
  ['delete', { where: { id: 'mine' } }, 'NOT_FOUND'],
  ['save', { data: { ...MINE, n: 2 } }, 'ALREADY_EXISTS'],
  ['deleteMany', {}, undefined],
])('%s leaves a row that another tenant has taken over meanwhile', async (method, args, code) => {
  await using proxy = await startFaultProxy()
  const { place, tenant } = await aliasWith(
    { filter: { term: { tenant: 'a' } } },
    { url: proxy.url },
  )
  const moved = { ...MINE, tenant: 'b' }
  void proxy.once(/_bulk/, async () => void (await http('PUT', `/${place.name}/_doc/mine`, moved)))
  expect((await tenant[method](args).catch((error) => error)).code).toBe(code)
  expect(await place.sources()).toEqual([moved, THEIRS])
})

test("a service that does not declare the filter's field stays inside it too", async () => {
  const options = { schema: item('name String; n Int'), sync: 'manual' }
  const { place, tenant } = await aliasWith({ filter: { term: { tenant: 'a' } } }, options)
  await tenant.create({ data: { id: 'new', name: 'x', n: 3 } })
  expect(await codeOf(tenant.delete({ where: { id: 'theirs' } }))).toBe('NOT_FOUND')
  expect((await place.sources()).map(({ tenant }) => tenant)).toEqual(['a', 'a', 'b'])
})

test.each([
  [
    'owner String @renamedFrom("tenant"); name String',
    { bool: { must_not: { term: { tenant: 'b' } } } },
  ],
  ['tenant Keyword; name Keyword', { term: { 'name.keyword': 'a' } }],
])('the filter follows a change to %s', async (fields, filter) => {
  const { place, tenant } = await aliasWith({ filter })
  await place.push(item(`${fields}; n Int`))
  expect(await tenant.findMany()).toEqual([MINE])
})

test.each([
  ['name String', { term: { tenant: 'a' } }],
  ['owner Keyword @renamedFrom("tenant"); name String', { query_string: { query: 'tenant:a' } }],
])('a change to %s that the filter cannot follow is refused', async (fields, filter) => {
  const { place } = await aliasWith({ filter })
  expect(
    await failureOf(place.push(item(`${fields}; n Int`), { acceptDataLoss: true })),
  ).toMatchObject({
    code: 'SYNC_REFUSED',
    message: expect.stringContaining('its filter names `tenant`'),
  })
})
