import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { bookModel, booksOf } from '../feed/books.js'
import { feedFor, SOURCE, traces } from '../feed/fed.js'
import { SHORT_LIVED_JVM } from '../support/cluster.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { processesMentioning } from '../support/processes.js'
import { createDatabase } from '../support/postgres.js'
import { createProject } from '../support/project.js'

const schemaWith = (fields) =>
  `datasource search {\n  url = env("SEARCH_URL")\n}\nmodel Note {\n  id String @id\n${fields}\n}\n`

const WRITE_A_NOTE = `
  const { SEARCH_URL, ELASTICSEARCH_URL } = process.env
  const answer = await fetch(SEARCH_URL + '/note/_doc/1?require_alias=true', {
    method: 'PUT', headers: { 'content-type': 'application/json' }, body: '{"id":"1","text":"kept"}',
  })
  console.log(answer.status, SEARCH_URL === ELASTICSEARCH_URL, process.argv.slice(2))
  process.exitCode = 7`

/** Says what the index had of a book when the command started, and ends with its input. */
const READ_A_BOOK = `
  const book = await (await fetch(SEARCH_URL + '/book/_doc/1')).json()
  console.log(book._source?.title)
  process.stdin.resume()`

const withBooks = (fields) => schemaWith('  text String') + SOURCE + bookModel(fields)
const soon = (read) => expect.poll(read, { timeout: 60_000, interval: 250 })

const SLOW = { timeout: 240_000 }
const database = await createDatabase(booksOf(2))
const project = await createProject({
  'schema.es': withBooks(),
  'fed.es': withBooks(),
  '.env': `DATABASE_URL=${database.url}\n`,
  'write.mjs': WRITE_A_NOTE,
  'write-and-read.mjs': WRITE_A_NOTE + READ_A_BOOK,
})
const serverProcesses = () => processesMentioning(`${project.dir}/.es-schema`)
const JVM = { ES_JAVA_OPTS: SHORT_LIVED_JVM.join(' ') }

test(
  'dev runs a command on the local server alone, and passes on its exit code',
  SLOW,
  async () => {
    await using production = await startFaultProxy()
    const env = { ...JVM, SEARCH_URL: production.url, ELASTICSEARCH_URL: production.url }
    const args = ['dev', '--port', '0', '--', process.execPath, 'write.mjs', '--port', 'a b']
    const { code, stdout, stderr } = await project.run(args, { env })
    expect({ code, stdout }, stderr).toEqual({ code: 7, stdout: "201 true [ '--port', 'a b' ]\n" })
    expect(await project.read('generated/es-client/index.ts')).toContain('Note')
    expect(production.requests).toEqual([])
    expect(stderr).toContain('add --feed')
    expect(await traces(database)).toEqual([])
    expect(serverProcesses()).toEqual([])
  },
)

test(
  'dev keeps its data, follows each save, lets a temporary one with a feed run beside it, and takes its server along when killed',
  SLOW,
  async () => {
    const dev = project.start(['dev', '--port', '0'], { env: JVM })
    const [, url] = await dev.waitFor(/running at (\S+)\n/)
    const get = async (path) => (await fetch(url + path)).json()
    await dev.waitFor(/Watching/)
    expect((await get('/note/_doc/1'))._source.text).toBe('kept')

    await project.write({ 'schema.es': schemaWith('  text Strng') })
    await dev.waitFor(/The schema has 1 error/)

    await project.write({ 'schema.es': schemaWith('') })
    await dev.waitFor(/error: .*restart dev with --accept-data-loss/s)
    expect((await get('/note/_doc/1'))._source.text).toBe('kept')

    await project.write({ 'schema.es': schemaWith('  text String\n  stars Int?') })
    // The last "Generated" message may still be about the save before.
    await soon(async () => JSON.stringify(await get('/note/_mapping/field/stars'))).toContain(
      'integer',
    )
    await soon(() => project.read('generated/es-client/models/note.ts')).toContain('stars')

    const temporary = await createProject()
    const beside = await runTemporaryFeed({ ...JVM, TMPDIR: temporary.dir })
    // 201 is a new row, though the running server has one with that id.
    expect(beside, beside.stderr).toMatchObject({ code: 7, stdout: '201 true []\nWaiting\n' })
    expect(readdirSync(temporary.dir).filter((name) => name.startsWith('es-schema'))).toEqual([])
    expect((await get('/note/_doc/1'))._version).toBe(1)

    expect(serverProcesses()).not.toEqual([])
    await dev.stop('SIGKILL')
    await expect.poll(serverProcesses, { timeout: 40_000, interval: 250 }).toEqual([])
  },
)

/** Runs `dev --temporary --feed` with a command, while another index's feed has a change waiting. */
async function runTemporaryFeed(env) {
  const production = feedFor(database, bookModel())
  await production.once()
  await database.sql(`UPDATE book SET name = 'Waiting' WHERE id = 1`)

  const flags = ['--temporary', '--feed', '--schema', 'fed.es']
  const dev = project.start(['dev', ...flags, '--', process.execPath, 'write-and-read.mjs'], {
    env,
  })
  const [, url] = await dev.waitFor(/running at (\S+)\n/)
  const book = (index) => async () => (await (await fetch(`${url}/${index}/_doc/2`)).json())._source
  await dev.waitFor(/201 true/)

  await project.write({ 'fed.es': withBooks('isbn Keyword') })
  await dev.waitFor(/has caught up/)
  expect(await book('book')()).toMatchObject({ isbn: 'isbn-2' })

  // A push that is refused leaves the index as it was, so its feed goes on.
  await project.write({ 'fed.es': withBooks() })
  await dev.waitFor(/restart dev with --accept-data-loss/)
  await database.sql(`UPDATE book SET name = 'Followed' WHERE id = 2`)
  await soon(book('book')).toMatchObject({ title: 'Followed', isbn: 'isbn-2' })

  // The database must forget the earlier index too.
  await project.write({ 'fed.es': withBooks('@@map("novel")') })
  await soon(book('novel')).toMatchObject({ title: 'Followed' })

  dev.child.stdin.end()
  const finished = await dev.exited
  expect(await production.feed.status()).toMatchObject({ models: [{ backlog: 2 }], others: [] })
  expect(await production.once()).toMatchObject({ written: 2 })
  return finished
}

test.each([
  ['an unknown engine', schemaWith(''), ['--engine', 'solr'], /no engine "solr".*opensearch@2/s],
  ['a home that is none', schemaWith(''), ['--server-home', '.'], /not an unpacked/],
  ['a broken schema before a command', 'model {', ['--', 'node'], /The schema has/],
  [
    'a datasource that would send the command elsewhere',
    schemaWith('').replace('env("SEARCH_URL")', '"http://127.0.0.1:1"'),
    ['--', 'node'],
    /names another server/,
  ],
])('dev refuses %s before it starts a server', async (_, schema, args, message) => {
  const other = await createProject({ 'schema.es': schema })
  expect(await other.run(['dev', '--port', '0', ...args])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(message),
  })
  expect(other.exists('.es-schema')).toBe(false)
})
