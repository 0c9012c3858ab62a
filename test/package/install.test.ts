import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, describe, expect, test } from 'vitest'
import { newPrefix } from '../support/client.js'
import { NPM_INSTALL, PNPM_ADD, SLOW, succeed } from '../support/packages.js'
import { createProject, ROOT } from '../support/project.js'

const TSC = join(ROOT, 'node_modules/typescript/bin/tsc')

const PROGRAM = `
import { officialClient } from 'es-schema/official'
import { EsClient, isEsError } from './generated/es-client/index.js'
import { PostCreateInputSchema } from './generated/es-client/zod.js'

async function main() {
  const es = new EsClient({ sync: 'verify' })
  const data = { id: typeof require, title: 'Hello', body: 'Typed searches' }
  await es.post.create({ data })
  const rows = await es.post.findMany({ where: { id: data.id, body: { match: 'search' } }, select: { id: true, views: true } })
  const again = await es.post.create({ data }).catch((error) => isEsError(error) && error.code)
  const valid = [data, {}].map((input) => PostCreateInputSchema.safeParse(input).success)
  const ping = await (await officialClient(es)).ping()
  console.log(JSON.stringify({ rows, again, valid, ping }))
  await es.$disconnect()
}
void main()
`

const sources = {}

// A repository of the working tree as it is, so that the test sees changes not yet committed.
beforeAll(async () => {
  const copy = await createProject()
  const files = execFileSync('git', ['ls-files', '-zco', '--exclude-standard'], { cwd: ROOT })
  for (const file of files.toString().split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(copy.dir, file))
  }
  const identity = [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@localhost',
    '-c',
    'commit.gpgsign=false',
  ]
  for (const args of [['init'], ['add', '.'], ['commit', '--no-verify', '-m', 'Copy']]) {
    await succeed(copy, ['git', ...identity, ...args])
  }
  sources.git = `git+${pathToFileURL(copy.dir)}`

  symlinkSync(join(ROOT, 'node_modules'), join(copy.dir, 'node_modules'))
  await succeed(copy, ['npm', 'pack'])
  sources.tarball = join(
    copy.dir,
    readdirSync(copy.dir).find((name) => name.endsWith('.tgz')),
  )
}, SLOW)

describe.each([
  ['the tarball, with npm', () => [...NPM_INSTALL, sources.tarball]],
  ['the tarball, with pnpm', () => [...PNPM_ADD, sources.tarball]],
  ['a git URL, with npm', () => [...NPM_INSTALL, sources.git]],
])('installed from %s', (_, install) => {
  let project
  const prefix = { PREFIX: newPrefix() }
  const bin = (name, ...args) =>
    succeed(project, [join('node_modules/.bin', name), ...args], prefix)

  beforeAll(async () => {
    project = await createProject({ 'package.json': '{ "private": true }', 'main.ts': PROGRAM })
    await succeed(project, install())
    await bin('es-schema', 'init')
    const starter = await project.read('schema.es')
    await project.write({ 'schema.es': starter.replace('}', '  prefix = env("PREFIX")\n}') })
    await bin('es-schema', 'push')
  }, SLOW)

  test.each([
    ['module', 'undefined'],
    ['commonjs', 'function'],
  ])('a program of type %s compiles and runs', { timeout: SLOW }, async (type, typeOfRequire) => {
    const compilerOptions = {
      module: 'node16',
      target: 'es2022',
      strict: true,
      skipLibCheck: true,
      outDir: type,
      rootDir: '.',
      types: ['node'],
      typeRoots: [join(ROOT, 'node_modules/@types')],
    }
    await project.write({
      'package.json': JSON.stringify({ ...JSON.parse(await project.read('package.json')), type }),
      'tsconfig.json': JSON.stringify({ compilerOptions, files: ['main.ts'] }),
    })
    await bin('es-client', 'generate')
    await succeed(project, [process.execPath, TSC])
    // Without this flag, `require` would also load an ES module, which older tools cannot.
    const node = [process.execPath, '--no-experimental-require-module']
    expect(JSON.parse(await succeed(project, [...node, `${type}/main.js`], prefix))).toEqual({
      rows: [{ id: typeOfRequire, views: 0 }],
      again: 'ALREADY_EXISTS',
      valid: [true, false],
      ping: true,
    })
  })

  test('the Prettier plugin formats a schema', async () => {
    await project.write({ 'untidy.es': 'model A {\nid   String @id\n}' })
    const prettier = join(ROOT, 'node_modules/prettier/bin/prettier.cjs')
    const command = [process.execPath, prettier, '--plugin', 'es-schema/prettier', 'untidy.es']
    expect(await succeed(project, command)).toBe('model A {\n  id String @id\n}\n')
  })
})
