import type { EsClient, Status } from './es-client/index.js'
import { expectType } from './expect-type.js'

export async function aggregate({ article }: EsClient) {
  expectType(await article.aggregate({ _count: true })).toBe<{ _count: number }>()
  const figures = await article.aggregate({
    where: { live: true },
    _count: { _all: true, body: true },
    _sum: { size: true },
    _avg: { 'comments.stars': true },
    _min: { createdAt: true },
    _max: { size: true, status: true },
    _percentiles: { views: [50, 99.9] },
    _approxDistinct: { tags: true },
  })
  expectType(figures).toBe<{
    _count: { _all: number; body: number }
    _sum: { size: number | null }
    _avg: { 'comments.stars': number | null }
    _min: { createdAt: Date | null }
    _max: { size: bigint | null; status: Status | null }
    _percentiles: { views: { 50: number | null; 99.9: number | null } }
    _approxDistinct: { tags: number }
  }>()

  // @ts-expect-error the average of a keyword
  await article.aggregate({ _avg: { views: true, kind: true } })
  // @ts-expect-error the least Text
  await article.aggregate({ _min: { body: true } })
  // @ts-expect-error an unknown aggregate
  await article.aggregate({ _count: true, _median: { views: true } })
}

export async function groupBy({ article }: EsClient) {
  const groups = await article.groupBy({ by: 'status', _count: true })
  expectType(groups).toBe<{ status: Status; _count: number }[]>()
  const report = await article.groupBy({
    by: ['kind', 'tags', 'author.name', { field: 'createdAt', interval: 'day', timeZone: 'UTC' }],
    _avg: { views: true },
    having: { _count: { gt: 1 }, OR: [{ kind: 'a' }, { views: { _avg: { gte: 5 } } }] },
    orderBy: [{ _avg: { views: 'desc' } }, { createdAt: 'asc' }, { _count: 'desc' }],
  })
  expectType(report).toBe<
    {
      kind: string | null
      tags: string | null
      'author.name': string | null
      createdAt: Date
      _avg: { views: number | null }
    }[]
  >()

  // @ts-expect-error groups of Text
  await article.groupBy({ by: ['body'] })
  // @ts-expect-error groups within a nested list
  await article.groupBy({ by: ['comments.author'] })
  // @ts-expect-error a calendar interval of a number
  await article.groupBy({ by: [{ field: 'views', interval: 'day' }] })
  // @ts-expect-error an unknown key of an interval
  await article.groupBy({ by: [{ field: 'createdAt', interval: 'day', zone: 'UTC' }] })
  // @ts-expect-error an order by a field that is no key
  await article.groupBy({ by: ['kind'], orderBy: { views: 'asc' } })
  // @ts-expect-error a condition on a field that is no key
  await article.groupBy({ by: ['kind'], having: { views: { gt: 1 } } })
  // @ts-expect-error a condition on the sum of a keyword
  await article.groupBy({ by: ['kind'], having: { tags: { _sum: { gt: 1 } } } })
}

export async function intervalsOfDates({ trip }: EsClient) {
  await trip.groupBy({ by: ['days', 'stops.at', { field: 'start.at', interval: 'day' }] })
  // @ts-expect-error an interval of a list of dates
  await trip.groupBy({ by: { field: 'days', interval: 'day' } })
  // @ts-expect-error an interval of a date within a list
  await trip.groupBy({ by: { field: 'stops.at', interval: 'day' } })
}
