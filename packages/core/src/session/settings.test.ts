import { expect, test, vi } from 'vitest'
import { resolveSettings } from './settings.js'

const endpointOf = (datasource, options) => resolveSettings(datasource, options).target.endpoint

test('with no url, the environment decides, then the default', () => {
  vi.stubEnv('ELASTICSEARCH_URL', '')
  expect(endpointOf({}).nodes).toEqual(['http://localhost:9200'])
  vi.stubEnv('ELASTICSEARCH_URL', 'http://127.0.0.1:1/es/, http://127.0.0.1:2')
  expect(endpointOf({}).nodes).toEqual(['http://127.0.0.1:1/es', 'http://127.0.0.1:2'])
})

test('a url variable that is not set is named, not replaced by the default', () => {
  const { resolve } = resolveSettings({ url: [{ env: 'NOT_SET_ANYWHERE' }] }).target
  expect(resolve).toThrow('NOT_SET_ANYWHERE is not set')
  vi.stubEnv('NOT_SET_ANYWHERE', 'http://127.0.0.1:1')
  expect(resolve().nodes).toEqual(['http://127.0.0.1:1'])
})

test('credentials move out of the address', () => {
  expect(endpointOf({}, { url: 'https://me:p%40ss@127.0.0.1:1' })).toMatchObject({
    nodes: ['https://127.0.0.1:1'],
    auth: { username: 'me', password: 'p@ss' },
  })
})

test.each([
  'me:hunter2@127.0.0.1:1',
  'http://me:hunter2/x@127.0.0.1',
  'http://me:12/hunter2@127.0.0.1',
  'http://me:12#hunter2@127.0.0.1',
])('the bad address %s is refused without showing its password', (url) => {
  expect(() => endpointOf({}, { url })).toThrow(/^Invalid `url`(?!.*hunter2)/)
})

test("an option replaces the datasource's other way to say the same", () => {
  const datasource = { cloudId: 'x', apiKey: 'key' }
  expect(
    endpointOf(datasource, { url: 'http://127.0.0.1:1', username: 'me', password: 'p' }),
  ).toMatchObject({
    nodes: ['http://127.0.0.1:1'],
    auth: { username: 'me', password: 'p' },
  })
})

test('signing and a login replace each other, and neither goes to the local server', () => {
  const url = 'http://127.0.0.1:1'
  const datasource = { awsRegion: 'eu-west-1', proxy: 'http://me:p%40ss@127.0.0.1:2' }
  expect(endpointOf(datasource, { url })).toMatchObject({
    aws: { region: 'eu-west-1', service: 'es' },
    proxy: { origin: 'http://127.0.0.1:2', login: { username: 'me', password: 'p@ss' } },
  })
  expect(endpointOf(datasource, { url, apiKey: 'key' }).aws).toBeUndefined()
  expect(endpointOf({ apiKey: 'key' }, { url, awsRegion: 'eu-west-1' }).auth).toBeUndefined()
  const direct = { aws: undefined, proxy: undefined }
  expect(endpointOf(datasource, { url, awsRegion: '', proxy: '' })).toMatchObject(direct)
  vi.stubEnv('ES_SCHEMA_LOCAL_URL', url)
  expect(endpointOf(datasource, { url })).toMatchObject(direct)
})

test('the proxy variables of the environment are not read', () => {
  for (const name of ['HTTP_PROXY', 'http_proxy']) vi.stubEnv(name, 'http://127.0.0.1:2')
  expect(endpointOf({}, { url: 'http://127.0.0.1:1' }).proxy).toBeUndefined()
})

test('a cloud id gives its address, port included', () => {
  const cloudId = `name:${Buffer.from('cloud.example:9243$abc$def').toString('base64')}`
  expect(endpointOf({}, { cloudId }).nodes).toEqual(['https://abc.cloud.example:9243'])
})

test.each([
  [{ timout: 5 }, 'Did you mean `timeout`?'],
  [{ timeout: 0 }, 'Invalid `timeout`'],
  [{ prefix: 'Prod-' }, 'lower case'],
  [{ prefix: 'a*' }, 'cannot contain "*"'],
  [{ refresh: 'wait' }, 'Invalid `refresh`'],
  [{ log: ['requests'] }, 'Did you mean `request`?'],
  [{ client: {} }, 'Expected a Client'],
  [{ url: [] }, 'empty'],
  [{ url: 'http://${HOST}:9200' }, 'was not expanded'],
  [{ prefix: '${STAGE}-' }, 'was not expanded'],
  [{ provider: 'opensaerch' }, 'Did you mean `opensearch`?'],
  [{ proxy: 'socks5://127.0.0.1:1' }, 'Invalid `proxy`'],
  [{ keyFile: 'key.pem' }, 'needs a `certFile`'],
  [{ awsRegion: 'EU West' }, 'the name of a region'],
  [{ awsRegion: 'eu-west-1', awsService: 's3' }, 'Invalid `awsService`'],
  [{ awsRegion: 'eu-west-1', apiKey: 'key' }, 'cannot have a password'],
  [{ awsRegion: 'eu-west-1', awsCredentials: { accessKeyId: 'a' } }, 'Invalid `awsCredentials`'],
  [{ password: 'p' }, 'needs a `username`'],
])('%j is refused', (options, message) => {
  expect(() => resolveSettings({}, options)).toThrow(message)
})
