import { once } from 'node:events'
import { chmod, readdir, symlink } from 'node:fs/promises'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { startLocalServer } from '@es-schema/local-server'
import { expect, test } from 'vitest'
import { chooseDistribution } from '../../packages/local-server/src/choose-distribution.js'
import { startContextOf } from '../../packages/local-server/src/local-server-options.js'
import { openNodeFolder } from '../../packages/local-server/src/run/open-node-folder.js'
import { SHORT_LIVED_JVM } from '../support/cluster.js'
import { processesMentioning } from '../support/processes.js'
import { createProject } from '../support/project.js'
import { archiveOf, startMirror } from './mirror.js'

const real = await chooseDistribution({}, startContextOf({}))
const ES_9 = { product: 'elasticsearch', version: '9.4.3' }

test('an archive runs on the Java it brings, and stops whole', { timeout: 240_000 }, async () => {
  const project = await createProject({
    'top/jdk/bin/java': `#!/bin/sh\nexec '${real.java}' "$@"\n`,
  })
  await chmod(join(project.dir, 'top/jdk/bin/java'), 0o755)
  for (const name of ['config', 'lib', 'modules', 'plugins', 'bin']) {
    await symlink(join(real.home, name), join(project.dir, 'top', name))
  }
  await using mirror = await startMirror(await archiveOf(project.dir, 'top'))
  const options = {
    engine: `elasticsearch@${Number.parseInt(real.version)}`,
    folder: join(project.dir, 'my data'),
    port: 0,
    javaOptions: SHORT_LIVED_JVM,
    env: {
      ES_SCHEMA_CACHE_DIR: join(project.dir, 'cache'),
      ES_SCHEMA_DOWNLOAD_URL: mirror.url,
      ES_SCHEMA_SERVER_SOURCE: 'archive',
    },
  }
  const { java, home } = await chooseDistribution(options, startContextOf(options))
  expect(java).toBe(join(home, 'jdk/bin/java'))

  const server = await startLocalServer(options)
  try {
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:[1-9]\d+$/)
    expect((await (await fetch(server.url)).json()).version.number).toBe(real.version)
    expect(processesMentioning(project.dir)).not.toEqual([])
    await expect(startLocalServer(options)).rejects.toThrow('Another server is already running')
  } finally {
    await server.stop()
  }
  expect(processesMentioning(project.dir)).toEqual([])
  expect(mirror.downloads()).toBe(1)
})

test('a server that cannot start gives its own reason and its log', async () => {
  const { dir } = await createProject()
  const starting = startLocalServer({ folder: dir, port: 0, javaOptions: ['-XX:NoSuchOption'] })
  await expect(starting).rejects.toMatchObject({
    message: expect.stringMatching(/stopped while starting: .*NoSuchOption/s),
    nextStep: expect.stringContaining('server.log'),
  })
})

test('Ctrl-C during the start leaves no process', async () => {
  const { dir } = await createProject()
  const interrupt = new AbortController()
  const starting = startLocalServer({ folder: dir, port: 0, signal: interrupt.signal })
  await expect.poll(() => processesMentioning(dir), { timeout: 50_000 }).not.toEqual([])
  interrupt.abort()
  await expect(starting).rejects.toMatchObject({ name: 'AbortError' })
  await expect.poll(() => processesMentioning(dir), { timeout: 5000 }).toEqual([])
})

test('a busy port is refused before anything is written', async () => {
  const { dir } = await createProject()
  const busy = createServer().listen(0, '127.0.0.1')
  await once(busy, 'listening')
  const { port } = busy.address()
  await expect(startLocalServer({ folder: dir, port })).rejects.toThrow(
    `Port ${port} is already in use.`,
  )
  expect(await readdir(dir)).toEqual([])
  busy.close()
})

test('a named home is used as it is, if it is what was asked for', async () => {
  const { dir } = await createProject({ 'old/lib/elasticsearch-7.17.0.jar': '' })
  const choose = (home, engine?) => chooseDistribution({ home, engine }, startContextOf({}))
  expect(await choose(real.home)).toEqual(real)
  await expect(choose(real.home, 'opensearch@2')).rejects.toThrow(
    `holds Elasticsearch ${real.version}`,
  )
  await expect(choose(join(dir, 'old'))).rejects.toThrow('holds Elasticsearch 7.17.0')
  await expect(choose(dir)).rejects.toThrow('is not an unpacked Elasticsearch or OpenSearch')
})

async function open(dir, release, env = {}) {
  const notices = []
  const context = startContextOf({ env, onEvent: ({ message }) => notices.push(message) })
  const { path, unlock } = await openNodeFolder(dir, release, context)
  await unlock()
  return { path, notices }
}

test('each engine has its own data, and a change of engine says so', async () => {
  const { dir } = await createProject()
  expect(await open(dir, ES_9)).toEqual({ path: join(dir, 'elasticsearch-9'), notices: [] })
  expect(await open(dir, { product: 'opensearch', version: '2.19.6' })).toEqual({
    path: join(dir, 'opensearch-2'),
    notices: [expect.stringContaining('The data of elasticsearch-9 stays')],
  })
})

test.each([
  ['{"format":1,"id":"a","version":"9.10.0"}', 'Elasticsearch 9.10.0, which 9.4.3 cannot open'],
  ['{"format":2}', 'written by a later es-schema'],
  ['{"format":', 'is damaged'],
  ['null', 'is damaged'],
])('data marked %s is refused and left alone', async (record, message) => {
  const project = await createProject({ 'elasticsearch-9/server.json': record })
  await expect(open(project.dir, ES_9)).rejects.toThrow(message)
  expect(await project.read('elasticsearch-9/server.json')).toBe(record)
})

test('data of an earlier version opens', async () => {
  const record = { format: 1, id: 'a', version: '9.1.0' }
  const project = await createProject({ 'elasticsearch-9/server.json': JSON.stringify(record) })
  await open(project.dir, ES_9)
  expect(JSON.parse(await project.read('elasticsearch-9/server.json'))).toEqual({
    ...record,
    version: '9.4.3',
  })
})

test("under root, a private project's data is kept where the server can reach it", async (context) => {
  context.skip(process.getuid?.() !== 0, 'only root runs the server as another user')
  const [project, cache] = [await createProject(), await createProject()]
  await chmod(project.dir, 0o700)
  const first = await open(project.dir, ES_9, { ES_SCHEMA_CACHE_DIR: cache.dir })
  expect(first.path.startsWith(cache.dir)).toBe(true)
  expect(first.notices).toEqual([expect.stringContaining(first.path)])
  expect(await open(project.dir, ES_9, { ES_SCHEMA_CACHE_DIR: cache.dir })).toEqual(first)
})
