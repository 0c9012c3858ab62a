import { spawnSync } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { RELEASES } from '../../packages/local-server/src/engines.js'
import { archiveUrl } from '../../packages/local-server/src/fetch/archive-url.js'
import { fetchDistribution } from '../../packages/local-server/src/fetch/fetch-distribution.js'
import { startContextOf } from '../../packages/local-server/src/local-server-options.js'
import { createProject } from '../support/project.js'
import { javaBin } from './java-bin.js'
import { archiveOf, isChecksum, startMirror } from './mirror.js'

const release = RELEASES['opensearch@2']
const jar = randomBytes(200_000)
const JAR = 'lib/opensearch-2.19.6.jar'
const archive = await archiveOf((await createProject({ [`top/${JAR}`]: jar })).dir, 'top')
const hasMaven = spawnSync('mvn', ['--version']).status === 0

async function setUp(env = {}, served = archive, wanted = release) {
  const mirror = await startMirror(served)
  const cache = await createProject()
  const events = []
  const fetch = (signal?, moreEnv = {}) =>
    fetchDistribution(
      wanted,
      startContextOf({
        signal,
        onEvent: (event) => events.push(event),
        env: {
          ...process.env,
          ES_SCHEMA_CACHE_DIR: cache.dir,
          ES_SCHEMA_DOWNLOAD_URL: mirror.url,
          ES_SCHEMA_SERVER_SOURCE: 'archive',
          ...env,
          ...moreEnv,
        },
      }),
    )
  const notices = () => events.flatMap((event) => event.message ?? []).join('\n')
  return Object.assign(mirror, { cache, events, notices, fetch, cached: () => readdir(cache.dir) })
}

const jarOf = async (fetching) => readFile(join((await fetching).home, JAR))

/** Sends the first half of the archive, then calls back. */
const halfThen = (callback) => (request, response) => {
  if (isChecksum(request)) return false
  response.writeHead(200, { 'content-length': archive.length })
  response.write(archive.subarray(0, archive.length / 2), () => callback(response))
  return true
}

