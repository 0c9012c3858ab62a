import { describe, expect, test } from 'vitest'
import { failureOf, http } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { foreignIndex, hitsOf, indexWith, item, numbered, store } from './support/indexes.js'
import { after, before, STEP } from './support/steps.js'

const OLD = item('n Int')
const NEW = item('n Keyword')
const ROWS = numbered(4)
const converted = (rows) => rows.map((row) => ({ ...row, n: String(row.n) }))
const FORBIDDEN = {
  answer: { status: 403, body: { error: { type: 'security_exception', reason: 'no' } } },
}

/** An index with rows, and a client of the new schema that reaches it through a proxy. */
async function setUp({ from = OLD, to = NEW, rows = ROWS, ...options } = {}) {
  const place = await indexWith(from, rows)
  const proxy = await startFaultProxy()
  const es = place.client(to, { url: proxy.url, ...options })
  const steps = []
  es.$on('sync', ({ step }) => steps.push(step))
  const write = (method, id, body) => http(method, `/${place.name}/_doc/${id}`, body)
  return { place, proxy, es, steps, write, [Symbol.asyncDispose]: () => proxy.close() }
}

async function expectUntouched(place) {
  expect((await place.live()).index).toBe('item_v1')
  expect(await place.sources()).toEqual(ROWS)
  await place.expectTidy()
}

