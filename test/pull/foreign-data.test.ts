import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { clientFor, failureOf, http, newPrefix } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { ROOT } from '../support/project.js'
import { server } from '../support/server-features.js'
import { createIndex, expectNoChanges, expectRoundTrip, load, pull } from './pull.js'

const times = (count, row) => Array.from({ length: count }, (_, at) => row(at))

test('earthquakes under dynamic mapping are filtered, paged and updated', async () => {
  const { features } = JSON.parse(
    readFileSync(join(ROOT, 'node_modules/vega-datasets/data/earthquakes.json'), 'utf8'),
  )
  const prefix = newPrefix()
  await createIndex(
    `${prefix}earthquakes`,
    {},
    features.map((quake) => ({ _id: quake.id, ...quake })),
  )
  const { text, lines, es, warnings } = await pull(prefix)
  expect(warnings).toEqual([])
  expect(lines).toContain('mag Float? @mapping({ type: "long" })')
  await expectNoChanges(es)

  const { earthquake } = clientFor(text, { prefix })
  expect(await earthquake.findMany()).toHaveLength(features.length)
  const wanted = features.filter(({ properties: { net, mag } }) => net === 'us' && mag >= 4)
  const ids = []
  for (let after = null; ids.length === 0 || after;) {
    const where = { properties: { net: 'us', mag: { gte: 4 } } }
    const page = await earthquake.paginate({
      where,
      orderBy: { properties: { time: 'desc' } },
      pageSize: 50,
      after,
    })
    ids.push(...page.items.map(({ id }) => id))
    after = page.pageInfo.nextCursor
    expect(page.total).toBe(wanted.length)
  }
  expect(ids).toEqual(
    wanted.toSorted((a, b) => b.properties.time - a.properties.time).map(({ id }) => id),
  )

  const [first] = features
  await earthquake.update({
    where: { id: first.id },
    data: { properties: { update: { mag: 2.5, sig: { increment: 1 } } } },
  })
  expect((await http('GET', `/${prefix}earthquakes/_doc/${first.id}`)).body._source).toEqual({
    ...first,
    properties: { ...first.properties, mag: 2.5, sig: first.properties.sig + 1 },
  })
})

test('one odd row among many decides, and where scripts are refused a sample is owned up to', async () => {
  const prefix = newPrefix()
  const lenient = (type) => ({ type, ignore_malformed: true })
  const properties = {
    ...{
      sku: { type: 'keyword' },
      tag: { type: 'keyword' },
      n: { type: 'long' },
      big: { type: 'long' },
    },
    ...{
      both: { type: 'long' },
      age: lenient('integer'),
      day: lenient('date'),
      at: { type: 'geo_point' },
    },
    owner: { properties: { name: { type: 'keyword' } } },
  }
  const usual = {
    tag: 'a',
    n: 1,
    big: 1,
    both: 1,
    age: 1,
    day: '2020-01-01',
    at: [1, 2],
    owner: { name: 'x' },
  }
  const odd = [
    ...[
      { tag: ['a', 'a'] },
      { n: '1.5' },
      { big: 9007199254740993n },
      { both: 0.5 },
      { both: 9007199254740993n },
    ],
    ...[
      { age: 'n/a' },
      { day: '2020-13-45' },
      { owner: [{ name: 'y' }, { name: 'z' }] },
      { sku: 'other' },
    ],
  ]
  const rows = [...times(10_500, () => usual), ...odd].map((row, at) => ({
    _id: `k${at}`,
    sku: `k${at}`,
    ...row,
  }))
  await createIndex(`${prefix}items`, { mappings: { properties } }, rows)

  const { lines, es, warnings } = await pull(prefix)
  expect(warnings).toEqual([])
  expect(lines).toEqual(
    expect.arrayContaining([
      'id String @id(stored: false) @default(uuid())',
      'tag Keyword[]',
      'n Float? @mapping({ type: "long" })',
      'big BigInt?',
      'both Json? @mapping({ type: "long" })',
      '/// Some rows hold a value that is no Int.',
      '/// Some rows hold a value that is no DateTime.',
      'at GeoPoint?',
      'owner Owner[] @mapping({ type: "object" })',
    ]),
  )
  expect(await es.item.findMany()).toHaveLength(rows.length)
  expect((await pull(prefix, { timeLimit: 0 })).warnings).toEqual([
    expect.stringMatching(/Only 10,000 of the 10,509 rows.*--time-limit/),
  ])

  await using proxy = await startFaultProxy()
  const error = { type: 'illegal_argument_exception', reason: 'cannot execute [inline] scripts' }
  proxy.rule = async ({ body }) =>
    String(body).includes('scripted_metric')
      ? { answer: { status: 400, body: { error } } }
      : undefined
  expect((await pull(prefix, { url: proxy.url })).warnings).toEqual([
    expect.stringMatching(/Only 10,000 .* as a sample.*inline/),
  ])
})

