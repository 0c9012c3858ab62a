import { describe, expect, test } from 'vitest'
import { failureOf, http, newPrefix } from '../support/client.js'
import { createDataStream } from '../support/data-stream.js'
import {
  foreignIndex,
  hitsOf,
  indexWith,
  item,
  numbered,
  placeAt,
  store,
} from './support/indexes.js'

const ROWS = numbered(2)
const MAPPINGS = { properties: { id: { type: 'keyword' }, n: { type: 'integer' } } }

describe.concurrent("someone's index", () => {
  test('that fits the schema is no difference, though it lacks our defaults and our record', async () => {
    const properties = {
      'host.name': { type: 'keyword' },
      machine: { type: 'alias', path: 'host.name' },
    }
    const row = {
      _id: 'a',
      _routing: 'x',
      '@timestamp': '2020-01-01',
      'host.name': 'x',
      text: 'Hi',
      size: 1,
      other: 1,
    }
    const place = await foreignIndex(
      { settings: { number_of_replicas: 2 }, mappings: { properties } },
      [row],
    )
    const stored = await place.indexes()
    const schema = `model Item {
      id      String   @id(stored: false)
      time    DateTime @map("@timestamp")
      host    Keyword  @map("host.name") @routing
      machine Keyword? @mapping({ type: "alias", path: "host.name" })
      text    String?
      size    BigInt?
    }`

    expect(await place.plan(schema)).toMatchObject({
      action: 'none',
      foreign: true,
      warnings: [expect.stringContaining('ignore_above 256')],
    })
    for (const sync of ['verify', 'smooth'])
      expect(await place.client(schema, { sync }).item.count()).toBe(1)
    expect(await place.indexes()).toEqual(stored)
  })

  test('is adopted in place, and its other writers notice nothing', async () => {
    const mappings = { _meta: { team: 'search' }, properties: { n: { type: 'integer' } } }
    const place = await foreignIndex({ mappings }, [{ _id: 'a', n: 1 }])
    const es = place.client(item('n Int; added Int?'))

    expect(await es.item.findMany({ where: { id: { startsWith: 'a' } } })).toEqual([
      { id: 'a', n: 1, added: null },
    ])
    await store(place.name, [{ id: 'b', unknown: true }])
    expect(await place.live()).toMatchObject({
      index: 'item',
      mappings: { _meta: { team: 'search' } },
    })
    expect((await place.plan(item('n Int; added Int?'))).action).toBe('none')
  })

  test('is never rebuilt, recreated or dropped but by push', async () => {
    const place = await foreignIndex({ mappings: MAPPINGS }, ROWS)
    await place.push(item('n Int'))
    const calls = [
      place.client(item('n Keyword')).$connect(),
      place.client(item('n Keyword'), { sync: 'recreate' }).$connect(),
      place.client(item('n Int')).$schema.drop({ models: ['Item'] }),
    ]
    for (const error of await Promise.all(calls.map(failureOf)))
      expect(error).toMatchObject({
        code: 'SYNC_REFUSED',
        message: expect.stringContaining('did not create'),
      })
    expect(await place.sources()).toEqual(ROWS)
  })

  test('is rebuilt with all that the schema does not mention', async () => {
    const prefix = newPrefix()
    const filtered = { filter: { term: { other: 'x' } }, index_routing: 'r', search_routing: 'r' }
    await http('PUT', `/${prefix}item`, {
      aliases: { [`${prefix}some`]: filtered },
      settings: {
        number_of_shards: 2,
        number_of_replicas: 0,
        refresh_interval: '7s',
        analysis: { analyzer: { mine: { tokenizer: 'keyword' } } },
      },
      mappings: {
        dynamic: false,
        _meta: { team: 'search' },
        properties: { ...MAPPINGS.properties, other: { type: 'text', analyzer: 'mine' } },
      },
    })
    const row = { id: 'a', n: 1, other: 'x', unmapped: { big: 9007199254740993n } }
    const place = await placeAt(prefix, [{ ...row, _routing: 'r', _version: 42 }])
    await http('PUT', `/${place.name}/_mapping`, { dynamic: 'strict' })
    await place.push(item('n Keyword'), { keepOld: true })

    expect(await hitsOf(`${prefix}some`)).toMatchObject([
      { _routing: 'r', _version: 42, _source: { ...row, n: '1' } },
    ])
    expect(await place.live()).toMatchObject({
      index: 'item_v1',
      aliases: { [`${prefix}some`]: filtered },
      settings: {
        'index.number_of_shards': '2',
        'index.number_of_replicas': '0',
        'index.refresh_interval': '7s',
      },
      mappings: {
        dynamic: 'strict',
        _meta: { team: 'search' },
        properties: { other: { analyzer: 'mine' } },
      },
    })
    const [{ kept }] = (await place.client(item('n Keyword')).$schema.status()).models
    expect(await hitsOf(kept[0].index)).toMatchObject([{ _source: row }])
  })

  test('gets values that were stored but not mapped made findable, or refused', async () => {
    const place = await foreignIndex({ mappings: { dynamic: false, ...MAPPINGS } }, [
      { id: 'a', n: 1, size: 5, word: 'five' },
    ])

    expect(await place.client(item('n Int; size Int?')).item.count({ where: { size: 5 } })).toBe(1)
    expect((await place.plan(item('n Int; size Int?; word Int?'))).changes).toMatchObject([
      { class: 'impossible', rows: 1 },
    ])
  })

  test('behind an alias is resolved, and several give a clear error', async () => {
    const prefix = newPrefix()
    await http('PUT', `/${prefix}item_v1`, {
      mappings: MAPPINGS,
      aliases: { [`${prefix}item`]: {} },
    })
    const place = await placeAt(prefix, ROWS)
    expect(await place.client(item('n Int')).item.count()).toBe(2)
    await place.push(item('n Keyword'))
    expect((await place.live()).index).toBe('item_v2')
    await place.expectTidy()

    await http('PUT', `/${prefix}second`, { aliases: { [place.name]: {} } })
    const error = await failureOf(place.client(item('n Keyword')).$connect())
    expect(error).toMatchObject({
      code: 'SYNC_REFUSED',
      message: expect.stringMatching(/alias of 2 indexes.*item_v2.*second/),
    })
  })

  test('with a name like ours is left alone', async () => {
    const prefix = newPrefix()
    await store(`${prefix}item_v1`, ROWS)
    const place = await placeAt(prefix)
    const es = place.client(item('n Int'))

    expect(await es.item.count()).toBe(0)
    expect(await es.$schema.drop()).toEqual({ dropped: [`${prefix}item_v2`] })
    expect(Object.keys(await place.indexes())).toEqual([`${prefix}item_v1`])
  })
})

