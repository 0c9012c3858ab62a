// The client beside the official one, with hand-written requests that give the same results.
import { bulkRows } from './client-bulk.js'
import { singleRows } from './client-calls.js'
import { concurrentRows } from './client-concurrent.js'
import { mixedRow, webServerRows } from './client-mixed.js'
import type { BenchContext, BenchRow } from './measure.js'
import { products, withProducts } from './products.js'

export default async function ({ url, scale }: BenchContext): Promise<BenchRow[]> {
  const calls = await withProducts(url, async (opened) => {
    await opened.fill(products(10_000), 1)
    const size = Math.min(1, scale)
    return [
      ...(await singleRows(opened, size)),
      await mixedRow(opened, size),
      ...(await webServerRows(opened, size)),
      ...(await concurrentRows(opened, size)),
    ]
  })
  return [...calls, ...(await bulkRows(url, Math.round(200_000 * scale)))]
}
