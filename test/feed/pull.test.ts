import { inspect } from 'node:util'
import { expect, test } from 'vitest'
import { http, newPrefix } from '../support/client.js'
import { createDatabase } from '../support/postgres.js'
import { createProject } from '../support/project.js'
import { ODD_TABLES } from './odd-tables.js'

const database = await createDatabase(ODD_TABLES)

/** Runs a command, checks its exit code, and gives all that it printed. */
async function run(project, args, { code = 0, env } = {}) {
  const result = await project.run(args, { env: { DATABASE_URL: undefined, ...env } })
  const output = result.stdout + result.stderr
  expect(result.code, output).toBe(code)
  expect(output).not.toMatch(/local-password|:secret@/)
  return output
}

/** With no search server in reach. */
const pull = (project, args, { from = database.url, env, code } = {}) =>
  run(project, ['pull', '--from', from, ...args], {
    code,
    env: { ELASTICSEARCH_URL: 'http://127.0.0.1:1', ...env },
  })

const linesOf = (text) => text.split('\n').map((line) => line.trim().replace(/ +/g, ' '))

test('what it adds to a schema is valid, and feeds every row exactly', async () => {
  const prefix = newPrefix()
  const mine = `datasource db {\n prefix = "${prefix}"\n}\n// Mine.\nmodel   Post { id Int @id }\n`
  const project = await createProject({ 'schema.es': mine })
  expect(await pull(project, ['book', 'person'])).toMatch(/Set DATABASE_URL[^]*npx es-schema feed/)
  await project.write({ '.env': `DATABASE_URL=${database.url}\n` })
  const second = await pull(project, ['book', 'Post', 'archive.book', 'string'])
  expect(second).toContain('Book reads book already')
  expect(second).not.toContain('Set DATABASE_URL')

  const schema = await project.read('schema.es')
  expect(schema.startsWith(mine)).toBe(true)
  expect(schema).not.toContain('local-password')
  expect(schema.match(/^(source|enum) /gm)).toEqual(['source ', 'enum '])
  const lines = linesOf(schema)
  const expected = String.raw`url = env("DATABASE_URL")
    id BigInt @id
    title String
    isbn Keyword?
    description Text?
    scan Text?
    price Decimal @scale(2)
    rate Decimal? @scale(3)
    third Keyword?
    states BookState[]
    IN_PRINT2 @map("in print")
    grid Json?
    cover Bytes?
    ip Ip?
    place GeoPoint?
    pixel Keyword?
    published DateTime?
    // words is left out: no type fits tsvector.
    // passwordHash String?
    passwordChangedAt DateTime?
    tokenCount Int?
    // To leave deleted rows out, add where: "deleted_at is null".
    author BookAuthor @from("person", on: "author_id")
    blurb BookBlurb? @from("blurb")
    // pageViews BookPageView[] @from("page_view")
    tags BookTag[] @from("tag", through: "book_tag")
    children PersonChild[] @from("person", on: "parent_id")
    categories PostRowCategory[] @from("Category", through: "_CategoryToPost")
    @@id([day, shelf, state])
    no BigInt @id @column("No.")
    userId2 Int? @column("user_id")`
  expect(linesOf(expected).filter((line) => !lines.includes(line))).toEqual([])
  expect(schema).toMatch(/@@source\(test\d+\)[^]*@@source\(test\d+, table: "archive.book"\)/)

  expect(await run(project, ['validate'])).not.toContain('warning')
  await run(project, ['feed', '--once'])
  await run(project, ['feed', 'verify'])
  await http('POST', `/${prefix}*/_refresh`)
  const { hits } = (await http('GET', `/${prefix}*/_search?size=50`)).body.hits
  expect(hits).toHaveLength(8)
  expect(inspect(hits, { depth: null })).not.toContain('hush')
  const where = (key, value) => hits.find(({ _source }) => _source[key] === value)._source
  expect(where('title', 'Emma')).toMatchObject({
    ...{ rate: 125, third: '0.33333333333333333333', holes: ['a', null], state: 'in print' },
    ...{ author: { name: 'Ann Lee' }, editor: { name: 'Bo Lee' }, publisher: { code: 'oak' } },
  })
  expect(where('name', 'Ann Lee')).toMatchObject({
    ...{ children: [{ name: 'Bo Lee' }], followees: [{ name: 'Bo Lee' }], followers: [] },
    ...{ personByTwin: { name: 'Bo Lee' }, booksByAuthor: [{ title: 'Emma' }], booksByEditor: [] },
  })
  expect(where('shelf', 1)).toMatchObject({ day: '2020-02-29', book: { title: 'Bare' } })
  expect(where('no', 7)).toMatchObject({ userId: 2, userId2: 1, and: 3 })
})

test('in an empty folder, it leaves out what the user may not read, and spares a variable in use', async () => {
  const from = await database.urlOfUser(`
    GRANT SELECT (id, title, publisher_code) ON book TO ROLE; GRANT SELECT ON publishers, review TO ROLE;
    ALTER TABLE review ENABLE ROW LEVEL SECURITY`)
  const dotEnv = 'DATABASE_URL=postgresql://127.0.0.1:1/other\n'
  const project = await createProject({ '.env': dotEnv })
  const result = JSON.parse(await pull(project, ['book', '--json'], { from }))
  expect(result).toMatchObject({
    written: ['schema.es'],
    unset: expect.stringMatching(/^TEST\d+_DATABASE_URL$/),
    models: [{ model: 'Book', related: ['publishers'] }],
  })
  const schema = await project.read('schema.es')
  expect(schema).toContain(`env("${result.unset}")`)
  expect(schema).toContain("isbn is left out: the database's user may not read it")
  expect(schema).toContain("review is left out: the database's user may not read all its rows")
  expect(await project.read('.env')).toBe(dotEnv)

  const printed = await pull(project, ['tag', '--force', '--print'])
  expect(printed.match(/^(source|model \w+)/gm)).toEqual(['source', 'model Tag'])
  expect(await project.read('schema.es')).toBe(schema)
})

test('a table that cannot feed a model is named, and nothing is written', async () => {
  const project = await createProject()
  const refusals = { log: 'log has no key', cheap_book: 'is a view', bok: 'Did you mean' }
  const refused = Object.entries(refusals).map(async ([table, message]) =>
    expect(await pull(project, ['tag', table], { code: 1 })).toContain(message),
  )
  await Promise.all(refused)
  expect(project.exists('schema.es')).toBe(false)
})
