import { expect, test } from 'vitest'
import { failureOf, http } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { bookModel, booksOf, expectedBooks } from './books.js'
import { all, END_SESSIONS, fedFrom, feedFor, soon, traces } from './fed.js'

async function expectInStep({ es, sql }, more) {
  expect(await all(es.book)).toEqual(await expectedBooks(sql, more))
}

test('each kind of change reaches just the documents that it bears on', async () => {
  const fed = await fedFrom(booksOf(6), bookModel())
  expect(await fed.once()).toEqual({ model: 'Book', written: 6, deleted: 0, failed: 0 })
  expect(fed.said('notice', 'warning')).toMatch(
    /set up the schema es_schema[^]*triggers .* on book_tag/,
  )
  expect(await fed.es.book.findUnique({ where: { id: 1 } })).toEqual({
    ...{ id: 1, title: 'Book 1', tags: ['poetry'] },
    publisher: { name: 'Elm', country: { name: 'Peru' } },
    reviews: [
      { id: 1, stars: 2 },
      { id: 2, stars: 3 },
    ],
  })

  for (const [change, written, deleted] of [
    [`SELECT 1`, 0, 0],
    [`INSERT INTO book (id, name) VALUES (7, 'It''s "new"')`, 1, 0],
    [`UPDATE review SET book_id = 7 WHERE id = 1`, 2, 0],
    [`DELETE FROM review WHERE id = 3`, 1, 0],
    [`UPDATE country SET name = 'Norge' WHERE code = 'no'`, 3, 0],
    [`UPDATE publisher SET visits = visits + 1`, 0, 0],
    [`UPDATE tag SET name = 'verse' WHERE id = 2`, 3, 0],
    [`INSERT INTO book_tag VALUES (2, 3)`, 1, 0],
    [`UPDATE book SET id = 60 WHERE id = 6`, 1, 1],
    [`UPDATE book SET deleted_at = now() WHERE id = 5`, 0, 1],
    [`UPDATE book SET deleted_at = NULL WHERE id = 5`, 1, 0],
    [
      `SET session_replication_role = replica; UPDATE book SET name = 'R' WHERE id = 1; RESET ALL`,
      1,
      0,
    ],
    [
      `BEGIN; SAVEPOINT a; DELETE FROM book; ROLLBACK TO a; DELETE FROM tag WHERE id = 3; COMMIT`,
      1,
      0,
    ],
    [`BEGIN; UPDATE book SET name = 'P' WHERE id = 2; PREPARE TRANSACTION 'p'`, 0, 0],
    [`COMMIT PREPARED 'p'`, 1, 0],
    [`DELETE FROM publisher WHERE id = 2`, 0, 3],
  ]) {
    await fed.sql(change)
    expect(await fed.once(), change).toMatchObject({ written, deleted })
    await expectInStep(fed)
  }
  expect(fed.said('notice', 'warning')).toBe('')
  expect(await fed.sql('SELECT * FROM es_schema.change')).toEqual([])
})

test('a transaction that commits after later ones is not passed over', async () => {
  const fed = await fedFrom(booksOf(3), bookModel())
  await fed.follow()
  const late = await fed.database.connect()
  await late.query(`BEGIN; UPDATE book SET name = 'late' WHERE id = 1`)
  await fed.sql(`UPDATE book SET name = 'early' WHERE id = 2`)
  await soon(() => fed.es.book.findUnique({ where: { id: 2 } })).toMatchObject({ title: 'early' })
  await late.query('COMMIT')
  await soon(() => fed.es.book.findUnique({ where: { id: 1 } })).toMatchObject({ title: 'late' })
})

test('set-up waits for an open transaction, and does not hold up the writes behind it', async () => {
  const fed = await fedFrom(booksOf(3), bookModel())
  const open = await fed.database.connect()
  await open.query(`BEGIN; UPDATE book SET name = 'open' WHERE id = 1`)
  const running = fed.once()
  await soon(() => fed.said('notice')).toContain('waiting for another transaction')
  await fed.sql(`SET LOCAL lock_timeout = '5s'; UPDATE book SET name = 'other' WHERE id = 2`)
  await open.query('COMMIT')
  await running
  await expectInStep(fed)
})

