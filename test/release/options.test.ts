import { Client } from '@elastic/elasticsearch'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { failureOf, newPrefix } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { describeEachRelease, today } from '../support/release.js'
import { propertiesOf } from './declarations.js'

const SCHEMA = 'model Item {\n  id String @id\n}'
const codeOf = async (call) => (await failureOf(call)).code

async function sendsPassword(open, proxy) {
  await open({ username: 'ann', password: 'secret' }).$health()
  expect(proxy.requests[0].headers.authorization).toBe(`Basic ${btoa('ann:secret')}`)
}

/** What each option does. `open` gives a client whose requests pass `proxy`. */
const EFFECTS = {
  async url(open, proxy) {
    await open({ url: [proxy.url] }).$health()
    expect(proxy.requests).not.toEqual([])
  },
  // Connecting would leave this machine.
  cloudId(open) {
    const es = open({ url: undefined, cloudId: `name:${btoa('cloud.invalid$abc$def')}` })
    expect(es.item.inspect('count').path).toContain('item')
  },
  async apiKey(open, proxy) {
    await open({ apiKey: 'id:key' }).$health()
    expect(proxy.requests[0].headers.authorization).toBe(`ApiKey ${btoa('id:key')}`)
  },
  username: sendsPassword,
  password: sendsPassword,
  async caFile(open) {
    const error = await failureOf(() => open({ caFile: 'no-such-file.pem' }).$health())
    expect(error).toMatchObject({ code: 'VALIDATION', meta: { path: 'caFile' } })
  },
  async prefix(open) {
    const prefix = newPrefix()
    const error = await failureOf(open({ prefix, sync: 'manual' }).item.count())
    expect(error).toMatchObject({ code: 'INDEX_MISSING', meta: { index: `${prefix}item` } })
  },
  async sync(open) {
    const prefix = newPrefix()
    expect(await codeOf(open({ prefix, sync: 'verify' }).$connect())).toBe('SCHEMA_DRIFT')
    const lock = { index: `${prefix}locks`, lease: 5000 }
    const es = open({ prefix, sync: { mode: 'recreate', background: true, timeout: 60_000, lock } })
    await es.$connect()
    await es.$schema.settled()
    expect(await open({ prefix, sync: { mode: 'smooth', lock: false } }).item.count()).toBe(0)
  },
  async refresh(open, proxy) {
    await open({ refresh: true }).item.save({ data: { id: 'a' } })
    expect(proxy.requests.at(-1).query.refresh).toBe('true')
  },
  async timeout(open, proxy) {
    proxy.rule = () => ({ silent: true })
    const error = await failureOf(open({ timeout: 50, retries: 0 }).$health())
    expect(error).toMatchObject({ code: 'TIMEOUT', meta: { timeout: 50 } })
  },
  async retries(open, proxy) {
    const es = open({ retries: 1 })
    await es.$connect()
    proxy.requests.length = 0
    proxy.rule = () => ({ answer: { status: 429, body: {} } })
    expect(await codeOf(es.item.count())).toBe('SERVER')
    expect(proxy.requests).toHaveLength(2)
  },
  async batch(open, proxy) {
    const es = open({ batch: false })
    await es.$connect()
    proxy.requests.length = 0
    await Promise.all(['a', 'b'].map((id) => es.item.findUnique({ where: { id } })))
    expect(proxy.requests).toHaveLength(2)
  },
  async maxSkip(open) {
    expect(await codeOf(open({ maxSkip: 5 }).item.findMany({ skip: 6 }))).toBe('VALIDATION')
  },
  async log(open) {
    const lines = []
    await open({ log: (line) => lines.push(line) }).item.count()
    expect(lines.join('\n')).toContain('item/_')
  },
  async client(open, proxy) {
    const client = new Client({ node: proxy.url, headers: { 'x-own': 'yes' } })
    onTestFinished(() => client.close())
    await open({ url: undefined, client }).$health()
    expect(proxy.requests[0].headers['x-own']).toBe('yes')
  },
}

describeEachRelease('client options', (release) => {
  let prefix
  beforeAll(async () => {
    const es = release.clientFor(SCHEMA)
    await es.$connect()
    prefix = es.prefix
  })

  test('are all tried here', () => {
    const options = propertiesOf(release.root, 'EsClientOptions')
    expect(options).toContain('url')
    expect(options.filter((name) => !(name in EFFECTS))).toEqual([])
  })

  describe.each([release, today])('on $name', (build) => {
    test.each(Object.keys(EFFECTS))('%s has its effect', async (name) => {
      await using proxy = await startFaultProxy()
      const clients = []
      await EFFECTS[name]((options) => {
        clients.push(build.clientFor(SCHEMA, { url: proxy.url, prefix, ...options }))
        return clients.at(-1)
      }, proxy)
      await Promise.all(clients.map((es) => es.$disconnect()))
    })
  })
})
