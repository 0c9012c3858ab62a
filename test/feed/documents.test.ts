import { expect, test } from 'vitest'
import { failureOf, http } from '../support/client.js'
import { createDatabase } from '../support/postgres.js'
import { bookModel, booksOf, expectedBooks } from './books.js'
import { all, fedFrom, feedFor, traces } from './fed.js'

const noDifference = { missing: 0, different: 0, extra: 0 }

test('values convert exactly, however the server and the application are set up', async () => {
  const fed = await fedFrom(
    `CREATE TYPE mood AS ENUM ('sad', 'so-so'); CREATE TYPE size AS (width_cm int, label text);
    CREATE DOMAIN sku AS varchar(8);
    CREATE TABLE thing (
      at timestamptz PRIMARY KEY, big bigint, price numeric(65, 30), cash money, ratio float8, small real,
      is_open bool, flags bool[], local timestamp, day date, mood mood, moods mood[], ref uuid, sku sku,
      words text[], bigs bigint[], data jsonb, blob bytea, host inet, place point, area text, size size,
      parts jsonb, vector real[], count numeric, level int, created_at timestamptz);
    DO $$ BEGIN EXECUTE format('ALTER DATABASE %I SET DateStyle = ''German''', current_database());
      EXECUTE format('ALTER DATABASE %I SET TimeZone = ''Asia/Kolkata''', current_database());
      EXECUTE format('ALTER DATABASE %I SET extra_float_digits = -3', current_database()); END $$`,
    `enum Mood {
      sad
      SO_SO @map("so-so")
    }
    type Size {
      widthCm Int
      name    String? @column("label")
    }
    type Part {
      serial BigInt
      cost   Decimal @scale(2)
    }
    model Thing {
      id        Keyword   @id @column("at")
      big       BigInt?
      price     Decimal?  @scale(2)
      cash      Decimal?  @scale(2)
      ratio     Float?
      small     Float?
      isOpen    Boolean?
      flags     Boolean[]
      local     DateTime?
      day       DateTime?
      mood      Mood?
      moods     Mood[]
      ref       Keyword?
      sku       Keyword?
      words     String[]
      bigs      BigInt[]
      data      Json?
      blob      Bytes?
      host      Ip?
      place     GeoPoint?
      area      Text?     @analyzer(keyword)
      size      Size?
      parts     Part[]
      vector    Float[]
      count     Int?
      level     Int       @default(3)
      createdAt DateTime?
      @@source(shop)
    }`,
  )
  await fed.once()
  const app = await fed.database.connect()
  await app.query(`INSERT INTO thing (at) VALUES ('2024-03-02 00:00Z'); INSERT INTO thing VALUES (
    '2024-03-01 00:00Z', 9007199254740993, 12345678901234567.89, 19.99, 0.1::float8 + 0.2::float8, 0.1, true, '{t,f}',
    '2024-03-01 10:00:00.123', '0099-12-31', 'so-so', '{sad,so-so}', 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11', 'A-1',
    ARRAY['a,b', 'NULL', '', '"{\\}"', ' 東京 😀'], '{-9223372036854775808}',
    '{"n": 12345678901234567890, "s": "1234567890123456789", "__proto__": [0.5]}', '\\x00ff', '10.0.0.1', '(10.75,59.9)',
    'north', (4, 'S'), '[{"serial": 9007199254740993, "cost": 12345678901234567.89, "other": 1}]',
    '{0.5,1.5}', 7.00, 1, '2024-03-01 10:00:00.123456+02')`)
  expect(await fed.once()).toMatchObject({ written: 2, failed: 0 })
  expect(fed.said('warning')).toMatch(
    /^Thing: thing.created_at: It has times finer than a millisecond[^\n]*$/,
  )
  const [full, empty] = await all(fed.es.thing)
  expect(Object.entries(full.data).sort()).toEqual([
    ['__proto__', [0.5]],
    ['n', 12345678901234567890n],
    ['s', '1234567890123456789'],
  ])
  expect(full).toEqual({
    ...{
      id: '2024-03-01 00:00:00+00',
      big: 9007199254740993n,
      price: '12345678901234567.89',
      cash: '19.99',
    },
    ...{
      ratio: 0.1 + 0.2,
      small: 0.1,
      isOpen: true,
      flags: [true, false],
      mood: 'SO_SO',
      moods: ['sad', 'SO_SO'],
    },
    ...{ local: new Date('2024-03-01T10:00:00.123Z'), day: new Date('0099-12-31T00:00:00Z') },
    ...{
      ref: 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11',
      sku: 'A-1',
      bigs: [-(2n ** 63n)],
      data: full.data,
    },
    ...{
      words: ['a,b', 'NULL', '', '"{\\}"', ' 東京 😀'],
      blob: new Uint8Array([0, 255]),
      host: '10.0.0.1',
    },
    ...{
      place: { lon: 10.75, lat: 59.9 },
      area: 'north',
      vector: [0.5, 1.5],
    },
    ...{
      size: { widthCm: 4, name: 'S' },
      parts: [{ serial: 9007199254740993n, cost: '12345678901234567.89' }],
    },
    ...{ count: 7, level: 1, createdAt: new Date('2024-03-01T08:00:00.123Z') },
  })
  expect(empty).toMatchObject({ big: null, words: [], size: null, parts: [], level: 3 })
  expect(await fed.feed.verify()).toMatchObject([{ checked: 2, ...noDifference }])

  for (const [column, value, reason] of [
    ['price', '1.999', 'at most 2 decimal places'],
    ['count', '1.5', '"1.5" is not a value of type Int'],
    ['count', '3000000000', '2147483647'],
    ['ratio', `'NaN'`, '"NaN" is not a value of type Float'],
    ['local', `'infinity'`, 'type DateTime'],
    ['day', `'0044-03-15 BC'`, 'type DateTime'],
    ['words', `ARRAY['a', NULL]`, 'null is not a value'],
    ['bigs', `'{{1},{2}}'`, 'a list is not a value'],
    ['host', `'10.0.0.0/8'`, 'IPv4'],
    ['parts', `'[{"cost": 1}]'`, 'parts.serial is required'],
    // Only the search server sees that this is too long for one term.
    ['area', `repeat('x', 40000)`, 'immense term'],
  ]) {
    await app.query(
      `DELETE FROM thing; INSERT INTO thing (at, ${column}) VALUES ('2024-05-05 00:00Z', ${value})`,
    )
    await fed.once()
    expect((await fed.feed.status()).models[0].failures).toEqual([
      {
        key: { at: '2024-05-05 00:00:00+00' },
        column: `thing.${column}`,
        reason: expect.stringContaining(reason),
      },
    ])
  }
  expect(await all(fed.es.thing)).toEqual([])
})

