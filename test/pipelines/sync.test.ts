import { describe, expect, test } from 'vitest'
import { formatPlan, planSummary } from '../../packages/cli/src/commands/plan/format-plan.js'
import { createIndex, expectRoundTrip, pull } from '../pull/pull.js'
import { clientFor, failureOf, http, newPrefix } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { describeEachRelease } from '../support/release.js'
import { hasIngest } from '../support/server-features.js'
import { event, seriesWith } from '../sync/support/series.js'
import { defaultPipelineOf, pipelineAt, post, stamp, titleAfterCreate } from './stamp.js'

const HAS_INGEST = await hasIngest()
const indexesOf = async ({ prefix }) => Object.keys((await http('GET', `/${prefix}*`)).body)
const pipelineChanges = ({ pipelines = [] }) => pipelines.map((one) => [one.operation, one.path])

test('a processor that the server lacks is UNSUPPORTED before any work', async () => {
  const type = HAS_INGEST ? 'trimm' : 'trim'
  const es = clientFor(
    `pipeline stamp { processors = [{ ${type}: { field: "title" } }] }\n${post()}`,
  )
  for (const call of [() => es.$schema.plan(), () => es.$schema.push(), () => es.$connect()]) {
    const error = await failureOf(call)
    expect(error).toMatchObject({ code: 'UNSUPPORTED', meta: { feature: `${type} processor` } })
  }
  expect(await indexesOf(es)).toEqual([])
})

