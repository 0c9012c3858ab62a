import assert from 'node:assert/strict'
import { execFile } from 'node:child_process'
import { createWriteStream } from 'node:fs'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { stringify } from 'csv-stringify/sync'
import type { BenchContext, BenchRow } from './measure.js'
import { product, withProducts } from './products.js'

const CLI = fileURLToPath(new URL('../dist/es-schema.js', import.meta.url))
const MEMORY_GOAL = 300e6

const SCHEMA = `datasource search {
  prefix = env("PREFIX")
}
model Product {
  id String @id  name String  about Text  category Keyword  tags Keyword[]
  price Float  stock Int  active Boolean  createdAt DateTime
}`

/** On Linux, `maxRSS` starts from that of the parent, and `VmHWM` does not. */
const REPORT_PEAK = `const { existsSync, readFileSync, writeSync } = require('node:fs')
process.on('exit', () => {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : ''
  writeSync(2, 'peak ' + 1024 * (/VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS))
})`

type Format = 'NDJSON' | 'CSV'

/** The built command on a file and on one ten times as long: time for each row, and peak memory. */
export default async function ({ url, scale }: BenchContext): Promise<BenchRow[]> {
  const count = Math.max(1, Math.round(100_000 * scale))
  const folder = await mkdtemp(join(tmpdir(), 'es-schema-bench-import-'))
  try {
    await writeFile(join(folder, 'schema.es'), SCHEMA)
    await writeFile(join(folder, 'peak.cjs'), REPORT_PEAK)
    // A cold server would make the short file look slow, and so the long one linear.
    await measure(url, folder, 'NDJSON', count)
    const rows: BenchRow[] = []
    for (const format of ['NDJSON', 'CSV'] as const) {
      const short = await measure(url, folder, format, count)
      rows.push(...benchRows(format, short, await measure(url, folder, format, count * 10)))
    }
    return rows
  } finally {
    await rm(folder, { recursive: true, force: true })
  }
}

type Run = Awaited<ReturnType<typeof measure>>

function benchRows(format: Format, short: Run, long: Run): BenchRow[] {
  const [few, many] = [short, long].map(({ count }) => `${count.toLocaleString('en-US')} rows`)
  const growth = long.seconds / long.count / (short.seconds / short.count)
  const memory = Math.max(short.peak, long.peak) / MEMORY_GOAL
  const megabytes = ({ peak }: Run) => `${Math.round(peak / 1e6)} MB`
  return [
    {
      work: `Time for each row, importing ${many} of ${format}`,
      beside: few,
      target: { atMost: 1.2 },
      ratio: growth,
      spread: [growth, growth],
      detail: `${long.seconds.toFixed(1)} s beside ${short.seconds.toFixed(1)} s`,
    },
    {
      work: `Peak memory, importing ${format}`,
      beside: `${MEMORY_GOAL / 1e6} MB`,
      target: { atMost: 1 },
      ratio: memory,
      spread: [memory, memory],
      detail: `${megabytes(short)} for ${few}, ${megabytes(long)} for ${many}`,
    },
  ]
}

async function measure(url: string, cwd: string, format: Format, count: number) {
  await pipeline(lines(format, count), createWriteStream(join(cwd, 'rows')))
  return withProducts(url, async ({ ours, index }) => {
    const args = ['--require', './peak.cjs', CLI, 'import', 'Product', 'rows', '--url', url]
    const env = { ...process.env, PREFIX: index.replace(/product$/, '') }
    const started = performance.now()
    const { stderr } = await promisify(execFile)(process.execPath, args, { cwd, env })
    const seconds = (performance.now() - started) / 1000
    assert.equal(await ours.count(), count)
    return { count, seconds, peak: Number(/peak (\d+)/.exec(stderr)?.[1]) }
  })
}

function* lines(format: Format, count: number) {
  for (let from = 0; from < count; from += 1000) {
    const length = Math.min(1000, count - from)
    const rows = Array.from({ length }, (_, at) => product(`p${from + at}`, from + at))
    yield format === 'CSV'
      ? stringify(rows, {
          header: from === 0,
          cast: { boolean: String, date: (date) => date.toISOString() },
        })
      : rows.map((row) => `${JSON.stringify(row)}\n`).join('')
  }
}
