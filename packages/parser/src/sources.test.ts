import { expect, test } from 'vitest'
import { formatSchema, parseSchema, printSchema, renderDiagnostic } from './index.js'

const source = (url = 'env("DATABASE_URL")') =>
  `source shop {\n  provider = "postgresql"\n  url      = ${url}\n}\n`
const model = (lines, attribute = '@@source(shop)') =>
  `${source()}type T { a Int }\nmodel Book {\n  id Int @id\n  ${lines}\n  ${attribute}\n}\n`

const SHOP = `${source()}
type Country {
  code Keyword @column("iso")
}

type Publisher {
  country Country? @from("geo.country", on: "country_id")
}

model Book {
  id        Int        @id @column("book_id")
  title     String     @column("name")
  publisher Publisher? @from("publisher")
  latest    Int?       @from("review", orderBy: "id desc", where: "\\"isSpam\\" = false") @column("stars")
  tags      Keyword[]  @from("tag.name", through: "book_tag")

  @@source(shop, table: "book", where: "deleted_at is null")
}

model Author {
  id Int @id

  @@source(shop)
}
`

test('the words of the feed are read, printed and formatted', () => {
  const { schema, diagnostics } = parseSchema(SHOP)
  expect(diagnostics).toEqual([])
  expect(schema.sources).toEqual([
    { name: 'shop', provider: 'postgresql', url: { env: 'DATABASE_URL' } },
  ])
  expect(schema.models.map((each) => each.source)).toEqual([
    { name: 'shop', table: 'book', where: 'deleted_at is null' },
    { name: 'shop', table: 'Author' },
  ])
  expect(schema.models[0].fields.map(({ column, from }) => [column, from])).toEqual([
    ['book_id', undefined],
    ['name', undefined],
    [undefined, { path: 'publisher' }],
    ['stars', { path: 'review', orderBy: 'id desc', where: '"isSpam" = false' }],
    [undefined, { path: 'tag.name', through: 'book_tag' }],
  ])
  expect(printSchema(schema)).toBe(SHOP)
  expect(formatSchema(SHOP.replace(/ +/g, ' ')).text).toBe(SHOP)
})

test('a list of columns is joined, and "postgres" is a provider', () => {
  const text = model('t T[] @from("t", on: ["a", "b"], orderBy: ["n desc", "id"])')
  const { schema } = parseSchema(text.replace('postgresql', 'postgres'))
  expect(schema.models[0].fields[1].from).toEqual({ path: 't', on: 'a, b', orderBy: 'n desc, id' })
  expect(schema.sources[0].provider).toBe('postgresql')
})

test('a source may have a file of its own', () => {
  const { schema } = parseSchema([
    { path: 'book.es', text: 'model Book {\n id Int @id\n @@source(shop)\n}' },
    { path: 'shop.es', text: 'source shop { provider = "postgresql"  url = env("U") }' },
  ])
  expect(schema.sources).toHaveLength(1)
})

test('the new words are still free as names', () => {
  const { schema, diagnostics } = parseSchema(`enum source { source from column }
type from { source source }
model column {
  id String @id
  source source @default(source)
  from from
  column Int
}`)
  expect(diagnostics).toEqual([])
  expect(schema.models[0].fields.map(({ name }) => name)).toEqual([
    'id',
    'source',
    'from',
    'column',
  ])
  expect(schema).not.toHaveProperty('sources')
})

