import { expect, test } from 'vitest'
import { clientFor, failureOf, http, newPrefix, serverUrl } from '../support/client.js'
import { createProject } from '../support/project.js'
import {
  createIndex,
  datasource,
  expectNoChanges,
  expectRoundTrip,
  load,
  pull,
  pullInto,
} from './pull.js'

const keyword = { type: 'keyword' }
const ARTICLES = `
enum Status {
  DRAFT
  LIVE  @map("live")
}

type Comment {
  body  Text @copyTo(all)
  stars Int?
}

filter grams {
  type     = "edge_ngram"
  min_gram = 2
  max_gram = 15
}

analyzer typing {
  tokenizer = standard
  filter    = [lowercase, grams]
}

model Article {
  id       String    @id @default(uuid())
  title    String    @subfield(typed, analyzer: typing, search: standard)
  status   Status    @default(DRAFT)
  tags     Keyword[]
  hits     Int       @default(0) @map("view_count")
  city     Keyword?  @map("place.city")
  all      Text?     @searchOnly
  comments Comment[]

  @@map("articles")
  @@alias("writing")
  @@settings({ number_of_shards: 2 })
}
`

test('an index of our own gives its model back, and leaves that model alone', async () => {
  const es = clientFor(ARTICLES)
  await es.article.create({ data: { title: 'Hello' } })
  const pulled = await pull(es.prefix)
  expect(pulled.text).toBe(datasource(es.prefix) + ARTICLES)
  await expectNoChanges(pulled.es)
  expect(await pull(es.prefix, { earlier: ARTICLES, names: ['articles_v1'] })).toMatchObject({
    written: [],
    warnings: [],
  })
})

test('a folder keeps all that the user wrote, in its files, unless forced', async () => {
  const prefix = newPrefix()
  const properties = {
    st: keyword,
    tag: keyword,
    name: keyword,
    n: { type: 'long' },
    home: { properties: { city: keyword, zip: keyword } },
    extra_one: keyword,
  }
  const rows = Array.from({ length: 300 }, () => ({ st: 'on', tag: 'a', name: 'x', n: 1 }))
  await createIndex(`${prefix}people`, { mappings: { dynamic: 'strict', properties } }, rows)
  await load(`${prefix}people`, [{ st: 'on hold', tag: ['a', 'b'] }])
  const other =
    '// Not pushed yet.\nmodel Shop {\n  id String @id\n  at   Address\n}\n\ntype Address {\n  city Keyword?\n}\n'
  const project = await createProject({
    'schema/main.es': datasource(prefix),
    'schema/other.es': other,
    'schema/user.es': `// Top.
enum State {
  ON @map("on")
}

/// Someone.
model User {
  key   String @id(stored: false)
  /// How they are.
  state State  @default(ON) @map("st") // trailing
  tag   Keyword?
  name  Keyword
  count Int    @default(0) @map("n") @mapping({ type: "long" })
  home  Address?
  soon  Int?

  @@map("people")
} // End.
`.replaceAll('\n', '\r\n'),
  })
  const { warnings } = await pullInto(project, { schema: 'schema' })
  const user = await project.read('schema/user.es')
  expect(user).not.toMatch(/[^\r]\n/)
  expect(user.split('\r\n').map((line) => line.trim().replace(/ +/g, ' '))).toEqual([
    ...['// Top.', 'enum State {', 'ON @map("on")', 'ON_HOLD @map("on hold")', '}', ''],
    ...['/// Someone.', 'model User {', 'key String @id(stored: false)', '/// How they are.'],
    'state State @default(ON) @map("st") // trailing',
    ...['// was: tag Keyword?', 'tag Keyword[]', '// was: name Keyword', 'name Keyword?'],
    'count Int @default(0) @map("n") @mapping({ type: "long" })',
    ...[
      '// was: home Address?',
      'home Home?',
      'soon Int?',
      'extraOne Keyword? @map("extra_one")',
      '',
    ],
    ...['@@map("people")', '@@settings({ number_of_replicas: 0 })', '} // End.', ''],
  ])
  expect(warnings).toContainEqual(expect.stringContaining('User.soon is kept'))
  expect(await project.read('schema/other.es')).toBe(other)
  expect(await project.read('schema/pulled.es')).toContain('type Home {')
  expect((await pullInto(project, { schema: 'schema' })).written).toEqual([])

  await pullInto(project, { schema: 'schema', force: true })
  expect(project.exists('schema/user.es')).toBe(false)
  expect(await project.read('schema/main.es')).toBe(datasource(prefix))
  expect(await project.read('schema/pulled.es')).toContain('model Person {')
})

