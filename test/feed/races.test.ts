// What other sessions, feeds and tools can do beside a feed.
import { expect, onTestFinished, test, vi } from 'vitest'
import { readChanges } from '../../packages/feed/src/capture/change-log.js'
import { withDatabase } from '../../packages/feed/src/postgres/open-database.js'
import { failureOf, http, serverUrl } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { bookModel, booksOf, expectedBooks } from './books.js'
import { all, END_SESSIONS, fedFrom, soon } from './fed.js'

const NOTES = `CREATE TABLE note (id int PRIMARY KEY, body text);
  INSERT INTO note SELECT n, 'first' FROM generate_series(1, 3) n;`
const noteModel = (more = '') => `model Note {
  id   Int @id
  body String
  @@source(shop${more})
}`

async function expectNotesInStep({ es, sql }) {
  expect(await all(es.note)).toEqual(await sql('SELECT * FROM note ORDER BY id'))
}

test("a large transaction's changes are written and read in linear time", async () => {
  const fed = await fedFrom(NOTES, noteModel())
  await fed.once()
  // The table of changes is nearly always empty, and its statistics say so.
  await fed.sql('ALTER TABLE es_schema.change SET (autovacuum_enabled = off)')
  await fed.sql('VACUUM ANALYZE es_schema.change')
  const app = await fed.database.connect()
  await app.query(
    `BEGIN; INSERT INTO note SELECT generate_series(4, 10003); DELETE FROM note WHERE id > 3`,
  )
  const { rows } = await app.query(
    `SELECT seq_tup_read::int AS read FROM pg_stat_xact_all_tables WHERE relname = 'change'`,
  )
  expect(rows).toEqual([{ read: 0 }])

  const since = await snapshotAfterOneMore(fed)
  await app.query('COMMIT')
  const range = { since, until: await snapshotAfterOneMore(fed), after: undefined }
  const [{ captures }] = await fed.sql('SELECT captures FROM es_schema.feed')
  await withDatabase(fed.database.url, undefined, (database) =>
    readChanges(database, captures, range, 2000),
  )
  // A session reports what it has read when it ends.
  const fetched = async () =>
    (
      await fed.sql(
        `SELECT pg_stat_get_tuples_returned('es_schema.change_pkey'::regclass)::int AS n`,
      )
    )[0].n
  await soon(fetched).toBeGreaterThanOrEqual(2000)
  expect(await fetched()).toBeLessThan(4000)
})

async function snapshotAfterOneMore({ sql }) {
  await sql('SELECT pg_current_xact_id()')
  return (await sql('SELECT pg_current_snapshot()::text AS now'))[0].now
}

test('a change counts though its column had another name for a while, or cannot be compared', async () => {
  const fed = await fedFrom(booksOf(2), bookModel())
  await fed.once()
  await fed.sql(`ALTER TABLE publisher RENAME name TO label; UPDATE publisher SET label = 'Fir';
    ALTER TABLE publisher RENAME label TO name`)
  await fed.once()
  expect(await all(fed.es.book)).toEqual(await expectedBooks(fed.sql))

  // Postgres stores this JSON, but cannot take it apart to compare it.
  await fed.sql(`ALTER TABLE publisher ADD raw json;
    UPDATE publisher SET name = 'Yew', raw = '["\\u0000"]' WHERE id = 1`)
  expect(await fed.once()).toMatchObject({ written: 1 })
})

test('changes that are thrown away, or cannot be recorded, are noticed', async () => {
  const fed = await fedFrom(NOTES, noteModel())
  await fed.once()
  await fed.sql(`UPDATE note SET body = 'thrown away'; TRUNCATE es_schema.change`)
  expect((await fed.feed.status()).healthy).toBe(false)
  await fed.once()
  await expectNotesInStep(fed)

  // The user that set capture up has since lost its privileges.
  const { username } = new URL(await fed.database.urlOfUser(''))
  const [{ name }] = await fed.sql(
    `SELECT proname AS name FROM pg_proc WHERE proname ~ '^capture_'`,
  )
  await fed.sql(
    `ALTER FUNCTION es_schema.${name} OWNER TO ${username}; UPDATE note SET body = 'mute'`,
  )
  expect((await fed.feed.status()).models[0].problems.join()).toContain(username)
  expect((await failureOf(fed.once())).message).toContain(`TO "${username}"`)
  await fed.sql(`ALTER FUNCTION es_schema.${name} OWNER TO postgres`)
  await fed.once()
  await expectNotesInStep(fed)
})

