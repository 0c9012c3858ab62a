// A user's program, written against the first release: it must keep compiling and running as it is.
// It prints what each call gave, as JSON.
import { officialClient } from 'es-schema/official'
import type { GeoPoint, PageInfo, Plan } from 'es-schema/runtime'
import { EsClient, EsError, isEsError, raw, Status } from './es-client/index.js'
import type { Article, ArticleSelect, ArticleWhereInput } from './es-client/index.js'
import * as zod from './es-client/zod.js'
import { articles } from './rows.js'

const es = new EsClient({ sync: 'manual' })
const results: Record<string, unknown> = {}
const models = ['Article', 'Order', 'Log']
const select = { id: true } satisfies ArticleSelect
const ids = (rows: readonly { id: string }[]) => rows.map(({ id }) => id)

async function record(name: string, call: () => unknown) {
  try {
    results[name] = (await call()) ?? null
  } catch (error) {
    if (!isEsError(error) || !(error instanceof EsError)) throw error
    results[name] = { error: error.code }
    if (isEsError(error, 'VALIDATION')) results[`${name}: path`] = error.meta.path
    if (isEsError(error, 'NOT_FOUND')) results[`${name}: id`] = error.meta.id
    if (isEsError(error, 'BULK_FAILED'))
      results[`${name}: failures`] = error.meta.failures.map((one) => [one.position, one.code])
  }
}

async function sync() {
  const actions = (plan: Plan) => plan.models.map(({ index, action }) => [index, action])
  const steps: string[] = []
  const stop = es.$on('sync', ({ model, step }) => steps.push(`${model} ${step}`))
  await es.$connect()
  await record('missing index', () => es.article.count())
  await record('plan', async () => actions(await es.$schema.plan({ models })))
  await record('push', async () => actions(await es.$schema.push({ models })))
  await record('settled', () => es.$schema.settled())
  await record('health', async () => (await es.$health()).version)
  stop()
  results['sync events'] = steps.sort()
}

const FILTERS: Record<string, ArticleWhereInput> = {
  enum: { status: Status.PUBLISHED },
  in: { views: { in: [10, 20], notIn: [20] } },
  range: { views: { gt: 10, lte: 20 }, day: { lt: '2000-01-01' } },
  bigint: { size: { gte: 9007199254740993n } },
  null: { rating: null },
  not: { rating: { not: 4.5 } },
  normalizer: { code: 'AB1' },
  contains: { title: { contains: 'ÉCLAIR', mode: 'insensitive' } },
  ends: { title: { startsWith: 'T', endsWith: 'a' } },
  patterns: { OR: [{ title: { wildcard: 'W?t*' } }, { title: { regex: 'T[a-z]+' } }] },
  match: { body: { match: 'grinding' }, all: { matchPhrase: 'brewing coffee' } },
  prefix: { title: { matchPhrasePrefix: 'brewing co' } },
  subfield: { title: { match: { query: 'ecl', subfield: 'typed' } } },
  subnet: { ip: { inSubnet: '10.0.0.0/8' } },
  has: { tags: { has: 'drink', hasSome: ['a,b', 'x'], hasEvery: ['drink'] } },
  empty: { tags: { isEmpty: true } },
  object: { author: { is: { name: 'Ann' } }, NOT: { author: { isNot: { country: null } } } },
  some: { comments: { some: { stars: 5 }, none: { stars: 1 } } },
  every: { comments: { every: { stars: 5 } } },
  near: { place: { near: { lat: 48.85, lon: 2.35, within: '5km' } } },
  box: { place: { inBox: { topLeft: { lat: 55, lon: 10 }, bottomRight: { lat: 50, lon: 15 } } } },
  runtime: { doubled: { equals: 40 } },
  raw: { AND: [raw({ term: { status: 'live' } })] },
}

