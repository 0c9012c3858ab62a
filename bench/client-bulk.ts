import assert from 'node:assert/strict'
import { asSpeed, compare, timed, type BenchRow } from './measure.js'
import { products, withProducts, type Products } from './products.js'

export async function bulkRows(url: string, count: number): Promise<BenchRow[]> {
  const data = products(count)
  const rows = `${count.toLocaleString('en-US')} rows`
  const rounds = { rounds: 7, warmUps: 1 }

  const loading = await compare(
    intoNewIndex(
      url,
      count,
      async ({ ours }) => (await ours.createMany({ data, refresh: false })).count,
    ),
    intoNewIndex(url, count, async ({ official, index }) => {
      const onDocument = ({ id }) => ({ create: { _index: index, _id: id } })
      return (await official.helpers.bulk({ datasource: data, onDocument })).successful
    }),
    rounds,
  )

  const reading = await withProducts(url, async ({ ours, official, index, fill }) => {
    await fill(data, 5)
    return compare(
      readAll(() => ours.stream(), count),
      readAll(() => official.helpers.scrollDocuments({ index, size: 1000, sort: '_doc' }), count),
      rounds,
    )
  })

  return [
    {
      work: `\`createMany\`, ${rows}`,
      beside: '`helpers.bulk`',
      target: { atLeast: 1.1 },
      ...asSpeed(loading),
    },
    {
      work: `\`stream\`, ${rows}`,
      beside: '`helpers.scrollDocuments`',
      target: { atLeast: 1.1 },
      ...asSpeed(reading),
    },
  ]
}

export function readAll(open: () => AsyncIterable<{ stock: number }>, count: number) {
  return async () => {
    let seen = 0
    for await (const row of open()) if (row.stock >= 0) seen++
    assert.equal(seen, count)
  }
}

function intoNewIndex(url: string, count: number, load: (opened: Products) => Promise<number>) {
  return () =>
    withProducts(url, (opened) => timed(async () => assert.equal(await load(opened), count)))
}
