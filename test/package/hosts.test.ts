import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { http, newPrefix } from '../support/client.js'
import { NPM_INSTALL, packBoth, SLOW, succeed } from '../support/packages.js'
import { createProject } from '../support/project.js'

// One install at the root serves a folder for each host.
const HOSTS = [
  ...['@nestjs/common@11.2.14', '@nestjs/core@11.2.14', '@nestjs/testing@11.2.14'],
  ...['reflect-metadata@0.2.2', 'rxjs@7.8.2', 'jest@30.5.2', 'ts-jest@29.4.15'],
  ...['typescript@5.9.3', 'esbuild@0.28.2', 'bun@1.5.0', 'node@22.23.3', 'zod@4.6.7'],
]

const MODEL = `model Post {
  id    String   @id @default(uuid())
  title String
  views BigInt   @default(0)
  file  Bytes?
  at    DateTime @default(now())
  day   DateTime? @format("dd.MM.yyyy")
}`

/** Syncs an index, writes, searches, validates and fails, which between them load all the runtime. */
const WORK = `async function work(es) {
  const row = await es.post.create({ data: { id: 'a', title: 'Typed search', views: 2n ** 62n, file: Buffer.of(1), day: new Date(0) } })
  const { total } = await es.post.search(queryParams('post', { query: true }).parse('query=serch'))
  const error = await es.post.create({ data: row }).catch((error) => error)
  return JSON.stringify([toJson(row).views, total, isEsError(error) && error.code])
}`
const OUTPUT = '["4611686018427387904",1,"ALREADY_EXISTS"]'
const programOf = (
  end,
  rest,
) => `import { EsClient, isEsError, toJson } from './generated/es-client/index${end}'
  import { queryParams } from './generated/es-client/zod${end}'
  ${WORK}
  ${rest}`
const RUN = 'console.log(await work(new EsClient({ prefix: process.env.PREFIX })))'

let project
const bin = (name) => join(project.dir, 'node_modules/.bin', name)
const run = (command, prefix = newPrefix()) => succeed(project, command, { PREFIX: prefix })

beforeAll(async () => {
  const { tools, client } = await packBoth()
  project = await createProject({ 'package.json': '{ "private": true }' })
  await succeed(project, [...NPM_INSTALL, tools, client, ...HOSTS])
}, SLOW)

/** Writes a host's files, lets `init` choose the generator block, and generates. Gives that block. */
async function setUp(folder, files) {
  const within = Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text])
  await project.write(Object.fromEntries(within))
  const schema = ['--schema', `${folder}/schema.es`]
  await run([bin('es-schema'), 'init', ...schema])
  const [block] = /generator client \{.*?\}/s.exec(await project.read(`${folder}/schema.es`))
  await project.write({ [`${folder}/schema.es`]: `${block}\n${MODEL}` })
  await run([bin('es-client'), 'generate', ...schema])
  return block
}

test('plain Node runs JavaScript, in a package with no type', async () => {
  await setUp('plain', { 'package.json': '{}', 'main.mjs': programOf('.js', RUN) })
  expect(await run([process.execPath, 'plain/main.mjs'])).toBe(`${OUTPUT}\n`)
})

test("Node's own type stripping runs TypeScript", async () => {
  const main = programOf('.js', `const typed: number = 1\n${RUN}`)
  await setUp('stripped', { 'package.json': '{ "type": "module" }', 'main.ts': main })
  expect(await run([bin('node'), 'stripped/main.ts'])).toBe(`${OUTPUT}\n`)
})

test('Bun runs a TypeScript client', async () => {
  const block = await setUp('bun', {
    'package.json': '{ "type": "module" }',
    'tsconfig.json':
      '{ "compilerOptions": { "module": "preserve", "moduleResolution": "bundler" } }',
    'main.ts': programOf('', RUN),
  })
  expect(block).not.toContain('emit')
  expect(await run([bin('bun'), 'bun/main.ts'])).toBe(`${OUTPUT}\n`)
})

const BANNER =
  "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);"

test('a minified bundle runs with no node_modules, as a Lambda function does', async () => {
  await setUp('lambda', {
    'tsconfig.json': '{}',
    'handler.ts': programOf(
      '.js',
      `const es = new EsClient({ prefix: process.env.PREFIX })
      export const handler = () => work(es)`,
    ),
  })
  const lambda = await createProject({
    'invoke.mjs': 'console.log(await (await import(process.argv[2])).handler())',
  })
  for (const [file, ...flags] of [
    ['handler.cjs'],
    ['handler.mjs', '--format=esm', `--banner:js=${BANNER}`],
  ]) {
    const outfile = `--outfile=${join(lambda.dir, file)}`
    await run([
      bin('esbuild'),
      'lambda/handler.ts',
      '--bundle',
      '--minify',
      '--platform=node',
      outfile,
      ...flags,
    ])
    const output = await succeed(lambda, [process.execPath, 'invoke.mjs', `./${file}`], {
      PREFIX: newPrefix(),
    })
    expect(output, file).toBe(`${OUTPUT}\n`)
  }
})

const NEST_SERVICES = `import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common'
import { EsClient } from './generated/es-client'

@Injectable()
export class SearchService extends EsClient implements OnModuleInit, OnModuleDestroy {
  constructor() { super({ prefix: process.env.PREFIX + 'own-' }) }
  onModuleInit() { return this.$connect() }
  onModuleDestroy() { return this.$disconnect() }
}

@Injectable()
export class Posts {
  constructor(readonly es: SearchService) {}
  async titles() { return (await this.es.post.findMany()).map((post) => post.title) }
}`

const NEST_SPEC = programOf(
  '',
  `import { beforeEach, afterAll, expect, test } from '@jest/globals'
import { Test } from '@nestjs/testing'
import { createTestClient } from 'es-client/testing'
import { Posts, SearchService } from './services'

const es = createTestClient(EsClient, { prefix: process.env.PREFIX })
const testing = () => Test.createTestingModule({ providers: [Posts, SearchService] })
beforeEach(es.reset)
afterAll(es.dispose)

test.each([1, 2])('starts empty, and is the only writer: %i', async () => {
  const app = await testing().overrideProvider(SearchService).useValue(es).compile()
  expect(await work(es)).toBe('${OUTPUT}')
  expect(await app.get(Posts).titles()).toStrictEqual(['Typed search'])
})

test('the real service connects and closes with the module', async () => {
  const app = await (await testing().compile()).init()
  expect(await app.get(Posts).titles()).toStrictEqual([])
  await app.close()
})`,
)

test(
  'NestJS, as CommonJS without `strict`, is tested by two Jest workers',
  { timeout: SLOW },
  async () => {
    const compilerOptions = {
      module: 'commonjs',
      target: 'es2022',
      rootDir: 'src',
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
      esModuleInterop: true,
      skipLibCheck: true,
      types: ['node'],
    }
    await setUp('nest', {
      'package.json': '{ "jest": { "preset": "ts-jest" } }',
      'tsconfig.json': JSON.stringify({ compilerOptions }),
      'src/services.ts': NEST_SERVICES,
      'src/one.spec.ts': NEST_SPEC,
      'src/other.spec.ts': NEST_SPEC,
    })
    const prefix = newPrefix()
    const jest = [
      process.execPath,
      bin('jest'),
      '--config=nest/package.json',
      '--no-cache',
      '--json',
    ]
    const report = await run([...jest, '--maxWorkers=2', '--testTimeout=60000'], prefix)
    expect(JSON.parse(report).numPassedTests).toBe(6)
    expect((await http('GET', `/${prefix}test-*/_alias?expand_wildcards=all`)).body).toEqual({})
  },
)