test('a row that does not fit holds nothing up, keeps its document, and is tried when it changes', async () => {
  const fed = await fedFrom(booksOf(3), bookModel())
  await fed.once()
  await fed.sql(`UPDATE review SET stars = NULL WHERE id = 3; UPDATE book SET name = 'New'`)
  expect(await fed.once()).toMatchObject({ written: 2, failed: 1 })
  expect(fed.said('failure')).toBe(
    'Book: a row does not fit, with id = 2: review.stars: It is null, and the field reviews.stars is required.',
  )
  await fed.sql('TRUNCATE book_tag')
  await fed.once()
  expect(fed.said('failure')).toBe('')
  expect((await all(fed.es.book)).map(({ title }) => title)).toEqual(['New', 'Book 2', 'New'])
  expect(await fed.feed.verify()).toMatchObject([
    { ...noDifference, failures: [{ key: { id: '2' } }] },
  ])
  await fed.sql('UPDATE review SET stars = 1 WHERE id = 3')
  expect(await fed.once()).toMatchObject({ failed: 0 })
  expect(await all(fed.es.book)).toEqual(await expectedBooks(fed.sql))
})

test('large documents make smaller pages, and one that is too large fails alone', async () => {
  const fed = await fedFrom(
    `CREATE TABLE file (id int PRIMARY KEY, body text);
    INSERT INTO file SELECT n, repeat('x', CASE WHEN n = 5 THEN 51e6 WHEN n % 4 = 0 THEN 3e6 ELSE 1 END::int)
      FROM generate_series(1, 14) n`,
    `model File {\n id Int @id\n body Json\n @@source(shop)\n}`,
  )
  expect(await fed.once()).toMatchObject({ written: 13, failed: 1 })
  expect(fed.said('failure')).toContain('id = 5: With its related rows it has over 50.0 MB')
})