test('aliases, dotted keys, sub-fields, date formats, copies and runtime fields can be queried', async () => {
  const prefix = newPrefix()
  const properties = {
    '@timestamp': { type: 'date', format: 'yyyy/MM/dd||epoch_second' },
    when: { type: 'alias', path: '@timestamp' },
    'http.status_code': { type: 'short' },
    status: { type: 'alias', path: 'http.status_code' },
    title: {
      type: 'text',
      copy_to: 'all_text',
      fields: {
        raw: { type: 'keyword', ignore_above: 8 },
        en: { type: 'text', analyzer: 'english' },
      },
    },
    all_text: { type: 'text' },
    span: { type: 'integer_range' },
  }
  const rows = [
    {
      _id: 'a',
      '@timestamp': '2020/01/02',
      'http.status_code': 200,
      title: 'Foxes',
      span: { gte: 1 },
    },
    {
      _id: 'b',
      '@timestamp': 1700000000,
      http: { status_code: 404 },
      title: 'A rather long title',
    },
  ]
  await createIndex(`${prefix}page_views`, { mappings: { properties } }, rows)
  const pulled = await pull(prefix)
  expect(pulled.lines).toEqual(
    expect.arrayContaining([
      'model PageView {',
      'timestamp DateTime? @format("yyyy/MM/dd||epoch_second") @map("@timestamp")',
      'status Int? @mapping({ type: "alias", path: "http.status_code" })',
      'allText Text? @searchOnly @map("all_text")',
      'span Json? @mapping({ type: "integer_range" })',
    ]),
  )
  await expectRoundTrip(prefix, pulled)
  const { pageView } = pulled.es
  const idsOf = async (where) => (await pageView.findMany({ where })).map(({ id }) => id)
  expect(await pageView.findUnique({ where: { id: 'a' } })).toEqual({
    ...{
      id: 'a',
      timestamp: new Date('2020-01-02'),
      http: { statusCode: 200 },
      title: 'Foxes',
      span: { gte: 1 },
    },
  })
  expect(await idsOf({ status: 404 })).toEqual(['b'])
  expect(await idsOf({ when: { lt: new Date('2021-01-01') } })).toEqual(['a'])
  expect(await idsOf({ title: 'Foxes' })).toEqual(['a'])
  expect(await idsOf({ title: { match: { query: 'fox', subfield: 'en' } } })).toEqual(['a'])
  expect(await idsOf({ allText: { match: 'long' } })).toEqual(['b'])
  expect((await failureOf(idsOf({ title: 'A rather long title' }))).message).toContain(
    'ignore_above',
  )
})

test('runtime fields, with and without a script', async (context) => {
  if (server.engine === 'opensearch') context.skip('OpenSearch has no runtime fields')
  const prefix = newPrefix()
  const runtime = {
    twice: { type: 'long', script: "emit(doc['n'].value * 2)" },
    pair: { type: 'keyword', script: "emit('a'); emit('b')" },
    parts: { type: 'composite', script: "emit(['x': 1])", fields: { x: { type: 'long' } } },
  }
  await createIndex(
    `${prefix}sums`,
    { mappings: { dynamic: 'runtime', runtime, properties: { n: { type: 'integer' } } } },
    [{ n: 2, note: 'hi' }],
  )
  const pulled = await pull(prefix)
  await expectRoundTrip(prefix, pulled)
  const select = { twice: true, pair: true, note: true }
  expect(await pulled.es.sum.findMany({ where: { twice: 4, note: 'hi' }, select })).toEqual([
    { twice: 4n, pair: ['a', 'b'], note: 'hi' },
  ])
})

test('the id and the routing field are found in the rows', async () => {
  const prefix = newPrefix()
  const properties = { order_no: { type: 'keyword' }, tenant: { type: 'keyword' } }
  const rows = times(300, (at) => ({
    _id: `o${at}`,
    _routing: `t${at % 3}`,
    order_no: `o${at}`,
    tenant: `t${at % 3}`,
  }))
  await createIndex(
    `${prefix}orders`,
    { mappings: { properties }, settings: { number_of_shards: 2 } },
    rows,
  )
  await createIndex(`${prefix}scores`, { mappings: { _routing: { required: true } } }, [
    { _id: '1', _routing: 'r', points: 1 },
  ])
  const pulled = await pull(prefix)
  expect(pulled.lines).toEqual(
    expect.arrayContaining([
      'orderNo String @id @map("order_no")',
      'tenant String @routing',
      'points BigInt?',
    ]),
  )
  expect(pulled.warnings).toEqual([expect.stringContaining('Score uses routing')])
  await expectRoundTrip(prefix, pulled)
  expect(await pulled.es.order.findUnique({ where: { orderNo: 'o4', tenant: 't1' } })).toEqual({
    orderNo: 'o4',
    tenant: 't1',
  })
})

test('a data stream is read and appended to', async () => {
  const prefix = newPrefix()
  const name = `${prefix}events`
  const template = { settings: { number_of_replicas: 0 } }
  await http('PUT', `/_index_template/${name}`, {
    index_patterns: [name],
    data_stream: {},
    priority: 500,
    template,
  })
  await load(name, [{ '@timestamp': '2026-01-01T00:00:00Z', level: 1, old: true }])
  await http('POST', `/${name}/_rollover`)
  await load(name, [{ '@timestamp': '2026-01-02T00:00:00Z', level: 2 }])
  const { text, es, models } = await pull(prefix)
  expect(models).toEqual([{ model: 'Event', index: 'events', rows: 2, inspected: 2 }])
  await expectNoChanges(es)

  const { event } = clientFor(text, { prefix })
  await event.create({ data: { timestamp: new Date('2026-01-03'), level: 3 } })
  expect(
    await event.findMany({ orderBy: { timestamp: 'asc' }, select: { level: true, old: true } }),
  ).toEqual([
    { level: 1n, old: true },
    { level: 2n, old: null },
    { level: 3n, old: null },
  ])
})

test('an index whose settings turn _source off is pulled with a warning', async (context) => {
  if (server.engine === 'opensearch') context.skip('OpenSearch lacks the setting')
  const prefix = newPrefix()
  await createIndex(`${prefix}bare`, { settings: { 'index.mapping.source.mode': 'disabled' } }, [
    { n: 1 },
  ])
  expect((await pull(prefix)).warnings.join()).toContain('keeps no _source')
})
