import { join } from 'node:path'
import { inspect } from 'node:util'
import { officialClient } from 'es-schema/official'
import { generate } from 'selfsigned'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { clientFor, failureOf, newPrefix, serverUrl } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { createProject } from '../support/project.js'
import { item } from '../sync/support/indexes.js'
import { startForwardProxy, startSigningGateway, startTlsGateway } from './gateways.js'
import { createAuthority } from './secure-cluster.js'

const SCHEMA = item('n Int')
const prefix = newPrefix()
const files = await createProject()
const file = (name) => join(files.dir, name)
const open = (options, schema = SCHEMA) => clientFor(schema, { prefix, retries: 1, ...options })
const datasource = (...lines) =>
  `datasource d {\n prefix = "${newPrefix()}"\n${lines.join('\n')}\n}\n`

/** Every secret here has "sesame" in it. */
function expectNoSecret(...values) {
  expect(
    inspect(values, { depth: Infinity, showHidden: true, maxStringLength: null }),
  ).not.toContain('sesame')
}

async function expectFailure(options, code, message) {
  const error = await failureOf(open(options).item.count())
  expect(error).toMatchObject({ code, message: expect.stringMatching(message) })
  expectNoSecret(error)
}

// The credential chain must find these keys or none, and never ask a metadata address.
beforeEach(() => {
  for (const name of Object.keys(process.env))
    if (name.startsWith('AWS_')) vi.stubEnv(name, undefined)
  vi.stubEnv('AWS_EC2_METADATA_DISABLED', 'true')
  vi.stubEnv('AWS_CONFIG_FILE', file('no-config'))
  vi.stubEnv('AWS_SHARED_CREDENTIALS_FILE', file('no-credentials'))
  vi.stubEnv('AWS_ACCESS_KEY_ID', 'FIRST')
  vi.stubEnv('AWS_SECRET_ACCESS_KEY', 'sesame/1+')
  vi.stubEnv('AWS_SESSION_TOKEN', 'sesame-token')
})

describe("Amazon's signature", () => {
  const FIRST = { FIRST: { secret: 'sesame/1+', token: 'sesame-token' } }
  const SECOND = { SECOND: { secret: 'sesame-2' } }
  const awsRegion = 'eu-west-1'

  test('holds for bodies, queries, odd names, a rebuild, retries and compression', async () => {
    const gateway = await startSigningGateway(FIRST, {
      scope: 'eu-west-1/aoss',
      pathPrefix: '/my%20es',
    })
    const logged = []
    const options = {
      url: gateway.url,
      awsRegion,
      awsService: 'aoss',
      prefix: `${newPrefix()}é+(!'&=%`,
    }
    const es = open({ ...options, log: (...entry) => logged.push(entry) })
    const ids = ['a b/c?d#e', '..', "é😀*+%20'"]
    await es.item.createMany({ data: ids.map((id) => ({ id, n: 1 })) })
    for (const id of ids) expect(await es.item.findUnique({ where: { id } })).toEqual({ id, n: 1 })
    gateway.failures = 1
    expect(await es.item.withIndex(['item', 'none-*']).count()).toBe(3)

    const official = await officialClient(es)
    const index = `${options.prefix}item`
    const query = { ids: { values: ids } }
    expect((await official.count({ index, query }, { compression: true })).count).toBe(3)
    expect(gateway.accepted.at(-1).headers['content-encoding']).toBe('gzip')
    expect((await official.get({ index, id: ids[2] })).found).toBe(true)
    expect((await official.count({ index, q: 'n:(+1 OR "2") OR id:é*' })).count).toBe(3)
    expect(await open(options, item('n Keyword')).item.count({ where: { n: '1' } })).toBe(3)
    expect(gateway.refused).toEqual([])
    expectNoSecret(es, logged)
  })

  test('keys that were rotated in a file are read again', async () => {
    for (const name of ['ACCESS_KEY_ID', 'SECRET_ACCESS_KEY', 'SESSION_TOKEN'])
      vi.stubEnv(`AWS_${name}`, undefined)
    vi.stubEnv('AWS_SHARED_CREDENTIALS_FILE', file('credentials'))
    const rotate = (id) =>
      files.write({
        credentials: `[default]\naws_access_key_id=${id}\naws_secret_access_key=sesame-2\n`,
      })
    await rotate('OLD')
    const gateway = await startSigningGateway({ OLD: SECOND.SECOND })
    const es = open({ url: gateway.url, awsRegion })
    await es.$connect()
    await rotate('SECOND')
    gateway.keys = SECOND
    await es.item.create({ data: { id: 'rotated', n: 1 } })
    expect([gateway.refused.length, gateway.accepted.at(-1).keyId]).toEqual([1, 'SECOND'])
  })

  test('a function is asked again only when its keys are about to expire', async () => {
    const gateway = await startSigningGateway({ ...SECOND, SOON: SECOND.SECOND })
    const lasting = (accessKeyId, seconds) => ({
      accessKeyId,
      secretAccessKey: 'sesame-2',
      expiration: new Date(Date.now() + seconds * 1000),
    })
    const awsCredentials = vi
      .fn(async () => lasting('SECOND', 3600))
      .mockResolvedValueOnce(lasting('SOON', 30))
    const es = open({ url: gateway.url, awsRegion, awsCredentials })
    await es.item.count()
    await es.item.count()
    expect(awsCredentials).toHaveBeenCalledTimes(2)
    expect([...new Set(gateway.accepted.map(({ keyId }) => keyId))]).toEqual(['SOON', 'SECOND'])
  })

  test('each failure names its cause, and no secret', async () => {
    const { url } = await startSigningGateway(FIRST)
    await expectFailure({ url }, 'AUTH', /Set `awsRegion`/)
    await expectFailure({ url, awsRegion: 'us-east-1' }, 'AUTH', /signature.*`awsRegion`/)
    const never = () => new Promise(() => {})
    await expectFailure(
      { url, awsRegion, awsCredentials: never, timeout: 100 },
      'TIMEOUT',
      /100 ms/,
    )
    vi.stubEnv('AWS_SESSION_TOKEN', 'sesame-old')
    await expectFailure({ url, awsRegion }, 'AUTH', /expired/)
    vi.stubEnv('AWS_ACCESS_KEY_ID', undefined)
    await expectFailure({ url, awsRegion }, 'AUTH', /no AWS credentials/)
  })

  test('the commands sign from the datasource, also through a proxy', async () => {
    const gateway = await startSigningGateway(FIRST)
    const proxy = await startForwardProxy('me:sesame', gateway.url)
    const login = proxy.url.replace('//', '//me:sesame@')
    const project = await createProject({
      'schema.es': datasource('awsRegion = "eu-west-1"', 'proxy = env("SEARCH_PROXY")') + SCHEMA,
      '.env': `GATEWAY=${gateway.url}\nELASTICSEARCH_URL=\${GATEWAY}\nSEARCH_PROXY=${login}\n`,
      'rows.csv': 'id,n\na,1\n',
    })
    for (const args of [['push'], ['import', 'Item', 'rows.csv'], ['pull', '--print']]) {
      const result = await project.run(args, { env: { ELASTICSEARCH_URL: undefined } })
      expect(result).toMatchObject({ code: 0 })
      expectNoSecret(result)
    }
    expect([gateway.refused, proxy.seen.length]).toEqual([[], gateway.accepted.length])
    expect(proxy.seen).not.toContain('CONNECT')
  })
})

