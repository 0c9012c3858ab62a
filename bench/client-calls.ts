import assert from 'node:assert/strict'
import { asSpeed, compare, timed, type BenchRow, type Comparison, median } from './measure.js'
import { product, type Products } from './products.js'

/** `row` is a new one, made before the clock starts. */
type Call = (turn: number, row: ReturnType<typeof product>) => Promise<unknown>

let created = 0
const newProduct = () => product(`new${++created}`, created)
const storedId = (turn: number) => `p${(turn * 7919) % 10_000}`
const asRow = (source) => ({ ...source, createdAt: new Date(source.createdAt) })

/** Each pair is the same call through our client and through the official one. */
function callsOn(
  { ours, official, index }: Products,
  options?: object,
): Record<string, [Call, Call]> {
  return {
    get: [
      (turn) => ours.findUnique({ where: { id: storedId(turn) } }),
      async (turn) => asRow((await official.get({ index, id: storedId(turn) }))._source),
    ],
    page: [
      (turn) =>
        ours.findMany({
          where: { category: `category-${turn % 20}`, active: true },
          orderBy: { price: 'desc' },
          take: 20,
          options,
        }),
      async (turn) => {
        const filter = [{ term: { category: `category-${turn % 20}` } }, { term: { active: true } }]
        const sort = [{ price: 'desc' }, { id: 'asc' }]
        const { hits } = await official.search({
          index,
          query: { bool: { filter } },
          sort,
          size: 20,
          track_total_hits: false,
        })
        return hits.hits.map((hit) => asRow(hit._source))
      },
    ],
    facets: [
      async () => {
        const { hits, total, facets } = await ours.search({
          where: { about: { match: 'oak lamp' } },
          facets: { category: { take: 10 }, tags: { take: 10 } },
        })
        return { rows: hits.map((hit) => hit.item), total, facets }
      },
      async () => {
        const aggs = {
          category: { terms: { field: 'category' } },
          tags: { terms: { field: 'tags' } },
        }
        const query = { match: { about: 'oak lamp' } }
        const { hits, aggregations } = await official.search({
          index,
          query,
          aggs,
          sort: ['_score', { id: 'asc' }],
          size: 20,
          track_total_hits: true,
        })
        const counts = (name) =>
          aggregations[name].buckets.map(({ key, doc_count }) => ({ value: key, count: doc_count }))
        return {
          rows: hits.hits.map((hit) => asRow(hit._source)),
          total: hits.total.value,
          facets: { category: counts('category'), tags: counts('tags') },
        }
      },
    ],
    create: [
      (_, data) => ours.create({ data }),
      (_, document) => official.index({ index, id: document.id, op_type: 'create', document }),
    ],
  }
}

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
    const comparison = await callByCall(ours, theirs, Math.ceil(500 * size))
    rows.push({
      work: `One at a time: ${name}`,
      beside: 'the same call',
      target: { atLeast: 0.97 },
      ...asSpeed(comparison),
    })
  }
  return rows
}

export async function concurrentRows(opened: Products, size: number): Promise<BenchRow[]> {
  const { get, create } = callsOn(opened)
  const turns = Math.ceil(60 * size)
  const inParallel = (call: Call) => () => {
    const rows = Array.from({ length: 64 * turns }, newProduct)
    const work = async (_: unknown, worker: number) => {
      for (let at = worker * turns; at < (worker + 1) * turns; at++) await call(at, rows[at])
    }
    return timed(async () => void (await Promise.all(Array.from({ length: 64 }, work))))
  }
  const speed = async ([ours, theirs]: [Call, Call]) =>
    asSpeed(await compare(inParallel(ours), inParallel(theirs), { rounds: 15, warmUps: 12 }))
  return [
    {
      work: '64 concurrent `findUnique` calls',
      beside: '`client.get`',
      target: { atLeast: 4 },
      ...(await speed(get)),
    },
    {
      work: '64 concurrent `create` calls',
      beside: '`client.index`',
      target: { atLeast: 5 },
      ...(await speed(create)),
    },
  ]
}

/** Ten writes, then a search that must find the last of them. */
export async function mixedRow(
  { ours, official, index }: Products,
  size: number,
): Promise<BenchRow> {
  const workload = (write, search) => async () => {
    for (let turn = 0; turn < Math.ceil(10 * size); turn++) {
      const rows = Array.from({ length: 10 }, newProduct)
      for (const row of rows) await write(row)
      assert.equal((await search(rows[9].name)).length, 1)
    }
  }
  const comparison = await compare(
    workload(
      (data) => ours.create({ data }),
      (name) => ours.findMany({ where: { name }, take: 20 }),
    ),
    workload(
      (document) =>
        official.index({ index, id: document.id, op_type: 'create', document, refresh: true }),
      async (name) =>
        (await official.search({ index, query: { term: { 'name.keyword': name } }, size: 20 })).hits
          .hits,
    ),
  )
  return {
    work: 'Ten writes, then a search that sees them',
    beside: '`refresh: true` on each write',
    target: { atLeast: 2 },
    ...asSpeed(comparison),
  }
}

/** A web server's mix. The official client never refreshes, so its searches may miss the last second. */
export async function webServerRows(opened: Products, size: number): Promise<BenchRow[]> {
  const { page, create } = callsOn(opened)
  const stalePage = callsOn(opened, { fresh: false }).page
  const turns = 10 * Math.ceil(5 * size)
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
        warmUps: 3,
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

/** The sides take turns call by call, since a difference of 3% is lost in the drift of a whole round. */
async function callByCall(ours: Call, theirs: Call, turns: number): Promise<Comparison> {
  const rounds: number[][] = []
  for (let round = -12; round < 7; round++) {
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
