import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { SHORT_LIVED_JVM } from '../support/cluster.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { processesMentioning } from '../support/processes.js'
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

const SLOW = { timeout: 240_000 }
const project = await createProject({
  'schema.es': schemaWith('  text String'),
  'write.mjs': WRITE_A_NOTE,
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
    expect(serverProcesses()).toEqual([])
  },
)

test(
  'dev keeps its data, follows each save, lets a temporary one run beside it, and takes its server along when killed',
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
    const soon = (read) => expect.poll(read, { timeout: 60_000, interval: 250 })
    await soon(async () => JSON.stringify(await get('/note/_mapping/field/stars'))).toContain(
      'integer',
    )
    await soon(() => project.read('generated/es-client/models/note.ts')).toContain('stars')

    const temporary = await createProject()
    const beside = await project.run(['dev', '--temporary', '--', process.execPath, 'write.mjs'], {
      env: { ...JVM, TMPDIR: temporary.dir },
    })
    // 201 is a new row, though the running server has one with that id.
    expect(beside, beside.stderr).toMatchObject({ code: 7, stdout: '201 true []\n' })
    expect(readdirSync(temporary.dir).filter((name) => name.startsWith('es-schema'))).toEqual([])
    expect((await get('/note/_doc/1'))._version).toBe(1)

    expect(serverProcesses()).not.toEqual([])
    await dev.stop('SIGKILL')
    await expect.poll(serverProcesses, { timeout: 40_000, interval: 250 }).toEqual([])
  },
)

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
