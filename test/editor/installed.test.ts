import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { findServer } from '../../packages/vscode/src/find-server.js'
import { applyEdits, startEditor } from './editor.js'
import { installPackage } from './install-package.js'

const PATIENT = { timeout: 30_000 }
const crlf = (text) => text.replaceAll('\n', '\r\n')
const range = (line, from, to) => ({
  start: { line, character: from },
  end: { line, character: to },
})

let project, server, editor
let files = 0

/** Every document has CRLF. */
const open = (text) => editor.open(`file${++files}.es`, crlf(text))

beforeAll(async () => {
  project = await installPackage()
  server = findServer(join(project.dir, 'src/schema/a.es'))
  editor = await startEditor(server, project.dir, ['--stdio', `--clientProcessId=${process.pid}`])
}, 400_000)

afterAll(() => editor?.stop())

describe('diagnostics', () => {
  test('follow the typing, count UTF-16 units, and go with a quick fix', async () => {
    const file = await editor.open(
      'typed.es',
      crlf('model A {\n  id Int @id\n  /* 😀 */ 𠮷 Strng\n}\n'),
    )
    await expect
      .poll(() => editor.diagnosticsOf('typed.es'), PATIENT)
      .toEqual([
        {
          range: range(2, 14, 19),
          severity: 1,
          code: 'unknown-type',
          source: 'es-schema',
          message: 'Unknown type "Strng". Did you mean "String"?',
        },
      ])
    expect(
      await file.ask('codeAction', { range: range(1, 0, 0), context: { diagnostics: [] } }),
    ).toEqual([])
    const [fix] = await file.ask('codeAction', {
      range: range(2, 0, 0),
      context: { diagnostics: [] },
    })
    expect(fix.title).toBe('Change to String')
    const [edit] = fix.edit.changes[file.uri]
    await file.edit(edit.range, edit.newText)
    await expect.poll(() => editor.diagnosticsOf('typed.es'), PATIENT).toEqual([])
  })

  test('cover a tab that has no file, until it is closed', async () => {
    const file = await editor.open('untitled:One', 'model A {')
    await expect.poll(() => editor.diagnosticsOf('untitled:One'), PATIENT).toHaveLength(2)
    await file.close()
    await expect.poll(() => editor.diagnosticsOf('untitled:One'), PATIENT).toEqual([])
  })
})

describe('completion', () => {
  const OTHERS =
    'enum Status { DRAFT LIVE }\ntype Tag { name Keyword }\nanalyzer mine { tokenizer = standard }\n'
  const inModel = (line) => `${OTHERS}model A {\n  id String @id // 😀\n  ${line}\n  last Text\n}\n`

  test.each([
    ['‸', ['model', 'charFilter'], ['String']],
    [`${OTHERS}mo‸`, ['model'], ['tokenizer =']],
    [inModel('a ‸'), ['String', 'Status', 'Tag'], ['A', '@id']],
    [`${OTHERS}model A {\n  𠮷 Sta‸`, ['Status'], []],
    [inModel('a Text @‸'), ['@analyzer', '@boost'], ['@dims', '@id', '@normalizer', '@format']],
    [inModel('a DateTime @map("a") ‸'), ['@updatedAt', '@format'], ['@map', '@analyzer']],
    [inModel('a Decimal @‸'), ['@scale', '@default'], ['@dims', '@runtime', '@routing']],
    [inModel('a Vector @d‸'), ['@dims'], ['@boost']],
    [inModel('a Int @runtime("x") @‸'), ['@mapping'], ['@default']],
    [inModel('@@‸'), ['@@map', '@@settings'], ['@map']],
    [inModel('a Text @analyzer(‸'), ['mine', 'english'], ['lowercase']],
    [inModel('a Text @subfield(x, ‸)'), ['analyzer', 'search'], ['english']],
    [inModel('a Text @subfield(x, search: ‸)'), ['mine'], ['search']],
    [inModel('a Status @default(‸)'), ['DRAFT', 'LIVE'], ['now()']],
    [inModel('a Status[] @default([DRAFT, ‸])'), ['LIVE'], []],
    [inModel('a DateTime @default(‸'), ['now()'], ['uuid()']],
    [inModel('a Text @copyTo(‸)'), ['last'], ['a']],
    [inModel('a Vector @dims(3, similarity: ‸)'), ['cosine'], []],
    [inModel('a Keyword @mapping({ ‸ })'), ['ignore_above'], ['analyzer']],
    [inModel('a Float @mapping({ type: "scaled_float", sc‸ })'), ['scaling_factor'], []],
    [inModel('@@id([id, ‸'), ['last'], []],
    [
      inModel('@@settings({\n    number_of_shards: 1,\n    ‸\n  })'),
      ['refresh_interval'],
      ['@@map'],
    ],
    [inModel('@@mapping({ dynamic: ‸ })'), ['strict'], []],
    [`model B {\n  a Int @default(\n  b Text @‸\n}`, [], ['model']],
    ['enum E {\n  A @‸\n}', ['@map'], ['@id']],
    ['datasource db {\n  url = "http://a"\n  ‸\n}', ['prefix'], ['url']],
    [
      'analyzer a {\n  filter = [lowercase, ‸]\n}\nfilter own { type = "stop" }',
      ['own', 'asciifolding'],
      ['english'],
    ],
    ['tokenizer t {\n  type = "‸\n}', ['edge_ngram'], ['stop']],
  ])('%#: %j', async (text, offered, withheld) => {
    const labels = (await (await open(text)).ask('completion')).map(({ label }) => label)
    expect(labels).toEqual(expect.arrayContaining(offered))
    expect(labels.filter((label) => withheld.includes(label))).toEqual([])
  })

  test.each([inModel('// a ‸'), inModel('/* a ‸ */'), inModel('a Int @map("‸")'), 'model ‸'])(
    'nothing is offered in %j',
    async (text) => {
      expect(await (await open(text)).ask('completion')).toEqual([])
    },
  )

  test.each([
    ['model A { 𠮷 Text @ana‸ly }', '@analyzer', 'model A { 𠮷 Text @analyzer }'],
    ['datasource db { sync = ‸ }', 'verify', 'datasource db { sync = "verify" }'],
    ['datasource db { sync = "v‸" }', 'verify', 'datasource db { sync = "verify" }'],
  ])('accepting in %j', async (text, label, expected) => {
    const file = await open(text)
    const item = (await file.ask('completion')).find((candidate) => candidate.label === label)
    expect(file.after([item.textEdit])).toBe(expected)
  })
})