test("joins follow composite keys, schemas, Prisma's names, and a table to itself", async () => {
  const odd = `"a""b $$ ; 'c'.d"`
  const fed = await fedFrom(
    `CREATE SCHEMA "Shop";
    CREATE TABLE "Shop"."User" (id text PRIMARY KEY, "fullName" text, "bossId" text REFERENCES "Shop"."User");
    CREATE TABLE "Shop"."_follows" ("A" text REFERENCES "Shop"."User", "B" text REFERENCES "Shop"."User", since int);
    CREATE TABLE "Shop"."Order" ("shopId" int, ${odd} text, "buyerId" text REFERENCES "Shop"."User",
      "sellerId" text CONSTRAINT sold_by REFERENCES "Shop"."User", PRIMARY KEY (${odd}, "shopId"));
    CREATE TABLE public."order line" (shop int, code text, "select" text, price int,
      FOREIGN KEY (code, shop) REFERENCES "Shop"."Order" ON UPDATE CASCADE);
    CREATE TABLE rate (shop bigint, percent int);
    INSERT INTO "Shop"."User" VALUES ('a', 'Ann', NULL), ('b', 'Bo', 'a'), ('c', 'Cy', 'a');
    INSERT INTO "Shop"."_follows" VALUES ('b', 'a', 2), ('b', 'c', 1), ('a', 'c', 1);
    INSERT INTO "Shop"."Order" VALUES (1, E'x:''),\\\\{', 'b', 'a'), (2, E'x:''),\\\\{', NULL, NULL);
    INSERT INTO "order line" SELECT 1, E'x:''),\\\\{', 's' || n, n FROM generate_series(1, 3) n`,
    `type Named {
      fullName String
    }
    type Person {
      fullName String
      boss     Named?    @from("User")
      staff    Keyword[] @from("User.id", on: "bossId", orderBy: "fullName desc")
      follows  Keyword[] @from("User.id", through: "_follows", on: "A", orderBy: "since")
    }
    model Order {
      shopId  Int
      code    Keyword   @column(${JSON.stringify(JSON.parse(odd.replace('""', '\\"')))})
      buyer   Person?   @from("User", on: "buyerId")
      seller  Person?   @from("Shop.User", on: "sold_by")
      lines   Keyword[] @from("order line.select", where: "price > 1 -- not the cheap ones")
      highest Int?      @from("order line.price", orderBy: "price desc")
      rate    Int?      @from("rate.percent", on: "rate.shop = Order.shopId")
      @@id([shopId, code])
      @@source(shop, table: "Shop.Order")
    }`,
  )
  await fed.once()
  expect(fed.said('warning')).toContain(
    'CREATE INDEX CONCURRENTLY ON "public"."order line" ("code", "shop");',
  )
  expect((await all(fed.es.order, 'shopId'))[0]).toEqual({
    ...{ shopId: 1, code: "x:'),\\{", lines: ['s2', 's3'], highest: 3, rate: null },
    buyer: { fullName: 'Bo', boss: { fullName: 'Ann' }, staff: [], follows: ['c', 'a'] },
    seller: { fullName: 'Ann', boss: null, staff: ['c', 'b'], follows: ['c'] },
  })
  for (const change of [
    `UPDATE "Shop"."User" SET "fullName" = 'Al' WHERE id = 'a'`,
    `UPDATE "Shop"."User" SET "bossId" = 'b' WHERE id = 'c'`,
    `UPDATE "Shop"."_follows" SET since = 0 WHERE "B" = 'a'`,
    `UPDATE "order line" SET shop = 2 WHERE price = 3`,
    `UPDATE "Shop"."Order" SET ${odd} = 'y' WHERE "shopId" = 2`,
    `INSERT INTO rate VALUES (1, 20), (9999999999, 0)`,
  ]) {
    await fed.sql(change)
    expect(await fed.feed.verify(), change).not.toMatchObject([noDifference])
    await fed.once()
    expect(await fed.feed.verify(), change).toMatchObject([{ checked: 2, ...noDifference }])
  }
  expect(fed.said('notice')).toBe('')
  await fed.sql('INSERT INTO rate VALUES (1, 25)')
  await fed.once()
  expect(fed.said('failure')).toContain('rate: 2 rows belong to it')
})

