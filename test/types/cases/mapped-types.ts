import type { EsClient, RemappedWhereInput } from './es-client/index.js'

export const filters: RemappedWhereInput[] = [
  { address: { in: ['::1'] }, code: 1, serial: { gt: '5' }, places: { isEmpty: true } },
  // @ts-expect-error A keyword knows no subnets.
  { address: { inSubnet: '10.0.0.0/8' } },
  // @ts-expect-error A keyword compares as text.
  { code: { lt: 10 } },
  // @ts-expect-error A number takes no patterns.
  { serial: { startsWith: '1' } },
  // @ts-expect-error A keyword holds no coordinates.
  { places: { near: { lat: 0, lon: 0, within: 1 } } },
]

export async function ordersAndAggregates({ remapped }: EsClient) {
  await remapped.findMany({ distinct: 'code', orderBy: { seen: 'asc' } })
  await remapped.groupBy({ by: 'code', _min: { seen: true }, _count: { day: true } })
  // @ts-expect-error A keyword sorts as text.
  await remapped.findMany({ orderBy: { code: 'asc' } })
  // @ts-expect-error A keyword sorts as text.
  await remapped.aggregate({ _min: { address: true } })
  // @ts-expect-error A keyword has no sum.
  await remapped.aggregate({ _sum: { code: true } })
  // @ts-expect-error The index does not keep the text.
  await remapped.groupBy({ by: 'day' })
  // @ts-expect-error A keyword has no intervals.
  await remapped.search({ facets: { seen: { interval: 'day' } } })
}
