import assert from 'node:assert/strict'
import { execFile } from 'node:child_process'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { rowsFile, type Format } from './import-files.js'
import { median, once, type BenchContext, type BenchRow } from './measure.js'
import { peakIn, REPORT_PEAK } from './peak-memory.js'
import { product, withProducts, type Products } from './products.js'

const CLI = fileURLToPath(new URL('../dist/es-schema.js', import.meta.url))
const MEMORY_GOAL = 300e6

const SCHEMA = `datasource search {
  prefix = env("PREFIX")
}
model Product {
  id String @id  name String  about Text  category Keyword  tags Keyword[]
  price Float  stock Int  active Boolean  createdAt DateTime
}`

const RATE_GOALS = { NDJSON: 0.75, CSV: 0.6 }
/** The rows in one request of `createMany`, and so of an import. */
const BATCH = 2000
const DUMP_ROUNDS = 3
const UNTHROTTLED = ['--intervalCap=100000', '--throttleInterval=0', '--noRefresh', '--quiet']

/**
 * The built command beside `createMany`, on a file and on one a tenth as long. ELASTICDUMP may name
 * that tool's command, to compare with it too. BENCH_FILES may name a folder that keeps the files.
 */
export default async function ({ url, scale }: BenchContext): Promise<BenchRow[]> {
  const count = Math.max(10, Math.round(1_000_000 * scale))
  const { ELASTICDUMP: elasticdump, BENCH_FILES: kept } = process.env
  const folder = kept ?? (await mkdtemp(join(tmpdir(), 'es-schema-bench-import-')))
  try {
    await writeFile(join(folder, 'schema.es'), SCHEMA)
    await writeFile(join(folder, 'peak.cjs'), REPORT_PEAK)
    const few = Math.round(count / 10)
    // A cold server would make whatever runs first look slow.
    await createMany(url, 4 * few)
    const base = await createMany(url, count)
    const rows: BenchRow[] = []
    for (const format of ['NDJSON', 'CSV'] as const) {
      const short = await runImport(url, folder, format, few)
      const long = await runImport(url, folder, format, count)
      const work = `Rows a second, importing ${rowsOf(long)} of ${format}`
      rows.push(
        rateRow(work, '`createMany`', RATE_GOALS[format], long, base),
        ...growthRows(format, short, long),
      )
    }
    if (elasticdump) rows.push(...(await dumpRows(elasticdump, url, folder, count)))
    return rows
  } finally {
    if (!kept) await rm(folder, { recursive: true, force: true })
  }
}

type Run = Awaited<ReturnType<typeof timed>>

const rowsOf = ({ count }: Run) => `${count.toLocaleString('en-US')} rows`
const rateOf = ({ count, seconds }: Run) => Math.round(count / seconds)
const secondsOf = (one: Run, other: Run) =>
  `${one.seconds.toFixed(1)} s beside ${other.seconds.toFixed(1)} s`

function rateRow(work: string, beside: string, atLeast: number, ours: Run, theirs: Run): BenchRow {
  return {
    work,
    beside,
    target: { atLeast },
    quantity: 'speed',
    ...once(rateOf(ours) / rateOf(theirs)),
    detail: `${rateOf(ours).toLocaleString('en-US')} beside ${rateOf(theirs).toLocaleString('en-US')}`,
  }
}

function growthRows(format: Format, short: Run, long: Run): BenchRow[] {
  const megabytes = (run: Run) => `${Math.round(run.peak / 1e6)} MB for ${rowsOf(run)}`
  return [
    {
      work: `Time for each row, importing ${rowsOf(long)} of ${format}`,
      beside: rowsOf(short),
      target: { atMost: 1.2 },
      quantity: 'time',
      isGrowth: true,
      ...once(long.seconds / long.count / (short.seconds / short.count)),
      detail: secondsOf(long, short),
    },
    {
      work: `Peak memory, importing ${format}`,
      beside: `${MEMORY_GOAL / 1e6} MB`,
      target: { atMost: 1 },
      quantity: 'memory',
      ...once(Math.max(short.peak, long.peak) / MEMORY_GOAL),
      detail: `${megabytes(short)}, ${megabytes(long)}`,
    },
  ]
}

/** Times one load into a new index. `load` gives what its process wrote to standard error. */
function timed(
  url: string,
  count: number,
  load: (products: Products) => Promise<{ stderr?: string }>,
) {
  return withProducts(url, async (products) => {
    const started = performance.now()
    const { stderr = '' } = await load(products)
    const seconds = (performance.now() - started) / 1000
    await products.official.indices.refresh({ index: products.index })
    assert.equal(await products.ours.count(), count)
    return { count, seconds, peak: peakIn(stderr) }
  })
}

function createMany(url: string, count: number) {
  function* data() {
    for (let seed = 0; seed < count; seed++) yield product(`p${seed}`, seed)
  }
  return timed(url, count, ({ ours }) => ours.createMany({ data: data() }))
}

async function runImport(url: string, cwd: string, format: Format, count: number) {
  const args = [
    '--require',
    './peak.cjs',
    CLI,
    'import',
    'Product',
    await rowsFile(cwd, format, count),
    '--url',
    url,
  ]
  return timed(url, count, ({ index }) => {
    const env = { ...process.env, PREFIX: index.replace(/product$/, '') }
    return promisify(execFile)(process.execPath, args, { cwd, env })
  })
}

/** Beside elasticdump with only the batch size given, and with all that could slow it turned off. */
async function dumpRows(command: string, url: string, folder: string, count: number) {
  async function elasticdump(...flags: string[]) {
    const args = [`--input=${await rowsFile(folder, 'dump', count)}`, `--limit=${BATCH}`, ...flags]
    return timed(url, count, ({ index }) =>
      promisify(execFile)(command, [...args, `--output=${url}/${index}`], { maxBuffer: Infinity }),
    )
  }
  const rounds = []
  for (let round = 0; round < DUMP_ROUNDS; round++) {
    const ours = await runImport(url, folder, 'dump', count)
    rounds.push({ ours, plain: await elasticdump(), lifted: await elasticdump(...UNTHROTTLED) })
  }
  const medianOf = (side: string) => ({
    ...rounds[0][side],
    seconds: median(rounds.map((round) => round[side].seconds)),
  })
  const work = `Rows a second, importing a dump of ${rowsOf(medianOf('ours'))}`
  const rowBeside = (beside: string, side: string): BenchRow => {
    const ratios = rounds.map((round) => rateOf(round.ours) / rateOf(round[side]))
    const spread = [Math.min(...ratios), Math.max(...ratios)] as const
    return { ...rateRow(work, beside, 2, medianOf('ours'), medianOf(side)), spread }
  }
  return [
    rowBeside('elasticdump as it comes', 'plain'),
    rowBeside('elasticdump with no throttle and no refresh', 'lifted'),
  ]
}
