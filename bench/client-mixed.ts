import assert from 'node:assert/strict'
import { asSpeed, compare, timed, type BenchRow } from './measure.js'
import { callsOn, newProduct, type Call } from './product-calls.js'
import type { Products } from './products.js'

/** Ten writes, then a search that must find the last of them. */
export async function mixedRow(
  { ours, official, index }: Products,
  size: number,
): Promise<BenchRow> {
  const workload = (write, search) => async () => {
    for (let turn = 0; turn < Math.ceil(10 * size); turn++) {
      const rows = Array.from({ length: 10 }, newProduct)
      for (const row of rows) await write(row, row === rows[9])
      assert.equal((await search(rows[9].name)).length, 1)
    }
  }
  const comparison = await compare(
    workload(
      (data) => ours.create({ data }),
      (name) => ours.findMany({ where: { name }, take: 20 }),
    ),
    workload(
      (document, isLast) =>
        official.index({ index, id: document.id, op_type: 'create', document, refresh: isLast }),
      async (name) =>
        (await official.search({ index, query: { term: { 'name.keyword': name } }, size: 20 })).hits
          .hits,
    ),
    { rounds: 21, warmUps: 5 },
  )
  return {
    work: 'Ten writes, then a search that sees them',
    beside: '`refresh: true` on the last write',
    target: { atLeast: 0.9 },
    ...asSpeed(comparison),
  }
}

/** A web server's mix. The official client never refreshes, so its searches may miss the last second. */
export async function webServerRows(opened: Products, size: number): Promise<BenchRow[]> {
  const { page, create } = callsOn(opened)
  const stalePage = callsOn(opened, { fresh: false }).page
  const turns = 10 * Math.ceil(3 * size)
  const workload = (read: Call, write: Call) => async () => {
    const work = async (_: unknown, caller: number) => {
      for (let turn = caller; turn < caller + turns; turn++)
        await (turn % 10 === 0 ? write(turn, newProduct()) : read(turn, undefined))
    }
    const time = await timed(async () => void (await Promise.all(Array.from({ length: 16 }, work))))
    // Neither side may leave its writes for the other to refresh.
    await opened.ours.refresh()
    return time
  }
  const speed = async ([ours, theirs]: [Call, Call]) =>
    asSpeed(
      await compare(workload(ours, create[0]), workload(theirs, create[1]), {
        rounds: 11,
        warmUps: 2,
      }),
    )
  const beside = 'the same calls, with no refresh'
  return [
    {
      work: '16 callers, one write in ten, with `fresh: false`',
      beside,
      target: { atLeast: 0.95 },
      ...(await speed(stalePage)),
    },
    {
      work: '16 callers, one write in ten, each search seeing every write',
      beside,
      target: { atLeast: 0.5 },
      ...(await speed(page)),
    },
  ]
}