test('a row that reaches many documents, and a transaction of many rows, are taken in pages', async () => {
  const fed = await fedFrom(booksOf(2400), bookModel())
  await fed.once()
  await fed.sql(
    `UPDATE publisher SET name = 'Fir' WHERE id = 1; UPDATE review SET stars = 1;
    UPDATE book_tag SET tag_id = 3 WHERE book_id <= 1000`,
  )
  expect((await fed.feed.status()).models[0].backlog).toBe(5801)
  await fed.once()
  await expectInStep(fed)
  await fed.sql(`UPDATE country SET name = 'Piruw' WHERE code = 'pe'`)
  expect(await fed.once()).toMatchObject({ written: 1200 })
  await expectInStep(fed)
  expect(fed.said('notice').match(/reading all rows/g)).toHaveLength(1)
})

test('what fires no row trigger has all rows read again', async () => {
  const fed = await fedFrom(booksOf(4), bookModel())
  await fed.once()
  for (const change of [
    'TRUNCATE review',
    `ALTER TABLE tag ALTER name TYPE text USING upper(name)`,
    `ALTER TABLE book DISABLE TRIGGER USER; UPDATE book SET name = 'unseen'; ALTER TABLE book ENABLE TRIGGER USER`,
    `ALTER TABLE book DISABLE TRIGGER USER; UPDATE book SET name = 'still off'`,
    `DROP SCHEMA es_schema CASCADE; DELETE FROM book WHERE id = 4`,
    `DROP TABLE es_schema.change; UPDATE book SET name = 'no log'`,
    'TRUNCATE book CASCADE',
  ]) {
    fed.events.length = 0
    await fed.sql(change)
    expect((await fed.feed.status()).healthy, change).toBe(false)
    await fed.once()
    expect(fed.said('notice').match(/reading all rows/g), change).toHaveLength(1)
    await expectInStep(fed)
  }
  expect(await all(fed.es.book)).toEqual([])
})

test('partitions and heirs are followed, also when written, attached or dropped directly', async () => {
  const fed = await fedFrom(
    `CREATE TABLE event (id int PRIMARY KEY, name text) PARTITION BY RANGE (id);
    CREATE TABLE low PARTITION OF event FOR VALUES FROM (0) TO (10);
    CREATE TABLE high PARTITION OF event FOR VALUES FROM (10) TO (20);
    CREATE TABLE note (event_id int, body text); CREATE TABLE old_note () INHERITS (note);
    INSERT INTO event VALUES (1, 'a'), (2, 'b'), (11, 'c')`,
    `model Event {
      id    Int @id
      name  String
      notes String[] @from("note.body", on: "event_id")
      @@source(shop, where: "name <> 'hidden'")
    }`,
  )
  await fed.follow()
  fed.events.length = 0
  const shown = async () =>
    (await all(fed.es.event)).map(({ id, notes }) => [id, ...notes]).join(' ')
  await fed.sql(`INSERT INTO low VALUES (3, 'd'); UPDATE event SET id = 12 WHERE id = 2;
    INSERT INTO old_note VALUES (1, 'n'); CREATE TABLE next PARTITION OF event FOR VALUES FROM (20) TO (30)`)
  await soon(shown).toBe('1,n 3 11 12')
  await fed.once()
  expect(fed.said('notice')).not.toContain('reading all rows')
  await fed.sql(`TRUNCATE low; DROP TABLE high; CREATE TABLE more (LIKE event); INSERT INTO more VALUES (31, 'e');
    ALTER TABLE event ATTACH PARTITION more FOR VALUES FROM (30) TO (40)`)
  await soon(shown).toBe('31')
})

