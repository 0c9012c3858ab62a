import assert from 'node:assert/strict'
import { liveBytes } from './live-bytes.js'
import { median, type BenchContext, type BenchRow } from './measure.js'
import { product, withProducts } from './products.js'

const ROUNDS = 3
const SAMPLES = 50

/** The most memory in use over a whole stream, beside the most over its first tenth. */
export default async function ({ url, scale }: BenchContext): Promise<BenchRow[]> {
  const count = Math.max(SAMPLES, Math.round(1_000_000 * scale))
  const rounds = await withProducts(url, async ({ ours }) => {
    await ours.createMany({ data: rows(count), refresh: true })
    const results = []
    for (let round = 0; round < ROUNDS; round++) results.push(await peaks(ours.stream(), count))
    return results
  })
  const ratios = rounds.map(({ whole, firstTenth }) => whole / firstTenth)
  const megabytes = (key: 'whole' | 'firstTenth') =>
    `${Math.round(median(rounds.map((round) => round[key])) / 2 ** 20)} MB`
  return [
    {
      work: `Memory in use while streaming ${count.toLocaleString('en-US')} rows`,
      beside: 'the first tenth of them',
      target: { atMost: 1.2 },
      ratio: median(ratios),
      spread: [Math.min(...ratios), Math.max(...ratios)],
      detail: `${megabytes('whole')} beside ${megabytes('firstTenth')}`,
    },
  ]
}

function* rows(count: number) {
  for (let seed = 0; seed < count; seed++) yield product(`p${seed}`, seed)
}

async function peaks(stream: AsyncIterable<unknown>, count: number) {
  const every = Math.floor(count / SAMPLES)
  const samples: number[] = []
  let seen = 0
  for await (const row of stream) if (row && ++seen % every === 0) samples.push(liveBytes())
  assert.equal(seen, count)
  return { whole: Math.max(...samples), firstTenth: Math.max(...samples.slice(0, SAMPLES / 10)) }
}
