// Ten times the rows and ten times the models, each beside the usual size.
import assert from 'node:assert/strict'
import { readAll } from './client-bulk.js'
import { liveBytes } from './live-bytes.js'
import {
  asTime,
  compare,
  median,
  timed,
  type BenchContext,
  type BenchRow,
  type Comparison,
} from './measure.js'
import { products, withProducts, type Products } from './products.js'
import { withDeployment } from './startup.js'

const ROUNDS = { rounds: 3, warmUps: 0 }
const SAMPLES = 50

export default async function ({ url, scale }: BenchContext): Promise<BenchRow[]> {
  const count = Math.max(SAMPLES, Math.round(200_000 * scale))
  const models = Math.max(1, Math.round(50 * scale))
  return [
    ...(await loading(url, count)),
    ...(await streaming(url, count)),
    await starting(url, models),
  ]
}

function growthRow(work: string, size: number, unit: string, comparison: Comparison): BenchRow {
  const amount = (times: number) => `${(size * times).toLocaleString('en-US')} ${unit}`
  return {
    work: `${work}, ${amount(10)}`,
    beside: amount(1),
    target: { atMost: 10 },
    isGrowth: true,
    ...asTime(comparison),
  }
}

/** The server has work in the larger load that the smaller lacks, so the client's share is given too. */
async function loading(url: string, count: number): Promise<BenchRow[]> {
  const many = products(count * 10)
  const few = many.slice(0, count)
  // A cold server would make the small load look slow, and so the large one linear.
  for (let turn = 0; turn < 4; turn++) await load(url, few)
  const rounds: Record<'large' | 'small', Load>[] = []
  while (rounds.length < ROUNDS.rounds)
    rounds.push({ large: await load(url, many), small: await load(url, few) })
  const growthOf = (key: keyof Load): Comparison => ({
    ours: median(rounds.map(({ large }) => large[key])),
    theirs: median(rounds.map(({ small }) => small[key])),
    timeRatios: rounds.map(({ large, small }) => large[key] / small[key]),
  })
  const whole = growthRow('`createMany`', count, 'rows', growthOf('time'))
  return [
    {
      ...whole,
      detail: `${whole.detail}; the server merged for ${asTime(growthOf('merging')).detail}`,
    },
    growthRow("The client's processor time in that", count, 'rows', growthOf('processor')),
  ]
}

type Load = Record<'time' | 'processor' | 'merging', number>

function load(url: string, data: readonly object[]): Promise<Load> {
  return withProducts(url, async ({ ours, official, index }) => {
    const before = process.cpuUsage()
    const time = await timed(async () =>
      assert.equal((await ours.createMany({ data, refresh: false })).count, data.length),
    )
    const { user, system } = process.cpuUsage(before)
    const { merges } = (await official.indices.stats({ index }))._all.primaries
    return { time, processor: (user + system) / 1000, merging: merges.total_time_in_millis }
  })
}

function streaming(url: string, count: number): Promise<BenchRow[]> {
  return withRows(url, count * 10, (many) =>
    withRows(url, count, async (few) => {
      const large = readAll(() => many.ours.stream(), count * 10)
      const small = readAll(() => few.ours.stream(), count)
      const comparison = await compare(large, small, { ...ROUNDS, warmUps: 1 })
      return [growthRow('`stream`', count, 'rows', comparison), await memoryRow(many, count * 10)]
    }),
  )
}

function withRows<T>(url: string, count: number, work: (opened: Products) => Promise<T>) {
  return withProducts(url, async (opened) => {
    await opened.fill(products(count), 5)
    return work(opened)
  })
}

/** The most memory in use over a whole stream, beside the most over its first tenth. */
async function memoryRow({ ours }: Products, count: number): Promise<BenchRow> {
  const rounds: { whole: number; firstTenth: number }[] = []
  for (let round = 0; round < ROUNDS.rounds; round++) rounds.push(await peaks(ours.stream(), count))
  const ratios = rounds.map(({ whole, firstTenth }) => whole / firstTenth)
  const megabytes = (key: 'whole' | 'firstTenth') =>
    `${Math.round(median(rounds.map((round) => round[key])) / 2 ** 20)} MB`
  return {
    work: `Memory in use while streaming ${count.toLocaleString('en-US')} rows`,
    beside: 'the first tenth of them',
    target: { atMost: 1.2 },
    ratio: median(ratios),
    spread: [Math.min(...ratios), Math.max(...ratios)],
    detail: `${megabytes('whole')} beside ${megabytes('firstTenth')}`,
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
      const comparison = await compare(large.ours, small.ours, { warmUps: 3 })
      return growthRow('From process start to the first row', models, 'models', comparison)
    }),
  )
}