test("the application's writes go on after its columns are renamed, retyped or dropped", async () => {
  const fed = await fedFrom(booksOf(3), bookModel())
  await fed.follow()
  // A user that may only write its tables, in a session that has already run the triggers.
  const app = await fed.database.connect(
    await fed.database.urlOfUser('GRANT ALL ON ALL TABLES IN SCHEMA public TO ROLE'),
  )
  await app.query(`UPDATE review SET stars = 1; UPDATE publisher SET name = 'Yew'`)
  await fed.sql(
    'ALTER TABLE review ALTER book_id TYPE bigint; ALTER TABLE publisher ALTER id TYPE bigint',
  )
  await fed.once()
  fed.events.length = 0
  await app.query(`UPDATE review SET book_id = 3 WHERE id = 1; UPDATE publisher SET name = 'Box'`)
  await fed.once()
  expect(fed.said('notice')).not.toContain('reading all rows')
  await expectInStep(fed)

  await fed.sql('ALTER TABLE book RENAME id TO key; ALTER TABLE review DROP book_id')
  await app.query(`INSERT INTO book (key, name) VALUES (9, 'Nine'); UPDATE review SET stars = 2`)
  await soon(() => fed.said('warning')).toMatch(/Book.id: The table book has no column id/)
  expect((await fed.feed.status()).models[0].problems.join()).toContain('no column id')
  await fed.sql(
    'ALTER TABLE book RENAME key TO id; ALTER TABLE review ADD book_id int REFERENCES book',
  )
  await soon(() => all(fed.es.book)).toEqual(await expectedBooks(fed.sql))

  await fed.sql('CREATE SEQUENCE ids START 700; GRANT ALL ON ids TO PUBLIC')
  await app.query(`INSERT INTO tag SELECT nextval('ids'), 'new' FROM generate_series(1, 600)`)
  expect((await app.query('SELECT lastval()::int')).rows).toEqual([{ lastval: 1299 }])

  await fed.sql('ALTER SCHEMA es_schema RENAME TO gone')
  await app.query(`UPDATE book SET name = 'x'; TRUNCATE review`)
})

test("a stopped feed's backlog is bounded and reported, and nothing is missed", async () => {
  const fed = await fedFrom(booksOf(50), bookModel())
  await fed.once()
  await fed.sql(
    `UPDATE es_schema.setting SET max_backlog = 1000; UPDATE tag SET name = 'first' WHERE id = 1`,
  )
  await fed.sql(
    `DO $$ BEGIN FOR i IN 1..100 LOOP UPDATE book SET name = 'v' || i WHERE id % 2 = 1; UPDATE book SET isbn = i WHERE id % 2 = 1; END LOOP; END $$`,
  )
  const { healthy, models } = await fed.feed.status()
  expect([healthy, models[0].running]).toEqual([false, false])
  expect(models[0].backlog).toBeLessThan(3500)
  expect(models[0].problems).toEqual([
    expect.stringMatching(/not running, and [\d,]+ changes wait/),
  ])
  await fed.once()
  await expectInStep(fed)
  expect(await fed.feed.status()).toMatchObject({ healthy: true, models: [{ backlog: 0, lag: 0 }] })
})

test('feeds of two indexes each get every change, and one can leave', async () => {
  const live = await fedFrom(booksOf(3), bookModel())
  const staging = feedFor(live.database, bookModel())
  await Promise.all([live.once(), staging.once()])
  await live.sql(`UPDATE book SET name = 'both' WHERE id = 1`)
  await staging.once()
  expect((await staging.feed.status()).others).toMatchObject([
    { index: `${live.prefix}book`, backlog: 1 },
  ])
  expect(await live.once()).toMatchObject({ written: 1 })

  // The one that is far behind is given up on, and the other does not pay for it.
  await live.sql(
    `DO $$ BEGIN FOR i IN 1..2800 LOOP UPDATE book SET name = 'v' || i WHERE id = 2; END LOOP; END $$`,
  )
  await live.sql(`UPDATE es_schema.setting SET max_backlog = 1000`)
  expect(await live.once()).toMatchObject({ deleted: 0 })
  const said = live.said('notice', 'warning')
  expect(said).toContain(`"${staging.prefix}book"`)
  expect(said.match(/reading all rows/g)).toHaveLength(1)
  expect(await live.sql('SELECT * FROM es_schema.change')).toEqual([])
  await staging.once()
  await expectInStep(staging)

  expect((await staging.feed.remove()).kept).toEqual([
    expect.stringContaining(`${live.prefix}book`),
  ])
  await live.sql(`DELETE FROM book WHERE id = 1`)
  expect(await live.once()).toMatchObject({ written: 0, deleted: 1 })
  const { stop } = await live.follow()
  expect((await failureOf(live.feed.remove())).message).toContain('is running')
  await stop()
  await live.feed.remove()
  expect(await traces(live)).toEqual([])
})

