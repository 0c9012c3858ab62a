import { setTimeout } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { clientFor, failureOf } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { createProject } from '../support/project.js'

const MODEL = 'model Note {\n  id String @id\n  text String\n}\n'
const direct = clientFor(MODEL)
await direct.note.create({ data: { id: 'first', text: 'Hello' }, refresh: true })
const { prefix } = direct

const page = (status) => (proxy) => {
  const body = '<html><body><h1>Gateway</h1></body></html>'
  proxy.rule = () => ({ answer: { status, headers: { 'content-type': 'text/html' }, body } })
}

const OUTAGES = [
  ['refuses connections', (proxy) => proxy.stop(), 'CONNECTION', /Cannot reach .*127\.0\.0\.1/],
  [
    'cuts connections',
    (proxy) => (proxy.rule = () => ({ drop: 'before' })),
    'CONNECTION',
    /was lost/,
  ],
  ['is silent', (proxy) => (proxy.rule = () => ({ silent: true })), 'TIMEOUT', /within 300 ms/],
  ['is behind an error page', page(502), 'CONNECTION', /502 with an HTML page/],
  ['is behind a login page', page(200), 'CONNECTION', /200 with an HTML page/],
]

test.each(OUTAGES)(
  'a server that %s fails a call clearly, and the same client works once it is back',
  async (_, begin, code, message) => {
    await using proxy = await startFaultProxy()
    const es = clientFor(MODEL, { url: proxy.url, prefix, retries: 2 })
    await es.$connect()
    await begin(proxy)
    const error = await failureOf(es.note.count({ timeout: 300 }))
    expect({ code: error.code, message: error.message }).toEqual({
      code,
      message: expect.stringMatching(message),
    })
    expect(error.message).toContain(proxy.url)
    if (code === 'CONNECTION') expect(error.meta.url).toBe(proxy.url)
    await proxy.stop()
    await proxy.resume()
    proxy.rule = undefined
    expect(await es.note.count()).toBe(1)
  },
)

test.each(OUTAGES.filter(([, , code]) => code !== 'TIMEOUT'))(
  'a connect to a server that %s can be tried again',
  async (_, begin, code) => {
    await using proxy = await startFaultProxy()
    const es = clientFor(MODEL, { url: proxy.url, prefix, retries: 1 })
    await begin(proxy)
    expect(await failureOf(es.$connect())).toMatchObject({ code })
    await proxy.stop()
    await proxy.resume()
    proxy.rule = undefined
    expect(await es.note.count()).toBe(1)
  },
)

test('a silent server is waited for once, not once for each retry', async () => {
  await using proxy = await startFaultProxy()
  proxy.rule = () => ({ silent: true })
  const es = clientFor(MODEL, { url: proxy.url, prefix, timeout: 2000 })
  expect(await failureOf(es.$connect())).toMatchObject({ code: 'TIMEOUT' })
  const lines = proxy.requests.map(({ method, path }) => `${method} ${path}`)
  expect(lines).toEqual([...new Set(lines)])
  proxy.rule = undefined
  expect(await es.note.count()).toBe(1)
})

const WITH_TIMEOUT = {
  $connect: (es, timeout) => es.$connect({ timeout }),
  ...Object.fromEntries(
    ['plan', 'push', 'status', 'prune', 'drop'].map((name) => [
      `$schema.${name}`,
      (es, timeout) => es.$schema[name]({ timeout }),
    ]),
  ),
}

test.each(Object.keys(WITH_TIMEOUT))('%s gives each request its timeout', async (name) => {
  await using proxy = await startFaultProxy()
  const es = clientFor(MODEL, { url: proxy.url })
  const call = (timeout) => failureOf(WITH_TIMEOUT[name](es, timeout))
  proxy.rule = () => ({ silent: true })
  expect(await call(100)).toMatchObject({ code: 'TIMEOUT', meta: { timeout: 100 } })
  proxy.rule = undefined
  await es.$health()
  proxy.rule = () => ({ silent: true })
  expect(await call(150)).toMatchObject({ code: 'TIMEOUT', meta: { timeout: 150 } })
  expect(await call(0)).toMatchObject({ code: 'VALIDATION', meta: { path: 'timeout' } })
})

test('the timeout of a query does not stop the connect that it begins', async () => {
  await using proxy = await startFaultProxy()
  const es = clientFor(MODEL, { url: proxy.url, prefix })
  proxy.rule = ({ path }) => (path === '/' ? setTimeout(300) : undefined)
  const [, other] = await Promise.allSettled([es.note.count({ timeout: 100 }), es.note.count()])
  expect(other).toEqual({ status: 'fulfilled', value: 1 })
})

test('a silent node gives way to the next', async () => {
  await using silent = await startFaultProxy()
  await using working = await startFaultProxy()
  silent.rule = () => ({ silent: true })
  const es = clientFor(MODEL, { url: [silent.url, working.url], prefix, timeout: 3000 })
  for (let call = 0; call < 6; call++) expect(await es.note.count()).toBe(1)
  expect(silent.requests.length).toBeLessThanOrEqual(2)
})

test('a URL with a path prefix syncs, writes and reads through a gateway', async () => {
  await using gateway = await startFaultProxy(undefined, '/search/prod')
  const es = clientFor(MODEL, { url: `${gateway.url}/` })
  await es.note.create({ data: { id: 'a', text: 'Below a path' } })
  expect(await es.note.findMany()).toEqual([{ id: 'a', text: 'Below a path' }])
  await es.$disconnect()
})

test('a command reports an error page in a sentence', async () => {
  await using proxy = await startFaultProxy()
  page(200)(proxy)
  const project = await createProject({ 'schema.es': MODEL })
  const { code, stdout, stderr } = await project.run(['plan', '--url', proxy.url])
  expect({ code, stdout }).toEqual({ code: 1, stdout: '' })
  expect(stderr).toMatch(/^error: .*answered 200 with an HTML page.*\n$/)
})
