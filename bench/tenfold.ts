// Ten times the rows and ten times the models, each beside the usual size.
import assert from 'node:assert/strict'
import { readAll } from './client-bulk.js'
import { withDeployment } from './deployment.js'
import { growthRow } from './growth-row.js'
import { Halves, halvesRow } from './halves.js'
import { liveBytes, megabytes } from './live-bytes.js'
import { compare, median, timed, type BenchContext, type BenchRow } from './measure.js'
import { products, withProducts, type Products } from './products.js'
import { loadRows } from './tenfold-load.js'

const ROUNDS = { rounds: 3, warmUps: 0 }
const SAMPLES = 50

export default async function ({ url, scale }: BenchContext): Promise<BenchRow[]> {
  const count = Math.max(SAMPLES, Math.round(200_000 * scale))
  const models = Math.max(1, Math.round(50 * scale))
  return [
    ...(await loadRows(url, count)),
    ...(await streaming(url, count)),
    await starting(url, models),
  ]
}

function streaming(url: string, count: number): Promise<BenchRow[]> {
  return withRows(url, count * 10, (many) =>
    withRows(url, count, async (few) => {
      const large = readAll(() => many.ours.stream(), count * 10)
      const once = readAll(() => few.ours.stream(), count)
      const small = async () => {
        let sum = 0
        for (let turn = 0; turn < 10; turn++) sum += await timed(once)
        return sum / 10
      }
      const comparison = await compare(large, small, { ...ROUNDS, warmUps: 1 })
      const halves: Halves[] = []
      while (halves.length < ROUNDS.rounds)
        halves.push(await halvesOf(many.ours.stream(), count * 10))
      return [
        growthRow('`stream`', count, 'rows', comparison),
        halvesRow('that stream', halves),
        await memoryRow(many, count * 10),
      ]
    }),
  )
}

function withRows<T>(url: string, count: number, work: (opened: Products) => Promise<T>) {
  return withProducts(url, async (opened) => {
    await opened.fill(products(count), 5)
    return work(opened)
  })
}

async function halvesOf(stream: AsyncIterable<unknown>, count: number): Promise<Halves> {
  const halves = new Halves(count)
  let seen = 0
  for await (const row of stream) if (row) halves.reach(++seen)
  assert.equal(seen, count)
  return halves
}

/** The most memory in use over a whole stream, beside the most over its first tenth. */
async function memoryRow({ ours }: Products, count: number): Promise<BenchRow> {
  const rounds: { whole: number; firstTenth: number }[] = []
  for (let round = 0; round < ROUNDS.rounds; round++) rounds.push(await peaks(ours.stream(), count))
  const ratios = rounds.map(({ whole, firstTenth }) => whole / firstTenth)
  const [whole, firstTenth] = (['whole', 'firstTenth'] as const).map((key) =>
    median(rounds.map((round) => round[key])),
  )
  return {
    work: `Memory in use while streaming ${count.toLocaleString('en-US')} rows`,
    beside: 'the first tenth of them',
    target: { atMost: 1.2 },
    quantity: 'memory',
    ratio: whole / firstTenth,
    spread: [Math.min(...ratios), Math.max(...ratios)],
    detail: `${megabytes(whole)} beside ${megabytes(firstTenth)}`,
  }
}

async function peaks(stream: AsyncIterable<unknown>, count: number) {
  const every = Math.floor(count / SAMPLES)
  const samples: number[] = []
  let seen = 0
  for await (const row of stream) if (row && ++seen % every === 0) samples.push(liveBytes())
  assert.equal(seen, count)
  return { whole: Math.max(...samples), firstTenth: Math.max(...samples.slice(0, SAMPLES / 10)) }
}

function starting(url: string, models: number): Promise<BenchRow> {
  return withDeployment(url, models * 10, (large) =>
    withDeployment(url, models, async (small) => {
      const comparison = await compare(large.installed.ours, small.installed.ours, { warmUps: 3 })
      return growthRow('From process start to the first row', models, 'models', comparison)
    }),
  )
}