describe.concurrent('writes during a rebuild', () => {
  test.each(['copied', 'mark'])(
    'an update and a delete after the step %s are in the new index',
    async (step) => {
      await using run = await setUp()
      run.proxy.once(
        STEP[step],
        after(async () => {
          await run.write('PUT', ROWS[0].id, { ...ROWS[0], n: 50 })
          await run.write('DELETE', ROWS[1].id)
        }),
      )
      await run.es.$connect()

      expect(await run.place.sources()).toEqual(
        converted([{ ...ROWS[0], n: 50 }, ...ROWS.slice(2)]),
      )
      expect(run.steps).not.toContain('compare')
      await run.place.expectTidy()
    },
  )

  test('deletes are found among many rows without reading them all', async () => {
    const rows = numbered(9000)
    await using run = await setUp({ rows })
    const gone = rows.filter(({ n }) => n % 1000 === 0 || n === 8999 || n === 4095 || n === 4096)
    run.proxy.once(
      STEP.copied,
      after(() => Promise.all(gone.map(({ id }) => run.write('DELETE', id)))),
    )
    await run.es.$connect()

    expect(await run.place.sources()).toEqual(converted(rows.filter((row) => !gone.includes(row))))
    expect(run.steps).not.toContain('compare')
  })

  test('a row that comes and goes between two points in time is not copied', async () => {
    await using run = await setUp()
    run.proxy.once(
      STEP.copy,
      before(() => store(run.place.name, [{ id: 'ghost', n: 1 }])),
    )
    run.proxy.once(
      STEP.copied,
      before(() => run.write('DELETE', 'ghost')),
    )
    await run.es.$connect()

    expect(await run.place.sources()).toEqual(converted(ROWS))
    expect(run.steps).not.toContain('compare')
  })

  test('counts that differ under the block lift it, and the ids are compared', async () => {
    await using run = await setUp()
    run.proxy.once(
      STEP.block,
      before(() => store(`${run.place.name}_v2`, [{ id: 'extra', n: '1' }])),
    )
    await run.es.$connect()

    expect(await run.place.sources()).toEqual(converted(ROWS))
    const steps = run.steps.filter((step) => /compare|block/.test(step))
    expect(steps.join(' ')).toMatch(/^block (compare )+block$/)
    await run.place.expectTidy()
  })

  test('a row that is created again under a lower version replaces its copy', async () => {
    await using run = await setUp({ rows: [{ id: 'a', n: 1, _version: 900 }] })
    await http('PUT', `/${run.place.name}/_settings`, { gc_deletes: -1 })
    run.proxy.once(
      STEP.copied,
      after(async () => {
        await run.write('DELETE', 'a')
        await store(run.place.name, [{ id: 'a', n: 2, _version: 3 }])
      }),
    )
    await run.es.$connect()

    expect(await run.place.hits()).toMatchObject([{ _version: 3, _source: { n: '2' } }])
  })

  test('a row that the plan would have refused stops the rebuild', async () => {
    await using run = await setUp({ from: item('n Float'), to: OLD })
    run.proxy.once(
      STEP.mark,
      before(() => run.write('PUT', 'late', { id: 'late', n: 1.5 })),
    )
    const error = await failureOf(run.es.$schema.push())

    expect(error.code).toBe('SYNC_REFUSED')
    expect(error.meta.plan.models[0].changes).toMatchObject([
      { class: 'lossy', sampleIds: ['late'] },
    ])
    expect(await run.place.sources()).toContainEqual({ id: 'late', n: 1.5 })
    await run.place.expectTidy()
  })

  test('two rows that would collapse into one stop the rebuild', async () => {
    const schema = (shards) => item(`n Int; @@settings({ number_of_shards: ${shards} })`)
    const twins = [...'abcdef'].map((_routing, n) => ({ id: 'twin', n, _routing }))
    const place = await indexWith(schema(3), twins)
    const stored = await place.sources()
    const error = await failureOf(place.push(schema(1)))

    expect(stored.length).toBeGreaterThan(1)
    expect(error).toMatchObject({
      code: 'SYNC_FAILED',
      message: expect.stringContaining('the id "twin"'),
    })
    expect(await place.sources()).toEqual(stored)
    await place.expectTidy()
  })

  test.each([0, 1])(
    'a row that moves to another routing is not taken for twins (%i)',
    async (stays) => {
      const schema = (shards) => item(`n Int; @@settings({ number_of_shards: ${shards} })`)
      const rows = [...'abcdef'].map((_routing, n) => ({
        id: 'twin',
        n,
        _routing,
        _version: n + 1,
      }))
      await using run = await setUp({ from: schema(3), to: schema(1), rows })
      const hits = await run.place.hits()
      const others = hits.filter((hit) => hit !== hits[stays])
      // The copy still sees them, since nothing has refreshed.
      const remove = ({ _routing }) => run.write('DELETE', `twin?routing=${_routing}`)
      run.proxy.once(
        STEP.copy,
        before(() => Promise.all(others.map(remove))),
      )
      await run.es.$connect()

      expect(await run.place.sources()).toEqual([hits[stays]._source])
    },
  )

  test('rows that share an id stay apart when one of them is deleted', async () => {
    const schema = (type) => item(`n ${type}; @@settings({ number_of_shards: 3 })`)
    const rows = [...'abcdef'].map((_routing, n) => ({ id: 'twin', n, _routing }))
    await using run = await setUp({ from: schema('Int'), to: schema('Keyword'), rows })
    const [first, ...others] = await run.place.hits()
    run.proxy.once(
      STEP.mark,
      before(() => run.write('DELETE', `twin?routing=${first._routing}`)),
    )
    await run.es.$connect()

    expect(await run.place.sources()).toEqual(converted(others.map((hit) => hit._source)))
  })

  test('a new @routing moves each row, and a delete follows it', async () => {
    const schema = (routing) =>
      item(`n Int; tenant Keyword ${routing}; @@settings({ number_of_shards: 3 })`)
    const rows = numbered(9, (n) => ({ n, tenant: `t${n}` }))
    await using run = await setUp({ from: schema(''), to: schema('@routing'), rows })
    run.proxy.once(
      STEP.copied,
      after(() => run.write('DELETE', rows[0].id)),
    )
    await run.es.$connect()

    const found = await Promise.all(
      rows.map(({ id, tenant }) => run.es.item.findUnique({ where: { id, tenant } })),
    )
    expect(found).toEqual([null, ...rows.slice(1)])
    await run.place.client(schema('')).$schema.push()
    expect((await run.place.hits()).map((hit) => hit._routing)).toEqual(Array(8).fill(undefined))
  })
})

