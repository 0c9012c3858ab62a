import { stat } from 'node:fs/promises'
import { join } from 'node:path'
import { describe, expect, test, vi } from 'vitest'
import { createProject } from '../support/project.js'
import { generatedFiles, generateIn, OUTPUT } from './generate-in.js'

const BOOK = 'model Book { id String @id }\n'
const FILM = 'model Film { id String @id }\n'

describe('the command', () => {
  test.each(['es-client', 'es-schema'])('%s generate writes beside the schema', async (bin) => {
    const project = await createProject({ 'db/books.es': BOOK })
    const args = ['generate', '--schema', 'db/books.es', '--json']
    const { code, stdout, stderr } = await project.run(args, { bin })
    expect(code).toBe(0)
    expect(stderr).toContain(`1 model in db/${OUTPUT}`)
    expect(JSON.parse(stdout)).toEqual({
      output: join(project.dir, 'db', OUTPUT),
      written: ['models/book.ts', 'definition.ts', 'index.ts', 'zod.ts'],
      removed: [],
      warnings: [],
    })
  })

  test('a broken schema fails and writes nothing', async () => {
    const project = await createProject({ 'schema.es': 'model Book { id Strng @id }' })
    const { code, stderr } = await project.run(['generate'])
    expect(code).toBe(1)
    expect(stderr).toContain('schema.es:1:17')
    expect(project.exists('generated')).toBe(false)
  })

  test('an output that is the project itself is refused, with a next step', async () => {
    const project = await createProject({ 'schema.es': `generator c { output = "." }\n${BOOK}` })
    const { code, stderr } = await project.run(['generate'])
    expect(code).toBe(1)
    expect(stderr).toMatch(/did not generate: schema\.es\.\nMove them away/)
    expect(project.exists('index.ts')).toBe(false)
  })
})

describe('the folder', () => {
  test('only what changed is written, and what is no longer needed goes', async () => {
    const project = await createProject()
    await generateIn(project, BOOK + FILM)
    const inode = async () => (await stat(join(project.dir, OUTPUT, 'models/book.ts'))).ino
    const before = await inode()
    expect(await generateIn(project, BOOK + FILM)).toMatchObject({ written: [], removed: [] })
    const { written } = await generateIn(project, BOOK + FILM.replace('}', 'year Int }'))
    expect(written).toEqual(['models/film.ts', 'definition.ts'])
    expect((await generateIn(project, BOOK)).removed).toEqual(['models/film.ts'])
    expect(project.exists(`${OUTPUT}/models/film.ts`)).toBe(false)
    expect(await inode()).toBe(before)
  })

  test.each(['notes.md', 'index.ts', 'models/mine.ts', 'mine/a.ts'])(
    'a file of the user, %s, stops it before anything changes',
    async (path) => {
      const project = await createProject()
      await generateIn(project, BOOK)
      await project.write({ [`${OUTPUT}/${path}`]: 'mine' })
      const before = await generatedFiles(project)
      await expect(generateIn(project, FILM)).rejects.toThrow(path.replace('/a.ts', ''))
      expect(await generatedFiles(project)).toEqual(before)
      expect(await project.read(`${OUTPUT}/${path}`)).toBe('mine')
    },
  )

  test("hidden files and a compiler's output are left alone", async () => {
    const project = await createProject()
    await generateIn(project, BOOK)
    const others = ['.gitignore', 'index.js', 'models/book.d.ts'].map((name) => `${OUTPUT}/${name}`)
    await project.write(Object.fromEntries(others.map((path) => [path, ''])))
    await generateIn(project, FILM)
    expect(others.filter((path) => project.exists(path))).toEqual(others)
  })

  test('file names differ on any file system', async () => {
    const names = ['ABc', 'A_bc', 'Con', 'Straße', 'Strasse', 'é'.repeat(140)]
    const text = names.map((name, at) => `model ${name} { id String @id\n @@map("m${at}") }\n`)
    const project = await createProject()
    const { written } = await generateIn(project, text.join(''))
    expect(written.slice(0, names.length)).toEqual(
      ['a-bc', 'a-bc_2', 'con_1', 'straße_2', 'strasse', 'é'.repeat(50)].map(
        (name) => `models/${name}.ts`,
      ),
    )
  })
})

describe('the code', () => {
  test('is the same in any folder, and holds no secret and no value of the environment', async () => {
    vi.stubEnv('BOOKS_URL', 'http://from-the-environment:9200')
    const schema = `datasource search {
      url      = ["https://ann:s3cret-1@one.test/path", env("BOOKS_URL", "http://s3cret-2@two.test")]
      apiKey   = "s3cret-3"
      username = "ann"
      password = env("BOOKS_PASSWORD", "s3cret-4")
    }\n${BOOK}`
    const [one, other] = [await createProject(), await createProject()]
    const { warnings } = await generateIn(one, schema)
    await generateIn(other, schema)
    const files = await generatedFiles(one)
    expect(await generatedFiles(other)).toEqual(files)
    expect(JSON.stringify([files, warnings])).not.toMatch(/s3cret|from-the-environment/)
    expect(warnings.join()).toMatch(/url is left out.*apiKey is left out.*password is left out/)
    const { definition } = await import(join(one.dir, OUTPUT, 'definition.ts'))
    expect(definition.schema.datasource).toEqual({
      url: ['https://one.test/path', { env: 'BOOKS_URL', fallback: 'http://two.test/' }],
      username: 'ann',
      password: { env: 'BOOKS_PASSWORD' },
    })
  })

  test('has the comments of the schema as JSDoc', async () => {
    const project = await createProject()
    await generateIn(
      project,
      '/// Bound.\n///\n/// Or */ not.\nmodel Book {\n/// Its ISBN.\nid String @id }',
    )
    const text = await project.read(`${OUTPUT}/models/book.ts`)
    expect(text).toContain('/**\n * Bound.\n *\n * Or *\\/ not.\n */\nexport interface Book {')
    expect(text).toContain('  /** Its ISBN. */\n  id: string;')
  })

  test.each([
    [undefined, '', '.js'],
    [{ module: 'NodeNext' }, '', '.js'],
    [{ module: 'esnext', moduleResolution: 'Bundler' }, '', ''],
    [{ module: 'commonjs' }, '', ''],
    [{ module: 'nodenext', rewriteRelativeImportExtensions: true }, '', '.ts'],
    [{ module: 'commonjs' }, 'generator c { importExtension = "ts" }', '.ts'],
    [{ module: 'nodenext' }, 'generator c { importExtension = "" }', ''],
  ])('under the options %j and "%s", ends imports in "%s"', async (compilerOptions, block, end) => {
    const project = await createProject(
      compilerOptions && {
        'tsconfig.json': '// A comment\n{ "extends": "./base.json", }',
        'base.json': JSON.stringify({ compilerOptions }),
      },
    )
    await generateIn(project, `${block}\n${BOOK}`)
    expect(await project.read(`${OUTPUT}/index.ts`)).toContain(`from "./models/book${end}";`)
  })

  test('is written, with warnings, when the configs of other tools are broken', async () => {
    const project = await createProject({
      'tsconfig.json': '{ "extends": "./gone.json" }',
      '.prettierrc.json': '{ semi',
    })
    const { warnings } = await generateIn(project, BOOK)
    expect(warnings).toEqual([
      expect.stringContaining('gone.json'),
      expect.stringContaining('.prettierrc.json'),
    ])
    expect(await project.read(`${OUTPUT}/index.ts`)).toContain('from "./models/book.js";')
  })
})
