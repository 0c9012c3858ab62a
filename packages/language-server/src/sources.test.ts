import { expect, test } from 'vitest'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { cursorIn } from '../../../test/support/cursor-in.js'
import { complete } from './completion/complete.js'
import { hover } from './features/hover.js'
import { definition } from './features/navigation.js'
import { outline } from './features/outline.js'
import { rename } from './features/rename.js'

const SCHEMA = `source shop {
  provider = "postgresql"
  url = "postgresql://app:hunter2@db/shop"
}
type Review {
  stars Int
}
model Book {
  id Int @id
  title String @column("name")
  year Int
  all Text @searchOnly
  reviews Review[] @from("review", orderBy: ["id"])
  tags Keyword[] @from("tag.name")
  label Keyword @from("shelf")
  @@source(shop, table: "book")
}
model Author {
  id Int @id
  @@source(shop)
}
model Note {
  id Int @id
  text String @map("t")
}
`

const at = cursorIn(SCHEMA)

const labelsAt = (...place) => complete(at(...place)).map(({ label }) => label)

function renamed(before) {
  const position = at(before)
  const [edits] = Object.values(rename(position, 'other').changes)
  return TextDocument.applyEdits(position.file.document, edits)
}

test.each([
  ['source shop {\n  ', 'provider = "postgresql"', ['provider']],
  ['provider = ', '"postgresql"', ['postgresql']],
  ['url = ', '"postgresql://app:hunter2@db/shop"', ['env("")']],
  ['@@source(', 'shop, table: "book"', ['shop']],
  ['@@source(shop, ', 'table: "book"', ['table', 'where']],
  ['@from("review", ', 'orderBy: ["id"]', ['through', 'on', 'orderBy', 'where']],
  ['orderBy: [', '"id"', []],
])('completes after %j', (before, removed, labels) => {
  expect(labelsAt(before, removed)).toEqual(labels)
})

test('the block and the attributes are offered where they are allowed', () => {
  expect(labelsAt('sou', 'rce')).toContain('source')
  expect(labelsAt('("shelf")\n  @@', 'source(shop, table: "book")')).toContain('@@source')
  expect(labelsAt('title String @', 'column("name")')).toEqual(
    expect.arrayContaining(['@column', '@from']),
  )
  expect(labelsAt('id Int @', 'id')).toContain('@column')
  expect(labelsAt('text String @', 'map("t")')).not.toContain('@column')
})

test.each([
  ['@@sou', 'The table that the feed copies'],
  ['@col', 'The column that the feed reads'],
  ['@fr', 'foreign keys'],
  ['  ur', 'connection string'],
  ['@@source(sh', 'source shop'],
  ['source sh', 'source shop'],
])('hover explains %j, and shows no password', (before, words) => {
  const { value } = hover(at(before)).contents
  expect(value).toContain(words)
  expect(value).not.toContain('hunter2')
})

test('a source is in the outline, and its uses lead to it and are renamed with it', () => {
  expect(outline(at(''))[0]).toMatchObject({ name: 'shop', detail: 'source' })
  expect(definition(at('@@source(s')).range.start).toEqual({ line: 0, character: 7 })
  expect(renamed('@@source(s')).toBe(SCHEMA.replace(/(source[ (])shop/g, '$1other'))
})

test.each([
  ['  ye', 'other Int @map("year") @column("year")\n'],
  ['  sta', 'other Int @map("stars") @column("stars")\n'],
  ['  lab', '@from("shelf") @map("label") @column("label")\n'],
  ['  tit', '@column("name") @map("title")\n'],
  ['  al', '@searchOnly @map("all")\n'],
  ['  revi', '["id"]) @map("reviews")\n'],
  ['  tag', '@from("tag.name") @map("tags")\n'],
  ['  tex', 'other String @map("t")\n'],
  ['model Au', '@@source(shop, table: "Author")\n  @@map("author")'],
  ['model Bo', '@@source(shop, table: "book")\n  @@map("book")'],
])('after a rename at %j the feed reads what it did before', (before, text) => {
  expect(renamed(before)).toContain(text)
})
