import { beforeAll, describe, expect, test } from 'vitest'
import { clientFor, failureOf, http } from '../support/client.js'
import { createDataStream } from '../support/data-stream.js'
import { server } from '../support/server-features.js'
import { collect, idsOf, walkByCursor } from './rows.js'

const es = clientFor(
  `
type Step { name Keyword }
model Log {
  id    String    @id
  at    DateTime? @map("@timestamp")
  level Int?
  steps Step[]
}
model Event {
  id    String  @id(stored: false)
  kind  String? @mapping({ fields: { keyword: { ignore_above: 8 } } })
  short Keyword? @mapping({ ignore_above: 3 })
}`,
  { sync: 'manual' },
)
const { prefix } = es
const KEYWORD = { type: 'keyword' }

async function load(name, rows, definition?) {
  if (definition) expect((await http('PUT', `/${prefix}${name}`, definition)).status).toBe(200)
  const lines = rows.flatMap(({ _id, ...row }) => [{ create: { _id: _id ?? row.id } }, row])
  expect((await http('POST', `/${prefix}${name}/_bulk?refresh=true`, lines)).body.errors).toBe(
    false,
  )
}

describe('withIndex', () => {
  beforeAll(async () => {
    const steps = { type: 'nested', properties: { name: KEYWORD } }
    await load(
      'logs-a',
      [
        { id: '1', level: 3, steps: [{ name: 's' }] },
        { id: '2', level: 1 },
      ],
      {
        mappings: { properties: { id: KEYWORD, level: { type: 'long' }, steps } },
        aliases: { [`${prefix}both`]: {}, [`${prefix}severe`]: { filter: { term: { level: 3 } } } },
      },
    )
    await load('logs-b', [{ id: '2' }, { id: '3' }], {
      mappings: { properties: { id: KEYWORD } },
      aliases: { [`${prefix}both`]: {} },
    })
  })

  test('a name reads that index', async () => {
    expect(idsOf(await es.log.withIndex('logs-b').findMany())).toEqual(['2', '3'])
    expect(await es.log.withIndex('logs-b').findUnique({ where: { id: '1' } })).toBeNull()
    for (const [method, args] of [['count'], ['findUnique', { where: { id: '1' } }]])
      expect((await failureOf(es.log.withIndex('none')[method](args))).code).toBe('INDEX_MISSING')
  })

  test.each([['logs-*'], [['logs-a', 'logs-b']], ['both']])(
    '%s reads all of them, though one lacks some fields',
    async (names) => {
      const logs = es.log.withIndex(names)
      expect(idsOf(await logs.findMany({ orderBy: { level: 'asc' } }))).toEqual([
        '2',
        '1',
        '2',
        '3',
      ])
      expect(await logs.count({ where: { steps: { none: { name: 's' } } } })).toBe(3)
      expect(idsOf(await logs.findMany({ distinct: 'level' }))).toEqual(['1', '2', '2'])
      expect(idsOf(await collect(logs.stream({ batchSize: 1 }))).sort()).toEqual([
        '1',
        '2',
        '2',
        '3',
      ])
      expect(await logs.findUnique({ where: { id: '3' } })).toMatchObject({ id: '3' })
      expect(await logs.findUnique({ where: { id: '4' } })).toBeNull()
      expect((await failureOf(logs.findUnique({ where: { id: '2' } }))).code).toBe('CONFLICT')
    },
  )

  test.each(['logs-*', 'both'])('cursors over %s tell apart rows with one id', async (name) => {
    for (const pages of Object.values(await walkByCursor(es.log.withIndex(name), { pageSize: 1 })))
      expect(pages.flatMap(({ items }) => idsOf(items))).toEqual(['1', '2', '2', '3'])
  })

  test('a pattern that matches nothing has no rows', async () => {
    const none = es.log.withIndex('none-*')
    expect([await none.count(), await none.findMany(), await collect(none.stream())]).toEqual([
      0,
      [],
      [],
    ])
    expect(await none.paginate({ distinct: 'level' })).toMatchObject({ items: [], total: 0 })
  })

  test('the filter of an alias holds in a point in time too', async () => {
    expect(idsOf(await collect(es.log.withIndex('severe').stream()))).toEqual(['1'])
  })

  test('a data stream is read across its indexes', async (context) => {
    await createDataStream(context, `${prefix}flow`, { mappings: { properties: { id: KEYWORD } } })
    await load('flow', [{ id: 'old', '@timestamp': '2024-01-01' }])
    await http('POST', `/${prefix}flow/_rollover`)
    await load('flow', [{ id: 'new', '@timestamp': '2025-01-01' }])
    const flow = es.log.withIndex('flow')
    for (const id of ['old', 'new'])
      expect(await flow.findUnique({ where: { id } })).toMatchObject({ id })
    expect(idsOf(await collect(flow.stream({ orderBy: { at: 'asc' }, batchSize: 1 })))).toEqual([
      'old',
      'new',
    ])
  })
})

describe('an index that another program made, with a small window', () => {
  const rows = Array.from({ length: 30 }, (_, at) => ({
    _id: `e${at}`,
    kind: at === 0 ? 'a long kind' : `k${at % 2}`,
  }))
  const ids = rows.map(({ _id }) => _id).sort()

  beforeAll(() => {
    const kind = { type: 'text', fields: { keyword: { ...KEYWORD, ignore_above: 8 } } }
    return load('event', rows.with(1, { ...rows[1], short: 'long' }), {
      settings: { number_of_shards: 3, max_result_window: 12 },
      mappings: { properties: { kind, short: { ...KEYWORD, ignore_above: 3 } } },
    })
  })

  test('an id that is not stored can be read and compared', async () => {
    expect(idsOf(await collect(es.event.stream())).sort()).toEqual(ids)
    expect(idsOf(await es.event.findMany()).sort()).toEqual(ids)
    expect(idsOf(await es.event.findMany({ where: { id: { in: ['e3', ''] } } }))).toEqual(['e3'])
  })

  test('pages go by number only, and visit each row once', async () => {
    const args = { orderBy: { kind: 'asc' }, pageSize: 4 }
    const pages = await Promise.all(
      [1, 2, 3, 4, 5, 6, 7, 8].map((page) => es.event.paginate({ ...args, page })),
    )
    expect(pages.flatMap(({ items }) => idsOf(items)).sort()).toEqual(ids)
    expect(pages[0].pageInfo).toMatchObject({ hasNextPage: true, nextCursor: null })
    expect((await failureOf(es.event.paginate({ after: 'a' }))).message).toContain('by number only')
    expect((await failureOf(es.event.findMany({ cursor: { id: 'e1' } }))).message).toContain(
      'by number only',
    )
  })

  test('a filter that could miss a value over ignore_above says so', async () => {
    expect((await failureOf(es.event.count({ where: { kind: 'a long kind' } }))).message).toContain(
      'ignore_above: 8',
    )
    expect(await es.event.count({ where: { kind: { contains: 'long' } } })).toBe(0)
    expect(es.warnings).toContainEqual(expect.stringContaining('miss values longer than 8'))
    expect(await es.event.count({ where: { kind: null } })).toBe(0)
    const present = idsOf(await es.event.findMany({ where: { short: { not: null } } }))
    expect(present).toEqual(server.engine === 'opensearch' ? [] : ['e1'])
    expect(es.warnings).toContainEqual(expect.stringContaining('on OpenSearch and in nested lists'))
  })
})