test('a late write does not bring back a row with a routing value', async () => {
  await using proxy = await startFaultProxy()
  const model = `model Order {
    id     Int     @id
    tenant Keyword @routing
    @@source(shop, table: "orders")
    @@settings({ number_of_shards: 2 })
  }`
  const table = 'CREATE TABLE orders (id int PRIMARY KEY, tenant text NOT NULL)'
  const slow = await fedFrom(table, model, { url: proxy.url })
  const next = slow.with(model, { url: serverUrl })
  const { stop } = await slow.follow()
  let release
  const held = proxy.once(/_bulk/, () => new Promise((resolve) => (release = resolve)))
  await slow.sql(`INSERT INTO orders SELECT n, 'a' FROM generate_series(1, 9) n`)
  const request = await held
  await slow.sql(END_SESSIONS)
  await slow.sql(`DELETE FROM orders WHERE id = 1; UPDATE orders SET tenant = 't' || id`)
  await next.once()
  release()
  await soon(() => request.status).toBe(200)
  await stop()
  await next.once()
  expect(await all(next.es.order)).toEqual(await next.sql('SELECT * FROM orders ORDER BY id'))
})

test('once outlasts two short outages that are far apart', async () => {
  await using proxy = await startFaultProxy()
  const fed = await fedFrom(NOTES, noteModel(), { url: proxy.url })
  await fed.once()
  await fed.sql('VACUUM FULL note')
  onTestFinished(() => void vi.useRealTimers())
  void proxy.once(/_bulk/, async () => {
    await fed.sql(END_SESSIONS)
    void proxy.once(/_refresh/, async () => {
      vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 120_000 })
      await fed.sql(END_SESSIONS)
    })
  })
  await fed.once()
  expect(vi.isFakeTimers()).toBe(true)
  await expectNotesInStep(fed)
})

test('once ends though each pass meets a reason for another', async () => {
  await using proxy = await startFaultProxy()
  const fed = await fedFrom(
    `${NOTES} CREATE TABLE hidden (id int)`,
    noteModel(', where: "id NOT IN (SELECT id FROM hidden)"'),
    { url: proxy.url },
  )
  await fed.once()
  proxy.rule = async ({ path }) => {
    if (path.endsWith('_bulk')) await fed.sql('INSERT INTO hidden VALUES (9)')
  }
  await fed.sql('INSERT INTO hidden VALUES (1)')
  await fed.once()
  expect(await all(fed.es.note)).toMatchObject([{ id: 2 }, { id: 3 }])

  // The same holds for one that waits for another process.
  const { stop } = await fed.follow()
  await fed.sql('INSERT INTO hidden VALUES (2)')
  await fed.once()
  expect(await all(fed.es.note)).toMatchObject([{ id: 3 }])
  await stop()
})

test('a long reader does not hold up a feed with a new schema', async () => {
  const old = await fedFrom(booksOf(2), bookModel())
  const { stop } = await old.follow()
  const next = old.with(bookModel().replace(/@from\("tag.name".*/, '@from("review.stars")'))
  expect((await next.feed.status()).models[0].problems.join()).toContain('another schema')
  await stop()
  const dump = await old.database.connect()
  await dump.query('BEGIN; SELECT FROM tag')
  await next.once()
  expect(next.said('notice', 'warning')).toMatch(/removed .* on book_tag[^]*DROP FUNCTION/)
  await dump.end()
})

test('a table can become a partition of its successor', async () => {
  const fed = await fedFrom(NOTES, noteModel())
  await fed.once()
  await fed.sql(`ALTER TABLE note RENAME TO old_note;
    CREATE TABLE note (id int PRIMARY KEY, body text) PARTITION BY RANGE (id)`)
  await fed.once()
  await fed.sql('ALTER TABLE note ATTACH PARTITION old_note DEFAULT')
  await fed.once()
  await expectNotesInStep(fed)
})

test('a pass deletes nothing from a copy that has taken the place of its index', async () => {
  await using proxy = await startFaultProxy()
  const fed = await fedFrom(NOTES, noteModel(), { url: proxy.url })
  await fed.once()
  const alias = `${fed.prefix}note`
  const [[index, { mappings }]] = Object.entries((await http('GET', `/${alias}/_mapping`)).body)
  const copy = `${alias}_copy`
  await http('PUT', `/${copy}`, { mappings })
  await http('POST', '/_reindex?refresh', { source: { index }, dest: { index: copy } })
  await fed.sql('VACUUM FULL note')
  const actions = [{ remove_index: { index } }, { add: { index: copy, alias } }]
  void proxy.once(/_bulk/, {
    rewrite: async () => void (await http('POST', '/_aliases', { actions })),
  })
  expect(await fed.once()).toMatchObject({ deleted: 0 })
  await expectNotesInStep(fed)
})