test('joins mean what their author meant, with no foreign key or with too many', async () => {
  const fed = await fedFrom(
    `CREATE SCHEMA extensions; CREATE EXTENSION citext SCHEMA extensions;
    CREATE TABLE team (code extensions.citext PRIMARY KEY, labels text[]);
    CREATE TABLE note (id int PRIMARY KEY, user_id int);
    CREATE TABLE profile (user_id int, bio text);
    CREATE TABLE users (
      id int PRIMARY KEY, boss_id int, "Nick Name" char(4), areas box[], pinned_id int REFERENCES note,
      team_code extensions.citext REFERENCES team, FOREIGN KEY (team_code) REFERENCES team);
    INSERT INTO team VALUES ('Red', '{a,b}');
    INSERT INTO note VALUES (1, 2), (2, 2);
    INSERT INTO profile VALUES (2, 'Hi');
    INSERT INTO users (id, boss_id) VALUES (1, NULL), (3, 2);
    INSERT INTO users VALUES (2, 1, '12', '{(1,1),(0,0);(2,2),(1,1)}', 1, 'rED');
    ALTER TABLE note ADD FOREIGN KEY (user_id) REFERENCES users`,
    `model User {
      id     Int       @id
      nick   Int?      @column("\\"Nick Name\\"")
      areas  Keyword[] @column("users.areas")
      boss   Int?      @from("users.id", on: "boss_id = id")
      staff  Int[]     @from("users.id", on: "id = boss_id")
      bio    String?   @from("profile.bio", on: "user_id")
      pinned Int?      @from("note.id")
      latest Int?      @from("note.id", orderBy: "id desc")
      labels Keyword[] @from("team.labels")
      @@source(shop, table: "users")
    }`,
  )
  await fed.once()
  expect((await all(fed.es.user))[1]).toEqual({
    ...{ id: 2, nick: 12, areas: ['(1,1),(0,0)', '(2,2),(1,1)'], boss: 1, staff: [3] },
    ...{ bio: 'Hi', pinned: 1, latest: 2, labels: ['a', 'b'] },
  })
  await fed.sql(`UPDATE team SET labels = NULL`)
  await fed.once()
  expect((await all(fed.es.user))[1].labels).toEqual([])
})

