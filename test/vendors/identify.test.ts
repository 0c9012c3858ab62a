import { describe, expect, test } from 'vitest'
import { clientFor, failureOf, http, newPrefix } from '../support/client.js'
import { server } from '../support/server-features.js'
import { foreignIndex, indexWith, item } from '../sync/support/indexes.js'
import { imitate, rootWith } from './imitations.js'

const isOpenSearch = server.engine === 'opensearch'
const SCHEMA = item('n Int')
const ROW = { id: 'a', n: 1 }
const place = await indexWith(SCHEMA, [ROW])

const refusal = (body) => ({ answer: { status: 403, body } })
const POLICY = refusal({
  Message: 'User: arn:aws:iam::1:user/a is not authorized to perform: es:ESHttpGet',
})
const atRoot =
  (fault) =>
  ({ path }) =>
    path === '/' ? fault : undefined
const outsideIndexes =
  (fault) =>
  ({ path }) =>
    /^\/($|_nodes|_cluster|_search\/point_in_time\/_all)/.test(path) ? fault : undefined

/** A stream needs the routes of the right product. */
async function expectWorking(rule, options = {}) {
  const es = place.client(SCHEMA, { url: (await imitate(rule)).url, ...options })
  const rows = []
  for await (const row of es.item.stream({ batchSize: 1 })) rows.push(row)
  expect([rows, es.warnings]).toEqual([[ROW], []])
  return es.$health()
}

test.each([{ message: 'Forbidden' }, '<html>Forbidden</html>'])(
  'a gateway that refuses GET / with %j',
  async (body) => {
    expect((await expectWorking(atRoot(refusal(body)))).product).toBe(server.engine)
  },
)

test('where nothing tells, a warning names `provider`, which settles it', async () => {
  const rule = outsideIndexes(refusal({ message: 'Forbidden' }))
  const es = place.client(SCHEMA, { url: (await imitate(rule)).url })
  await es.$connect()
  expect(es.warnings).toEqual([expect.stringContaining('Set `provider`')])
  await expectWorking(rule, { provider: server.engine })

  const { url } = await imitate(outsideIndexes({ answer: { status: 404 } }))
  const declared = item('n Int', `datasource d {\n provider = "${server.engine}"\n}`)
  expect(await place.client(declared, { url }).item.count()).toBe(1)
})

test("the server's own word counts for more than `provider`", async () => {
  const provider = isOpenSearch ? 'elasticsearch-serverless' : 'opensearch'
  expect((await expectWorking(() => undefined, { provider })).version).toBe(server.version)
})

describe.skipIf(!isOpenSearch)('Amazon, imitated (needs OpenSearch)', () => {
  test.each([{}, { tagline: 'You Know, for Search' }])(
    'compatibility mode, with %j',
    async (rest) => {
      const root = rootWith({ number: '7.10.2', distribution: undefined }, rest)
      expect(await expectWorking(atRoot(root))).toMatchObject({
        product: 'opensearch',
        version: server.version,
      })
    },
  )

  test('an access policy that covers only indexes', async () => {
    expect(await expectWorking(outsideIndexes(POLICY))).toMatchObject({
      product: 'opensearch',
      version: '',
    })
  })

  test('before 2.4, what needs a point in time names the version, and changes nothing', async () => {
    const proxy = await imitate(atRoot(rootWith({ number: '2.1.0' })))
    const es = place.client(SCHEMA, { url: proxy.url })
    const calls = [
      () => es.item.stream({ batchSize: 1 })[Symbol.asyncIterator]().next(),
      () => place.client(item('n Keyword'), { url: proxy.url }).$schema.push(),
      () => clientFor(item('at Vector @dims(2)'), { url: proxy.url }).$connect(),
    ]
    for (const call of calls)
      expect(await failureOf(call)).toMatchObject({
        code: 'UNSUPPORTED',
        message: expect.stringMatching(/OpenSearch 2\.4.*OpenSearch 2\.1\.0/),
      })
    await place.expectTidy()
  })
})

