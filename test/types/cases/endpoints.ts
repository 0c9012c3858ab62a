import { createTestClient } from 'es-schema/testing'
import { EsClient, toJson, type JsonValue } from './es-client/index.js'
import { queryParams } from './es-client/zod.js'
import { expectType } from './expect-type.js'

export async function parameters(es: EsClient, text: string | null) {
  const List = queryParams('article', {
    where: ['status', 'tags', 'size', 'body', 'author.name', 'comments.stars'],
    orderBy: ['views', 'author.age'],
  })
  const page = await es.article.paginate({ ...List.parse(text), select: { id: true } })
  expectType(page.items).toBe<{ id: string }[]>()
  const Search = queryParams('article', {
    where: { title: ['contains'], views: true },
    query: true,
  })
  await es.article.search(Search.parse(text))
  await es.article.search({ query: text })
  // @ts-expect-error there is no query unless it is allowed
  void List.parse(text).query
  // @ts-expect-error an unknown model
  queryParams('articel', {})
  // @ts-expect-error an unknown field
  queryParams('article', { where: ['titel'] })
  // @ts-expect-error a place cannot be written in a query string
  queryParams('article', { where: ['place'] })
  // @ts-expect-error Text has no order
  queryParams('article', { orderBy: ['body'] })
}

export async function json(es: EsClient) {
  const select = { size: true, createdAt: true, file: true, history: true } as const
  expectType(toJson(await es.article.findMany({ select }))).toBe<
    {
      size: string | null
      createdAt: string
      file: string | null
      history: ('DRAFT' | 'PUBLISHED')[]
    }[]
  >()
  const data: JsonValue = toJson(await es.article.findFirstOrThrow()).data
  return data
}

export async function testing() {
  const es = createTestClient(EsClient, { timeout: 1000 })
  await es.reset()
  await json(es)
}
