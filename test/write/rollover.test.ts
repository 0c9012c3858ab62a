import { describe, expect, test } from 'vitest'
import { failureOf, http } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { numbered, store } from '../sync/support/indexes.js'
import { event, MAPPINGS, seriesWith } from '../sync/support/series.js'
import { clientWriter, Traffic } from '../sync/support/traffic.js'

const rowsOf = (ids) => [...ids].map((id) => ({ id, n: 0 }))
const codeOf = async (call) => (await failureOf(call)).code
const data = { n: { increment: 1 } }

describe.concurrent('after a rollover', () => {
  test.each(['connected', 'pushed', 'manual'])(
    'every call of a running client (%s) reaches the row where it is',
    async (how) => {
      const series = await seriesWith(rowsOf('abcdefghij'))
      const es = series.client(event(), how === 'manual' ? { sync: how } : {})
      if (how === 'pushed') await es.$schema.push()
      const { item } = es
      await item.update({ where: { id: 'a' }, data })
      await series.roll()

      await item.upsert({ where: { id: 'a' }, create: { n: 9 }, update: data })
      await item.upsert({ where: { id: 'x' }, create: { n: 9 }, update: data })
      expect(await item.update({ where: { id: 'b', n: 0 }, data })).toMatchObject({ n: 1 })
      expect(await item.delete({ where: { id: 'c' } })).toMatchObject({ n: 0 })
      await item.save({ data: { id: 'd', n: 4 }, externalVersion: 7 })
      expect([
        await codeOf(item.save({ data: { id: 'd', n: 5 }, externalVersion: 6 })),
        await codeOf(item.create({ data: { id: 'e', n: 1 } })),
        await codeOf(item.update({ where: { id: 'c' }, data })),
      ]).toEqual(['CONFLICT', 'ALREADY_EXISTS', 'NOT_FOUND'])
      expect(await item.createMany({ data: rowsOf('ey'), skipDuplicates: true })).toEqual({
        count: 1,
      })
      await item.bulk([
        { save: { data: { id: 'f', n: 6 } } },
        { update: { where: { id: 'f' }, data } },
        { delete: { where: { id: 'g' } } },
      ])
      const writer = item.writer()
      await writer.save({ data: { id: 'h', n: 8 } })
      await writer.close()
      expect(await item.updateMany({ where: { id: { in: ['i', 'x'] } }, data })).toEqual({
        count: 2,
      })
      expect(await item.deleteMany({ where: { id: { in: ['j', 'y'] } } })).toEqual({ count: 2 })
      expect((await series.rows()).join(' ')).toBe(
        'a:2@1 b:1@1 d:4@1 e:0@1 f:7@1 h:8@1 i:1@1 x:10@2',
      )

      // Not refreshed, and in an index that the client has yet to hear of.
      await series.roll()
      await store(series.name, [{ id: 'z', n: 3 }], '')
      expect(await item.findUnique({ where: { id: 'z' } })).toMatchObject({ n: 3 })
      expect(await item.findUnique({ where: { id: 'c' } })).toBeNull()
      await http('DELETE', `/${series.name}-000001`)
      expect(await item.findUnique({ where: { id: 'a' } })).toBeNull()
      expect(await item.deleteMany()).toEqual({ count: 2 })
      expect(Object.keys(await series.indexes())).toHaveLength(2)
    },
  )

  test('writers lose and double no row while it rolls over again and again', async () => {
    const rows = numbered(12, (code) => ({ code, hits: 0 }))
    const series = await seriesWith([], { template: false, body: {} })
    const { item } = series.client('model Item {\n id Keyword @id\n code Int\n hits Int\n}')
    await item.createMany({ data: rows })
    const traffic = new Traffic(Array(3).fill(clientWriter(item)), rows)
    for (let round = 0; round < 3; round++) {
      await series.roll()
      await traffic.advance(15)
    }
    await traffic.stop()
    expect(traffic.failures).toEqual([])
    expect(traffic.differences(await item.findMany())).toEqual([])
    expect(await series.typesOf('code')).toEqual(Array(4).fill('integer'))
  })

  test('a row is found by its routing, or by that of the alias', async () => {
    const body = { mappings: MAPPINGS, settings: { number_of_shards: 2 } }
    const routed = await seriesWith([], { body })
    const { item } = routed.client(event().replace('tag Keyword?', 'tag Keyword @routing'))
    const keys = ['a', 'b', 'c', 'd'].map((tag, n) => ({ id: `r${n}`, tag }))
    await item.createMany({ data: keys.map((key) => ({ ...key, n: 0 })) })
    await routed.roll()
    await Promise.all(keys.map((where) => item.upsert({ where, create: { n: 9 }, update: data })))
    expect((await routed.rows()).join(' ')).toBe('r0:1@1 r1:1@1 r2:1@1 r3:1@1')

    const aliased = await seriesWith(rowsOf('abcd'), { body, alias: { routing: 'one' } })
    await aliased.roll()
    // Elasticsearch takes the routing off an alias that it rolls over.
    const actions = [1, 2].map((n) => ({
      add: {
        index: `${aliased.name}-00000${n}`,
        alias: aliased.name,
        routing: 'one',
        is_write_index: n === 2,
      },
    }))
    await http('POST', '/_aliases', { actions })
    const saved = [...'abcde'].map((id) => ({ id, n: 2 }))
    await aliased.client(event()).item.saveMany({ data: saved })
    expect((await aliased.rows()).join(' ')).toBe('a:2@1 b:2@1 c:2@1 d:2@1 e:2@2')
  })

  test('an id that two indexes have is an error by id, and two rows by filter', async () => {
    const series = await seriesWith(rowsOf('a'))
    await series.roll()
    await store(series.name, [{ id: 'a', n: 5 }])
    const { item } = series.client(event())
    const where = { id: 'a' }
    expect(await codeOf(item.findUnique({ where }))).toBe('CONFLICT')
    expect(await codeOf(item.update({ where, data }))).toBe('CONFLICT')
    expect(await item.updateMany({ where, data })).toEqual({ count: 2 })
    expect(await item.deleteMany({ where: { n: 1 } })).toEqual({ count: 1 })
    expect(await series.rows()).toEqual(['a:6@2'])
  })

  test('an index that has become read-only fails only the writes to its rows', async () => {
    const series = await seriesWith(rowsOf('ab'))
    await series.roll()
    const { item } = series.client(event())
    await item.create({ data: { id: 'x', n: 0 } })
    await http('PUT', `/${series.name}-000001/_block/write`)
    const { meta } = await failureOf(item.saveMany({ data: rowsOf('ay') }))
    expect(meta).toMatchObject({
      count: 1,
      failures: [{ id: 'a', reason: expect.stringMatching(/item-000001.*blocked/) }],
    })
    expect(await codeOf(item.create({ data: { id: 'b', n: 0 } }))).toBe('ALREADY_EXISTS')
  })

  test('a write that is on its way, or whose answer is lost, makes no second row', async () => {
    const series = await seriesWith(rowsOf('a'))
    await using proxy = await startFaultProxy()
    const { item } = series.client(event().replace('@id', '@id @default(uuid())'), {
      url: proxy.url,
    })
    void proxy.once(/_bulk/, () => series.roll())
    await item.upsert({ where: { id: 'a' }, create: { n: 9 }, update: data })
    void proxy.once(/_bulk/, { rewrite: async () => (await series.roll(), { status: 502 }) })
    const { id } = await item.create({ data: { n: 2 } })
    expect((await series.rows()).sort()).toEqual(['a:1@1', `${id}:2@2`].sort())
  })

  test('a user whose privileges cover only the alias still adds and reads rows', async () => {
    const series = await seriesWith(rowsOf('a'))
    await series.roll()
    await using proxy = await startFaultProxy()
    const refusal = { answer: { status: 403, body: { error: { type: 'security_exception' } } } }
    proxy.rule = ({ path, body }) => (/item-0/.test(path + body) ? refusal : undefined)
    const { item } = series.client(event(), { url: proxy.url, sync: 'manual' })
    await item.create({ data: { id: 'x', n: 1 } })
    expect(await item.findUnique({ where: { id: 'a' } })).toMatchObject({ n: 0 })
    expect(await codeOf(item.save({ data: { id: 'a', n: 1 } }))).toBe('AUTH')
    expect(await series.rows()).toEqual(['a:0@1', 'x:1@2'])
  })
})
