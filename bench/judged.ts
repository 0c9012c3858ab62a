// Ranking, server CPU and index size on collections with human judgments, beside two plain queries.
import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { parseSchema } from '@es-schema/parser'
import { EsClientBase, raw } from 'es-schema/runtime'
import { ndcg, readCollection } from './collection.js'
import { asTime, compare, median, type BenchContext, type BenchRow } from './measure.js'

const model = (name: string, title: string, body: string, line = '') =>
  `model ${name} {\n id Keyword @id\n title String ${title}\n body Text ${body}\n ${line}\n}\n`
const SCHEMA = [
  model('Ours', '', '', '@@language(english)'),
  model('Readme', '@boost(3)', '', '@@language(english)'),
  model('English', '@analyzer(english)', '@analyzer(english)'),
  model('Plain', '', ''),
].join('')
const fields = ['title', 'body']
/** Queries that short are a shop's, where people also sort and filter the hits. */
const SHOP_WORDS = 5
/** The server refreshes its process statistics once a second. */
const STATS_MS = 1100
/** The server's compiler works on new code for thousands of requests, and its time would count. */
const WARM_UP_QUERIES = 5000

const typed = (query: string) => ({ query })
const asRaw = (type: string) => (query: string) => ({
  where: raw({ [type]: { query, fields } }, { score: true }),
})

export async function judgedCollections(context: BenchContext): Promise<BenchRow[]> {
  const results = []
  for (const folder of context.folders) results.push(await measure(context, readCollection(folder)))
  if (results.length === 0) return []
  const [ours, theirs] = ['ours', 'theirs'].map((side) => mean(results.map((each) => each[side])))
  const work = `nDCG@10, mean of ${results.length} (score)`
  const average = row(work, '`combined_fields`', { atLeast: 0.375 }, ours, beside(ours, theirs))
  return [...results.flatMap(({ rows }) => rows), average]
}

async function measure({ url, scale }: BenchContext, { name, docs, queries: all }) {
  const prefix = `bench-${randomUUID().slice(0, 8)}-`
  const { schema } = parseSchema(SCHEMA)
  const es = new EsClientBase({ format: 1, schema }, { url, prefix })
  const queries = all.filter((_, at) => at % Math.max(1, Math.round(1 / scale)) === 0)
  const call = async (method: string, path: string) => (await fetch(url + path, { method })).json()

  async function run(property: string, argsOf) {
    const [scores, totals] = [[], []]
    for (const { text, gains } of queries) {
      const { hits, total } = await es[property].search({ ...argsOf(text), pageSize: 10 })
      scores.push(
        ndcg(
          hits.map(({ item }) => item.id),
          gains,
        ),
      )
      totals.push(total)
    }
    return { score: mean(scores), total: median(totals) }
  }
  async function serverCpu() {
    await sleep(STATS_MS)
    const { nodes } = await call('GET', '/_nodes/stats/process')
    return Object.values(nodes).reduce((sum, { process }) => sum + process.cpu.total_in_millis, 0)
  }
  let used: number | undefined
  /** With cold caches, as for queries that nobody has typed before. */
  const cpuOf = (property: string, argsOf) => async () => {
    await call('POST', `/${prefix}*/_cache/clear`)
    const before = (used ??= await serverCpu())
    await run(property, argsOf)
    used = await serverCpu()
    return used - before
  }
  async function bytesOf(property: string) {
    const { _all } = await call('GET', `/${prefix}${property}/_stats/store`)
    return _all.primaries.store.size_in_bytes
  }

  try {
    for (const property of ['ours', 'readme', 'english', 'plain'])
      await es[property].createMany({ data: docs, refresh: true })
    for (const step of ['_forcemerge?max_num_segments=1', '_refresh', '_flush'])
      await call('POST', `/${prefix}*/${step}`)
    const ours = await run('ours', typed)
    const readme = await run('readme', typed)
    const theirs = await run('english', asRaw('combined_fields'))
    const plain = await run('plain', asRaw('multi_match'))
    for (let sent = 0; sent < WARM_UP_QUERIES * Math.min(1, scale); sent += queries.length) {
      await call('POST', `/${prefix}*/_cache/clear`)
      await run('ours', typed)
      await run('plain', asRaw('multi_match'))
    }
    const cpu = await compare(cpuOf('ours', typed), cpuOf('plain', asRaw('multi_match')), {
      rounds: 5,
    })
    const [size, plainSize] = [await bytesOf('ours'), await bytesOf('plain')]
    const isShop = median(queries.map(({ text }) => text.split(/\s+/).length)) <= SHOP_WORDS
    const megabytes = (bytes: number) => `${(bytes / 2 ** 20).toFixed(1)} MB`
    const rows = [
      row(
        `${name}: nDCG@10 (difference)`,
        '`combined_fields`',
        { atLeast: -0.01 },
        ours.score - theirs.score,
        `${beside(ours.score, theirs.score)}; \`multi_match\` ${plain.score.toFixed(3)}; ${queries.length} queries`,
      ),
      row(
        `${name}: with \`@boost(3)\` on the title (difference)`,
        'No boost',
        { atLeast: -0.01 },
        readme.score - ours.score,
        beside(readme.score, ours.score),
      ),
      ...(isShop
        ? [
            row(
              `${name}: median \`total\` (rows)`,
              '`multi_match`',
              { atMost: 100 },
              ours.total,
              `${ours.total} beside ${plain.total}`,
            ),
          ]
        : []),
      {
        work: `${name}: server CPU`,
        beside: '`multi_match`',
        target: { atMost: 3 },
        ...asTime(cpu),
        quantity: 'CPU time',
      },
      row(
        `${name}: index size`,
        'No language',
        { atMost: 2 },
        size / plainSize,
        `${megabytes(size)} beside ${megabytes(plainSize)}`,
      ),
    ]
    return { rows, ours: ours.score, theirs: theirs.score }
  } finally {
    await es.$schema.drop({ models: schema.models.map((each) => each.name) })
    await es.$disconnect()
  }
}

function row(work: string, baseline: string, target, ratio: number, detail: string): BenchRow {
  return { work, beside: baseline, target, ratio, spread: [ratio, ratio], detail }
}

function beside(ours: number, theirs: number): string {
  return `${ours.toFixed(3)} beside ${theirs.toFixed(3)}`
}

function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length
}