test('a template does not put a half-built index in its alias', async () => {
  const place = await indexWith(item('n Int'), ROWS)
  const template = { aliases: { [`${place.prefix}all`]: {} } }
  await http('PUT', `/_index_template/${place.prefix}theirs`, {
    index_patterns: [`${place.name}*`],
    template,
  })
  await place.push(item('n Keyword'))
  expect(await place.aliases()).toEqual([place.name])
})

test('a data stream is read and appended to, and never changed', async (context) => {
  const prefix = newPrefix()
  await createDataStream(context, `${prefix}item`, { mappings: MAPPINGS })
  await http('POST', `/${prefix}item/_doc`, { '@timestamp': 0, id: 'old', n: 0, size: 1 })
  await http('POST', `/${prefix}item/_rollover`)
  const place = await placeAt(prefix)
  const schema = (type) =>
    item(`n ${type}; at DateTime @map("@timestamp"); size BigInt?; unseen BigInt?`)
  const es = place.client(schema('Int'))
  await es.item.create({ data: { ...ROWS[0], at: new Date() } })

  expect(await es.item.count()).toBe(2)
  expect((await es.$schema.push()).hasChanges).toBe(false)
  expect((await failureOf(place.push(schema('Keyword')))).message).toContain(
    'never changes a data stream',
  )
})
