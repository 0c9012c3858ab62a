import { captureRows } from './feed/capture-cost.js'
import { growthRows } from './feed/growth.js'
import { latencyRows } from './feed/latency.js'
import { raceRows } from './feed/race.js'
import { withPostgres } from './feed/shop.js'
import type { BenchContext, BenchRow } from './measure.js'

/**
 * The built `feed` command, on books with a publisher and reviews. Postgres has its default settings,
 * so each commit waits for the disk. PGSYNC may name PGSync's `pgsync` command, to compare with it;
 * that also needs `redis-server` on the PATH.
 */
export default async function ({ url, scale }: BenchContext): Promise<BenchRow[]> {
  const sized = (full: number) => Math.max(20, Math.round(full * scale))
  const own = await withPostgres(url, {}, async (servers) => {
    // Its untimed load warms the search server up for the others.
    const capture = await captureRows(servers, sized(100_000))
    const latency = await latencyRows(servers, sized(300))
    return [...latency, ...(await growthRows(servers, sized(100_000))), ...capture]
  })
  return [...(await raceRows(url, sized(75_000), sized(10_000))), ...own]
}