describe.concurrent('a rebuild starts again with a new target', () => {
  const faults = {
    'a point in time is lost': ({ proxy }) =>
      proxy.once(
        ({ body }) => body.includes('"pit":'),
        async ({ body }) => {
          const { id } = JSON.parse(body).pit
          const closed = await http('DELETE', '/_pit', { id })
          if (closed.status !== 200) await http('DELETE', '/_search/point_in_time', { pit_id: id })
        },
      ),
    "a primary's term changes": ({ proxy }) =>
      proxy.once(/_cluster\/state\/metadata/, {
        rewrite: ({ body }) => ({ body: body.replace('"0":1', '"0":0') }),
      }),
    "a primary's allocation id changes": ({ proxy }) =>
      proxy.once(/_cluster\/state\/metadata/, {
        rewrite: ({ body }) => ({ body: body.replaceAll('"id":"', '"id":"x') }),
      }),
    'the answer to the copy is lost': ({ proxy }) => proxy.once(STEP.copy, { drop: 'after' }),
    'the block fails inside a 200': ({ proxy }) =>
      proxy.once(STEP.block, {
        rewrite: ({ body }) => ({ body: body.replace('"blocked":true', '"failures":[]') }),
      }),
    'a refresh fails inside a 200': ({ proxy }) =>
      proxy.once(STEP.copied, {
        answer: { status: 200, body: { _shards: { total: 1, successful: 0, failed: 1 } } },
      }),
    'someone lifts the block before the swap': ({ proxy, place }) =>
      proxy.once(
        STEP.block,
        after(() => http('PUT', `/${place.name}/_settings`, { 'blocks.write': null })),
      ),
  }

  test.each(Object.keys(faults))('when %s', async (name) => {
    await using run = await setUp()
    faults[name](run)
    await run.es.$connect()

    expect(run.steps).toContain('restart')
    expect(run.proxy.requests.filter(STEP.target)).toHaveLength(2)
    expect(await run.place.sources()).toEqual(converted(ROWS))
    await run.place.expectTidy()
  })

  test('when an operator changes the old index during the copy', async () => {
    await using run = await setUp()
    run.proxy.once(
      STEP.copied,
      after(() => http('PUT', `/${run.place.name}/_settings`, { max_terms_count: 9 })),
    )
    await run.es.$connect()
    expect((await run.place.live()).settings['index.max_terms_count']).toBe('9')
  })
})

describe.concurrent('a swap', () => {
  test.each(['before', 'after'])(
    'whose connection is cut %s the server acts happens once',
    async (drop) => {
      await using run = await setUp({ retries: drop === 'after' ? 5 : 0 })
      run.proxy.once(STEP.swap, { drop })
      expect((await run.es.$schema.push()).hasChanges).toBe(true)

      expect(await run.place.sources()).toEqual(converted(ROWS))
      await run.place.expectTidy()
    },
  )

  test('that lands just after it was given up does not cost the new index', async () => {
    await using run = await setUp({ retries: 0 })
    const swap = run.proxy.once(STEP.swap, { drop: 'before' })
    void swap.then(({ body }) =>
      run.proxy.once(
        /^POST \/_aliases/,
        before(() => http('POST', '/_aliases', JSON.parse(body))),
      ),
    )
    await run.es.$connect()

    expect(run.proxy.requests.filter(STEP.target)).toHaveLength(1)
    expect(await run.place.sources()).toEqual(converted(ROWS))
    await run.place.expectTidy()
  })

  test('keeps an old index that was written after the last pass, and says so', async () => {
    await using run = await setUp()
    run.proxy.once(
      STEP.swap,
      before(async () => {
        await http('PUT', `/${run.place.name}/_settings`, { 'blocks.write': null })
        await run.write('PUT', 'late', { id: 'late', n: 9 })
      }),
    )
    const error = await failureOf(run.es.$schema.push())

    expect(error).toMatchObject({
      code: 'SYNC_FAILED',
      message: expect.stringContaining('item_v1" may have been written'),
    })
    expect((await hitsOf(`${run.place.name}_v1`)).map((hit) => hit._id)).toContain('late')
  })
})

describe.concurrent('the old index goes on serving', () => {
  test.each(['copy', 'block'])('after an abort at the step %s', async (step) => {
    await using run = await setUp()
    const controller = new AbortController()
    run.proxy.once(
      STEP[step],
      after(() => controller.abort()),
    )
    expect((await failureOf(run.es.$schema.push({ signal: controller.signal }))).name).toBe(
      'AbortError',
    )
    await expectUntouched(run.place)
  })

  test('after a timeout', async () => {
    await using run = await setUp({ sync: { timeout: 3000 } })
    run.proxy.once(STEP.copy, { silent: true })
    expect((await failureOf(run.es.$connect())).code).toBe('TIMEOUT')
    await expectUntouched(run.place)
  })

  test('after a disconnect during a background sync', async () => {
    await using run = await setUp({ sync: { background: true } })
    const reached = run.proxy.once(STEP.finalSettings, { silent: true })
    await run.es.$connect()
    await reached
    await run.es.$disconnect()
    await expectUntouched(run.place)
  })

  test('after the server refuses a row', async () => {
    const place = await indexWith(OLD, ROWS)
    const error = await failureOf(place.push(item('n Keyword @mapping({ type: "ip" })')))

    expect(error).toMatchObject({
      code: 'SYNC_FAILED',
      message: expect.stringContaining('at row "r0000'),
    })
    await expectUntouched(place)
  })
})

