import {
  raw,
  type Article,
  type ArticleFindManyArgs,
  type ArticleSelect,
  type EsClient,
  type Order,
} from './es-client/index.js'
import { expectType } from './expect-type.js'

export async function rows(es: EsClient) {
  expectType(await es.article.findMany()).toBe<Article[]>()
  expectType(await es.article.findFirst({ where: raw({}) })).toBe<Article | null>()
  expectType(await es.article.findMany({ select: undefined })).toBe<Article[]>()
  expectType((await es.article.paginate({ page: 2 })).items).toBe<Article[]>()
  const row = await es.article.findUniqueOrThrow({ where: { id: 'a' } })
  expectType(row.size).toBe<bigint | null>()
  expectType(row.createdAt).toBe<Date>()
  expectType(row.history).toBe<('DRAFT' | 'PUBLISHED')[]>()
  // @ts-expect-error a vector is in a row only when selected
  void row.embedding
  // @ts-expect-error and so is a runtime field
  void row.double
  // @ts-expect-error a catch-all field never is
  void row.all
}

export async function select(es: EsClient, flag: boolean) {
  const few = await es.article.findFirstOrThrow({
    select: { id: true, title: false, views: flag, embedding: true, double: true },
  })
  expectType(few).toBe<{
    id: string
    views: number | undefined
    embedding: number[] | null
    double: number | null
  }>()
  // @ts-expect-error a field that was not selected
  void few.body

  const inner = await es.article.findFirstOrThrow({
    select: {
      author: { select: { address: { shape: true } } },
      comments: { omit: { body: true } },
    },
  })
  expectType(inner).toBe<{
    author: { address: { shape: number[] | null } | null } | null
    comments: { author: string; stars: number | null }[]
  }>()
  for await (const streamed of es.article.stream({ select: { toggle: { select: true } } }))
    expectType(streamed).toBe<{ toggle: { select: string | null } | null }>()

  const declared = { id: true } satisfies ArticleSelect
  expectType(await es.article.findMany({ select: declared })).toBe<{ id: string }[]>()
  const args: ArticleFindManyArgs = { take: 1 }
  expectType((await es.article.findFirstOrThrow(args)).id).toBe<string | undefined>()
}

export async function omit(es: EsClient) {
  const order = await es.order.findFirstOrThrow({ omit: { version: true } })
  expectType(order).toBe<{ tenant: string; id: number }>()
  const row = await es.article.findFirstOrThrow({
    omit: { body: true, embedding: false, author: { address: true } },
  })
  expectType(row.embedding).toBe<number[] | null>()
  expectType(row.author).toBe<{ name: string; age: number | null } | null>()
  // @ts-expect-error a field that was omitted
  void row.body
  // @ts-expect-error a runtime field that was not brought in
  void row.double
}

export async function wrongSelections({ article }: EsClient) {
  // @ts-expect-error an unknown field beside a known one
  await article.findMany({ select: { id: true, titel: true } })
  // @ts-expect-error the same in an embedded object
  await article.findMany({ select: { author: { select: { name: true, nam: true } } } })
  // @ts-expect-error the same in omit
  await article.findMany({ omit: { id: true, author: { name: true, nam: true } } })
  const stored = { id: true, titel: true } as const
  // @ts-expect-error the same in a variable
  await article.findMany({ select: stored })
  // @ts-expect-error both
  await article.findMany({ select: { id: true }, omit: { body: true } })
  // @ts-expect-error a catch-all field
  await article.findMany({ select: { id: true, all: true } })
  // @ts-expect-error an unknown field in where, beside an inferred select
  await article.findMany({ select: { id: true }, where: { views: 1, titel: 'x' } })
  // @ts-expect-error an unknown argument
  await article.findMany({ select: { id: true }, limit: 1 })
}

export async function orderAndPaging({ article }: EsClient) {
  await article.findMany({
    orderBy: [
      { _score: 'desc' },
      { rating: { sort: 'asc', nulls: 'first' } },
      { author: { address: { spot: { near: { lat: 1, lon: 2 } } } } },
    ],
    distinct: ['kind', 'author.name'],
    cursor: { id: 'a' },
    take: -5,
  })
  const { pageInfo } = await article.paginate({ pageSize: 5 })
  await article.paginate({ after: pageInfo.nextCursor, options: { routing: 'a' } })
  // @ts-expect-error an order on Text
  await article.findMany({ orderBy: { body: 'asc' } })
  // @ts-expect-error on a list
  await article.findMany({ orderBy: { views: 'asc', tags: 'asc' } })
  // @ts-expect-error within a list
  await article.findMany({ orderBy: { comments: { stars: 'asc' } } })
  // @ts-expect-error a place without an origin
  await article.findMany({ orderBy: { place: 'asc' } })
  // @ts-expect-error distinct objects
  await article.findMany({ distinct: 'author' })
  // @ts-expect-error a page and a cursor
  await article.paginate({ page: 1, after: 'x' })
}

export async function keys(es: EsClient) {
  expectType(await es.order.findUnique({ where: { tenant: 't', id: 1 } })).toBe<Order | null>()
  await es.line.findUnique({ where: { order: 'o', at: 1 } })
  // @ts-expect-error a routed model demands its routing field
  await es.order.findUnique({ where: { id: 1 } })
  // @ts-expect-error half of a composite id
  await es.line.findUnique({ where: { order: 'o' } })
  // @ts-expect-error an id that is undefined
  await es.article.findUnique({ where: { id: undefined } })
}

export async function otherIndexes({ order }: EsClient, year: string) {
  await order.withIndex(`orders-${year}`).deleteMany()
  await order.withIndex(year).deleteMany()
  expectType(await order.withIndex(['a', 'b']).findMany()).toBe<Order[]>()
  // @ts-expect-error a pattern cannot be written
  await order.withIndex('orders-*').deleteMany()
  // @ts-expect-error nor can a list
  await order.withIndex(['a']).deleteMany()

  expectType(order.inspect('findMany').path).toBe<string>()
  order.inspect('delete', { where: { tenant: 't', id: 1 } })
  // @ts-expect-error the arguments are those of the method
  order.inspect('count', { where: { tenat: 't' } })
  // @ts-expect-error and are as required as there
  order.inspect('findUnique')
}
