import { setTimeout } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { failureOf, http } from '../support/client.js'
import { item, numbered, store } from './support/indexes.js'
import { converted, dieAfter, NEW, OLD, proxiedSync, ROWS } from './support/proxied-sync.js'
import { after, before, STEP } from './support/steps.js'

const SHARDS = '@@settings({ number_of_shards: 3 })'
const BAD_GATEWAY = { answer: { status: 502, body: '<html>Bad Gateway</html>' } }

describe.concurrent('a rate', () => {
  test.each([
    ['copy', item(`n Keyword; ${SHARDS}`)],
    ['rewrite', item(`n Int; kind Keyword @default("old"); ${SHARDS}`)],
  ])('slows the %s, which reports the time left', async (step, to) => {
    const from = item(`n Int; ${SHARDS}`)
    await using run = await proxiedSync({ from, to, rows: numbered(120), sync: { rate: 30 } })
    const times = []
    run.es.$on('sync', (event) => event.step === step && times.push(performance.now()))
    await run.es.$schema.push()

    // Four seconds' rows, of which the first and the last batch need no pause.
    expect(times.at(-1) - times[0]).toBeGreaterThan(2000)
    expect(run.events).toContainEqual(
      expect.objectContaining({
        step,
        message: expect.stringMatching(/120 rows.*, \d+%, about \d+ s left$/),
        progress: { done: expect.any(Number), total: 120, timeLeft: expect.any(Number) },
      }),
    )
    expect(await run.place.sources()).toHaveLength(120)
  })

  test('that makes a rebuild long makes connecting warn first', async () => {
    await using run = await proxiedSync({ rows: numbered(5), sync: { rate: 1 } })
    await using quick = await proxiedSync()
    const target = run.proxy.once(STEP.target, { answer: { status: 400, body: {} } })
    await Promise.all([failureOf(run.es.$connect()), target, quick.es.$connect()])

    expect(run.es.warnings).toEqual([expect.stringMatching(/5 rows.*'verify'.*es-schema push/)])
    expect(quick.es.warnings).toEqual([])
  })
})

describe.concurrent('before the copy, free disk', () => {
  const GIGABYTE = 2 ** 30
  test.each([
    [{ threshold_enabled: 'false' }, 100, false],
    [{ watermark: { flood_stage: '95%' } }, 5 * GIGABYTE + 100, false],
    [{ watermark: { flood_stage: '0.95' } }, 6 * GIGABYTE, true],
    [{ watermark: { flood_stage: '10gb' } }, 6 * GIGABYTE, false],
    [{ watermark: { flood_stage: '90%', 'flood_stage.max_headroom': '1GB' } }, 2 * GIGABYTE, true],
  ])('is held against %j, with %i of 100 GB free', async (disk, available_in_bytes, fits) => {
    await using run = await proxiedSync()
    await http('POST', `/${run.place.name}/_flush`)
    const edit = (change) => ({
      rewrite: ({ body }) => ({ body: ((json) => (change(json), json))(JSON.parse(body)) }),
    })
    const total = { total_in_bytes: 100 * GIGABYTE, available_in_bytes }
    run.proxy.once(
      /stats\/fs/,
      edit(({ nodes }) => Object.values(nodes).forEach(({ fs }) => (fs.total = total))),
    )
    const allocation = { disk: { threshold_enabled: 'true', ...disk } }
    run.proxy.once(
      /_cluster\/settings/,
      edit((json) => (json.transient = { cluster: { routing: { allocation } } })),
    )
    run.proxy.once(STEP.target, { answer: { status: 400, body: { error: 'no need to go on' } } })
    const { message } = await failureOf(run.es.$schema.push())

    expect(message).toMatch(fits ? /no need to go on/ : /needs about [\d.]+ kB of disk/)
    await run.place.expectTidy()
  })
})