test('in a database that is not UTF-8, a bad byte or a long bad value fails its row alone', async () => {
  const database = await createDatabase(
    `CREATE TABLE word (id text PRIMARY KEY, body text, count text);
    INSERT INTO word VALUES ('a', E'\\x81', '1'), ('b', 'ő', '1'), ('é', '', repeat('x', 99))`,
    'ENCODING WIN1250 TEMPLATE template0',
  )
  const fed = feedFor(
    database,
    `model Word {\n id Keyword @id\n body Text\n count Int\n @@source(shop)\n}`,
  )
  expect(await fed.once()).toMatchObject({ written: 1, failed: 2 })
  expect(fed.said('failure')).toMatch(/id = "a": .*0x81[^]*id = "é": word.count/)
  await http('PUT', `/${fed.prefix}word/_doc/東京`, { body: 'Stray' })
  await database.sql(`UPDATE word SET count = '2' WHERE id = 'é'`)
  await fed.once()
  await database.sql(
    `UPDATE word SET count = '' WHERE id = 'é'; ALTER TABLE word ALTER body TYPE varchar(9)`,
  )
  await fed.once()
  expect(await all(fed.es.word)).toEqual([
    { id: 'b', body: 'ő', count: 1 },
    { id: 'é', body: '', count: 2 },
  ])
})

test('a where that reads another table follows that table too', async () => {
  const where = 'exists (select from review where book_id = book.id and stars = 5)'
  const fed = await fedFrom(
    booksOf(4),
    `model Book {\n id Int @id\n @@source(shop, where: "${where}")\n}`,
  )
  await fed.once()
  expect(fed.said('warning')).toContain('a where reads review')
  await fed.sql('UPDATE review SET stars = 5 WHERE id = 1')
  await fed.once()
  expect(await all(fed.es.book)).toEqual([{ id: 1 }, { id: 2 }])
})

test('a schema that does not fit the database is named, and nothing is created', async () => {
  const database = await createDatabase(`${booksOf(1)}
    ALTER TABLE book ADD editor_id int REFERENCES publisher; CREATE VIEW shelf AS SELECT * FROM book;
    CREATE TABLE secret (id int PRIMARY KEY); ALTER TABLE secret ENABLE ROW LEVEL SECURITY`)
  const model = (field, source = 'table: "book"', id = 'id Int @id') =>
    `model Good {\n id Int @id\n @@source(shop, table: "tag")\n}\nmodel Book {\n ${id}\n ${field}\n @@source(shop, ${source})\n}`
  const reader = await database.urlOfUser(
    'GRANT SELECT ON tag, secret TO ROLE; GRANT SELECT (id) ON book TO ROLE',
  )
  const almost =
    await database.urlOfUser(`GRANT SELECT ON ALL TABLES IN SCHEMA public TO ROLE; GRANT TRIGGER ON tag TO ROLE;
    GRANT CREATE ON DATABASE ${database.url.split('/').at(-1)} TO ROLE`)
  for (const [text, message, from] of [
    [model('', 'table: "boook"'), /Book: .* has no table boook. Did you mean book\?/],
    [model('', 'table: "Publ"'), /no table Publ. Its tables include publisher\./],
    [
      model('stars Int[] @from("review.stars", on: "book_id = id and stars = 5")'),
      /other conditions in where/,
    ],
    [model('', 'table: "shelf"'), /shelf is a view/],
    [
      model('nmae String\n price Int'),
      /Book.nmae: .* no column nmae. Did you mean name\?.*\nBook.price: .* It has: id, name/,
    ],
    [
      model('deletedAt Int?'),
      /book.deleted_at is timestamp with time zone, which cannot fill a field of type Int\?/,
    ],
    [model('name String[]'), /book.name is text, which cannot fill a field of type String\[\]/],
    [
      model('by String? @from("publisher.name")'),
      /Several foreign keys .* on: "publisher_id" or on: "editor_id"/,
    ],
    [
      model('by String? @from("publisher.name", on: "isbn")'),
      /on: "isbn" does not name one foreign key/,
    ],
    [
      model('tags String[] @from("tag.name")'),
      /No foreign key joins book and tag. If book_tag links them/,
    ],
    [
      model('tags String[] @from("tag.name", through: "review")'),
      /review has no foreign key to tag/,
    ],
    [
      model('stars Int[] @from("review.stars", orderBy: "id; drop table tag")'),
      /review has no column "id; drop table tag"/,
    ],
    [
      model('tags String[] @from("tag.name", on: "tag.name = book.id")'),
      /The join of tags is not valid: operator does not exist/,
    ],
    [
      model('', 'table: "book", where: "gone is null"'),
      /The where of book is not valid: column "gone" does not exist/,
    ],
    [
      model('', 'table: "book", where: "true); drop table tag; select (1"'),
      /The where of book is not valid/,
    ],
    [
      model('', 'table: "book"', 'isbn Keyword @id'),
      /two rows of book may have the same id \(isbn\)/,
    ],
    [model(''), /lacks the TRIGGER privilege on book\..*es-schema feed sql/, almost],
    [
      model('name String').replace(/^[^}]*}/, ''),
      /lacks the SELECT privilege on book.name. Run: GRANT/,
      reader,
    ],
    [model('', 'table: "secret"').replace(/^[^}]*}/, ''), /row-level security.*BYPASSRLS/, reader],
    [model(''), /lacks the CREATE privilege on the database/, reader],
    [model(''), /password authentication failed/, reader.replace('secret', 'hunter2')],
    [
      model(''),
      /cannot be read. In a user name or a password/,
      reader.replace('secret', '12/hunter2'),
    ],
    [model(''), /the address has none/, reader.replace(':secret', '')],
    [model(''), /without TLS, put sslmode=disable/, `${reader}?sslmode=require`],
    [model(''), /lacks the CREATE/, `${reader}?sslmode=prefer`],
    [model(''), /must start with postgresql/, reader.replace('postgresql', 'mysql')],
  ]) {
    const { once, prefix } = feedFor(database, text, { from })
    const error = await failureOf(once())
    expect(error.message).toMatch(message)
    expect(error.message).not.toMatch(/hunter2|:secret/)
    expect(await traces(database)).toEqual([])
    expect((await http('GET', `/${prefix}*`)).body).toEqual({})
  }
})

