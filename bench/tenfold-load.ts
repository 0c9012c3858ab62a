// Loading ten times the rows. The server's work grows faster than the rows, so its part is told apart.
import assert from 'node:assert/strict'
import { growthRow } from './growth-row.js'
import { Halves, halvesRow, processorTime } from './halves.js'
import { asTime, median, timed, type BenchRow, type Comparison } from './measure.js'
import { product, products, withProducts, type Products } from './products.js'

const ROUNDS = 3
/** Their mean, since a median would leave out the few that pay for a full collection. */
const SMALL_LOADS = 10
/** As the client's own batches. */
const [ROWS_IN_BODY, IN_FLIGHT] = [2000, 4]

type Way = (opened: Products, count: number) => Promise<unknown>
type Cost = Record<'time' | 'processor' | 'merging', number>
type Round = Record<'large' | 'small', Cost[]>

export async function loadRows(url: string, count: number): Promise<BenchRow[]> {
  const halves: Halves[] = []
  const fromIterable: Way = ({ ours }, rows) => {
    const meter = new Halves(rows)
    if (rows > count) halves.push(meter)
    const onProgress = (progress) => meter.reach(progress.count)
    return ours.createMany({ data: made(rows), refresh: false, onProgress })
  }
  // A cold server would make the small load look slow, and so the large one linear.
  for (let turn = 0; turn < 4; turn++) await load(url, fromIterable, count)
  // Before the array exists, which the collector would have to walk.
  const [iterable] = await inTurns(url, count, [fromIterable])
  const [array, ready] = await inTurns(url, count, [fromArray(count), fromReadyBodies(count)])

  const [ours, floor] = [growthOf(array, 'time'), growthOf(ready, 'time')]
  const whole = growthRow('`createMany` of an array', count, 'rows', ours)
  const merged = asTime(growthOf(array, 'merging')).detail
  const timeRatios = ours.timeRatios.map((ratio, round) => ratio / floor.timeRatios[round])
  const times = (growth: Comparison) => `${asTime(growth).ratio.toFixed(2)} times`
  const processor = (input: string, rounds: Round[]) =>
    growthRow(
      `The client's processor time for ${input}`,
      count,
      'rows',
      growthOf(rounds, 'processor'),
    )
  return [
    { ...whole, detail: `${whole.detail}; the server merged for ${merged}` },
    {
      work: 'The growth of that time',
      beside: 'that of ready-made `_bulk` bodies',
      target: { atMost: 1 },
      isGrowth: true,
      ...asTime({ ours: asTime(ours).ratio, theirs: asTime(floor).ratio, timeRatios }),
      quantity: 'growth',
      detail: `${times(ours)} beside ${times(floor)} (${asTime(floor).detail})`,
    },
    processor('an array', array),
    processor('an iterable', iterable),
    halvesRow('that load', halves),
  ]
}

function* made(count: number) {
  for (let seed = 0; seed < count; seed++) yield product(`p${seed}`, seed)
}

function fromArray(count: number): Way {
  const many = products(count * 10)
  const few = many.slice(0, count)
  return ({ ours }, rows) => ours.createMany({ data: rows === count ? few : many, refresh: false })
}

/** All is encoded beforehand and the answers are not read, which leaves only the server's work. */
function fromReadyBodies(count: number): Way {
  const [few, many] = [encode(count), encode(count * 10)]
  return async ({ official, index }, rows) => {
    const bodies = (rows === count ? few : many).values()
    const request = { method: 'POST', path: `/${index}/_bulk`, querystring: 'filter_path=errors' }
    const send = async () => {
      for (const bulkBody of bodies)
        assert.deepEqual(await official.transport.request({ ...request, bulkBody }), {
          errors: false,
        })
    }
    await Promise.all(Array.from({ length: IN_FLIGHT }, send))
  }
}

function encode(count: number): Buffer[] {
  const bodies: Buffer[] = []
  const lines: string[] = []
  const cut = () => bodies.push(Buffer.from(lines.splice(0).join('')))
  for (const row of made(count)) {
    const action = JSON.stringify({ create: { _id: row.id } })
    if (lines.push(`${action}\n${JSON.stringify(row)}\n`) === ROWS_IN_BODY) cut()
  }
  if (lines.length > 0) cut()
  return bodies
}

async function inTurns(url: string, count: number, ways: readonly Way[]): Promise<Round[][]> {
  const rounds = ways.map((): Round[] => [])
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, way] of ways.entries()) {
      const [large, small] = [[await load(url, way, count * 10)], [] as Cost[]]
      while (small.length < SMALL_LOADS) small.push(await load(url, way, count))
      rounds[at].push({ large, small })
    }
  }
  return rounds
}

function growthOf(rounds: readonly Round[], key: keyof Cost): Comparison {
  const of = (size: keyof Round) =>
    rounds.map(
      (round) => round[size].reduce((sum, cost) => sum + cost[key], 0) / round[size].length,
    )
  const [large, small] = [of('large'), of('small')]
  return {
    ours: median(large),
    theirs: median(small),
    timeRatios: large.map((cost, round) => cost / small[round]),
  }
}

function load(url: string, way: Way, count: number): Promise<Cost> {
  return withProducts(url, async (opened) => {
    const before = processorTime()
    const time = await timed(async () => void (await way(opened, count)))
    const processor = processorTime() - before
    const { official, index } = opened
    const { merges, indexing } = (await official.indices.stats({ index }))._all.primaries
    assert.equal(indexing.index_total, count)
    return { time, processor, merging: merges.total_time_in_millis }
  })
}