describe.concurrent('502s that outlast the retries do not cost the copy', () => {
  test.each([
    ['the poll of its task', /^GET \/_tasks\//],
    [
      'a pass',
      ({ body }) => body.includes('"ids":{"values":["r00000"]') && body.includes('"dest"'),
    ],
  ])('from %s on', async (_, match) => {
    await using run = await proxiedSync({ retries: 1 })
    const changed = { ...ROWS[0], n: 50 }
    run.proxy.once(
      STEP.copied,
      after(() => run.write('PUT', changed.id, changed)),
    )
    const outage = run.proxy.once(match, () => ((run.proxy.rule = () => BAD_GATEWAY), BAD_GATEWAY))
    void outage.then(() => setTimeout(1000)).then(() => (run.proxy.rule = undefined))
    await Promise.all([run.es.$schema.push(), outage])

    expect(run.copies()).toBe(1)
    expect(await run.place.sources()).toEqual(converted([changed, ...ROWS.slice(1)]))
    await run.place.expectTidy()
  })
})

describe.concurrent('a push after a plan', () => {
  const [FLOAT, INT] = [item('n Float'), item('n Int')]
  const wholeScans = ({ proxy }) =>
    proxy.requests.filter(({ body }) => body.includes('"findings"') && body.includes('match_all'))

  test('scans the rows once, for several models and under writes', async () => {
    const withOther = (schema, type) => `${schema}\nmodel Other {\n id String @id\n n ${type}\n}`
    await using run = await proxiedSync({
      from: withOther(FLOAT, 'Float'),
      to: withOther(INT, 'Int'),
    })
    await run.es.$schema.plan()
    await run.write('PUT', 'z', { id: 'z', n: 9 })
    await run.es.$schema.push()

    expect(
      wholeScans(run)
        .map(({ path }) => path)
        .sort(),
    ).toEqual(['item', 'other'].map((name) => `/${run.place.prefix}${name}/_search`))
    expect(await run.place.sources()).toHaveLength(5)
  })

  test('finds a loss in a row that was written since, before it copies', async () => {
    await using run = await proxiedSync({ from: FLOAT, to: INT })
    await run.es.$schema.plan()
    await run.write('PUT', 'z', { id: 'z', n: 1.5 })
    const { meta } = await failureOf(run.es.$schema.push())

    expect(meta.plan.models[0].changes).toMatchObject([
      { class: 'lossy', rows: 1, sampleIds: ['z'] },
    ])
    expect([wholeScans(run).length, run.copies()]).toEqual([1, 0])
  })

  test('counts again when more rows would be lost, or the named ones were mended', async () => {
    await using run = await proxiedSync({ from: FLOAT, to: INT, rows: [{ id: 'a', n: 1.5 }] })
    await run.es.$schema.plan()
    await run.write('PUT', 'b', { id: 'b', n: 2.5 })
    expect((await failureOf(run.es.$schema.push())).meta.plan.models[0].changes[0].rows).toBe(2)

    await run.write('DELETE', 'a')
    await run.write('PUT', 'b', { id: 'b', n: 2 })
    expect((await run.es.$schema.push()).models[0].action).toBe('rebuild')
  })
})

test('a large scan goes in parts, which report progress and add up', async () => {
  const rows = numbered(10, (n) => ({ n: n + 0.5 }))
  await using run = await proxiedSync({ from: item('n Float'), to: OLD, rows })
  run.proxy.once(/_search/, {
    rewrite: ({ body }) => ({ body: body.replace('"value":10,', '"value":250000,') }),
  })
  const [{ changes }] = (await run.es.$schema.plan()).models

  expect(changes).toMatchObject([{ rows: 10, sampleIds: { length: 3 } }])
  expect(run.proxy.requests.filter(({ body }) => body.includes('"findings"'))).toHaveLength(3)
  expect(run.events.at(-1)).toMatchObject({ step: 'scan', progress: { done: 250_000 } })
})

describe.concurrent('no task result is left', () => {
  /** The proxy has seen each task's id in a poll. */
  async function expectNoResults({ proxy }) {
    const polls = new Set(
      proxy.requests.map(({ path }) => path).filter((path) => /^\/_tasks\/[^/]+$/.test(path)),
    )
    expect(polls.size).toBeGreaterThan(0)
    for (const path of polls) expect((await http('GET', path)).status).toBe(404)
  }

  test('by a rebuild', async () => {
    await using run = await proxiedSync()
    await run.es.$schema.push()
    await expectNoResults(run)
  })

  test('by one that died, once it is cleared up', async () => {
    await using run = await proxiedSync({
      rows: numbered(100),
      sync: { rate: 1, lock: { lease: 500 } },
    })
    await dieAfter(run, /^GET \/_tasks\//)
    await run.place.client(NEW).$schema.prune()
    await expectNoResults(run)
  })
})

test('rows that come and go on shards of unlike sizes do not set off the comparison of all ids', async () => {
  const rows = numbered(60, (n) => ({ n, ...(n < 45 && { _routing: 'large' }) }))
  const [from, to] = ['Int', 'Keyword'].map((type) => item(`n ${type}; ${SHARDS}`))
  await using run = await proxiedSync({ from, to, rows })
  const ghosts = numbered(12, () => ({ n: 0 })).map((row) => ({ ...row, id: `ghost-${row.id}` }))
  let stored
  run.proxy.rule = (request) =>
    STEP.copy(request) ? (stored ??= store(run.place.name, ghosts)) : undefined
  run.proxy.once(
    STEP.copied,
    before(() => Promise.all(ghosts.map(({ id }) => run.write('DELETE', id)))),
  )
  await run.es.$schema.push()

  expect(run.steps).not.toContain('compare')
  expect((await run.place.sources()).map(({ id }) => id)).toEqual(rows.map(({ id }) => id))
})

describe.concurrent('a pass', () => {
  test('does not search a shard for deletes when rows were only written', async () => {
    await using run = await proxiedSync()
    const written = [
      { ...ROWS[3], n: 50 },
      { id: 'z', n: 9 },
    ]
    run.proxy.once(
      STEP.mark,
      before(() => store(run.place.name, written)),
    )
    await run.es.$schema.push()

    expect(run.proxy.requests.filter(({ body }) => body.includes('histogram'))).toEqual([])
    expect(await run.place.sources()).toEqual(converted([...ROWS.slice(0, 3), ...written]))
  })

  test('follows rows to other shards, and a delete that a create makes up for', async () => {
    const [from, to] = ['Int', 'Keyword'].map((type) => item(`n ${type}; ${SHARDS}`))
    const rows = numbered(12, (n) => ({ n, _routing: 'here' }))
    await using run = await proxiedSync({ from, to, rows })
    const moved = rows.slice(1).map((row) => ({ ...row, _routing: `there-${row.n}` }))
    async function move() {
      for (const { id } of rows) await run.write('DELETE', `${id}?routing=here`)
      await store(run.place.name, [...moved, { id: 'z', n: 9, _routing: 'here' }])
    }
    run.proxy.once(STEP.mark, before(move))
    await run.es.$schema.push()

    expect((await run.place.hits()).map(({ _routing }) => _routing)).toEqual([
      ...moved.map(({ _routing }) => _routing),
      'here',
    ])
    expect(run.steps).not.toContain('compare')
  })
})
