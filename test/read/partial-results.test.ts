import { raw } from 'es-schema/runtime'
import { beforeAll, expect, test } from 'vitest'
import { clientFor, failureOf } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { collect } from './rows.js'

const SCHEMA = `
model Row {
  id      Int @id
  @@settings({ number_of_shards: 2 })
}`
const es = clientFor(SCHEMA)
const FAILS_ON_ONE_SHARD = raw({ script: { script: "100 / doc['id'].value > 0" } })

beforeAll(() => es.row.createMany({ data: Array.from({ length: 10 }, (_, id) => ({ id })) }))

test.each(['findMany', 'findFirst', 'count', 'paginate', 'stream'])(
  'a failed shard makes %s throw, even with allowPartial',
  async (method) => {
    const result = es.row[method]({
      where: FAILS_ON_ONE_SHARD,
      options: { allowPartial: true },
    })
    expect(await failureOf(method === 'stream' ? collect(result) : result)).toMatchObject({
      code: 'PARTIAL_RESULT',
      meta: { failedShards: 1, timedOut: false },
      message: expect.stringContaining('by zero'),
    })
  },
)

test('a timeout on the server throws', async () => {
  await using proxy = await startFaultProxy()
  const { row } = clientFor(SCHEMA, { prefix: es.prefix, url: proxy.url })
  void proxy.once(/row\w*\/_search/, {
    rewrite: ({ body }) => ({ body: { ...JSON.parse(body), timed_out: true } }),
  })
  expect(await failureOf(row.count())).toMatchObject({
    code: 'PARTIAL_RESULT',
    meta: { timedOut: true },
  })
})

test('a read that reaches an index just dropped by a rebuild is sent again', async () => {
  await using proxy = await startFaultProxy()
  const { row } = clientFor(SCHEMA, { prefix: es.prefix, url: proxy.url })
  const error = { type: 'index_not_found_exception', index: `${es.prefix}row_v0` }
  void proxy.once(/row\w*\/_search/, { answer: { status: 404, body: { error } } })
  void proxy.once(/row\w*\/_mget/, { answer: { status: 200, body: { docs: [{ error }] } } })
  expect(await row.findFirst()).toEqual({ id: 0 })
  expect(await row.findUnique({ where: { id: 1 } })).toEqual({ id: 1 })
  expect(proxy.requests.filter(({ path }) => /row\w*\/_(search|mget)/.test(path))).toHaveLength(4)
})
