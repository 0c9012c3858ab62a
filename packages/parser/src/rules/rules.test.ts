import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { DIAGNOSTIC_CODES } from '../diagnostics/diagnostic.js'
import { parseSchema } from '../index.js'

/** Text that does not start with a block stands in a model that has an id. `;` breaks a line. */
function schemaText(source) {
  const isWhole =
    /^(model|type|enum|datasource|generator|analyzer|normalizer|filter|tokenizer) \S+ \{/.test(
      source,
    )
  const [lines, blocks = ''] = source.split(' | ')
  return (isWhole ? source : `model A {;id String @id;${lines};};${blocks}`).replaceAll(';', '\n')
}

/** The one diagnostic of a text in which «…» marks where it must point. */
function onlyDiagnostic(source) {
  const marked = schemaText(source)
  const text = marked.replace(/[«»]/g, '')
  const { schema, diagnostics } = parseSchema(text)
  expect(diagnostics).toMatchObject([{ start: marked.indexOf('«'), end: marked.indexOf('»') - 1 }])
  return { ...diagnostics[0], schema, text }
}

const many = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join(';')
const GRAMS =
  'analyzer a { tokenizer = t };tokenizer t { type = "ngram"  min_gram = 2  max_gram = 5 }'

const ERRORS = {
  'unexpected-token': [
    'a Int[]«?»',
    'a Int«!»',
    'a«»',
    'a Int @default(«1.2.3»)',
    'first«-name» Int',
    'enum E { «"a"» }',
  ],
  'unclosed-comment': ['enum E { X } «/*» open'],
  'unknown-type': ['a «Nothing»'],
  'unknown-attribute': ['a Int @«constructor»', '@@«nope»'],
  unsupported: [
    'a Int «@unique»',
    'a Int «@relation(fields: [b])»',
    'a Int «@db.Text»',
    '«@@index([id])»',
    'a «A»',
    'a Int @default(«autoincrement()»)',
    'a «Vector»[] @dims(2)',
  ],
  'invalid-argument': [
    'a Int «@map»',
    'a Int @map("x", «"y"»)',
    'a Text «@analyzer()»',
    'a Text @analyzer(english, «nope»: english)',
    'datasource d { url = «env()» }',
  ],
  'invalid-value': [
    'a Int @map(«""»)',
    'a Text @boost(«0»)',
    'a Text @boost(«"3"»)',
    'a Vector @dims(«0»)',
    'a Vector @dims(«1.5»)',
    'a Vector @dims(«5000»)',
    'a Int @mapping(«3»)',
    'a Int @mapping({ index: «"no"» })',
    '@@mapping({ dynamic: «yes» })',
    '@@settings({ number_of_shards: «0» })',
    '@@settings({ index: { refresh_interval: «30» } })',
    '@@settings({ codec: «env("C")» })',
    'a DateTime @format(«"yyyy-MM-ddTHH"»)',
    'a DateTime @format(«"epoch_milis"»)',
    'datasource d { url = «"localhost:9200"» }',
    'datasource d { url = «[]» }',
    'datasource d { sync = env("S", «"x"») }',
    'filter f { type = "edge_ngram"  min_gram = «3» }',
    'normalizer n { filter = [«stop»] }',
  ],
  'inexact-number': [
    'a Float @default(«9007199254740993»)',
    'a Float @default(«1e999»)',
    'a Float @default(«1e-999»)',
    'a Json @default([«9007199254740993»])',
  ],
  'invalid-default': [
    'a Int @default(«1.5»)',
    'a Int @default(«2147483648»)',
    'a Int @default(«"1"»)',
    'a Int @default(«128») @mapping({ type: "byte" })',
    'a BigInt @default(«9223372036854775808»)',
    'a Float @default(«1e39») @mapping({ type: "float" })',
    'a String @default(«1»)',
    'a String @default(«word»)',
    `a Keyword @default(«"${'é'.repeat(16_384)}"»)`,
    'a Boolean @default(«"true"»)',
    'a Int? @default(«null»)',
    'a Int[] @default(«1»)',
    'a Int[] @default([1, «"b"»])',
    'a DateTime @default(«"2026-02-30"»)',
    'a DateTime @default(«"01/02/2026"»)',
    'a DateTime @default(«"2026-01-01T00:00:00.0001Z"»)',
    'a Int @default(«now()»)',
    'a String @default(«uuid(5)»)',
    'a String[] @default(«uuid()»)',
    'a Ip @default(«"1.2.3"»)',
    'a Bytes @default(«"a"»)',
    'a GeoPoint @default(«{ lat: 91, lon: 0 }»)',
    'a GeoShape @default(«{ type: "Polygon", coordinates: [[0, 0]] }»)',
    'a Vector @dims(2) @default(«[1]»)',
    'a Vector @dims(1) @default(«[0]»)',
    'a T @default(«{}») | type T { x Int }',
  ],
  'reserved-name': [
    '«AND» Int',
    '«_a» Int',
    '«__proto__» Int',
    'a Json @default({ «"__proto__"»: 1 })',
    'type «Text» { x Int }',
    'model «_A» { id Int @id }',
    'model «EsClient» { id Int @id }',
    'a Int | enum «ASelect» { X }',
  ],
  'invalid-name': [
    '«a.b» Int',
    'a Int @map(«"_source"»)',
    'a Int @map(«"a..b"»)',
    'a Int @map(«"x.__proto__"»)',
    'a Text @subfield(«"x.y"»)',
    '@@map(«"Upper"»)',
    '@@map(«""»)',
    '@@alias(«"a b"»)',
    '@@template(«"a,b*"»)',
    'datasource d { prefix = «"A"» }',
    'analyzer «"a.b"» { type = "standard" }',
  ],
  duplicate: [
    '«id» Int',
    'a Int @map("x") «@map("y")»',
    'a String @subfield(«keyword»)',
    'a Int @mapping({ index: true, «"index"»: false })',
    'enum E { X «X» }',
    'a Int | type «A» { x Int }',
    'datasource a {} datasource «b» {}',
    'a Int @routing;b Int «@routing»',
    'model A { a Int  @@id([a, «a»]) }',
  ],
  'name-clash': [
    'a Int @map(«"id"»)',
    'a Int;b Int @map(«"a.b"»)',
    'a T;b Int @map(«"a.x"») | type T { x Int }',
    'a_b Int;«aB» Int | datasource d { naming = "snake_case" }',
    'enum E { X  Y @map(«"X"») }',
    'a Int @renamedFrom(«"id"»)',
    'a Int @renamedFrom("x");b Int @renamedFrom(«"x"»)',
    '@@map("x") | model «a» { id Int @id }',
    '@@map("b") | model «B» { id Int @id }',
    '@@alias(«"a"»)',
    '@@alias("x");@@alias(«"x"»)',
    '@@alias(«"a_v1"»)',
    'a Int | model B { id Int @id  @@renamedFrom(«"a"») }',
    '@@template("x*") | model B { id Int @id  @@template(«"x*"») }',
  ],
  'misplaced-attribute': [
    'model A { id Float «@id» }',
    'model A { id String? «@id» }',
    'type T { a Int «@id» }',
    'type T { a Int «@runtime("x")» }',
    'type T { a Int  «@@map("x")» }',
    'enum E { X «@boost(1)» }',
    'a Int «@settings({})»',
    'a Int «@updatedAt»',
    'a Int «@format("yyyy")»',
    'a Int «@dims(2)»',
    'a Keyword «@analyzer(english)»',
    'model A { id String @id «@analyzer(english)» }',
    'a Text «@normalizer(lowercase)»',
    'a Int «@subfield(x)»',
    'a Keyword «@boost(2)»',
    'a Text «@runtime("x")»',
    'a Json «@copyTo(id)»',
    'a Keyword[] «@routing»',
  ],
  'conflicting-attributes': [
    'a Int @runtime("x") «@default(1)»',
    'model A { id Int «@id» @searchOnly }',
    'model A { id Keyword @id(stored: false) «@normalizer(lowercase)» }',
  ],
  'missing-id': ['model «A» { a Int }'],
  'invalid-id': ['a Int «@id»', 'a Int;«@@id([a])»', 'model A { a Int  b Int?  «@@id([a, b])» }'],
  'missing-scale': ['a «Decimal»', 'a «Decimal» @default(1.5)'],
  'missing-dims': ['a «Vector»'],
  'missing-key': [
    'a Float «@mapping({ type: "scaled_float" })»',
    'analyzer «a» { filter = [lowercase] }',
    'filter «f» { min = 1 }',
    'filter «f» { type = "synonym" }',
  ],
  'empty-block': ['enum «E» {}', 'type «T» {}'],
  'unknown-field': [
    'a Int @copyTo(«nothing»)',
    'a Int @copyTo(id.«x»)',
    'a T | type T { x Int @copyTo(«x») }',
  ],
  'invalid-copy': [
    'a Text @copyTo(«a»)',
    'a Text @copyTo(«b»);b Int',
    'a Text @copyTo(«t»);t T | type T { x Text }',
    'a Text @copyTo(«t.x»);t T[] | type T { x Text }',
  ],
  'unknown-analysis': [
    'a Text @analyzer(«ik_max_word»)',
    'a Text @mapping({ analyzer: «nothing» })',
    'filter f { type = «nothing» }',
  ],
  'unknown-key': ['generator g { «provider» = "x" }'],
  'recursive-type': ['type T { t «T»? }', 'type T { u U };type U { t «T»[] }'],
  'index-limit': [
    `model «A» { id Int @id;${many(500, (n) => `f${n} String`)} }`,
    `model «A» { id Int @id;${many(51, (n) => `f${n} T[]`)} };type T { x Int }`,
    `model «A» { id Int @id  t T0 };${many(19, (n) => `type T${n} { t T${n + 1} }`)};type T19 { x Int }`,
    `model «A» { id Int @id  t Text @analyzer(a) };${GRAMS}`,
  ],
}

test.each([
  '{ "analysis.analyzer.own.tokenizer": "standard", "analysis.analyzer.own.filter": ["lowercase", "f"] }',
  '{ index: { analysis: { analyzer: { own: { tokenizer: "standard", filter: "f" } } } } }',
])('a filter that only an analyzer in @@settings names is in use: %s', (settings) => {
  const text = `filter f { type = "stop" }\nmodel A { id Int @id\n@@settings(${settings}) }`
  expect(parseSchema(text).diagnostics).toEqual([])
})

const WARNINGS = {
  'literal-secret': [
    'datasource d { password = «"x"» }',
    'datasource d { apiKey = env("K", «"x"») }',
    'datasource d { url = «"http://a:b@c"» }',
  ],
  unused: ['filter «f» { type = "stop" }', 'a Int @renamedFrom(«"a"»)'],
  'unknown-key': [
    'a Int @mapping({ «"indx"»: false })',
    'a Int @mapping({ «analyzer»: english })',
    'analyzer default { tokenizer = standard  «charFilter» = [] }',
  ],
  'invalid-mapping': ['a Keyword @mapping({ type: «"keywrd"» })'],
}

describe.each([
  ['error', ERRORS],
  ['warning', WARNINGS],
])('%s', (severity, cases) => {
  const rows = Object.entries(cases).flatMap(([code, sources]) =>
    sources.map((source) => [code, source.slice(0, 80), source]),
  )
  test.each(rows)('%s: %s', (code, _, source) => {
    const found = onlyDiagnostic(source)
    expect(found).toMatchObject({ code, severity })
    expect(found.schema === undefined).toBe(severity === 'error')
  })
})

test.each([
  ['a «Strng»', 'String'],
  ['a «long»', 'BigInt'],
  ['a «geo_point»', 'GeoPoint'],
  ['a «Stauts» | enum Status { X }', 'Status'],
  ['a Int @«defualt»(1)', 'default'],
  ['a Int @map(«b»)', '"b"'],
  ["a Int @map(«'b\"'»)", '"b\\""'],
  ['a Int @map(«“b”»)', '"b"'],
  ['a Int @map("«\\»W")', '\\\\'],
  ['a Int«,»', ''],
  ['a«:»Int', ' '],
  ['«#» note', '//'],
  ['a Text @analyzer(«englsh»)', 'english'],
  ['a E @default(«draft») | enum E { DRAFT }', 'DRAFT'],
  ['a Vector @dims(2, similarity: «cosin»)', 'cosine'],
  ['a Int @mapping({ «indx»: false })', 'index'],
  ['a BigInt @mapping({ null_value: «9007199254740993» })', '"9007199254740993"'],
  ['@@settings({ «number_of_shard»: 1 })', 'number_of_shards'],
  ['model A { name Int  @@id([«nmae»]) }', 'name'],
  ['datasource d { sync = «"smoth"» }', '"smooth"'],
])('the fix for %s is %j, and leaves no problem', (source, fix) => {
  const { text, start, end, replacement } = onlyDiagnostic(source)
  expect(replacement).toBe(fix)
  expect(parseSchema(text.slice(0, start) + fix + text.slice(end)).diagnostics).toEqual([])
})

test.each([
  'a Text @analyzer("ik_max_word")',
  'a Text @analyzer("my-name") | analyzer "my-name" { type = "from_a_plugin"  anything = 1 }',
  'a Keyword @mapping({ type: "text" }) @analyzer(english) @boost(2)',
  'a Json @mapping({ type: "from_a_plugin", enabled: null, anything: 1 })',
  'a T;b Int @map("a.y") | type T { x Int }',
  'a Int;b Int @map("a.max");@@mapping({ subobjects: false })',
  't T[] | type T { x Text @copyTo(t.y, id)  y Text }',
  '@@alias("all") | model B { id Int @id  @@alias("all") }',
  '@@renamedFrom("old");@@alias("old")',
  `a DateTime @format("yyyy-MM-dd'T'HH:mm||epoch_millis")`,
  `t Text @analyzer(a);@@settings({ index: { max_ngram_diff: 3 } }) | ${GRAMS}`,
  `${many(600, (n) => `f${n} String`)};@@settings({ "index.mapping.total_fields.limit": 2000 })`,
])('valid: %#', (source) => {
  expect(parseSchema(schemaText(source)).diagnostics).toEqual([])
})

test('the manual lists every code', () => {
  const manual = readFileSync(
    new URL('../../../../docs/reference/language.md', import.meta.url),
    'utf8',
  )
  expect(DIAGNOSTIC_CODES.filter((code) => !manual.includes(`\`${code}\``))).toEqual([])
})