describe.skipIf(isOpenSearch)('older versions, imitated (needs Elasticsearch)', () => {
  const as = (number) => imitate(atRoot(rootWith({ number })))

  test('the real 7.10.2 is too old', async () => {
    const es = place.client(SCHEMA, { url: (await as('7.10.2')).url })
    expect((await failureOf(es.$connect())).message).toContain(
      'This server is Elasticsearch 7.10.2',
    )
  })

  test('8.6 is told to index a vector', async () => {
    const proxy = await as('8.6.1')
    await clientFor(item('at Vector @dims(2)'), { url: proxy.url }).$connect()
    const { body } = proxy.requests.find(({ method }) => method === 'PUT')
    expect(JSON.parse(body).mappings.properties.at).toEqual({
      type: 'dense_vector',
      dims: 2,
      index: true,
      similarity: 'cosine',
    })
  })

  test('a vector that 8.6 left unindexed needs no rebuild, and `knn` says how to index it', async () => {
    const { url } = await imitate(({ method, path }) => {
      if (path === '/') return rootWith({ number: '8.6.1' })
      // That version leaves out its default, `index: false`.
      const rewrite = (answer) => ({
        body: answer.body.replaceAll('"dims":2,"index":false', '"dims":2'),
      })
      return method === 'GET' ? { rewrite } : undefined
    })
    const properties = {
      id: { type: 'keyword' },
      at: { type: 'dense_vector', dims: 2, index: false },
    }
    const old = await foreignIndex({ mappings: { properties } }, [
      { id: 'a', at: [1, 0] },
      { id: 'b' },
    ])
    await old.client(item('at Vector? @dims(2); n Int?'), { url }).$schema.push()
    expect((await old.live()).index).toBe('item')
    const es = old.client(item('at Vector? @dims(2)'), { url })
    expect(await es.item.findMany({ where: { at: null } })).toEqual([{ id: 'b' }])
    expect(
      await failureOf(es.item.search({ knn: { field: 'at', vector: [1, 0], k: 1 } })),
    ).toMatchObject({
      code: 'UNSUPPORTED',
      message: expect.stringMatching(/8\.6\.1.*index: true/),
    })
  })

  test.each([
    '@dims(2, similarity: max_inner_product)',
    '@dims(1536, similarity: cosine)',
    '@dims(3000)',
  ])('%s on 8.6 names the version', async (dims) => {
    const prefix = newPrefix()
    const es = clientFor(item(`at Vector ${dims}`), { url: (await as('8.6.1')).url, prefix })
    expect(await failureOf(es.$schema.plan())).toMatchObject({
      code: 'UNSUPPORTED',
      message: expect.stringMatching(
        /needs Elasticsearch 8\.\d+, and this server is Elasticsearch 8\.6\.1/,
      ),
    })
    expect((await http('GET', `/${prefix}*`)).body).toEqual({})
  })
})

test('without its url variable a client is made, and fails on first use', async () => {
  const schema = item('n Int', 'datasource d {\n url = env("NOT_SET_ANYWHERE")\n}')
  const es = place.client(schema, { url: undefined })
  for (const call of [() => es.item.count(), () => es.item.create({ data: ROW })])
    expect(await failureOf(call)).toMatchObject({ code: 'VALIDATION', meta: { path: 'url' } })
  await es.$disconnect()
})

test('a password with ${NAME} is sent as it is, and named if it is refused', async () => {
  const proxy = await imitate(() => ({ answer: { status: 401 } }))
  const es = clientFor(SCHEMA, { url: proxy.url, username: 'me', password: '${SESAME}' })
  const { message } = await failureOf(es.$connect())
  expect(message).toMatch(/^(?!.*SESAME).*not expanded/)
  expect(proxy.requests[0].headers.authorization).toBe(`Basic ${btoa('me:${SESAME}')}`)
})