describe('hover', () => {
  const hoverOf = async (text) => (await (await open(text)).ask('hover'))?.contents.value

  test('a field shows its exact mapping and operators, in spite of errors elsewhere', async () => {
    const value = await hoverOf(
      'model A {\n  /// 😀 Doc\n  ti‸tle Text @analyzer(english) @copyTo(all) @map("t")\n  all Text @map("every")\n  broken @\n',
    )
    expect(JSON.parse(`{${/```json\n([^`]*)/.exec(value)[1]}}`)).toEqual({
      t: { type: 'text', analyzer: 'english', copy_to: ['every'] },
    })
    expect(value).toContain('😀 Doc')
    expect(value).toContain('Operators: `match`, `matchPhrase`, `matchPhrasePrefix`')
    expect(value).not.toContain('`equals`')
  })

  test.each([
    ['model A { i‸d String @id }', '"type": "keyword"'],
    ['model A { ‸a Int @mapping({ index: false }) }', 'It cannot be filtered.'],
    ['type T { ‸t T[] }', '`some`, `every`'],
    ['model Blog‸Post {}', '`blog_post`'],
    ['model A { a Deci‸mal @scale(2) }', 'An exact number'],
    ['model A { ‸a Decimal @scale(2) }', '"decimal_scale": "2"'],
    ['model A { a Deci‸mal }\nenum Decimal { X }', 'enum Decimal { X }'],
    ['model A { a Key‸word }', 'An exact value'],
    ['model A { a Text @bo‸ost(1) }', 'The weight'],
    ['model A { a ‸E }\nenum E { X }', 'enum E { X }'],
    ['datasource db { pre‸fix = "" }', 'Put before'],
  ])('%s', async (text, expected) => {
    expect(await hoverOf(text)).toContain(expected)
  })
})

describe('a schema of several files', () => {
  const STATUS = crlf('/* 😀 */ enum Status {\n  DRAFT\n}\n')
  const POST = crlf('model Post {\n  id Int @id\n  /* 😀 */ s Sta‸tus @default(DRAFT)\n}\n')
  let post
  beforeAll(async () => {
    await project.write({ 'schema/in/status é.es': STATUS })
    post = await editor.open('schema/post.es', POST)
  })

  test('definition, references and symbols reach a file that is not open', async () => {
    const declaration = { uri: editor.uriOf('schema/in/status é.es'), range: range(0, 14, 20) }
    expect(await post.ask('definition')).toEqual(declaration)
    expect(await post.ask('references', { context: { includeDeclaration: true } })).toEqual([
      declaration,
      { uri: post.uri, range: range(2, 13, 19) },
    ])
    expect(await editor.rpc.sendRequest('workspace/symbol', { query: 'stat' })).toContainEqual({
      name: 'Status',
      kind: 10,
      location: declaration,
    })
  })

  test('the outline', async () => {
    expect(await post.ask('documentSymbol')).toMatchObject([
      {
        name: 'Post',
        detail: 'model',
        children: [
          { name: 'id', detail: 'Int' },
          { name: 's', detail: 'Status', selectionRange: range(2, 11, 12) },
        ],
      },
    ])
  })

  test('renaming an enum value edits both files and keeps the stored value', async () => {
    const position = { line: 2, character: 30 }
    expect(await post.ask('prepareRename', { position })).toEqual({
      range: range(2, 29, 34),
      placeholder: 'DRAFT',
    })
    const { changes } = await post.ask('rename', { position, newName: 'NEW' })
    expect(post.after(changes[post.uri])).toContain('@default(NEW)')
    expect(applyEdits(STATUS, changes[editor.uriOf('schema/in/status é.es')])).toContain(
      '  NEW @map("DRAFT")\r\n',
    )
  })

  test('a change on disk shows in the other files', async () => {
    await expect.poll(() => editor.diagnosticsOf('schema/post.es'), PATIENT).toEqual([])
    await rm(join(project.dir, 'schema/in/status é.es'))
    await project.write({ 'schema/old.es': Buffer.from('// café', 'latin1') })
    await editor.rpc.sendNotification('workspace/didChangeWatchedFiles', { changes: [] })
    await expect
      .poll(() => editor.diagnosticsOf('schema/post.es'), PATIENT)
      .toMatchObject([{ code: 'unknown-type' }])
    await expect
      .poll(() => editor.diagnosticsOf('schema/old.es')?.[0].message, PATIENT)
      .toContain('not valid UTF-8')
  })

  test('--schema names another folder, and the server exits when told to', async () => {
    await project.write({ 'search/status.es': STATUS })
    const other = await startEditor(server, project.dir, ['--schema', 'search'])
    const found = await (await other.open('search/post.es', POST)).ask('definition')
    expect(await other.stop()).toBe(0)
    expect(found.uri).toBe(other.uriOf('search/status.es'))
  })
})

describe('rename', () => {
  async function renamed(text, newName) {
    const file = await open(text)
    return file.after((await file.ask('rename', { newName })).changes[file.uri])
  }

  test.each([
    [
      'model A {\n  ‸𠮷 Int // 😀\n  b Int\n  @@id([𠮷, b])\n}',
      'c',
      'model A {\n  c Int @map("𠮷") // 😀\n  b Int\n  @@id([c, b])\n}',
    ],
    ['model A { ‸a Int @id @map("x") }', 'b', 'model A { b Int @id @map("x") }'],
    [
      'datasource d { naming = "snake_case" }\nmodel A { ‸myId Int @id }',
      'key',
      'datasource d { naming = "snake_case" }\nmodel A { key Int @id @map("my_id") }',
    ],
    [
      'type T { a Text @copyTo(t.‸b)  b Text }\nmodel A { id Int @id  t T  u T }',
      'c',
      'type T { a Text @copyTo(t.c)  c Text @map("b") }\nmodel A { id Int @id  t T  u T }',
    ],
    [
      'model ‸BlogPost {\n  id Int @id\n}',
      'Post',
      'model Post {\n  id Int @id\n\n  @@map("blog_post")\n}',
    ],
    [
      'analyzer ‸a { tokenizer = standard }\ntype T { x Text @analyzer(a, search: "a") }',
      'b',
      'analyzer b { tokenizer = standard }\ntype T { x Text @analyzer(b, search: "b") }',
    ],
  ])('%j to %s', async (text, newName, expected) => {
    expect(await renamed(text, newName)).toBe(crlf(expected))
  })

  test.each([
    ['model A { id Int @id  ‸a Int }', 'id', 'already has'],
    ['model A { id Int @id  ‸a Int }', 'AND', 'combines conditions'],
    ['model A { id Int @id  ‸a Int }', 'a b', 'A name is'],
    ['model A { id Int @id  ‸a Int @map("x" }', 'b', 'syntax error'],
    [
      'analyzer ‸a { tokenizer = standard }\ntype T { x Text @analyzer(english) }',
      'english',
      'built in',
    ],
  ])('%j to %s is refused', async (text, newName, reason) => {
    await expect(renamed(text, newName)).rejects.toThrow(reason)
  })
})

describe('formatting', () => {
  const UNTIDY = 'model A {\n  // 😀\nid Int @id\n  title String\n}\n'
  const TIDY = 'model A {\n  // 😀\n  id    Int    @id\n  title String\n}\n'
  const options = { tabSize: 8, insertSpaces: false }
  const prettier = (...args) => project.exec([join('node_modules/.bin/prettier'), ...args])

  test('in the editor, which leaves unfinished text alone', async () => {
    const file = await open(UNTIDY)
    expect(file.after(await file.ask('formatting', { options }))).toBe(crlf(TIDY))
    expect(await (await open('model A {\nid')).ask('formatting', { options })).toEqual([])
  })

  test('prettier --check agrees with es-schema format', async () => {
    await project.write({
      '.prettierrc': '{ "plugins": ["es-schema/prettier"] }',
      'schema.es': UNTIDY,
    })
    expect((await prettier('--check', 'schema.es')).code).toBe(1)
    expect((await prettier('schema.es')).stdout).toBe(TIDY)
    expect((await prettier('--end-of-line', 'crlf', 'schema.es')).stdout).toBe(crlf(TIDY))
    await project.exec([process.execPath, server, 'format'])
    expect(await project.read('schema.es')).toBe(TIDY)
    expect((await prettier('--check', 'schema.es')).code).toBe(0)
  })

  test('Prettier reports a syntax error with its place, and no stack', async () => {
    await project.write({ 'broken.es': 'model A {\n  id\n}' })
    const { code, stderr } = await prettier(
      '--plugin',
      'es-schema/prettier',
      '--check',
      'broken.es',
    )
    expect([code, stderr]).toEqual([2, expect.stringContaining('broken.es:2:5')])
    expect(stderr).not.toMatch(/ {4}at /)
  })
})
