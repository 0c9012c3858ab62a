import type { ArticleSearchArgs, Comment, EsClient, Status } from './es-client/index.js'
import { expectType } from './expect-type.js'

export async function results(
  { article, invoice }: EsClient,
  args: ArticleSearchArgs,
  key: string,
) {
  const { hits, facets, facetStats } = await article.search({
    facets: {
      status: { search: 'dra', selected: ['DRAFT'] },
      size: { stats: true, selected: { min: 1n } },
      views: { stats: true, ranges: [{ to: 5 }] },
      createdAt: { stats: true, interval: 'day', timeZone: 'UTC' },
      'comments.stars': {
        by: 'comments.author',
        keys: { ann: { selected: [5] }, bob: { stats: true } },
      },
    },
    matches: { comments: { take: 3 } },
    pageSize: 0,
  })
  expectType(facets.status.map(({ value }) => value)).toBe<Status[]>()
  expectType(facets.views.map(({ value }) => value)).toBe<{ from?: number; to?: number }[]>()
  expectType(facets.createdAt.map(({ value }) => value)).toBe<Date[]>()
  expectType(facets['comments.stars.ann'].map(({ value }) => value)).toBe<number[]>()
  expectType(facetStats.size.min).toBe<bigint | null>()
  expectType(facetStats.createdAt.max).toBe<Date | null>()
  expectType(facetStats['comments.stars.bob'].max).toBe<number | null>()
  // @ts-expect-error stats alone have no buckets
  void facets.size
  // @ts-expect-error stats that were not asked for
  void facetStats.status
  // @ts-expect-error a key that was not asked for
  void facets['comments.stars.cy']
  for (const { matches } of hits) expectType(matches.comments.items).toBe<Comment[]>()

  const plain = await article.search({ facets: { tags: true } })
  // @ts-expect-error no stats were asked for
  void plain.facetStats
  // @ts-expect-error nor matches
  void plain.hits[0]?.matches

  const anyKey = await article.search({
    facets: { 'comments.stars': { by: 'comments.author', keys: { [key]: true } } },
  })
  expectType(anyKey.facets[`comments.stars.${key}`]?.[0]?.value).toBe<number | undefined>()

  const declared = await article.search(args)
  expectType(declared.facets['comments.author']?.[0]?.value).toBe<string | undefined>()
  expectType(declared.facetStats?.views?.min).toBe<number | null | undefined>()
  expectType(declared.hits[0]?.matches?.comments?.items).toBe<Comment[] | undefined>()

  const { facetStats: money } = await invoice.search({ facets: { total: { stats: true } } })
  expectType(money.total.min).toBe<string | null>()
}

export async function orders({ article, invoice }: EsClient) {
  await article.findMany({
    orderBy: [
      { comments: { _min: { stars: { sort: 'asc', nulls: 'first' } } } },
      { flat: { _max: { author: 'desc' } } },
      { tags: { _max: { sort: 'desc', mode: 'insensitive' } } },
      { title: { sort: 'asc', mode: 'insensitive' } },
      { author: { name: { sort: 'asc', mode: 'insensitive' } } },
    ],
  })
  await invoice.findMany({ orderBy: { parts: { _min: 'asc' } } })
}

export async function wrong({ article, invoice }: EsClient) {
  // @ts-expect-error a list without `_min` or `_max`
  await article.findMany({ orderBy: { comments: { stars: 'asc' } } })
  // @ts-expect-error both at once
  await article.findMany({ orderBy: { tags: { _min: 'asc', _max: 'asc' } } })
  // @ts-expect-error the lowest Text
  await article.findMany({ orderBy: { comments: { _min: { body: 'asc' } } } })
  // @ts-expect-error the lowest of one value
  await article.findMany({ orderBy: { views: { _min: 'asc' } } })
  // @ts-expect-error a number has no case
  await article.findMany({ orderBy: { views: { sort: 'asc', mode: 'insensitive' } } })
  // @ts-expect-error nor has a Decimal
  await invoice.findMany({ orderBy: { total: { sort: 'asc', mode: 'insensitive' } } })
  // @ts-expect-error stats of a keyword
  await article.search({ facets: { kind: { stats: true } } })
  // @ts-expect-error a slider takes its two ends
  await article.search({ facets: { views: { stats: true, selected: [1] } } })
  // @ts-expect-error a search in numbers
  await article.search({ facets: { views: { search: '1' } } })
  // @ts-expect-error keys outside a list
  await article.search({ facets: { kind: { by: 'status', keys: {} } } })
  // @ts-expect-error a key of another object
  await article.search({ facets: { 'comments.stars': { by: 'flat.author', keys: {} } } })
  await article.search({
    // @ts-expect-error a wrong value under a key
    facets: { 'comments.stars': { by: 'comments.author', keys: { a: { selected: ['x'] } } } },
  })
  // @ts-expect-error matches of a list that is not nested
  await article.search({ matches: { flat: true } })
  // @ts-expect-error or of scalars
  await article.search({ matches: { comments: true, tags: true } })
}