test("a dead leader's late write does not undo a later one", async () => {
  const proxy = await startFaultProxy()
  const slow = await fedFrom(booksOf(2), bookModel(), { url: proxy.url })
  const next = slow.with(bookModel(), { url: process.env.ES_SCHEMA_TEST_URL })
  const { stop } = await slow.follow()
  let release
  const held = proxy.once(/_bulk/, () => new Promise((resolve) => (release = resolve)))
  await slow.sql(`UPDATE book SET name = 'stale'`)
  const request = await held
  await slow.sql(END_SESSIONS)
  await slow.sql(`UPDATE book SET name = 'fresh' WHERE id = 1; DELETE FROM book WHERE id = 2`)
  await next.once()
  release()
  await soon(() => request.status).toBe(200)
  await stop()
  await expectInStep(next)
  await proxy.close()
})

test('a new column or join is filled from the database, a required one too', async () => {
  const old = await fedFrom(`${booksOf(4)} UPDATE book SET isbn = NULL WHERE id = 4`, bookModel())
  await old.once()
  const added = 'isbn Keyword\n stars Int[] @from("review.stars", orderBy: "id")'
  const next = old.with(bookModel(added))
  expect((await failureOf(next.es.$schema.push())).message).toContain('es-schema feed')
  expect(await next.once()).toMatchObject({ written: expect.any(Number), failed: 1 })
  expect((await next.es.$schema.plan()).hasChanges).toBe(false)
  expect((await all(next.es.book)).map(({ isbn, stars }) => `${isbn} ${stars}`)).toEqual([
    ...['isbn-1 2,3', 'isbn-2 4,5', 'isbn-3 1,2'],
  ])
  expect(await all(old.es.book)).toHaveLength(3)
  expect((await failureOf(old.once())).message).toMatch(
    /the index has isbn, stars, which this schema lacks/,
  )
})

test('an index that is rebuilt or dropped under the feed ends up whole', async () => {
  const fed = await fedFrom(booksOf(20), bookModel())
  await fed.follow()
  const rebuilt = fed.with(bookModel('@@settings({ number_of_shards: 2 })'), { sync: 'manual' })
  const pushing = rebuilt.es.$schema.push()
  for (let id = 1; id <= 10; id++)
    await fed.sql(`DELETE FROM book WHERE id = ${id}; UPDATE review SET stars = ${id}`)
  expect((await pushing).models[0].action).toBe('rebuild')
  await soon(() => all(fed.es.book)).toEqual(await expectedBooks(fed.sql))
  // The feed's older schema does not undo the rebuild.
  await fed.once()
  expect((await rebuilt.es.$schema.plan()).hasChanges).toBe(false)
  await rebuilt.es.$schema.drop()
  await soon(() => all(rebuilt.es.book).catch(() => [])).toEqual(await expectedBooks(fed.sql))
})

test("a first load deletes strays and outranks others' versions, but will not empty an index", async () => {
  const fed = await fedFrom(booksOf(3), bookModel())
  await fed.es.$connect()
  const put = (id, version) => [
    { index: { _index: `${fed.prefix}book`, _id: id, version, version_type: 'external' } },
    { title: 'other' },
  ]
  const strays = Array.from({ length: 30 }, (_, n) => put(`stray ${n}`, 10n ** BigInt(n % 19)))
  await http('POST', '/_bulk', [...put('1', 1_700_000_000_000_000_000n), ...strays.flat()])
  expect((await failureOf(fed.once())).message).toMatch(
    /would delete most documents.*30 have no row/,
  )
  expect(await traces(fed)).toEqual([])
  expect(await fed.once({ acceptDataLoss: true })).toMatchObject({ deleted: 30 })
  await expectInStep(fed)
})

test('a row whose routing value changes is moved', async () => {
  const fed = await fedFrom(
    `CREATE TABLE orders (id int PRIMARY KEY, tenant text NOT NULL);
    INSERT INTO orders SELECT n, 't' || n FROM generate_series(1, 12) n`,
    `model Order {
      id     Int     @id
      tenant Keyword @routing
      @@source(shop, table: "orders")
      @@settings({ number_of_shards: 2 })
    }`,
  )
  await fed.once()
  for (const change of [
    `UPDATE orders SET tenant = 'a'`,
    `UPDATE orders SET tenant = 'b'; UPDATE orders SET tenant = 'a' WHERE id > 6`,
    `ALTER TABLE orders ALTER tenant TYPE text USING 'u' || id`,
  ]) {
    await fed.sql(change)
    await fed.once()
    expect(await all(fed.es.order)).toEqual(await fed.sql('SELECT * FROM orders ORDER BY id'))
  }
})
