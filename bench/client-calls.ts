import assert from 'node:assert/strict'
import { asSpeed, median, timed, type BenchRow, type Comparison } from './measure.js'
import { callsOn, newProduct, type Call } from './product-calls.js'
import type { Products } from './products.js'

export async function singleRows(opened: Products, size: number): Promise<BenchRow[]> {
  const calls = callsOn(opened)
  const names = {
    get: 'get',
    page: 'a page of 20',
    facets: 'a search with facets',
    create: 'create',
  }
  const rows: BenchRow[] = []
  for (const [key, name] of Object.entries(names)) {
    const [ours, theirs] = calls[key]
    if (key !== 'create')
      assert.deepEqual(await ours(1, newProduct()), await theirs(1, newProduct()))
    const turns = key === 'get' || key === 'create' ? 300 : 200
    const comparison = await callByCall(ours, theirs, Math.ceil(turns * size))
    rows.push({
      work: `One at a time: ${name}`,
      beside: 'the same call',
      target: { atLeast: 0.97 },
      ...asSpeed(comparison),
    })
  }
  return rows
}

/** The sides take turns call by call, since a difference of 3% is lost in the drift of a whole round. */
async function callByCall(ours: Call, theirs: Call, turns: number): Promise<Comparison> {
  const rounds: number[][] = []
  for (let round = -12; round < 9; round++) {
    const times = [0, 0]
    for (let turn = 0; turn < turns; turn++) {
      for (const side of turn % 2 === 0 ? [0, 1] : [1, 0]) {
        const row = newProduct()
        times[side] += await timed(async () => void (await [ours, theirs][side](turn, row)))
      }
    }
    if (round >= 0) rounds.push(times)
  }
  return {
    ours: median(rounds.map(([time]) => time)),
    theirs: median(rounds.map(([, time]) => time)),
    timeRatios: rounds.map(([ourTime, theirTime]) => ourTime / theirTime),
  }
}
