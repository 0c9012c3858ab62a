import { describe, expect, test } from 'vitest'
import { parseSchema, renderDiagnostic } from './index.js'

function valid(text) {
  const { schema, diagnostics } = parseSchema(text)
  expect(diagnostics).toEqual([])
  return schema
}

const fieldOf = (line, rest = '') =>
  valid(`model A {\n id String @id\n ${line}\n}\n${rest}`).models[0].fields[1]
const placesOf = (text) =>
  parseSchema(text).diagnostics.map(({ line, column, code }) => `${line}:${column} ${code}`)

const BLOG = `
datasource search {
  url    = [env("URL", "http://localhost:9200"), "https://b:9200",]
  sync   = "verify"
  naming = "snake_case"
}
generator client {
  output = "./out"
}
enum Status {
  /// Not yet out.
  DRAFT
  PUBLISHED @map("published")
}
type Comment {
  authorName Keyword @copyTo(all)
}
analyzer folded {
  tokenizer = standard
  filter    = [lowercase, "icu_folding"]
}
/// A piece
///   of writing.
model BlogPost {
  tenant   Keyword @routing
  number   BigInt
  title    String? @boost(3) @subfield(typed, analyzer: folded, search: standard) /// Its title.
  status   Status @default(DRAFT) @map("state") @renamedFrom("phase")
  comments Comment[]
  all      Text @searchOnly
  @@id([tenant, number])
  @@alias("posts")
  @@settings({ "index": { number_of_shards: 3, }, })
}`

test('a schema becomes plain data', () => {
  const scalar = (name, type, rest = {}) => ({
    name,
    storedName: name,
    type: { kind: 'scalar', name: type },
    arity: 'required',
    ...rest,
  })
  expect(valid(BLOG)).toStrictEqual({
    datasource: {
      url: [{ env: 'URL', fallback: 'http://localhost:9200' }, 'https://b:9200'],
      sync: 'verify',
      naming: 'snake_case',
    },
    generator: { output: './out' },
    enums: [
      {
        name: 'Status',
        values: [
          { name: 'DRAFT', storedName: 'DRAFT', doc: 'Not yet out.' },
          { name: 'PUBLISHED', storedName: 'published' },
        ],
      },
    ],
    types: [
      {
        name: 'Comment',
        fields: [scalar('authorName', 'Keyword', { storedName: 'author_name', copyTo: ['all'] })],
      },
    ],
    analysis: [
      {
        kind: 'analyzer',
        name: 'folded',
        settings: { tokenizer: 'standard', filter: ['lowercase', 'icu_folding'] },
      },
    ],
    models: [
      {
        name: 'BlogPost',
        doc: 'A piece\n  of writing.',
        indexName: 'blog_post',
        id: ['tenant', 'number'],
        routing: 'tenant',
        aliases: ['posts'],
        settings: { index: { number_of_shards: 3 } },
        fields: [
          scalar('tenant', 'Keyword'),
          scalar('number', 'BigInt'),
          scalar('title', 'String', {
            arity: 'optional',
            doc: 'Its title.',
            boost: 3,
            subfields: [{ name: 'typed', analyzer: 'folded', searchAnalyzer: 'standard' }],
          }),
          {
            name: 'status',
            storedName: 'state',
            renamedFrom: 'phase',
            type: { kind: 'enum', name: 'Status' },
            arity: 'required',
            default: { kind: 'constant', value: 'DRAFT' },
          },
          {
            name: 'comments',
            storedName: 'comments',
            type: { kind: 'embedded', name: 'Comment' },
            arity: 'list',
          },
          scalar('all', 'Text', { searchOnly: true }),
        ],
      },
    ],
  })
})

test.each([
  ['a byte-order mark', `\ufeff${BLOG}`],
  ['CRLF', BLOG.replaceAll('\n', '\r\n')],
  ['CR', BLOG.replaceAll('\n', '\r')],
  ['tabs and no-break spaces', BLOG.replace(/^ {2}/gm, '\t\u00a0')],
])('%s changes nothing', (_, text) => {
  expect(valid(text)).toEqual(valid(BLOG))
})

