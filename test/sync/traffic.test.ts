import { expect, test } from 'vitest'
import { http, serverUrl } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { hasVectors } from '../support/server-features.js'
import { foreignIndex, indexWith, item, numbered, store } from './support/indexes.js'
import { after, STEP } from './support/steps.js'
import { clientWriter, plainWriter, Traffic } from './support/traffic.js'

const SHARDS = '@@settings({ number_of_shards: 3 })'
const counters = (n) => ({ code: n, hits: 0 })

/** Pushes while the traffic runs, and lets it get ahead at each step that opens points in time. */
async function pushUnder(traffic, place, schema) {
  await using proxy = await startFaultProxy()
  for (const step of [STEP.pointInTime, STEP.copy, STEP.copied, STEP.replicas, STEP.mark])
    proxy.once(
      step,
      after(() => traffic.advance(25)),
    )
  try {
    await place.client(schema, { url: proxy.url }).$schema.push()
    await traffic.advance(25)
  } finally {
    await traffic.stop()
  }
  expect(traffic.failures).toEqual([])
  await place.expectTidy()
}

/** Writers of the old schema go on storing numbers, which the new mapping takes. */
const asWritten = (sources) => sources.map((source) => ({ ...source, code: Number(source.code) }))

test('a type change under our writers and readers loses nothing, and fails no call', async () => {
  const before = item(`code Int; hits Int; ${SHARDS}`)
  const rows = numbered(5000, counters)
  const place = await indexWith(before, rows)
  const writers = [1, 2, 3, 4].map(() => clientWriter(place.client(before).item))
  const traffic = new Traffic(writers, rows)
  const reader = place.client(before)
  let isDone = false
  const reading = (async () => {
    while (!isDone) expect(await reader.item.count()).toBeGreaterThan(4900)
  })()
  await pushUnder(traffic, place, item(`code Keyword; hits BigInt; ${SHARDS}`)).finally(
    () => (isDone = true),
  )
  await reading

  expect(traffic.differences(asWritten(await place.sources()))).toEqual([])
  expect(await place.live()).toMatchObject({
    index: 'item_v2',
    mappings: { properties: { code: { type: 'keyword' } } },
  })
})

test('a foreign writer loses nothing, with routing, nested rows, vectors and external versions', async () => {
  const withVectors = await hasVectors()
  // Elasticsearch 9 keeps a vector for cosine as direction and length, and gives back its last digit changed.
  const schema = (code, shards) =>
    item(
      `code ${code}; hits Int; tenant Keyword @routing; parts Part[]
       ${withVectors ? 'vector Vector @dims(2, similarity: l2_norm)' : ''}; @@settings({ number_of_shards: ${shards} })`,
      'type Part {\n n Int\n}',
    )
  const extra = (_, n) => ({
    tenant: `t${n % 7}`,
    parts: [{ n }, { n: 1 }],
    ...(withVectors && { vector: [0.5, n % 100] }),
  })
  const rows = numbered(1000, (n) => ({ ...counters(n), ...extra('', n) }))
  const place = await indexWith(schema('Int', 3))
  await store(
    place.name,
    rows.map((row) => ({ ...row, _routing: row.tenant, _version: 1000 })),
  )
  const versions = new Map(rows.map(({ id }) => [id, 1000]))
  const queryOf = ({ id, tenant }) => {
    versions.set(id, (versions.get(id) ?? 0) + 10)
    return { routing: tenant, version: versions.get(id), version_type: 'external' }
  }
  const writers = [1, 2, 3].map(() => plainWriter(`${serverUrl}/${place.name}`, { queryOf }))
  const traffic = new Traffic(writers, rows, { extra })
  await pushUnder(traffic, place, schema('Keyword', 2))

  const hits = await place.hits()
  expect(traffic.differences(asWritten(hits.map((hit) => hit._source)))).toEqual([])
  expect(hits.filter((hit) => hit._version !== versions.get(hit._id))).toEqual([])
  expect(hits.filter((hit) => hit._routing !== hit._source.tenant)).toEqual([])
  const where = { parts: { some: { n: 1 } } }
  expect(await place.client(schema('Keyword', 2)).item.count({ where })).toBe(hits.length)
})

test('a plain index becomes an alias while writers loop, and no write creates an index', async () => {
  const rows = numbered(500, counters)
  const properties = {
    id: { type: 'keyword' },
    code: { type: 'integer' },
    hits: { type: 'integer' },
  }
  const place = await foreignIndex({ mappings: { properties } }, rows)
  const ours = clientWriter(place.client(item('code Int; hits Int')).item)
  // A write that is under way as the plain index goes finds it gone.
  const theirs = plainWriter(`${serverUrl}/${place.name}`, { retries: [403, 404] })
  const traffic = new Traffic([ours, ours, theirs], rows)
  await pushUnder(traffic, place, item('code Keyword; hits Int'))

  expect(traffic.differences(asWritten(await place.sources()))).toEqual([])
  expect((await http('GET', `/_alias/${place.name}`)).body).toHaveProperty([`${place.name}_v1`])
})

test('rewriting rows in place under writers fills every row and undoes no write', async () => {
  const before = item('code Int; hits Int')
  const rows = numbered(3000, counters)
  const place = await indexWith(before, rows)
  const writer = clientWriter(place.client(before).item)
  const traffic = new Traffic([writer, writer], rows)
  await traffic.advance(10)
  await place.push(item('code Int; hits Int; kind Keyword @default("old")'))
  await traffic.stop()

  const sources = await place.sources()
  expect(traffic.failures).toEqual([])
  expect(traffic.differences(sources.map(({ kind, ...row }) => row))).toEqual([])
  // A row that was deleted and created again by the old schema has no value, and rightly so.
  const untouched = sources.filter(({ id, code }) => id === `r${String(code).padStart(5, '0')}`)
  expect(untouched.filter(({ kind }) => kind !== 'old')).toEqual([])
  expect((await place.live()).index).toBe('item_v1')
})
