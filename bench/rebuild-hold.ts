import { median, milliseconds, type BenchContext, type BenchRow } from './measure.js'
import { openRebuildIndex } from './rebuild-index.js'

const RATE = 2000

/** How long a rebuild holds writes when 2,000 rows a second are overwritten. */
export default async function ({ url, scale }: BenchContext): Promise<BenchRow[]> {
  const rows: BenchRow[] = []
  for (const [count, length] of [
    [100_000, 3],
    [1_000_000, 1],
  ]) {
    await using index = await openRebuildIndex(url, Math.round(count * scale))
    const rounds = []
    while (rounds.length < length) rounds.push(await index.rebuild(RATE))
    rows.push(
      holdRow(`${index.label} under ${RATE.toLocaleString('en-US')} writes a second`, rounds, 1),
    )
  }
  return rows
}

/** From the request for the block to the answer to the swap, with what a writer saw of it. */
export function holdRow(subject: string, rounds, atMost: number): BenchRow {
  const seconds = rounds.map(({ held }) => held / 1000)
  const middle = (key) => milliseconds(median(rounds.map((round) => round[key])))
  const range = [Math.min, Math.max].map((pick) => milliseconds(1000 * pick(...seconds)))
  return {
    work: `Writes held while rebuilding ${subject}`,
    beside: '',
    target: { atMost },
    ratio: median(seconds),
    spread: [Math.min(...seconds), Math.max(...seconds)],
    result: middle('held'),
    detail: `${rounds.length > 1 ? range.join(' to ') : 'one round'}; the longest wait of a write was ${middle('wait')}`,
  }
}