describe.runIf(HAS_INGEST)('pipelines in the schema', () => {
  test('are added, changed and removed, and an old instance turns nothing back', async () => {
    const first = clientFor(post(''))
    const { prefix } = first
    const name = `${prefix}stamp`
    expect(await titleAfterCreate(first)).toBe('a')

    const second = clientFor(stamp() + post(), { prefix })
    const plan = await second.$schema.plan()
    expect(formatPlan(plan).join('\n')).toMatch(/Pipelines.*\n.*stamp .*new pipeline/)
    expect(planSummary(plan)).toBe('Indexes: 1 to update. Pipelines: 1 change.')
    expect(await titleAfterCreate(second)).toBe('a!')
    expect(await titleAfterCreate(first)).toBe('a!')
    expect(await second.$schema.plan()).toEqual({ hasChanges: false, models: [expect.anything()] })

    const changed = stamp('?') + post()
    const drift = await failureOf(clientFor(changed, { prefix, sync: 'verify' }).$connect())
    expect(pipelineChanges(drift.meta.plan)).toEqual([['change', name]])
    const driftOf = async (es) => (await es.$schema.status()).models[0].drift
    expect(await driftOf(second)).toEqual([])
    expect(await driftOf(clientFor(changed, { prefix }))).toEqual([`pipelines.${name}`])
    expect(await titleAfterCreate(clientFor(changed, { prefix }))).toBe('a?')
    for (const sync of ['smooth', 'verify']) {
      const old = clientFor(stamp() + post(), { prefix, sync })
      expect(await titleAfterCreate(old)).toBe('a?')
      expect(old.warnings).toEqual([expect.stringMatching(/stamp" has a later definition/)])
    }
    await second.$schema.push()
    expect(await titleAfterCreate(second)).toBe('a!')

    const silent = clientFor(post('more Int?'), { prefix })
    expect(await titleAfterCreate(silent)).toBe('a!')
    expect(silent.warnings.join()).toMatch(/default pipeline has left the schema/)
    expect(pipelineChanges(await silent.$schema.plan())).toEqual([['remove', name]])
    expect(pipelineChanges(await silent.$schema.push())).toEqual([['remove', name]])
    expect(await pipelineAt(name)).toBeUndefined()
    expect(await titleAfterCreate(clientFor(stamp() + post(), { prefix }))).toBe('a')
  })

  test('stay while another service declares them, and are set back after an edit by hand', async () => {
    const posts = clientFor(stamp() + post(''))
    const { prefix } = posts
    const name = `${prefix}stamp`
    const notes = 'model Note {\n id String @id\n}'
    await posts.$connect()
    await http('PUT', `/_ingest/pipeline/${name}`, {
      ...(({ description, _meta }) => ({ description, _meta }))(await pipelineAt(name)),
      processors: [],
    })
    await clientFor(stamp() + notes, { prefix }).$connect()
    expect((await clientFor(post(''), { prefix }).$schema.push()).hasChanges).toBe(false)
    expect(await titleAfterCreate(posts, { pipeline: 'stamp' })).toBe('a!')
    await clientFor(stamp() + notes, { prefix }).$schema.drop()
    expect(await pipelineAt(name)).toBeUndefined()
  })

  test("are not another service's because it reads the model as @@external", async () => {
    const owner = clientFor(stamp() + post(''))
    const { prefix } = owner
    const reader = clientFor(stamp('?', 'other') + post('@@external'), { prefix })
    for (const es of [owner, reader, owner])
      expect(pipelineChanges(await es.$schema.push()).flat()).not.toContain('remove')
    expect(await titleAfterCreate(owner, { pipeline: 'stamp' })).toBe('a!')
    expect(await pipelineAt(`${prefix}other`)).toBeDefined()
  })

  test('run on our rows in an index from a rollover that lacks the setting', async () => {
    const series = await seriesWith([])
    const schema = stamp().replace('title', 'tag') + event('@@pipeline(stamp)')
    await series.push(schema)
    const { item } = series.client(schema, { sync: 'verify' })
    const row = (id) => ({ id, n: 1, tag: id })
    await item.create({ data: row('a') })
    await series.roll()
    expect(await item.create({ data: row('b') })).toMatchObject({ tag: 'b!' })
    await item.bulk([
      { save: { data: row('c') } },
      { upsert: { where: { id: 'd' }, create: row('d'), update: {} } },
      { create: { data: row('e'), pipeline: '_none' } },
      { create: { data: row('f') } },
      { update: { where: { id: 'b' }, data: { n: 2 } } },
      { delete: { where: { id: 'f' } } },
    ])
    expect((await series.sources()).map(({ tag }) => tag).join(' ')).toBe('a! b! c! d! e')
    expect((await series.rows()).join(' ')).toBe('a:1@1 b:2@2 c:1@2 d:1@2 e:1@2')
  })

  test('are replaced and removed in the indexes that a rollover made from our template', async () => {
    const series = await seriesWith([], { template: false })
    const schema = (name) =>
      name
        ? stamp('!', name) + event(`@@template("item-*"); @@pipeline(${name})`)
        : event('@@template("item-*")')
    const defaults = async () =>
      Object.values(await series.indexes()).map(({ settings }) =>
        settings['index.default_pipeline']?.slice(series.prefix.length),
      )
    await series.push(schema('first'))
    await series.roll()
    await series.client(schema('second')).$connect()
    expect(await defaults()).toEqual(['second', 'second'])
    await series.roll()
    await series.client(schema('first')).$connect()
    await series.client(schema()).$connect()
    expect(await defaults()).toEqual(['second', 'second', 'second'])
    await series.roll()
    await series.push(schema())
    expect(await defaults()).toEqual(Array(4).fill(undefined))
    expect(await pipelineAt(`${series.prefix}second`)).toBeUndefined()
  })

  test('never replace one that es-schema did not create', async () => {
    const es = clientFor(stamp() + post())
    const name = `${es.prefix}stamp`
    await http('PUT', `/_ingest/pipeline/${name}`, { processors: [{ trim: { field: 'title' } }] })
    const theirs = await pipelineAt(name)
    expect((await es.$schema.plan()).pipelines).toMatchObject([{ class: 'impossible' }])
    for (const call of [() => es.$connect(), () => es.$schema.push({ acceptDataLoss: true })])
      expect((await failureOf(call)).message).toMatch(/stamp: .*es-schema did not create it/)
    expect(await indexesOf(es)).toEqual([])

    const same = `pipeline stamp { processors = [{ trim: { field: "title" } }] }\n${post()}`
    const using = clientFor(same, { prefix: es.prefix })
    await using.$schema.push()
    await using.$schema.drop()
    expect(await pipelineAt(name)).toEqual(theirs)
  })

  test("do not switch off an adopted index's own default pipeline", async () => {
    const prefix = newPrefix()
    const theirs = `${prefix}theirs`
    await http('PUT', `/_ingest/pipeline/${theirs}`, {
      processors: [{ uppercase: { field: 'title' } }],
    })
    await createIndex(`${prefix}post`, { settings: { default_pipeline: theirs } })
    const error = await failureOf(clientFor(stamp() + post(), { prefix }).$connect())
    expect(error.message).toMatch(/theirs" is someone else's/)
    expect(await pipelineAt(`${prefix}stamp`)).toBeUndefined()
    expect((await pull(prefix)).text).toContain(`default_pipeline: "${theirs}"`)

    const calling = stamp().replace('[', `[{ pipeline: { name: "${theirs}" } }, `)
    expect(await titleAfterCreate(clientFor(calling + post(), { prefix }))).toBe('A!')
  })

  test('do not run again in a backfill, or in a rebuild under writes', async () => {
    const schema = (lines) => stamp() + post(`${lines}; @@pipeline(stamp)`)
    const es = clientFor(schema('n Int?'))
    const { prefix } = es
    await titleAfterCreate(es)
    await clientFor(schema('n Int?; filled Int @default(1)'), { prefix }).$connect()

    await using proxy = await startFaultProxy()
    const caughtUp = proxy.once(/_reindex/, async () => void (await titleAfterCreate(es)))
    const next = clientFor(schema('n Float?; filled Int @default(1)'), { prefix, url: proxy.url })
    expect((await next.$schema.push()).models[0].action).toBe('rebuild')
    await caughtUp
    await titleAfterCreate(next)
    const titles = async () => (await next.post.findMany()).map(({ title }) => title)
    expect(await titles()).toEqual(['a!', 'a!', 'a!'])
    await next.post.reload({ data: [{ id: 'r', title: 'r' }] })
    expect(await titles()).toEqual(['r!'])
    await next.$disconnect()
  })

  test('reach the indexes of a template and of withIndex, and come back from pull', async () => {
    const inner = stamp('!', 'inner') + stamp('?', 'spare')
    const outer = 'pipeline stamp { processors = [{ pipeline: { name: inner } }] }\n'
    const es = clientFor(inner + outer + post('@@pipeline(stamp); @@template("day-*")'))
    await es.$connect()
    const pulled = await pull(es.prefix)
    expect(pulled.lines).toEqual(expect.arrayContaining(['@@pipeline(stamp)', 'pipeline spare {']))
    expect(pulled.text).not.toMatch(/default_pipeline|es-schema \{/)
    await expectRoundTrip(es.prefix, pulled)

    expect(await titleAfterCreate({ post: es.post.withIndex('other') })).toBe('a!')
    await http('PUT', `/${es.prefix}day-1/_doc/1`, { id: '1', title: 'a' })
    expect((await http('GET', `/${es.prefix}day-1/_source/1`)).body.title).toBe('a!')
  })

  test('a user without the privilege connects to what is there, and makes nothing by halves', async () => {
    await using proxy = await startFaultProxy()
    proxy.rule = ({ path }) =>
      path.startsWith('/_ingest') ? { answer: { status: 403 } } : undefined
    const prefix = newPrefix()
    const limited = (schema = stamp() + post()) => clientFor(schema, { prefix, url: proxy.url })
    for (const call of [() => limited().$connect(), () => limited().$schema.push()])
      expect((await failureOf(call)).message).toMatch(/"manage_pipeline"/)
    expect(await indexesOf({ prefix })).toEqual([])

    await clientFor(stamp() + post(), { prefix }).$connect()
    await using es = limited(stamp() + post('more Int?; @@pipeline(stamp)'))
    expect(await titleAfterCreate(es)).toBe('a!')
    expect(es.warnings).toEqual([expect.stringMatching(/may not read ingest pipelines/)])
  })

  describeEachRelease('a default pipeline', (release) => {
    test('outlasts its connects, pushes and rebuilds', async () => {
      const es = clientFor(stamp() + post('n Int?; @@pipeline(stamp)'))
      const { prefix } = es
      await es.$connect()
      await release
        .clientFor(post('n Int?'), { prefix })
        .post.create({ data: { id: 'a', title: 'a' } })
      await release.clientFor(post('n Float?'), { prefix }).$schema.push()
      expect(await defaultPipelineOf(`${prefix}post`)).toBe(`${prefix}stamp`)
      await titleAfterCreate(es)
      expect((await es.post.findMany()).map(({ title }) => title)).toEqual(['a!', 'a!'])
    })
  })
})
