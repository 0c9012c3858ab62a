import { readdir } from 'node:fs/promises'
import { join } from 'node:path'
import { inspect } from 'node:util'
import { EsClientBase } from 'es-schema/runtime'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { failureOf, schemaOf } from '../support/client.js'
import { createProject } from '../support/project.js'
import { createAuthority, PASSWORDS, startSecureCluster } from './secure-cluster.js'

const MODEL = 'model Note {\n  id String @id\n  text String\n}\n'
const admin = { username: 'admin', password: PASSWORDS.admin }
const reader = { username: 'reader', password: PASSWORDS.reader }
const WRONG = 'sesame-wrong'

const files = await createProject()
const caFile = join(files.dir, 'ca.pem')
let cluster, url, key

function connect(options, model = MODEL) {
  const es = new EsClientBase(
    { format: 1, schema: schemaOf(model) },
    { url, caFile, prefix: 'app-', log: false, ...options },
  )
  onTestFinished(() => es.$disconnect())
  return es
}

const loginUrl = (user, password) => url.replace('//', `//${user}:${encodeURIComponent(password)}@`)

/** Looks everywhere that a logger could, for each spelling in which a credential travels. */
function expectNoCredential(...values) {
  const text = inspect(values, { depth: Infinity, showHidden: true, maxStringLength: null })
  const logins = [...Object.entries(PASSWORDS), ['admin', WRONG]]
  const headers = logins.map((login) => Buffer.from(login.join(':')).toString('base64'))
  for (const secret of ['sesame', key.api_key, key.encoded, ...headers]) {
    expect(text).not.toContain(secret)
  }
}

beforeAll(async () => {
  cluster = await startSecureCluster()
  url = cluster.nodes[0].url
  await files.write({ 'ca.pem': cluster.authority, 'other.pem': (await createAuthority()).cert })
  await cluster.asAdmin('GET', '/_cluster/health?wait_for_nodes=3&timeout=120s')
  key = await cluster.asAdmin('POST', '/_security/api_key', { name: 'test' })
  await using es = new EsClientBase(
    { format: 1, schema: schemaOf(MODEL) },
    { url, caFile, prefix: 'app-', ...admin },
  )
  await es.note.create({ data: { id: 'first', text: 'Hello' } })
}, 360_000)

afterAll(() => cluster?.close())

describe('signing in', () => {
  // The cluster's name is the first label of the host, so this one decodes to 127.0.0.1.
  const cloudId = () => `test:${btoa(`0.0.1:${new URL(url).port}$127$kibana`)}`

  test.each([
    ['a password', () => admin],
    ['a password in the URL', () => ({ url: loginUrl('admin', PASSWORDS.admin) })],
    ['an encoded API key', () => ({ apiKey: key.encoded })],
    ['an API key as id:secret', () => ({ apiKey: `${key.id}:${key.api_key}` })],
    ['a cloud id', () => ({ url: undefined, cloudId: cloudId(), apiKey: key.encoded })],
  ])('%s reads and writes, and is in no log', async (name, options) => {
    const logged = []
    const es = connect({ ...options(), log: (...entry) => logged.push(entry) })
    await es.note.create({ data: { id: name, text: name } })
    expect(await es.note.findMany({ where: { text: name } })).toEqual([{ id: name, text: name }])
    expect(logged).not.toEqual([])
    expectNoCredential(logged, es, es.note, await es.$health(), await es.$schema.status())
  })

  test('a read-only user can query in "verify" mode', async () => {
    const es = connect({ ...reader, sync: 'verify' })
    const first = { id: 'first', text: 'Hello' }
    expect(await es.note.findUnique({ where: { id: 'first' } })).toEqual(first)
    expect(await es.note.findMany({ where: { text: 'Hello' } })).toEqual([first])
    expect((await es.note.search({ query: 'helo' })).hits[0].item).toEqual(first)
    expect(await es.note.count({ where: { id: 'first' } })).toBe(1)
    const streamed = []
    for await (const note of es.note.stream({ where: { id: 'first' } })) streamed.push(note)
    expect(streamed).toEqual([first])
  })

  test('a read-only user is told of drift in "verify" mode', async () => {
    const es = connect({ ...reader, sync: 'verify' }, MODEL.replace('}', '  stars Int?\n}'))
    expect(await failureOf(es.$connect())).toMatchObject({ code: 'SCHEMA_DRIFT' })
  })
})

