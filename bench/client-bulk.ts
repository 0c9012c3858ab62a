import assert from 'node:assert/strict'
import { asSpeed, compare, timed, type BenchRow } from './measure.js'
import { products, withProducts, type Products } from './products.js'

export async function bulkRows(url: string, count: number): Promise<BenchRow[]> {
  const data = products(count)
  const rows = `${count.toLocaleString('en-US')} rows`
  const rounds = count > 500_000 ? 1 : 5

  const intoNewIndex = (load: (opened: Products) => Promise<number>) => () =>
    withProducts(url, (opened) => timed(async () => assert.equal(await load(opened), count)))
  const loading = await compare(
    intoNewIndex(async ({ ours }) => (await ours.createMany({ data, refresh: false })).count),
    intoNewIndex(async ({ official, index }) => {
      const onDocument = ({ id }) => ({ create: { _index: index, _id: id } })
      return (await official.helpers.bulk({ datasource: data, onDocument })).successful
    }),
    { rounds },
  )

  const reading = await withProducts(url, async ({ ours, official, index }) => {
    await ours.createMany({ data, refresh: true })
    await official.indices.forcemerge({ index, max_num_segments: 5 }, { requestTimeout: 600_000 })
    const readAll = (open: () => AsyncIterable<{ stock: number }>) => async () => {
      let seen = 0
      for await (const row of open()) if (row.stock >= 0) seen++
      assert.equal(seen, count)
    }
    return compare(
      readAll(() => ours.stream()),
      readAll(() => official.helpers.scrollDocuments({ index, size: 1000, sort: '_doc' })),
      { rounds, warmUps: 2 },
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