test('a user that may only read can feed, once the owner has applied the printed set-up', async () => {
  const database = await createDatabase(booksOf(2))
  const from = await database.urlOfUser('GRANT SELECT ON ALL TABLES IN SCHEMA public TO ROLE')
  const fed = feedFor(database, bookModel(), { from })
  const script = await fed.feed.sql()
  expect(await traces(database)).toEqual([])
  await database.sql(script + script)
  await fed.once()
  await database.sql(`UPDATE publisher SET name = 'Fir'`)
  await fed.once()
  expect(fed.said('notice', 'warning')).not.toMatch(/set up|missed/)
  expect(await all(fed.es.book)).toEqual(await expectedBooks(fed.sql))
  expect((await failureOf(fed.feed.remove())).message).toContain('Nothing was removed')
  await database.sql('UPDATE es_schema.setting SET format = 2')
  expect((await failureOf(fed.once())).message).toContain('has format 2')
})

test('verify finds what someone else did to the index, and repairs it beside the feed', async () => {
  const fed = await fedFrom(booksOf(5), bookModel())
  await fed.follow()
  const index = `/${fed.prefix}book`
  await http('DELETE', `${index}/_doc/1`)
  await http('POST', `${index}/_update/2`, { doc: { publisher: { name: 'Other' } } })
  await http('PUT', `${index}/_doc/not a number`, { title: 'Stray' })
  const differences = [
    { id: '1', kind: 'missing' },
    { id: '2', kind: 'different', fields: ['publisher'] },
    { id: 'not a number', kind: 'extra' },
  ]
  expect(await fed.feed.verify()).toMatchObject([{ checked: 5, differences, repaired: false }])
  expect(await fed.feed.verify({ repair: true })).toMatchObject([{ differences, repaired: true }])
  expect(await all(fed.es.book)).toEqual(await expectedBooks(fed.sql))
  // A change that is still on its way is no difference.
  await fed.sql(
    `DELETE FROM book WHERE id = 3; UPDATE book SET name = 'Just now'; INSERT INTO book VALUES (9, 'Nine')`,
  )
  expect(await fed.feed.verify()).toMatchObject([noDifference])
})