describe('a forward proxy, and client certificates', async () => {
  const authority = await createAuthority()
  const ca = { key: authority.private, cert: authority.cert }
  const issue = (name, options) =>
    generate([{ name: 'commonName', value: name }], { algorithm: 'sha256', ca, ...options })
  const node = await issue('node', {
    extensions: [{ name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] }],
  })
  const user = await issue('user', { passphrase: 'sesame-key' })
  await files.write({
    'ca.pem': ca.cert,
    'user.crt': user.cert,
    'user.key': user.private,
    'node.key': node.private,
  })
  const startGateway = () => startTlsGateway({ key: node.private, cert: node.cert, ca: ca.cert })
  const identity = {
    caFile: file('ca.pem'),
    certFile: file('user.crt'),
    keyFile: file('user.key'),
    keyPassphrase: 'sesame-key',
  }
  const through = ({ url }, password = 'sesame%40%C3%A9') => url.replace('//', `//me:${password}@`)

  test.each(['http', 'https'])('an %s target is reached through the proxy', async (protocol) => {
    const url = protocol === 'http' ? serverUrl : await startGateway()
    const proxy = await startForwardProxy('me:sesame@é', url)
    const es = open({ url, ...identity, proxy: through(proxy) })
    expect(await es.item.save({ data: { id: protocol, n: 1 } })).toEqual({ id: protocol, n: 1 })
    expect(proxy.seen[0]).toBe(protocol === 'http' ? 'GET' : 'CONNECT')
    expectNoSecret(es)
    await expectFailure(
      { url, ...identity, proxy: through(proxy, 'sesame-wrong') },
      'AUTH',
      /`proxy`/,
    )
    const gone = await startFaultProxy()
    await gone.close()
    await expectFailure(
      { url, ...identity, proxy: through(gone) },
      'CONNECTION',
      /through the proxy/,
    )
  })

  test('a certificate signs in, and each mistake is named', async () => {
    const url = await startGateway()
    expect((await open({ url, ...identity }).$health()).nodes).toBe(1)
    await expectFailure({ url, caFile: identity.caFile }, 'CONNECTION', /`certFile`/)
    await expectFailure(
      { url, ...identity, keyPassphrase: 'sesame-no' },
      'VALIDATION',
      /`keyPassphrase`/,
    )
    await expectFailure(
      { url, ...identity, keyFile: file('node.key') },
      'VALIDATION',
      /not the key/,
    )
    await expectFailure({ url, ...identity, keyFile: 'sesame' }, 'VALIDATION', /ENOENT/)
  })

  test('the commands take both from the datasource, and generate leaves the secrets out', async () => {
    const url = await startGateway()
    const proxy = await startForwardProxy('me:sesame@é', url)
    const keys = Object.entries({ url, ...identity, proxy: through(proxy) })
    const project = await createProject({
      'schema.es': `generator g {\n output = "./out"\n}\n${datasource(...keys.map(([key, value]) => `${key} = "${value}"`))}${SCHEMA}`,
    })
    const results = [
      await project.run(['push']),
      await project.run(['generate'], { bin: 'es-client' }),
    ]
    expect(results).toMatchObject([{ code: 0 }, { code: 0 }])
    expect(proxy.seen).toContain('CONNECT')
    const definition = await project.read('out/definition.ts')
    expect(definition).toContain(proxy.url)
    expectNoSecret(results, definition)
  })
})