test('files need no imports, and a problem names its own file', () => {
  const a = { path: 'a.es', text: 'model A {\n id Int @id\n s S\n}' }
  expect(valid([a, { path: 'b.es', text: 'enum S { X }' }]).models[0].fields[1].type.kind).toBe(
    'enum',
  )
  expect(
    parseSchema([a, { path: 'b.es', text: 'enum S { X }\ntype A { x Int }' }]).diagnostics,
  ).toMatchObject([
    { path: 'b.es', line: 2, code: 'duplicate', help: expect.stringContaining('a.es') },
  ])
})

test.each([
  'class',
  'Date',
  'Promise',
  'Index',
  'constructor',
  'select',
  'equals',
  'toString',
  'model',
  'Größe',
  '記事',
  '𠮷田',
])('%s can name a model and a field', (name) => {
  const [model] = valid(`model ${name} {\n ${name} String @id\n}`).models
  expect([model.name, model.id]).toEqual([name, [name]])
})

test('a name means the same in both Unicode forms', () => {
  expect(fieldOf('cafe\u0301 Int').storedName).toBe('caf\u00e9')
})

test.each([
  ['BigInt @default(9007199254740993)', '9007199254740993'],
  ['BigInt[] @default([-9223372036854775808, "7"])', ['-9223372036854775808', '7']],
  [
    'BigInt @default(18446744073709551615) @mapping({ type: "unsigned_long" })',
    '18446744073709551615',
  ],
  ['Int @default(-2147483648)', -2147483648],
  ['Float @default(1.5e3)', 1500],
  ['DateTime @default("2026-01-31T12:00")', '2026-01-31T12:00:00.000Z'],
  ['DateTime @default("2026-01-31T12:00:00+02:00")', '2026-01-31T10:00:00.000Z'],
  ['String @default("a\\"\\n\\u00e9\\\\ // b")', 'a"\né\\ // b'],
  [
    'Json @default({ constructor: [1, null], analyzer: "x" })',
    { constructor: [1, null], analyzer: 'x' },
  ],
  ['GeoPoint @default({ lat: 1, lon: -2 })', { lat: 1, lon: -2 }],
  [
    'GeoShape @default({ type: "Point", coordinates: [1, 2] })',
    { type: 'Point', coordinates: [1, 2] },
  ],
  ['Vector @default([0, 1]) @dims(2)', [0, 1]],
  ['Bytes @default("aGk=")', 'aGk='],
  ['Ip @default("::1")', '::1'],
])('the default of %s', (declaration, value) => {
  expect(fieldOf(`x ${declaration}`).default).toEqual({ kind: 'constant', value })
})

describe('recovery', () => {
  test('every error is reported once, in one run', () => {
    const text = `modle A {
  id String @id
  a Strng
  b: Int
  c Int @default(1
  d Int @mapping({
    index false,
    store: true
  })
  e Int @unique

model B {
  name String @map("x)
  @@id([name])
}
}
enum C { X, Y }`
    expect(placesOf(text)).toEqual([
      '1:1 unknown-block',
      '1:7 unclosed-block',
      '3:5 unknown-type',
      '4:4 unexpected-token',
      '5:19 unexpected-token',
      '7:11 unexpected-token',
      '10:9 unsupported',
      '13:20 unclosed-string',
      '16:1 unexpected-token',
      '17:11 unexpected-token',
    ])
  })

  test('what a syntax error hides is not also reported as missing', () => {
    expect(placesOf('model A {\n id String @id(\n}')).toEqual(['2:15 unexpected-token'])
    expect(placesOf('model A {\n a Text @analyzer(\n id Strng @id\n}')).toEqual([
      '2:18 unexpected-token',
      '3:5 unknown-type',
    ])
    expect(placesOf('model A {\n id Strng @id\n}')).toEqual(['2:5 unknown-type'])
  })

  test('an attribute above a field is not given to the field before it', () => {
    expect(placesOf('model A {\n a String\n @id\n b String\n}')).toEqual(['3:2 unexpected-token'])
  })
})

