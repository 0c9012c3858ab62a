import { starterConfig } from '@es-schema/generator'
import { expect, test } from 'vitest'
import { createProject } from '../support/project.js'
import { generateIn } from './generate-in.js'

const projectOf = (files) =>
  createProject(
    Object.fromEntries(Object.entries(files).map(([path, json]) => [path, JSON.stringify(json)])),
  )
const tsconfig = (compilerOptions) => ({ 'package.json': {}, 'tsconfig.json': { compilerOptions } })

test.each([
  ['js', { 'package.json': {} }],
  ['js', { 'package.json': { type: 'module' }, 'main.ts': '' }],
  [
    'js',
    {
      'package.json': {
        scripts: { start: 'node --watch main.ts' },
        devDependencies: { typescript: '6' },
      },
    },
  ],
  ['js', tsconfig({ module: 'nodenext', noEmit: true, erasableSyntaxOnly: true })],
  ['js', tsconfig({ module: 'nodenext', noEmit: true, checkJs: true })],
  ['ts', {}],
  ['ts', { 'package.json': {}, 'src/main.ts': '' }],
  [
    'ts',
    { 'package.json': { devDependencies: { tsx: '4' }, scripts: { a: 'node --import tsx a.ts' } } },
  ],
  ['ts', tsconfig({ module: 'nodenext', outDir: 'dist', rewriteRelativeImportExtensions: true })],
  ['ts', tsconfig({ module: 'esnext', moduleResolution: 'bundler', noEmit: true, allowJs: true })],
])('a new schema emits %s in %j', async (emit, files) => {
  expect(starterConfig((await projectOf(files)).dir).emit ?? 'ts').toBe(emit)
})

test.each([
  ['src', './src/generated/es-client'],
  ['.', './generated/es-client'],
])('with the rootDir %s, the client goes to %s', async (rootDir, output) => {
  expect(starterConfig((await projectOf(tsconfig({ rootDir }))).dir)).toEqual({ output })
})

const LIGHT = { dependencies: { 'es-client': '1' }, devDependencies: { 'es-schema': '1' } }
const installed = (name, manifest) => ({ [`node_modules/${name}/package.json`]: manifest })

async function generated(files) {
  const project = await projectOf(files)
  const schema = 'generator c { output = "app/client" }\nmodel Book { id String @id }'
  const { written, warnings } = await generateIn(project, schema)
  const texts = await Promise.all(written.map((path) => project.read(`app/client/${path}`)))
  return { packages: [...new Set(texts.join().match(/(?<=from ")es-\w+/g))], warnings }
}

test.each([
  ['es-client', { 'app/package.json': LIGHT }],
  ['es-client', { 'package.json': LIGHT, 'app/package.json': { type: 'module' } }],
  [
    'es-schema',
    { 'package.json': LIGHT, 'app/package.json': { dependencies: { 'es-schema': '1' } } },
  ],
  [
    'es-schema',
    {
      'package.json': { dependencies: { 'es-schema': '1' }, devDependencies: { 'es-client': '1' } },
    },
  ],
  ['es-schema', { 'package.json': LIGHT, ...installed('es-client', { main: 'theirs.js' }) }],
])('the client imports only %s in %j', async (name, files) => {
  expect(await generated(files)).toEqual({ packages: [name], warnings: [] })
})

test('two versions of the packages are a warning', async () => {
  const { warnings } = await generated({
    'package.json': LIGHT,
    ...installed('es-client', { version: '0.1.0', exports: { './runtime': '' } }),
    ...installed('es-schema', { version: '0.2.0' }),
  })
  expect(warnings.join()).toContain('es-client is at 0.1.0 and es-schema at 0.2.0')
})
