import { describe, expect, test } from 'vitest'
import { createIndex } from '../pull/pull.js'
import { clientFor, failureOf, http, newPrefix } from '../support/client.js'
import { createDataStream } from '../support/data-stream.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { hasIngest } from '../support/server-features.js'
import { pipelineAt, post, stamp, titleAfterCreate } from './stamp.js'

const TIDY = `${stamp()}${stamp('?', 'ask')}
pipeline tidy {
  description = "Trims, then stamps"
  processors = [
    { drop: { if: "ctx.title == 'drop'" } },
    { fail: { if: "ctx.title == 'fail'", message: "no such title" } },
    { set: { if: "ctx.title == 'move'", field: "_id", value: "moved" } },
    { set: { if: "ctx.title == 'away'", field: "_index", value: "{{{_index}}}-elsewhere" } },
    { set: { if: "ctx.title == 'route'", field: "_routing", value: "other" } },
    { trim: { field: "title" } },
    { pipeline: { name: stamp } },
  ]
}
pipeline careful {
  processors = [{ convert: { field: "title", type: "integer" } }]
  on_failure = [{ pipeline: { name: "ask" } }]
}
${post('views Int @default(0); big BigInt?; @@pipeline(tidy)')}`

describe.runIf(await hasIngest())('writes through a pipeline', () => {
  const es = clientFor(TIDY)
  const titles = async (...ids) =>
    Promise.all(ids.map(async (id) => (await es.post.findUnique({ where: { id } }))?.title))

  test('each write runs it once on a whole row, and gives the row as stored', async () => {
    const data = (id) => ({ id, title: ' a ', big: 9007199254740993n })
    const stored = (id) => ({ ...data(id), title: 'a!', views: 0 })
    expect(await es.post.create({ data: data('c') })).toEqual(stored('c'))
    expect(await es.post.save({ data: data('c'), select: { title: true } })).toEqual({
      title: 'a!',
    })
    const upsert = { where: { id: 'u' }, create: data('u'), update: { views: { increment: 1 } } }
    expect(await es.post.upsert(upsert)).toEqual(stored('u'))
    expect(await es.post.upsert(upsert)).toEqual({ ...stored('u'), views: 1 })
    await es.post.createMany({ data: [data('m')] })
    await es.post.saveMany({ data: [data('m')] })
    await es.post.bulk([{ create: { data: data('b') } }])
    await using writer = es.post.writer()
    await writer.save({ data: data('w') })
    await writer.flush()
    expect(await titles('m', 'b', 'w')).toEqual(['a!', 'a!', 'a!'])
    expect((await pipelineAt(`${es.prefix}tidy`)).description).toMatch(/^Trims, then stamps/)
  })

  test('no update runs it', async () => {
    const where = { id: 'n' }
    await es.post.create({ data: { ...where, title: 'a' } })
    await es.post.updateMany({ where, data: { views: { increment: 1 } } })
    expect(await es.post.update({ where, data: { views: 5 } })).toMatchObject({ title: 'a!' })
    expect(await es.post.update({ where, data: { title: ' b ' } })).toMatchObject({ title: ' b ' })
  })

  test('a name from the schema gets the prefix, in an argument and in a call', async () => {
    expect(await titleAfterCreate(es, { pipeline: 'ask' })).toBe('a?')
    expect(await titleAfterCreate(es, { pipeline: `${es.prefix}ask` })).toBe('a?')
    expect(await titleAfterCreate(es, { pipeline: 'careful' })).toBe('a?')
    expect(await titleAfterCreate(es, { pipeline: '_none' })).toBe('a')
    const data = (id) => ({ id, title: 'a' })
    await es.post.bulk({
      operations: [
        { save: { data: data('p1'), pipeline: 'stamp' } },
        { save: { data: data('p2') } },
      ],
      pipeline: 'ask',
    })
    await using writer = es.post.writer({ pipeline: 'ask' })
    await writer.create({ data: data('p3') })
    await writer.upsert({ where: { id: 'p4' }, create: data('p4'), update: {}, pipeline: 'stamp' })
    await writer.flush()
    expect(await titles('p1', 'p2', 'p3', 'p4')).toEqual(['a!', 'a?', 'a?', 'a!'])
  })

  test('each dropped or failed row gets its own outcome', async () => {
    const data = ['fail', 'drop', 'ok', 'fail', 'drop'].map((title, at) => ({
      id: `f${at}`,
      title,
    }))
    const { meta } = await failureOf(es.post.createMany({ data }))
    expect(meta.count).toBe(1)
    expect(meta.failures.map(({ id, code }) => [id, code])).toEqual([
      ['f0', 'SERVER'],
      ['f3', 'SERVER'],
    ])
    const calls = data.slice(0, 2).map((row) => failureOf(es.post.create({ data: row })))
    const [failed, dropped] = await Promise.all(calls)
    expect(failed.message).toMatch(/pipeline refused the row "f0".*no such title/)
    expect(dropped).toMatchObject({ code: 'NOT_FOUND', message: expect.stringMatching(/dropped/) })
  })

  test("an upsert updates a row even if the pipeline refuses the upsert's `create`", async () => {
    const upsert = (id, title) =>
      es.post.upsert({ where: { id }, create: { title }, update: { views: { increment: 1 } } })
    await upsert('there', 'a')
    expect(await upsert('there', 'drop')).toMatchObject({ title: 'a!', views: 1 })
    expect(await upsert('there', 'fail')).toMatchObject({ title: 'a!', views: 2 })
    expect((await failureOf(upsert('absent', 'drop'))).message).toMatch(/dropped/)
    expect((await failureOf(upsert('absent', 'fail'))).message).toMatch(/no such title/)
  })

  test('a row that the pipeline moves is followed, refused or warned of', async () => {
    const create = (title) => es.post.create({ data: { id: title, title } })
    expect(await create('move')).toMatchObject({ title: 'move!' })
    expect(es.warnings.pop()).toMatch(/changed the `_id`/)
    expect((await failureOf(create('away'))).message).toMatch(/elsewhere/)
    expect((await http('GET', `/${es.prefix}*elsewhere`)).body).toEqual({})
    expect(await create('route')).toMatchObject({ title: 'route!' })
  })

  test("a save does not put another service's values through it again", async () => {
    const pipeline = `pipeline stamp {
      processors = [
        { script: { source: "ctx.title += '!'; ctx.slug = ctx.title" } },
        { script: { source: "if (ctx.note != null) ctx.note += '!'" } },
        { trim: { field: "note" } },
      ]
    }`
    const full = clientFor(pipeline + post('note Keyword?; slug Keyword?; @@pipeline(stamp)'))
    await full.post.create({ data: { id: 'a', title: 'a', note: 'n' } })
    await using proxy = await startFaultProxy()
    const part = clientFor(post(''), { prefix: full.prefix, url: proxy.url })
    const save = (title) => part.post.save({ data: { id: 'a', title } })
    expect(await save('b')).toEqual({ id: 'a', title: 'b!' })
    const expected = [{ id: 'a', title: 'b!', note: 'n!', slug: 'b!' }]
    expect(await full.post.findMany()).toEqual(expected)
    void proxy.once(/_simulate/, { answer: { status: 403 } })
    expect(await failureOf(save('c'))).toMatchObject({ code: 'SCHEMA_DRIFT' })
  })

  test.for(['default_pipeline', 'final_pipeline'])("someone else's %s counts too", async (key) => {
    const prefix = newPrefix()
    const processors = [{ uppercase: { field: 'title' } }]
    await http('PUT', `/_ingest/pipeline/${prefix}theirs`, { processors })
    const properties = { id: { type: 'keyword' }, title: { type: 'keyword' } }
    const settings = { [key]: `${prefix}theirs` }
    await createIndex(`${prefix}post`, { mappings: { properties }, settings })
    const adopting = clientFor(post(''), { prefix })
    expect(await titleAfterCreate(adopting)).toBe('A')
    await adopting.$schema.push()
    expect(await titleAfterCreate(clientFor(post(''), { prefix, sync: 'manual' }))).toBe('A')
  })

  test('a row of a data stream is given back as stored, without a refresh', async (context) => {
    const prefix = newPrefix()
    await createDataStream(context, `${prefix}post`)
    const schema = stamp() + post('at DateTime @default(now()) @map("@timestamp"); @@external')
    const stream = clientFor(schema, { prefix, refresh: false })
    expect(await titleAfterCreate(stream, { pipeline: 'stamp' })).toBe('a!')
  })
})