describe.skipIf(process.platform !== 'linux')('the archive', () => {
  test('is downloaded once, with progress, and then comes from the cache', async () => {
    await using mirror = await setUp()
    expect((await jarOf(mirror.fetch())).equals(jar)).toBe(true)
    expect(mirror.events.at(-1)).toEqual({
      kind: 'download',
      done: archive.length,
      total: archive.length,
    })
    await mirror.fetch()
    expect(mirror.requests).toHaveLength(2)
    expect(await mirror.cached()).toEqual(['opensearch-2.19.6-archive'])
  })

  test('of OpenSearch 3 is the bundle, of whose plugins only k-NN stays', async () => {
    const paths = [
      'lib/opensearch-3.5.0.jar',
      'plugins/opensearch-knn/a',
      'plugins/opensearch-ml/a',
    ]
    const bundle = await createProject(Object.fromEntries(paths.map((path) => [`top/${path}`, ''])))
    await using mirror = await setUp(
      {},
      await archiveOf(bundle.dir, 'top'),
      RELEASES['opensearch@3'],
    )
    expect(await readdir(join((await mirror.fetch()).home, 'plugins'))).toEqual(['opensearch-knn'])
    expect(archiveUrl(RELEASES['opensearch@3'], undefined, 'linux-x64').pathname).toBe(
      '/releases/bundle/opensearch/3.5.0/opensearch-3.5.0-linux-x64.tar.gz',
    )
  })

  test('is shared by two starts at once', async () => {
    await using mirror = await setUp()
    const [first, second] = await Promise.all([mirror.fetch(), mirror.fetch()])
    expect(second).toEqual(first)
    expect(mirror.downloads()).toBe(1)
  })

  test('is discarded if its checksum is wrong, and Maven is not tried', async () => {
    await using mirror = await setUp({ ES_SCHEMA_SERVER_SOURCE: '' })
    mirror.intercept = (request, response) => isChecksum(request) && response.end('0'.repeat(128))
    await expect(mirror.fetch()).rejects.toThrow('does not match its published SHA-512')
    expect(await mirror.cached()).toEqual([])
  })

  test('leaves nothing in the cache when the connection is cut, and comes next time', async () => {
    await using mirror = await setUp()
    mirror.intercept = halfThen((response) => response.destroy())
    await expect(mirror.fetch()).rejects.toThrow('could not be downloaded')
    expect(await mirror.cached()).toEqual([])
    mirror.intercept = undefined
    expect((await jarOf(mirror.fetch())).equals(jar)).toBe(true)
  })

  test('leaves nothing in the cache on Ctrl-C', async () => {
    await using mirror = await setUp({ ES_SCHEMA_SERVER_SOURCE: '' })
    const interrupt = new AbortController()
    mirror.intercept = halfThen(() => interrupt.abort())
    await expect(mirror.fetch(interrupt.signal)).rejects.toMatchObject({ name: 'AbortError' })
    expect(await mirror.cached()).toEqual([])
  })

  test('comes whole after a process was killed while downloading it', async () => {
    await using mirror = await setUp()
    const project = await createProject({ 'schema.es': 'model A { id String @id }' })
    const dev = project.start(['dev', '--engine', 'opensearch@2', '--port', '0'], {
      env: {
        ES_SCHEMA_CACHE_DIR: mirror.cache.dir,
        ES_SCHEMA_DOWNLOAD_URL: mirror.url,
        ES_SCHEMA_SERVER_SOURCE: 'archive',
      },
    })
    mirror.intercept = halfThen(() => dev.stop('SIGKILL'))
    await dev.exited
    expect(await mirror.cached()).toContainEqual(expect.stringContaining('.partial-'))
    mirror.intercept = undefined
    expect((await jarOf(mirror.fetch())).equals(jar)).toBe(true)
    expect(await mirror.cached()).toEqual(['opensearch-2.19.6-archive'])
  })

  test.each([
    ['is no archive', async () => randomBytes(5000), 'could not be unpacked'],
    [
      'holds no server',
      async () => archiveOf((await createProject({ 'top/readme': 'x' })).dir, 'top'),
      'holds no Elasticsearch or OpenSearch',
    ],
  ])('is refused if it %s', async (_, make, message) => {
    await using mirror = await setUp({}, await make())
    await expect(mirror.fetch()).rejects.toThrow(message)
    expect(await mirror.cached()).toEqual([])
  })

  test("is fetched with the mirror's credentials, which are never shown", async () => {
    await using mirror = await setUp()
    mirror.intercept = (request, response) => !isChecksum(request) && response.writeHead(403).end()
    const env = { ES_SCHEMA_DOWNLOAD_URL: mirror.url.replace('//', '//me:s%40cret@') }
    const error = await mirror.fetch(undefined, env).catch((error) => error)
    expect(mirror.requests[1].headers.authorization).toBe(`Basic ${btoa('me:s@cret')}`)
    expect(error.message).toContain('HTTP 403')
    expect(error.message + mirror.notices()).not.toContain('cret')
  })

  test.each([
    ['is missing', (_, response) => response.writeHead(404).end(), 'HTTP 404'],
    ['is a login page', (_, response) => response.end('<html>'), 'other than a checksum'],
    ['never answers', () => true, 'no answer'],
  ])('gives way to Maven if it %s, and both reasons are told', async (_, intercept, reason) => {
    await using mirror = await setUp({ ES_SCHEMA_SERVER_SOURCE: '', PATH: await javaBin([17]) })
    mirror.intercept = intercept
    const error = await mirror.fetch().catch((error) => error)
    expect(mirror.notices()).toMatch(new RegExp(`${reason}.* Trying Maven`))
    expect(error.message).toMatch(new RegExp(`${reason}[^]*mvn. is not installed`))
  })

  test('gives way to a server put together by Maven', { timeout: 300_000 }, async (context) => {
    context.skip(!hasMaven, 'mvn is not installed')
    await using mirror = await setUp({ ES_SCHEMA_SERVER_SOURCE: '' })
    mirror.intercept = (_, response) => response.destroy()
    const { home } = await mirror.fetch()
    expect(await readdir(join(home, 'modules'))).toContain('lang-painless')
    expect(await mirror.cached()).toEqual(['opensearch-2.19.6-maven'])
  })
})

test('an unknown source is refused', async () => {
  await using mirror = await setUp({ ES_SCHEMA_SERVER_SOURCE: 'docker' })
  await expect(mirror.fetch()).rejects.toThrow('ES_SCHEMA_SERVER_SOURCE is "docker".')
})

test.each([
  ['linux-x64', 'elasticsearch-9.4.3-linux-x86_64.tar.gz'],
  ['darwin-arm64', 'elasticsearch-9.4.3-darwin-aarch64.tar.gz'],
  ['win32-x64', 'elasticsearch-9.4.3-windows-x86_64.zip'],
])("a mirror is asked for the vendor's file name on %s", (platform, file) => {
  const url = archiveUrl(RELEASES['elasticsearch@9'], 'http://127.0.0.1/es/', platform)
  expect(url.href).toBe(`http://127.0.0.1/es/${file}`)
})