async function read() {
  const { article } = es
  await record('createMany', () => article.createMany({ data: articles }))
  await record('findMany', (): Promise<Article[]> => article.findMany())
  for (const [name, where] of Object.entries(FILTERS))
    await record(`where ${name}`, async () => ids(await article.findMany({ where, select })))
  await record('findUnique', () =>
    article.findUnique({
      where: { id: 'a' },
      select: { embedding: true, doubled: true, author: { select: { name: true } } },
    }),
  )
  await record('findUniqueOrThrow', () => article.findUniqueOrThrow({ where: { id: 'x' } }))
  await record('findFirst', () => article.findFirst({ orderBy: { rating: 'asc' }, omit: select }))
  await record('findFirstOrThrow', () => article.findFirstOrThrow({ where: { views: -1 } }))
  await record('cursor', () => article.findMany({ cursor: { id: 'c' }, skip: 1, take: -2, select }))
  await record('distinct', () => article.findMany({ distinct: ['views'], select }))
  await record('count', () => article.count({ where: { views: 10 } }))
  await record('exists', () => article.exists({ where: { featured: true } }))
  await record('paginate', async () => {
    const page = await article.paginate({ page: 2, pageSize: 3, select })
    const { pageCount, hasNextPage, hasPreviousPage }: PageInfo = page.pageInfo
    return [page.items, page.total, pageCount, hasNextPage, hasPreviousPage]
  })
  await record('stream', async () => {
    const places: (GeoPoint | null)[] = []
    for await (const { place } of article.stream({ orderBy: { id: 'asc' }, batchSize: 3 }))
      places.push(place)
    return places
  })
  // @ts-expect-error There is no such field.
  await record('unknown field', () => article.findMany({ where: { titel: 'Tea' } }))
  // @ts-expect-error Text keeps no exact values.
  await record('unknown operator', () => article.count({ where: { body: { equals: 'x' } } }))
  await record('bad cursor', () => article.paginate({ after: 'nonsense' }))
}

async function search() {
  const { article } = es
  await record('search', async () => {
    const { hits, total, facets } = await article.search({
      query: 'cofee',
      boost: [{ where: { featured: true }, by: 10 }],
      highlight: { title: true },
      facets: { status: true, views: { ranges: [{ to: 25 }, { from: 25 }] } },
    })
    return { total, facets, hits: hits.map(({ item, highlight }) => [item.id, highlight.title]) }
  })
  await record('knn', async () => {
    const { hits } = await article.search({ knn: { field: 'embedding', vector: [0, 1, 0], k: 2 } })
    return hits.map(({ item }) => item.id)
  })
  await record('suggest', async () => {
    const completions = await article.suggest({ field: 'hint', prefix: 'cof' })
    const corrections = await article.suggest({ field: 'title', text: 'cofee' })
    return [...completions, ...corrections].map(({ text }) => text)
  })
  await record('aggregate', () =>
    article.aggregate({
      _count: true,
      _sum: { views: true },
      _avg: { rating: true },
      _min: { day: true },
      _max: { size: true },
      _percentiles: { views: [100] },
      _approxDistinct: { views: true },
    }),
  )
  await record('groupBy', () =>
    article.groupBy({
      by: ['status', { field: 'createdAt', interval: 'month', timeZone: 'Europe/Paris' }],
      _count: true,
      having: { views: { _sum: { gt: 30 } } },
      orderBy: { _count: 'desc' },
    }),
  )
}

async function write() {
  const { article, order, log } = es
  const key = (number: number) => ({ tenant: 'a:b', number })
  const row = (number: number, total = 1) => ({ ...key(number), total })
  await record('defaults', async () => {
    const made = await article.create({ data: { title: 'New' } })
    const line = await log.create({ data: { message: 'Started' } })
    const lengths = [made.id, line.id, line.trace, line.span].map(({ length }) => length)
    return [lengths, made.status, made.tags, made.views, made.createdAt instanceof Date]
  })
  await record('update', () =>
    article.update({
      where: { id: 'a', views: 30 },
      data: {
        views: { increment: 1 },
        size: { decrement: 2n },
        rating: { multiply: 2 },
        tags: { remove: 'drink' },
        comments: { push: { body: 'More' } },
        author: { update: { country: 'NO' } },
        code: { set: null },
      },
      omit: { updatedAt: true },
    }),
  )
  await record('fraction', () => article.create({ data: { title: 'x', views: 1.5 } }))
  await record('create', () => order.create({ data: row(1) }))
  await record('create again', () => order.create({ data: row(1) }))
  await record('stale', () => order.update({ where: row(1, 9), data: { total: 2 } }))
  await record('save', () => order.save({ data: row(2), externalVersion: 5, refresh: true }))
  await record('save older', () => order.save({ data: row(2, 7), externalVersion: 4 }))
  await record('upsert', () => order.upsert({ where: key(3), create: { total: 3 }, update: {} }))
  await record('delete', () => order.delete({ where: key(2) }))
  await record('delete again', () => order.delete({ where: key(2) }))
  await record('some fail', () => order.createMany({ data: [row(4), row(1)] }))
  await record('skip', () => order.createMany({ data: [row(5), row(1)], skipDuplicates: true }))
  await record('saveMany', () => order.saveMany({ data: [row(5, 50), row(6)] }))
  await record('updateMany', () =>
    order.updateMany({ where: { total: { gt: 2 } }, data: { total: { divide: 2 } } }),
  )
  await record('deleteMany', () => order.deleteMany({ where: { number: 6 } }))
  await record('bulk', () =>
    order.bulk([
      { create: { data: row(7) } },
      { update: { where: key(7), data: { total: 70 } } },
      { delete: { where: key(4) } },
    ]),
  )
  await record('writer', async () => {
    const failures: string[] = []
    const writer = order.writer({ maxRows: 2, onError: ({ code }) => void failures.push(code) })
    await writer.create({ data: row(1) })
    await writer.save({ data: row(8) })
    await writer.update({ where: key(8), data: { total: { increment: 1 } } })
    await writer.flush()
    await writer.upsert({ where: key(9), create: { total: 9 }, update: {} })
    await writer.delete({ where: key(7) })
    await writer.close()
    return failures
  })
  await record('refresh', () => order.refresh())
  await record('orders', async () => (await order.findMany()).map((o) => [o.number, o.total]))
  await record('reload', async () => [await log.reload({ data: [{ message: 'Anew' }] })])
  await record('withIndex', () => log.withIndex(['log']).findMany({ select: { message: true } }))
}

