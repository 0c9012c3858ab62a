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
  expect(() => endpointOf({ url: [{ env: 'NOT_SET_ANYWHERE' }] })).toThrow(
    'NOT_SET_ANYWHERE is not set',
  )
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
  [{ password: 'p' }, 'needs a `username`'],
])('%j is refused', (options, message) => {
  expect(() => resolveSettings({}, options)).toThrow(message)
})
