import { EsClientBase } from 'es-schema/runtime'
import { createTestClient } from 'es-schema/testing'
import { expect, test } from 'vitest'
import { http, newPrefix, schemaOf, serverUrl } from '../support/client.js'
import { createDataStream } from '../support/data-stream.js'

const classOf = (text) =>
  class EsClient extends EsClientBase {
    constructor(options) {
      super({ format: 1, schema: schemaOf(text) }, { url: serverUrl, ...options })
    }
  }

const EsClient = classOf(`
  datasource db { sync = "verify" }
  model Note {
    id   String @id
    text String
    @@template("note-*")
  }`)

async function namesUnder(prefix) {
  const { body: found } = await http('GET', `/_resolve/index/${prefix}*?expand_wildcards=all`)
  const { body: templates } = await http('GET', `/_index_template/${prefix}*`)
  const { body: pipelines } = await http('GET', `/_ingest/pipeline/${prefix}*`)
  return [...found.indices, ...found.data_streams, ...(templates.index_templates ?? [])]
    .map(({ name }) => name)
    .concat(Object.keys(pipelines))
    .map((name) => name.slice(prefix.length))
}

test('two test clients share nothing, and reset empties only its own', async () => {
  await using one = createTestClient(EsClient)
  await using other = createTestClient(EsClient)
  await Promise.all([one, other].map((es) => es.note.save({ data: { id: 'a', text: es.$prefix } })))
  await one.note.save({ data: { id: 'b', text: 'versioned' }, externalVersion: 9 })
  // A write that the test did not wait for.
  void one.note.writer().create({ data: { id: 'c', text: 'late' } })

  await Promise.all([one.reset(), one.reset()])
  expect(await one.note.findMany()).toEqual([])
  expect(await other.note.findMany()).toEqual([{ id: 'a', text: other.$prefix }])
  // Deleting the rows alone would leave their versions behind.
  await one.note.save({ data: { id: 'b', text: 'again' }, externalVersion: 1 })
})

test("the program's own client, on the same prefix, works across a reset", async () => {
  await using es = createTestClient(EsClient)
  await es.reset()
  await using app = new EsClient({ prefix: es.$prefix })
  for (const id of ['before', 'after']) {
    await app.note.create({ data: { id, text: 'x' } })
    expect(await app.note.findMany()).toEqual([{ id, text: 'x' }])
    await es.reset()
  }
})

test('disposal removes all under the prefix, and nothing that an alias there points to', async () => {
  const base = newPrefix()
  const es = createTestClient(EsClient, { prefix: base })
  const prefix = es.$prefix
  const neighbour = `${prefix.slice(0, -1)}0-note`
  await es.note.withIndex('note-2026').create({ data: { id: 'a', text: 'x' } })
  await http('PUT', `/${neighbour}`, { aliases: { [`${prefix}borrowed`]: {} } })
  await http('PUT', `/${neighbour}/_doc/1?refresh`, { text: 'mine' })
  await http('PUT', `/${prefix}hidden`, { settings: { hidden: true } })
  await http('PUT', `/${prefix}es_schema_locks/_doc/note`, {})
  await http('PUT', `/_ingest/pipeline/${prefix}tidy`, { processors: [] })
  expect(await namesUnder(prefix)).toEqual(
    expect.arrayContaining(['hidden', 'note_es_schema', 'tidy', 'es_schema_locks']),
  )

  await es.dispose()
  await es.dispose()
  expect((await http('GET', `/${neighbour}/_count`)).body.count).toBe(1)
  await http('DELETE', `/${neighbour}`)
  expect(await namesUnder(prefix)).toEqual([])
})

test('a data stream goes too, and then its template', async (context) => {
  if ((await http('GET', '/_data_stream')).status !== 200)
    context.skip('this build cannot delete a data stream')
  const es = createTestClient(EsClient)
  await createDataStream(context, `${es.$prefix}events`)
  expect(await namesUnder(es.$prefix)).toEqual(['events', 'events'])
  await es.dispose()
  expect(await namesUnder(es.$prefix)).toEqual([])
})

test('what would reach outside the prefix is refused', () => {
  class Deaf extends EsClient {
    constructor() {
      super({ prefix: 'production-' })
    }
  }
  expect(() => createTestClient(Deaf)).toThrow(/Deaf does not pass this option on/)
  expect(() => createTestClient(EsClient, { prefix: '*,' })).toThrow(/cannot start an index name/)
  expect(() => createTestClient(EsClient, { sync: { lock: { index: 'locks' } } })).toThrow(
    /under its own prefix/,
  )
  expect(() => createTestClient(new EsClient())).toThrow(/not an instance/)
})

test('a model keeps its name', () => {
  const es = createTestClient(classOf('model Reset { id String @id }'))
  expect([typeof es.reset.findMany, typeof es.$reset]).toEqual(['function', 'function'])
})
