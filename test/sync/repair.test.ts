import { describe, expect, test } from 'vitest'
import { http } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { indexWith, item, numbered, store } from './support/indexes.js'
import { after, STEP } from './support/steps.js'

const repair = async (es) => (await es.$schema.push({ repair: true })).models[0].repair

describe.concurrent('push with repair', () => {
  test('converts and fills what it can, names the rest, and keeps versions', async () => {
    const types = (map) => `enum State {\n ON @map("${map}")\n}\ntype Part {\n x Int @default(7)\n}`
    const rest =
      'n Int; word Keyword?; tags Keyword[]; state State @default(ON); parts Part[]; spot GeoPoint?; raw Json?; @@mapping({ dynamic: false })'
    const place = await indexWith(
      item(`${rest}; hits Int?; seen DateTime? @format("epoch_second")`, types('old')),
    )
    const schema = item(
      `${rest}; views Int @default(0) @renamedFrom("hits"); at DateTime? @renamedFrom("seen") @format("epoch_millis")
       key String @default(uuid()); made DateTime @default(now())`,
      types('on'),
    )
    await place.push(schema)
    const whole = { n: 1, state: 'on', views: 0, key: 'k', made: '2020-01-01' }
    const fine = { id: 'fine', ...whole, word: null, spot: 'u33d', raw: [1, [null]], other: 1.5 }
    await store(place.name, [
      { ...fine, _version: 3 },
      {
        _id: 'old',
        _version: 2,
        n: '5',
        word: 12,
        tags: 't',
        state: 'old',
        parts: [{}],
        hits: 4,
        seen: 60,
      },
      { id: 'bad', ...whole, n: 1.5, word: ['a', 'b'], tags: 't', state: 'what' },
      { id: 'none', ...whole, n: null },
      { id: 'stuck', ...whole, views: undefined, hits: 'many' },
      { id: 'twice', ...whole, hits: 9 },
    ])
    const es = place.client(schema)
    const { rows, unmendedRows, unmended } = await repair(es)

    expect([rows, unmendedRows]).toEqual([2, 4])
    expect(unmended.map(({ id, path }) => `${id} ${path}`).sort()).toEqual([
      'bad n',
      'bad state',
      'bad word',
      'none n',
      'stuck views',
      'twice views',
    ])
    const hits = await place.hits()
    expect(hits.map((hit) => hit._version)).toEqual([1, 3, 1, 2, 1, 1])
    expect(hits.map((hit) => hit._source)).toEqual([
      { id: 'bad', ...whole, n: 1.5, word: ['a', 'b'], tags: ['t'], state: 'what' },
      fine,
      { id: 'none', ...whole, n: null },
      {
        ...{ id: 'old', n: 5, word: '12', tags: ['t'], state: 'on', parts: [{ x: 7 }], views: 4 },
        ...{ at: 60_000, key: expect.stringMatching(/^[\da-f-]{36}$/), made: expect.any(String) },
      },
      { id: 'stuck', ...whole, views: undefined, hits: 'many' },
      { id: 'twice', ...whole, hits: 9 },
    ])
    expect(await es.item.count({ where: { views: 4, parts: { some: { x: 7 } } } })).toBe(1)

    const { index } = await place.live()
    expect(await repair(es)).toMatchObject({ rows: 0, unmendedRows: 4 })
    expect((await place.live()).index).toBe(index)
    await place.expectTidy()
  })

  test('loses no write and no delete that happens meanwhile', async () => {
    const schema = item('n Int; kind Keyword @default("k")')
    const rows = numbered(3)
    const place = await indexWith(schema, rows)
    await using proxy = await startFaultProxy()
    proxy.once(
      STEP.copied,
      after(async () => {
        await store(place.name, [
          { ...rows[0], n: 9, kind: 'mine' },
          { id: 'z', n: 1 },
        ])
        await http('DELETE', `/${place.name}/_doc/${rows[1].id}`)
      }),
    )
    await repair(place.client(schema, { url: proxy.url }))

    expect(await place.sources()).toEqual([
      { ...rows[0], n: 9, kind: 'mine' },
      { ...rows[2], kind: 'k' },
      { id: 'z', n: 1, kind: 'k' },
    ])
  })

  test('lists more than a hundred rows that it cannot mend', async () => {
    const place = await indexWith(
      item('n Int'),
      numbered(150, () => ({})),
    )
    const { unmended } = await repair(place.client(item('n Int')))
    expect(new Set(unmended.map(({ id }) => id)).size).toBe(150)
  })
})
