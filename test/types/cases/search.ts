import type { Article, ArticleSearchArgs, EsClient, Status } from './es-client/index.js'
import { expectType } from './expect-type.js'

export async function results({ article }: EsClient, args: ArticleSearchArgs) {
  const { hits, facets } = await article.search({
    query: 'serch',
    select: { id: true },
    highlight: { body: true, 'comments.body': { tags: ['<b>', '</b>'] }, title: false },
    facets: {
      tags: true,
      status: { take: 5, selected: ['DRAFT'] },
      size: { ranges: [{ to: 10 }, { from: 10n }] },
      createdAt: { interval: 'month', timeZone: 'Europe/Paris' },
    },
    page: 2,
  })
  expectType(facets.tags.map(({ value }) => value)).toBe<string[]>()
  expectType(facets.status.map(({ value }) => value)).toBe<Status[]>()
  expectType(facets.size.map(({ value }) => value)).toBe<{ from?: bigint; to?: bigint }[]>()
  expectType(facets.createdAt.map(({ value }) => value)).toBe<Date[]>()
  // @ts-expect-error a facet that was not asked for
  void facets.kind
  for (const { item, highlight } of hits) {
    expectType(item).toBe<{ id: string }>()
    expectType(highlight).toBe<{ body?: string[]; 'comments.body'?: string[] }>()
  }

  for (const { item, highlight } of (await article.search({ query: 'x' })).hits) {
    expectType(item).toBe<Article>()
    // @ts-expect-error a highlight that was not asked for
    void highlight.body
  }
  expectType((await article.search(args)).facets.kind?.[0]?.value).toBe<string | undefined>()
}

export async function ranking({ article }: EsClient) {
  await article.search({
    query: { text: 'x', fields: { title: 3, 'title.english': 1, all: true }, mode: 'prefix' },
    boost: [
      { where: { status: 'PUBLISHED' }, by: 2 },
      { field: 'views' },
      { field: 'createdAt', origin: new Date(), scale: '30d' },
      { field: 'place', origin: { lat: 1, lon: 2 }, scale: '5km' },
    ],
    knn: { field: 'embedding', vector: [1, 2, 3], k: 5 },
    options: { allowPartial: true, explain: true },
  })
  await article.suggest({ field: 'hint', prefix: 'x' })
  await article.suggest({ field: 'title', text: 'x' })
}

export async function wrong({ article }: EsClient) {
  // @ts-expect-error a facet on Text
  await article.search({ facets: { tags: true, body: true } })
  // @ts-expect-error ranges of a keyword
  await article.search({ facets: { kind: { ranges: [{ to: 'm' }] } } })
  // @ts-expect-error an unknown option of a facet
  await article.search({ facets: { kind: { take: 1, size: 5 } } })
  // @ts-expect-error an unknown key in a range
  await article.search({ facets: { views: { ranges: [{ from: 1, until: 2 }] } } })
  // @ts-expect-error two kinds of facet at once
  await article.search({ facets: { views: { take: 1, interval: 5 } } })
  // @ts-expect-error a wrong enum value
  await article.search({ facets: { status: { selected: ['GONE'] } } })
  // @ts-expect-error a highlight of a number
  await article.search({ highlight: { body: true, views: true } })
  // @ts-expect-error of a field that is not stored
  await article.search({ highlight: { all: true } })
  // @ts-expect-error an unknown option of a highlight
  await article.search({ highlight: { body: { fragments: 1, size: 2 } } })
  await article.search({ query: { text: 'x', fields: { title: 1, kind: 1 } } })
  // @ts-expect-error a query on a number
  await article.search({ query: { text: 'x', fields: { title: 1, views: 1 } } })
  // @ts-expect-error a date's decay by distance
  await article.search({ boost: [{ field: 'createdAt', origin: new Date(), scale: '5km' }] })
  // @ts-expect-error neighbours of what is no vector
  await article.search({ knn: { field: 'views', vector: [1], k: 1 } })
  // @ts-expect-error completion of plain text
  await article.suggest({ field: 'title', prefix: 'x' })
}
