import type { EsClient } from './es-client/index.js'

export async function money({ invoice }: EsClient) {
  const row = await invoice.create({ data: { id: 'a', total: 19.9, parts: ['1.50', 2n] } })
  await invoice.update({ where: { id: 'a' }, data: { total: { increment: '0.10' } } })
  await invoice.findMany({
    where: { total: { gt: 5 }, parts: { has: '1' } },
    orderBy: { total: 'asc' },
  })
  const { _sum, _avg, _max } = await invoice.aggregate({
    _sum: { total: true, items: true },
    _avg: { parts: true },
    _max: { total: true },
  })
  const [group] = await invoice.groupBy({
    by: { field: 'total', interval: '0.50' },
    having: { total: { _sum: { gt: '1.00' } } },
  })
  const { facets } = await invoice.search({
    facets: { total: { ranges: [{ to: 10 }] }, parts: { interval: '0.5' } },
    boost: [{ field: 'total', origin: '10.00', scale: 5 }],
  })
  const amounts: (string | null | undefined)[] = [
    ...[row.total, ...row.parts, _sum.total, _avg.parts, _max.total, group?.total],
    ...[facets.total[0]?.value.to, facets.parts[0]?.value],
  ]
  const items: number | null = _sum.items
  // @ts-expect-error A Decimal is no text.
  await invoice.findMany({ where: { total: { startsWith: '1' } } })
  // @ts-expect-error Only a Decimal takes a string.
  await invoice.groupBy({ by: { field: 'items', interval: '5' } })
  return { amounts, items }
}