describe('a failure names its fix and no credential', () => {
  const otherCa = join(files.dir, 'other.pem')
  const count = (es) => es.note.count()

  test.each([
    ['a wrong password', () => ({ ...admin, password: WRONG }), count, 'AUTH', /`password`/],
    [
      'a wrong password in the URL',
      () => ({ url: loginUrl('admin', WRONG) }),
      count,
      'AUTH',
      /`password`/,
    ],
    ['a wrong API key', () => ({ apiKey: `${key.id}:${WRONG}` }), count, 'AUTH', /`apiKey`/],
    ['no credentials', () => ({}), count, 'AUTH', /`username`/],
    ['no authority', () => ({ ...admin, caFile: undefined }), count, 'CONNECTION', /`caFile`/],
    ['another authority', () => ({ ...admin, caFile: otherCa }), count, 'CONNECTION', /`caFile`/],
    [
      'a host that the certificate does not list',
      () => ({ ...admin, url: url.replace('127.0.0.1', 'localhost') }),
      count,
      'CONNECTION',
      /host name/,
    ],
    [
      'http for https',
      () => ({ url: loginUrl('admin', WRONG).replace('https', 'http') }),
      count,
      'CONNECTION',
      /https:\/\//,
    ],
    [
      'a write by a reader',
      () => ({ ...reader, sync: 'verify' }),
      (es) => es.note.create({ data: { id: 'no', text: 'no' } }),
      'AUTH',
      /privilege.*write/s,
    ],
    [
      'a bulk write by a reader',
      () => ({ ...reader, sync: 'verify' }),
      (es) => es.note.createMany({ data: [{ id: 'no', text: 'no' }] }),
      'AUTH',
      /privilege.*write/s,
    ],
    ['a sync by a reader', () => ({ ...reader, prefix: 'app-new-' }), count, 'AUTH', /privilege/],
    [
      "an index beyond a reader's role",
      () => ({ ...reader, prefix: 'other-', sync: 'verify' }),
      count,
      'AUTH',
      /privilege.*other-note|other-note.*privilege/s,
    ],
  ])('%s', async (_, options, call, code, fix) => {
    const logged = []
    const es = connect({ ...options(), log: (...entry) => logged.push(entry) })
    const error = await failureOf(call(es))
    expect({ code: error.code, message: error.message }).toEqual({
      code,
      message: expect.stringMatching(fix),
    })
    expectNoCredential(error, JSON.stringify(error), logged)
  })
})

describe('the commands', () => {
  const SCHEMA = `datasource search {
    url    = env("SECURE_URL")
    apiKey = env("SECURE_KEY", "")
    caFile = "ca.pem"
    prefix = "app-cli-"
  }\n${MODEL}`
  const projectWith = (env) =>
    createProject({ 'schema.es': SCHEMA, 'ca.pem': cluster.authority, '.env': env })

  test('work with credentials from .env, and neither print nor generate them', async () => {
    const project = await projectWith(`SECURE_URL=${loginUrl('admin', PASSWORDS.admin)}`)
    const results = []
    for (const args of [['push'], ['status', '--json'], ['pull', 'note', '--print']]) {
      results.push(await project.run(args))
    }
    results.push(
      await project.run(['plan', '--exit-code'], {
        env: { SECURE_URL: url, SECURE_KEY: key.encoded },
      }),
    )
    results.push(await project.run(['generate'], { bin: 'es-client' }))
    for (const result of results) expect(result.code, result.stderr).toBe(0)
    expect(await cluster.asAdmin('GET', '/_alias/app-cli-note')).not.toEqual({})

    const written = await readdir(join(project.dir, 'generated'), { recursive: true })
    const generated = written.filter((name) => name.endsWith('.ts'))
    expect(generated).not.toEqual([])
    expectNoCredential(
      results,
      await Promise.all(generated.map((name) => project.read(`generated/${name}`))),
    )
  })

  test.each([
    ['a wrong password', () => ['--url', loginUrl('admin', WRONG), '--json'], /`password`/],
    [
      'a password that is not escaped',
      () => ['--url', url.replace('//', `//admin:${PASSWORDS.admin}@`)],
      /percent-encode/i,
    ],
    ['a mistyped option', () => [`--ulr=${loginUrl('admin', WRONG)}`], /unknown option/],
  ])('report %s without it', async (_, args, fix) => {
    const project = await projectWith(`SECURE_URL=${url}`)
    const result = await project.run(['plan', ...args()])
    expect(result).toMatchObject({ code: 1, stderr: expect.stringMatching(fix) })
    expect(result.stderr).not.toMatch(/^\s+at /m)
    expectNoCredential(result)
  })
})

// Last, since it takes a node away.
test(
  'reads and writes carry on, and none is lost, when a node crashes',
  { timeout: 180_000 },
  async () => {
    const urls = cluster.nodes.map((node) => node.url).reverse()
    const es = connect({ ...admin, url: urls, prefix: 'app-failover-' })
    await es.$connect()
    await cluster.asAdmin('GET', '/_cluster/health?wait_for_status=green&timeout=120s')

    const ids = []
    const write = async (writer, rounds) => {
      for (let round = 0; round < rounds; round++) {
        const { id } = await es.note.create({ data: { id: `${writer}-${round}`, text: 'x' } })
        if (ids.push(id) === 20) void cluster.nodes[2].kill()
        expect(await es.note.findUnique({ where: { id } })).toEqual({ id, text: 'x' })
      }
    }
    await Promise.all(['a', 'b', 'c'].map((writer) => write(writer, 25)))
    await cluster.nodes[2].exited

    expect((await es.note.findMany()).map(({ id }) => id).sort()).toEqual(ids.sort())
    const newcomer = connect({ ...admin, url: urls, prefix: 'app-failover-' })
    expect(await newcomer.note.count()).toBe(75)
  },
)