async function inspect() {
  const official = await officialClient(es)
  const paths: string[] = []
  const stop = es.$on('request', ({ path }) => paths.push(path))
  // The wording of a request may change. Where it goes and what it finds may not.
  await record('inspect', async () => {
    const { method, path, query, body } = es.article.inspect('findMany', { where: { views: 20 } })
    const response = await official.transport.request<{ hits: { hits: { _source: Article }[] } }>({
      method,
      path,
      querystring: query,
      body: body as object,
    })
    return [method, path, response.hits.hits.map(({ _source }) => _source.title)]
  })
  await record('inspect a write', () => {
    const area = { type: 'Point' as const, coordinates: [2.35, 48.86] as [number, number] }
    const { method, body } = es.region.inspect('save', { data: { id: 'r', area } })
    return [method, JSON.parse(String(body).split('\n')[1] ?? '')]
  })
  await es.log.count()
  stop()
  results['request events'] = paths.slice(-1)
  await record('stored', async () => {
    const index = `${process.env['INDEX_PREFIX']}writing`
    return (await official.get({ index, id: 'b' }))._source
  })
}

function validate() {
  const issues = [
    zod.StatusSchema.safeParse('live').error?.issues,
    zod.OrderSchema.safeParse({ tenant: 't', number: 1, total: 2 }).error?.issues,
    zod.OrderWhereUniqueInputSchema.safeParse({ tenant: 't', number: 1 }).error?.issues,
    zod.ArticleCreateInputSchema.pick({ views: true }).safeParse({ views: 1.5 }).error?.issues,
    zod.ArticleUpdateInputSchema.safeParse({ views: { increment: 1 } }).error?.issues,
    zod.ArticleWhereInputSchema.safeParse({ OR: [{ titel: 'Tea' }] }).error?.issues,
    zod.ArticleSelectSchema.safeParse({ id: true }).error?.issues,
    zod.ArticleOmitSchema.safeParse({ titel: true }).error?.issues,
    zod.ArticleOrderByInputSchema.safeParse({ views: 'up' }).error?.issues,
  ]
  results['zod'] = issues.map((found) => found?.[0]?.path.join('.') ?? true)
}

async function tidy() {
  await record('status', async () => {
    const status = await es.$schema.status({ models: ['Order'] })
    return status.models.map(({ kind, indexes, rows, drift }) => ({ kind, indexes, rows, drift }))
  })
  await record('prune', async () => (await es.$schema.prune({ models })).dropped)
  await record('drop', async () => (await es.$schema.drop({ models: ['Order'] })).dropped)
  await es.$disconnect()
}

function tagged(this: Record<string, unknown>, key: string, value: unknown) {
  const original = this[key]
  if (typeof original === 'bigint') return `${original}n`
  if (original instanceof Date) return `Date ${original.toISOString()}`
  return original instanceof Uint8Array ? `Bytes ${original.join()}` : value
}

async function main() {
  for (const part of [sync, read, search, write, inspect, validate, tidy]) await part()
  console.log(JSON.stringify(results, tagged))
}

void main()
