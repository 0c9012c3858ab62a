import { liveBytes, megabytes } from './live-bytes.js'
import { asTime, compare, type BenchContext, type BenchRow } from './measure.js'
import { holdRow } from './rebuild-hold.js'
import { openRebuildIndex } from './rebuild-index.js'

/** A type change under about 100 writes a second, beside a sliced `_reindex` that loses them. */
export default async function ({ url, scale }: BenchContext): Promise<BenchRow[]> {
  const small = await measure(url, Math.round(100_000 * scale))
  const large = await measure(url, Math.round(1_000_000 * scale))
  const memory = large.memory / small.memory
  const timeRow = ({ rows, time }, atMost: number) => ({
    work: `Rebuilding ${rows} under writes`,
    beside: 'a bare, sliced `_reindex`',
    target: { atMost },
    ...time,
  })
  return [
    timeRow(small, 1.6),
    timeRow(large, 1.2),
    ...[small, large].map(({ rows, rounds }) => holdRow(rows, rounds, 0.25)),
    {
      work: `Memory in use while rebuilding ${large.rows}`,
      beside: small.rows,
      target: { atMost: 1.2 },
      quantity: 'memory',
      ratio: memory,
      spread: [memory, memory],
      detail: `${megabytes(large.memory)} beside ${megabytes(small.memory)}`,
    },
  ]
}

async function measure(url: string, count: number) {
  await using index = await openRebuildIndex(url, count)
  const rounds = []
  let memory = 0
  const sample = () => (memory = Math.max(memory, liveBytes()))

  async function ours() {
    // A sample stops this process for a full collection, which must not count toward the hold.
    let sampledAt = 0
    const stop = index.fresh.$on('sync', ({ step }) => {
      if (step !== 'copy' || performance.now() - sampledAt < 10_000) return
      sample()
      sampledAt = performance.now()
    })
    rounds.push(await index.rebuild().finally(stop))
    sample()
    return rounds.at(-1).time
  }

  const theirs = async () => (await index.reindex()).time
  const repeats = count > 100_000 ? { rounds: 2, warmUps: 0 } : { rounds: 4, warmUps: 1 }
  const time = asTime(await compare(ours, theirs, repeats))
  return { rows: index.label, time, rounds: rounds.slice(repeats.warmUps), memory }
}
