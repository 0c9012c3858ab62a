import { EsClientBase } from 'es-schema/runtime'
import { createTestClient } from 'es-schema/testing'
import { expect, test } from 'vitest'
import { WRITE_METHODS } from '../../packages/runtime/src/client/write-methods.js'
import { generatedFiles, generateIn } from '../generate/generate-in.js'
import { datasource, pull } from '../pull/pull.js'
import { clientFor, clientOn, failureOf, http, schemaOf, serverUrl } from '../support/client.js'
import { EMMA, FED_BOOKS, FED_NOTICE, PLAIN_BOOKS } from '../support/fed-books.js'
import { createProject } from '../support/project.js'

const es = clientFor(FED_BOOKS)
const { prefix } = es
const schema = schemaOf(FED_BOOKS)
await es.$connect()
// As the feed writes: with `source` taken off the models.
const unfed = { ...schema, models: schema.models.map(({ source, ...model }) => model) }
const feed = clientOn(EsClientBase, unfed, { prefix, sync: 'verify' })
await feed.book.save({ data: EMMA, refresh: true })

test('every write is refused with the table to change, however it is reached', async () => {
  const { refresh, ...writes } = WRITE_METHODS
  const hooked = es.$extends({ query: { $allOperations: ({ args, query }) => query(args) } })
  const scoped = es.$scope({ book: { id: 1 } })
  for (const book of [es.book, hooked.book, scoped.book, es.book.withIndex('other')]) {
    for (const method of Object.keys(writes)) {
      expect(await failureOf(() => book[method]())).toMatchObject({
        code: 'UNSUPPORTED',
        message: expect.stringContaining(FED_NOTICE),
        meta: { model: 'Book', method },
      })
    }
  }
  await expect(es.book.deleteMany()).rejects.toThrow(FED_NOTICE)
  expect(() => es.book.inspect('deleteMany')).toThrow(FED_NOTICE)
  await es.book.refresh()
  expect(await scoped.book.findMany()).toEqual([EMMA])
})

test('no word of the feed reaches the index, and changing them plans nothing', async () => {
  const { body } = await http('GET', `/${prefix}book`)
  expect(JSON.stringify(body)).not.toMatch(/shop|rating|book_tag|label|books|deleted_at/)
  const changed = FED_BOOKS.replace(/rating|book_tag|books|shop|deleted_at/g, 'other')
  const others = [PLAIN_BOOKS, changed].map((text) => clientFor(text, { prefix }))
  for (const client of [es, feed, ...others]) {
    expect((await client.$schema.plan()).hasChanges).toBe(false)
    expect(await client.book.findMany()).toEqual([EMMA])
  }
  expect((await http('GET', `/${prefix}book`)).body).toEqual(body)
})

test('a test client fills a fed model through $writable alone', async () => {
  class EsClient extends EsClientBase {
    constructor(options) {
      super({ format: 1, schema }, { url: serverUrl, ...options })
    }
  }
  await using client = createTestClient(EsClient)
  await client.$writable.book.createMany({ data: [EMMA] })
  expect(await client.book.findMany()).toEqual([EMMA])
  await expect(client.book.deleteMany()).rejects.toThrow(FED_NOTICE)
})

test('export works, and import refuses before it opens the file', async () => {
  const project = await createProject({ 'schema.es': datasource(prefix) + FED_BOOKS })
  const [exported, imported] = await Promise.all([
    project.run(['export', 'Book']),
    project.run(['import', 'Book', 'missing.csv']),
  ])
  expect(exported.code).toBe(0)
  expect(exported.stdout).toContain('"title":"Emma"')
  expect(imported.code).toBe(1)
  expect(imported.stderr).toContain(FED_NOTICE)
})

test('pull keeps the words on the lines that it corrects', async () => {
  const earlier = FED_BOOKS.replace(/(stars|title +|tags +) ?(Int|String|Keyword)/g, '$1 Boolean')
  const { text } = await pull(prefix, { earlier })
  const wordsOf = ({ sources, models: [book], types: [review] }) => [
    sources,
    book.source,
    [...book.fields, ...review.fields].map(({ type, column, from }) => [type, column, from]),
  ]
  expect(text.match(/was: .*Boolean/g)).toHaveLength(3)
  expect(wordsOf(schemaOf(text))).toEqual(wordsOf(schema))
})

test.each([
  ['app:hunter2@127.0.0.1/shop', 'app@127.0.0.1/shop'],
  ['app@azure:hunter2@hunter2@/shop?host=/run', 'app@azure@/shop?host=/run'],
  ['127.0.0.1/shop?password=hunter2&user=a&sslpassword=hunter2', '127.0.0.1/shop?user=a'],
])('the generated client has what the feed needs, but no password of %s', async (url, kept) => {
  const project = await createProject()
  const { warnings } = await generateIn(project, FED_BOOKS.replace(/app:[^"]*/, url))
  expect(warnings).toContainEqual(expect.stringContaining('password in the url of the source'))
  const { 'definition.ts': definition, ...others } = await generatedFiles(project)
  expect(definition).not.toContain('hunter2')
  expect(Object.values(others).join()).not.toMatch(/postgresql|SHOP_URL|deleted_at|book_tag/)
  expect(JSON.parse(definition.split('`')[1]).schema).toEqual({
    ...schema,
    sources: [{ ...schema.sources[0], url: { env: 'SHOP_URL', fallback: `postgresql://${kept}` } }],
  })
})
