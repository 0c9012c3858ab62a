import type * as Client from './es-client/index.js'
import type {
  Article,
  ArticleFindManyArgs,
  ArticleGetPayload,
  ArticleOmit,
  ArticleSelect,
  AuthorSelect,
  EsClient,
  Hit,
  PageInfo,
} from './es-client/index.js'
import { expectType } from './expect-type.js'

export async function genericSelections(es: EsClient) {
  const list = <S extends ArticleSelect>(select: S) => es.article.findMany({ select })
  expectType(await list({ id: true, views: true })).toBe<{ id: string; views: number }[]>()

  const without = <O extends Client.OrderOmit>(omit: O) => es.order.findFirstOrThrow({ omit })
  expectType(await without({ version: true })).toBe<{ tenant: string; id: number }>()

  const maybe = <S extends ArticleSelect | undefined = undefined>(select?: S) =>
    es.article.findMany({ select, where: { live: true } })
  expectType(await maybe()).toBe<Article[]>()

  const withId = <S extends ArticleSelect>(select: S) =>
    es.article.findFirstOrThrow({ select: { ...select, id: true as const } })
  expectType((await withId({ views: true })).views).toBe<number>()

  const authors = <S extends AuthorSelect>(select: S) =>
    es.article.findFirstOrThrow({ select: { id: true, author: { select } } })
  expectType((await authors({ age: true })).author).toBe<{ age: number | null } | null>()

  const rename = <S extends ArticleSelect>(select: S) =>
    es.article.update({ where: { id: 'a' }, data: { title: 'New' }, select })
  expectType(await rename({ title: true })).toBe<{ title: string }>()

  const page = <O extends ArticleOmit>(omit: O) => es.article.paginate({ omit, page: 2 })
  expectType((await page({ body: true })).pageInfo).toBe<PageInfo>()

  // @ts-expect-error the selection of another model
  void (<S extends Client.LineSelect>(select: S) => es.article.findMany({ select }))
}

export async function genericSearches(es: EsClient) {
  type Facets = NonNullable<Client.ArticleSearchArgs['facets']>
  type Highlights = NonNullable<Client.ArticleSearchArgs['highlight']>
  const search = <S extends ArticleSelect, F extends Facets, H extends Highlights>(
    select: S,
    facets: F,
    highlight: H,
  ) => es.article.search({ query: 'x', select, facets, highlight })
  const { hits, facets } = await search({ id: true }, { views: true }, { body: true })
  expectType(hits).toBe<Hit<{ id: string }, { body: true }>[]>()
  expectType(facets.views[0]!.value).toBe<number>()

  const countBy = <By extends 'kind' | 'live'>(by: By) =>
    es.article.groupBy({ by: [by], _count: true })
  expectType(await countBy('live')).toBe<{ live: boolean; _count: number }[]>()

  const sum = <S extends NonNullable<Client.ArticleAggregateArgs['_sum']>>(_sum: S) =>
    es.article.aggregate({ _sum })
  expectType((await sum({ views: true }))._sum).toBe<{ views: number | null }>()
}

export async function payloads(es: EsClient) {
  expectType<ArticleGetPayload>(null!).toBe<Article>()
  expectType<ArticleGetPayload<{ take: 1 }>>(null!).toBe<Article>()
  expectType<Client.OrderGetPayload<{ omit: { version: true } }>>(null!).toBe<{
    tenant: string
    id: number
  }>()

  const args = { select: { id: true, author: { name: true } } } satisfies ArticleFindManyArgs
  expectType(await es.article.findFirstOrThrow(args)).toBe<ArticleGetPayload<typeof args>>()

  const list = <S extends ArticleSelect>(select: S): Promise<ArticleGetPayload<{ select: S }>[]> =>
    es.article.findMany({ select })
  expectType(await list({ id: true })).toBe<{ id: string }[]>()
}

interface ArgsByMethod {
  findUnique: Client.ArticleFindUniqueArgs
  findUniqueOrThrow: Client.ArticleFindUniqueOrThrowArgs
  findFirst: Client.ArticleFindFirstArgs
  findFirstOrThrow: Client.ArticleFindFirstOrThrowArgs
  findMany: Client.ArticleFindManyArgs
  count: Client.ArticleCountArgs
  exists: Client.ArticleExistsArgs
  paginate: Client.ArticlePaginateArgs
  stream: Client.ArticleStreamArgs
  search: Client.ArticleSearchArgs
  suggest: Client.ArticleSuggestArgs
  aggregate: Client.ArticleAggregateArgs
  groupBy: Client.ArticleGroupByArgs
  create: Client.ArticleCreateArgs
  save: Client.ArticleSaveArgs
  update: Client.ArticleUpdateArgs
  upsert: Client.ArticleUpsertArgs
  delete: Client.ArticleDeleteArgs
  createMany: Client.ArticleCreateManyArgs
  saveMany: Client.ArticleSaveManyArgs
  updateMany: Client.ArticleUpdateManyArgs
  deleteMany: Client.ArticleDeleteManyArgs
  bulk: Client.ArticleBulkArgs
  writer: Client.ArticleWriterArgs
  reload: Client.ArticleReloadArgs
  refresh: Client.ArticleRefreshArgs
}

export async function everyMethodTakesItsArgs({ article }: EsClient, args: ArgsByMethod) {
  void article.findUnique(args.findUnique)
  void article.findUniqueOrThrow(args.findUniqueOrThrow)
  void article.findFirst(args.findFirst)
  void article.findFirstOrThrow(args.findFirstOrThrow)
  void article.findMany(args.findMany)
  void article.count(args.count)
  void article.exists(args.exists)
  void article.paginate(args.paginate)
  void article.stream(args.stream)
  void article.search(args.search)
  void article.suggest(args.suggest)
  void article.aggregate(args.aggregate)
  void article.groupBy(args.groupBy)
  void article.create(args.create)
  void article.save(args.save)
  void article.update(args.update)
  void article.upsert(args.upsert)
  void article.delete(args.delete)
  void article.createMany(args.createMany)
  void article.saveMany(args.saveMany)
  void article.updateMany(args.updateMany)
  void article.deleteMany(args.deleteMany)
  void article.bulk(args.bulk)
  void article.writer(args.writer)
  void article.reload(args.reload)
  void article.refresh(args.refresh)
}

export function namesOfTheSchemaWin(page: Client.Page, args: Client.OrderCreateArgs) {
  expectType(page.id).toBe<string>()
  expectType(args.note).toBe<string>()
}