test.for([
  [model('', '@@source(shpo)'), 'unknown-source', 'Did you mean "shop"?'],
  [model('', '@@source(warehouse)'), 'unknown-source', 'Use one of: shop.'],
  ['model A {\n id Int @id\n @@source(db)\n}', 'unknown-source', 'Declare it with source db {'],
  [model('', '@@source(table: "book")'), 'invalid-argument', 'An argument is missing'],
  [model('', '@@source(shop, tabel: "book")'), 'invalid-argument', 'Did you mean "table"?'],
  [model('', '@@source(shop, table: "")'), 'invalid-value', 'cannot be empty'],
  [model('', '@@source(shop, where: " ")'), 'invalid-value', 'cannot be empty'],
  [source().replace('postgresql', 'postgressql'), 'invalid-value', 'Did you mean "postgresql"?'],
  [source().replace('postgresql', 'mysql'), 'invalid-value', 'Expected one of: "postgresql"'],
  ['source shop { provider = "postgresql" }', 'missing-key', 'has no url'],
  ['source shop { url = env("U") }', 'missing-key', 'has no provider'],
  [source('""'), 'invalid-value', 'cannot be empty'],
  [source('"mysql://localhost/shop"'), 'invalid-value', 'not the address of a Postgres'],
  [source() + source(), 'duplicate', 'already declared'],
  [model('a Int @column("")'), 'invalid-value', 'cannot be empty'],
  [model('a Int @from("")'), 'invalid-value', 'cannot be empty'],
  [model('a Int @from("t.a", on: [])'), 'invalid-value', 'at least one column'],
  [model('a Int @from("t.a", orderBy: ["a", ""])'), 'invalid-value', 'cannot be empty'],
  [model('a Int @from("t.a", trough: "l")'), 'invalid-argument', 'Did you mean "through"?'],
  [model('a Int @column("b")', ''), 'misplaced-attribute', '"Book" has no @@source'],
  [model('a T @from("t")', ''), 'misplaced-attribute', '"Book" has no @@source'],
  ['type T { a Int @column("b") }', 'unused', 'no model with @@source embeds "T"'],
  [model('').replace('@id', '@id @from("t.a")'), 'misplaced-attribute', 'own table'],
  [model('a Int @routing @from("t.a")'), 'misplaced-attribute', 'own table'],
  [
    model('a Int @from("t.a")\n@@id([id, a])').replace(' @id', ''),
    'misplaced-attribute',
    'own table',
  ],
  [model('a T @from("t") @column("b")'), 'conflicting-attributes', 'a whole row'],
  [model('a Text @searchOnly @column("b")'), 'conflicting-attributes', 'beside @searchOnly'],
  [model('a Int @runtime("emit(1)") @from("t.a")'), 'conflicting-attributes', 'beside @runtime'],
  [
    model('a Int? @mapping({ type: "alias", path: "id" }) @column("b")'),
    'misplaced-attribute',
    'an alias',
  ],
  [model('@@external'), 'conflicting-attributes', '@@external cannot stand beside @@source'],
  [model('@@template("book-*")'), 'conflicting-attributes', '@@template cannot stand beside'],
  [`${model('q Query @for(A)')}model A { id Int @id }`, 'unsupported', 'cannot have a Query'],
])('case %# is reported', ([text, code, words]) => {
  const { diagnostics } = parseSchema(text)
  expect(diagnostics.map((each) => each.code)).toEqual([code])
  expect(renderDiagnostic(diagnostics[0])).toContain(words)
})

test.for([
  [source('"postgresql://app:hunter2@db/shop"'), 'literal-secret'],
  [source('env("U", "postgres://app:hunter2@db/shop")'), 'literal-secret'],
  [source('"postgres://app:hunter2 \\"hunter2@db/shop"'), 'literal-secret'],
  [source('"postgres://app:hunter2@/shop?host=/run/postgresql"'), 'literal-secret'],
  [source('"postgres://db/shop?user=app&password=hunter2"'), 'literal-secret'],
  [source('"postgres://db/shop?sslpassword=hunter2"'), 'literal-secret'],
  [source('"postgres://app:12/hunter2@db/shop"'), 'invalid-value'],
  [source('"postgres://app:12#hunter2@db/shop"'), 'invalid-value'],
  [source('"host=db password=hunter2"'), 'invalid-value'],
  [model('', '@@source("postgres://app:hunter2@db/shop")'), 'invalid-value'],
])('the password in case %# is reported and never shown', ([text, code]) => {
  const { diagnostics } = parseSchema(text)
  expect(diagnostics.map((each) => each.code)).toEqual([code])
  expect(JSON.stringify(diagnostics)).not.toContain('hunter2')
})

test.each(['postgres://app@db:5432/shop?sslmode=require', 'postgresql:///shop?host=/run&user=a@b'])(
  '%s holds no secret',
  (url) => expect(parseSchema(source(`"${url}"`)).diagnostics).toEqual([]),
)
