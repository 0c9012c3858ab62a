import { hashSync } from 'bcryptjs'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { clientFor, failureOf } from '../support/client.js'
import { startCluster } from '../support/cluster.js'
import { item, numbered } from '../sync/support/indexes.js'
import { clientWriter, Traffic } from '../sync/support/traffic.js'

/** Each role is a row of the table in docs/reference/sync.md. None has a privilege on the cluster. */
const ROLES = {
  owner: [{ names: ['app-*'], privileges: ['read', 'write', 'manage'] }],
  writer: [
    { names: ['app-item*'], privileges: ['read', 'write', 'view_index_metadata'] },
    { names: ['app-es_schema_locks'], privileges: ['read'] },
  ],
  reader: [{ names: ['app-item*'], privileges: ['read', 'view_index_metadata'] }],
  blind: [{ names: ['app-item*'], privileges: ['read'] }],
}
const PASSWORD = 'sesame-sync'

let cluster
beforeAll(async () => {
  const hash = hashSync(PASSWORD, 4).replace('$2b$', '$2a$')
  const lines = (line) =>
    Object.keys(ROLES)
      .map((name) => `${line(name)}\n`)
      .join('')
  cluster = await startCluster(1, {
    settings: { 'xpack.security.enabled': true },
    configFiles: {
      users: lines((name) => `${name}:${hash}`),
      users_roles: lines((name) => `${name}:${name}`),
      'roles.yml': lines((name) => `${name}: ${JSON.stringify({ indices: ROLES[name] })}`),
    },
  })
}, 300_000)
afterAll(() => cluster?.close())

test('privileges on its own indexes are all that a sync needs', { timeout: 180_000 }, async () => {
  const as = (username, type, options = {}) =>
    clientFor(item(`code ${type}; hits Int`), {
      url: cluster.nodes[0].url,
      prefix: 'app-',
      username,
      password: PASSWORD,
      ...options,
    })
  const rows = numbered(100, (code) => ({ code, hits: 0 }))
  await as('owner', 'Int').item.createMany({ data: rows, refresh: true })
  expect(await as('reader', 'Int', { sync: 'verify' }).item.count()).toBe(100)
  expect((await as('reader', 'Boolean').$schema.plan()).models[0].changes).toMatchObject([
    { class: 'impossible', rows: 98 },
  ])
  expect(await failureOf(as('blind', 'Int', { sync: 'verify' }).$connect())).toMatchObject({
    code: 'AUTH',
    message: expect.stringContaining('view_index_metadata'),
  })

  const traffic = new Traffic([clientWriter(as('writer', 'Int', { refresh: false }).item)], rows)
  const owner = as('owner', 'Keyword')
  const plan = await owner.$schema.push().finally(() => traffic.stop())

  expect(plan.models).toMatchObject([{ action: 'rebuild', blocksWrites: false }])
  expect(traffic.failures).toEqual([])
  await owner.item.refresh()
  expect(traffic.differences(await as('reader', 'Int').item.findMany())).toEqual([])
  expect((await owner.$schema.status()).models).toMatchObject([{ drift: [], unfinished: false }])
  expect(await owner.$schema.drop()).toEqual({ dropped: ['app-item_v2'] })
  await owner.$disconnect()
})
