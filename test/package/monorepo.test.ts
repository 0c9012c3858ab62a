import { join } from 'node:path'
import { expect, test } from 'vitest'
import { packBoth, PNPM, SLOW, succeed } from '../support/packages.js'
import { createProject } from '../support/project.js'
import { compile } from '../support/typescript.js'

const SCHEMA = `generator client { output = "./src/generated" }
enum Status { DRAFT }
model Post {
  id     String @id
  title  String
  status Status
  views  BigInt
  place  GeoPoint?
  data   Json?
}
model Page { id String @id }`

/** A file that imports `db` itself would lead the compiler there, which is the easier case. */
const IMPORTS = `export { es, isEsError, raw, toJson, type PostSelect } from '@shop/db/client'
export { PostCreateInputSchema, queryParams } from '@shop/db/zod'`

/** It depends only on `db`, and leaves every type for the compiler to write out. */
const API = `import { es, isEsError, PostCreateInputSchema, queryParams, raw, toJson, type PostSelect } from './imports.js'
export const page = () => es.post.paginate()
export const search = () => es.post.search({ highlight: { title: true }, facets: { status: true, views: { stats: true } } })
export const hit = async () => (await search()).hits[0]!
export const pick = <S extends PostSelect>(select: S) => es.post.findMany({ select })
export const values = () => es.post.findFirstOrThrow({ select: { place: true, data: true } })
export const json = async () => toJson(await page())
export const groups = () => es.post.groupBy({ by: 'status', _count: true })
export const suggest = () => es.post.suggest({ field: 'title', text: 'a' })
export const load = () => es.post.createMany({ data: [] })
export const writer = () => es.post.writer()
export const logs = () => es.post.withIndex('a-*')
export const { findMany } = es.post
export const plan = () => es.$schema.plan()
export const health = () => es.$health()
export const scoped = () => es.$scope({ post: { status: 'DRAFT' } })
export const extended = () => es.$extends({ result: { post: { url: { needs: { id: true }, compute: ({ id }) => id } } } })
export const filter = raw({ match_all: {} })
export const missing = (error: unknown) => (isEsError(error, 'NOT_FOUND') ? error.meta : undefined)
export const NewPost = PostCreateInputSchema
export const Params = queryParams('post', { where: ['status'] })`

/** It depends only on `api`. A type that has become `any` accepts the mistakes too. */
const WEB = `import * as api from '@shop/api'
type Known<Value> = 0 extends 1 & Value ? 'any' : 'known'
declare function known<Value>(value: Value, ...isAny: Known<Value> extends 'any' ? [never] : []): void
known((await api.page()).pageInfo.pageCount)
known((await api.search()).facets.status[0]!.value)
known((await api.search()).facetStats.views.min)
known((await api.hit()).item.views)
known((await api.pick({ id: true }))[0]!.id)
known((await api.values()).place)
known((await api.values()).data)
known((await api.json()).pageInfo)
known((await api.groups())[0]!.status)
known((await api.suggest())[0]!.text)
known((await api.load()).count)
known(api.writer().flush)
known(await api.logs().count())
known((await api.findMany())[0]!.title)
known((await api.plan()).models)
known((await api.health()).status)
known(await api.scoped().post.count())
known((await api.extended().post.findFirstOrThrow()).url)
known(api.filter)
known(api.missing(0)!.index)
known(api.NewPost.parse(0).title)
known(api.Params.parse('').where)
// @ts-expect-error the check above can fail
known(JSON.parse(''))`

function member(name, manifest, files) {
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    target: 'es2022',
    types: [],
    declaration: true,
    skipLibCheck: true,
    rootDir: 'src',
    outDir: 'dist',
  }
  const all = {
    'package.json': JSON.stringify({
      name: `@shop/${name}`,
      type: 'module',
      exports: './dist/index.js',
      ...manifest,
    }),
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
    ...files,
  }
  return Object.fromEntries(Object.entries(all).map(([path, text]) => [`${name}/${path}`, text]))
}

test('types pass through the packages of a pnpm monorepo', { timeout: SLOW }, async () => {
  const { tools, client } = await packBoth()
  const project = await createProject({
    'package.json': '{ "private": true }',
    'pnpm-workspace.yaml': 'packages: [db, api, web]',
    ...member(
      'db',
      {
        exports: { './client': './dist/index.js', './zod': './dist/generated/zod.js' },
        dependencies: { 'es-client': `file:${client}`, zod: '4.6.7' },
        devDependencies: { 'es-schema': `file:${tools}` },
      },
      {
        'schema.es': SCHEMA,
        'src/index.ts': `import { EsClient } from './generated/index.js'
        export * from './generated/index.js'
        export const es = new EsClient()`,
      },
    ),
    ...member(
      'api',
      { dependencies: { '@shop/db': 'workspace:*' } },
      { 'src/index.ts': API, 'src/imports.ts': IMPORTS },
    ),
    ...member('web', { dependencies: { '@shop/api': 'workspace:*' } }, { 'src/index.ts': WEB }),
  })
  await succeed(project, [...PNPM, 'install', '--prefer-offline', '--no-frozen-lockfile'])
  await succeed(project, [
    join('db/node_modules/.bin/es-client'),
    'generate',
    '--schema',
    'db/schema.es',
  ])
  expect(await compile(project, 7, ['-p', 'db'])).toBe('')
  for (const version of [5, 7]) {
    expect(await compile(project, version, ['-p', 'api'])).toBe('')
    const declarations = await project.read('api/dist/index.d.ts')
    expect(
      declarations.match(/.{0,60}(es-client|es-schema|node_modules|\bany\b).{0,60}/g),
    ).toBeNull()
    expect(await compile(project, 7, ['-p', 'web'])).toBe('')
  }
})