test('aliases are followed, and hidden indexes and repeats of a series are left out', async () => {
  const prefix = newPrefix()
  const mappings = { properties: { a: keyword } }
  const aliases = {
    [`${prefix}books`]: {},
    [`${prefix}shelf`]: {},
    [`${prefix}some`]: { filter: { term: { a: 'x' } } },
  }
  await createIndex(`${prefix}books_v3`, { mappings, aliases })
  await createIndex(`${prefix}secret`, { mappings, settings: { hidden: true } })
  for (const day of ['01', '02'])
    await createIndex(`${prefix}logs-2026.01.${day}`, {
      mappings,
      aliases: { [`${prefix}every`]: {} },
    })
  const pulled = await pull(prefix)
  expect(pulled.models.map(({ model, index }) => [model, index])).toEqual([
    ['Book', 'books'],
    ['Log', 'logs-2026.01.02'],
  ])
  expect(pulled.lines).toContain('@@alias("shelf")')
  await expectRoundTrip(prefix, pulled)
  expect((await pull(prefix, { names: [`${prefix}secret`] })).models).toMatchObject([
    { index: 'secret' },
  ])
  expect((await failureOf(pull(prefix, { names: ['every'] }))).message).toContain(
    'alias of 2 indexes',
  )
  expect((await failureOf(pull(prefix, { names: ['nope'] }))).message).toContain(
    `no index, alias or data stream "${prefix}nope"`,
  )
})

test('a broken schema is left as it is, unless forced', async () => {
  const prefix = newPrefix()
  await createIndex(`${prefix}notes`)
  const text = `${datasource(prefix)}model Mine {\n  id Strng @id\n}\n`
  const project = await createProject({ 'schema.es': text })
  expect((await failureOf(pullInto(project))).message).toContain('The schema has errors')
  expect((await pullInto(project, { force: true, print: true })).schema).toContain('model Note {')
  expect(await project.read('schema.es')).toBe(text)
})

test(
  'the command writes a new schema without the password, and plan finds nothing',
  { timeout: 120_000 },
  async () => {
    const name = `${newPrefix()}notes`
    await createIndex(name, {}, [{ text: 'hi' }])
    const project = await createProject()
    const env = { ELASTICSEARCH_URL: undefined }
    const result = await project.run(
      ['pull', name, '--url', serverUrl.replace('//', '//reader:s3cret@')],
      { env },
    )
    expect(result).toMatchObject({ code: 0, stdout: expect.stringContaining('Wrote schema.es') })
    const text = await project.read('schema.es')
    expect(text).toContain(`env("ELASTICSEARCH_URL", "${serverUrl}")`)
    expect(text + result.stdout + result.stderr).not.toMatch(/s3cret|reader/)
    expect((await project.run(['plan', '--exit-code'], { env })).code).toBe(0)
    expect((await http('GET', `/${name}/_mapping`)).body[name].mappings._meta).toBeUndefined()
  },
)

test('the command prints the errors of a broken schema, then a sentence and a next step', async () => {
  const project = await createProject({ 'schema.es': 'model A {\n  id Strng @id\n}\n' })
  const { code, stdout, stderr } = await project.run(['pull', '--json', '--url', serverUrl])
  expect(code).toBe(1)
  expect(stderr).toMatch(/Strng[^]*error: The schema has errors/)
  expect(JSON.parse(stdout).error).toEqual({
    code: 'INVALID_SCHEMA',
    message: 'The schema has errors, so nothing was pulled into it.',
    nextStep: 'Fix what is marked above, or start over with --force.',
  })
})