describe.concurrent("an operator's block", () => {
  test.each(['write', 'read_only_allow_delete'])(
    '%s is reported at once, and never lifted',
    // A server with its disk thresholds off lifts the second kind by itself, once, soon after it starts.
    { retry: 1 },
    async (block) => {
      const place = await indexWith(OLD, ROWS)
      await http('PUT', `/${place.name}/_settings`, { [`blocks.${block}`]: true })
      const es = place.client(OLD, { sync: { lock: { lease: 600_000 } } })

      expect((await failureOf(es.item.create({ data: { id: 'x', n: 1 } }))).message).toContain(
        'never lifts',
      )
      expect(await failureOf(place.push(NEW))).toMatchObject({
        code: 'SYNC_REFUSED',
        message: expect.stringContaining(block),
      })
      expect((await place.live()).settings[`index.blocks.${block}`]).toBe('true')
    },
  )

  test('that is set during a rebuild ends it, and stays', async () => {
    await using run = await setUp()
    run.proxy.once(
      STEP.copied,
      after(() => http('PUT', `/${run.place.name}/_block/write`)),
    )

    expect((await failureOf(run.es.$connect())).message).toContain('never lifts')
    expect(await run.place.live()).toMatchObject({
      index: 'item_v1',
      settings: { 'index.blocks.write': 'true' },
    })
  })
})

describe.concurrent('with few privileges', () => {
  test('a rebuild needs none on the cluster', async () => {
    await using run = await setUp()
    run.proxy.rule = ({ path }) => (/^\/_(tasks|cluster)/.test(path) ? FORBIDDEN : undefined)
    await run.es.$connect()
    expect(await run.place.sources()).toEqual(converted(ROWS))
  })

  test('a rebuild without checkpoints holds writes for the whole copy, and only push does it', async () => {
    await using run = await setUp()
    run.proxy.rule = ({ path }) => (path.includes('/_stats') ? FORBIDDEN : undefined)
    const error = await failureOf(run.es.$connect())
    expect(error.meta.plan.models).toMatchObject([{ action: 'rebuild', blocksWrites: true }])

    await run.es.$schema.push()
    expect(run.steps.indexOf('block')).toBeLessThan(run.steps.indexOf('copy'))
    expect(await run.place.sources()).toEqual(converted(ROWS))
    await run.place.expectTidy()
  })
})

describe.concurrent('rewriting rows', () => {
  const FILLED = item('n Int; kind Keyword @default("old")')

  test('takes a rebuild where it would raise external versions', async () => {
    const place = await indexWith(OLD, [{ id: 'a', n: 1, _version: 7 }])
    const { models } = await place.push(FILLED)

    expect(models[0].changes).toMatchObject([
      { class: 'rebuild', reason: expect.stringContaining('external') },
    ])
    expect(await place.hits()).toMatchObject([{ _version: 7, _source: { kind: 'old' } }])
  })

  test('stays in place after a rebuild has carried internal versions over', async () => {
    const place = await indexWith(OLD, [...ROWS, ...ROWS])
    await place.push(NEW)
    expect((await place.plan(item('n Keyword; kind Keyword @default("old")'))).action).toBe(
      'update',
    )
  })

  // A pipeline that does not exist fails every write that it would run on.
  test.each([
    ['default_pipeline', 'update'],
    ['final_pipeline', 'rebuild'],
  ])('does not run the %s again', async (setting, action) => {
    const place = await indexWith(OLD, ROWS)
    await http('PUT', `/${place.name}/_settings`, { [setting]: 'absent' })

    expect((await place.push(FILLED)).models[0].action).toBe(action)
    await place.push(item('n Keyword; kind Keyword'))
    expect(await place.sources()).toEqual(converted(ROWS).map((row) => ({ ...row, kind: 'old' })))
    expect((await place.live()).settings[`index.${setting}`]).toBe('absent')
  })

  test.each([{ enabled: false }, { excludes: ['secret'] }])(
    'is refused, like a rebuild, with _source %j',
    async (_source) => {
      const properties = { id: { type: 'keyword' }, n: { type: 'integer' } }
      const place = await foreignIndex({ mappings: { _source, properties } }, ROWS)
      for (const schema of [
        NEW,
        item('n Int @mapping({ fields: { raw: { type: "keyword" } } })'),
      ]) {
        const error = await failureOf(place.push(schema))
        expect(error).toMatchObject({
          code: 'SYNC_REFUSED',
          message: expect.stringContaining('disabled or partial'),
        })
      }
    },
  )
})