describe('a rendered diagnostic', () => {
  const render = (text) =>
    parseSchema(text)
      .diagnostics.map((found) => renderDiagnostic(found))
      .join('\n')

  test('has the place, the code, a caret under wide characters, and the fix', () => {
    expect(render('model A {\r\n\t名前 Strng @id\r\n}')).toBe(
      [
        'schema.es:2:5 error[unknown-type]: Unknown type "Strng".',
        '  2 |   名前 Strng @id',
        '    |        ^^^^^',
        '    fix: Did you mean "String"?',
      ].join('\n'),
    )
  })

  test.each([
    'password = "hunter2"',
    "password = 'hunter2'",
    'password = hunter2',
    'password: "hunter2"',
    'password: hunter2',
    'pasword = "hunter2"',
    'password = "hunter2',
    'password = "a\\hunter2"',
    'password = hunter2()',
    'apiKey = env("KEY", "hunter2")',
    'keyPassphrase = "hunter2"',
    'proxy = "http://me:hunter2@127.0.0.1:1"',
    'apiKey = env(\n"KEY",\n"hunter2"\n)',
    'url = "https://me:hunter2@host"',
    'url = "me:hunter2@host"',
    'url = "https://me:a/hunter2@host"',
    'url = https://me:hunter2@host',
  ])('hides the secret in %s', (line) => {
    const { diagnostics } = parseSchema(`datasource db {\n ${line}\n}`)
    expect(diagnostics).not.toEqual([])
    expect(JSON.stringify(diagnostics)).not.toContain('hunter2')
  })

  test('shows a field named password as it is', () => {
    expect(render('model A {\n password Strng @id\n}')).toContain('password Strng @id')
  })

  test('cuts a long line, and holds no control character', () => {
    const text = render(
      `model A { id Int @id /*${'x'.repeat(5000)}\x1b*/ b Strng /*${'y'.repeat(5000)}*/ }`,
    )
    expect(text.length).toBeLessThan(600)
    expect(text).not.toContain('\x1b')
    const [, line, carets] = text.split('\n')
    expect(carets.indexOf('^')).toBe(line.indexOf('Strng'))
  })
})

describe('limits', () => {
  const codesOf = (text) => [...new Set(parseSchema(text).diagnostics.map(({ code }) => code))]
  const chain = (length, fields) =>
    Array.from({ length }, (_, n) => `type T${n} { ${fields(`T${n + 1}`)} }`).join('\n') +
    `\ntype T${length} { x Int }\nmodel A { id Int @id  t T0 }`

  test.each([
    ['a large text', () => ' '.repeat(10 * 2 ** 20 + 1), ['too-large']],
    [
      'deep brackets',
      () => `model A { id Int @id\n j Json @default(${'['.repeat(100_000)})\n}`,
      ['too-deep'],
    ],
    ['a long chain of types', () => chain(20_000, (next) => `a ${next}`), ['too-deep']],
    ['types that multiply', () => chain(60, (next) => `a ${next}  b ${next}`), ['too-large']],
    [
      'endless errors',
      () => `model A {\n${'?\n'.repeat(100_000)}}`,
      ['unexpected-token', 'too-many-problems'],
    ],
  ])('%s is refused', (_, text, codes) => {
    expect(codesOf(text())).toEqual(expect.arrayContaining(codes))
    expect(parseSchema(text()).schema).toBeUndefined()
  })

  test('any number of warnings leaves a schema valid', () => {
    const { schema, diagnostics } = parseSchema(
      Array.from({ length: 600 }, (_, n) => `filter f${n} { type = "stop" }`).join('\n'),
    )
    expect([schema.analysis.length, diagnostics.length]).toEqual([600, 501])
  })
})
