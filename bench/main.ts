// npm run bench -- [NAME…] [relevance FOLDER…] [--scale 0.05] [--chart FILE] [--goals]
import { existsSync } from 'node:fs'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { cpus, tmpdir, totalmem } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { startLocalServer } from '@es-schema/local-server'
import { drawChart } from './chart.js'
import type { BenchRow } from './measure.js'
import { formatGoals, formatRow, TABLE_HEAD } from './report.js'

const NAMES = [
  'client',
  'startup',
  'generate',
  'diagnostics',
  'relevance',
  'tenfold',
  'import',
  'feed',
  'rebuild',
  'rebuild-hold',
]

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    scale: { type: 'string', default: '1' },
    chart: { type: 'string' },
    goals: { type: 'boolean' },
  },
})
const names = positionals.filter((name) => NAMES.includes(name))
// npm runs a script in the project's folder, wherever it was called.
const pathOf = (folder: string) => resolve(process.env.INIT_CWD ?? '.', folder)
const others = positionals.filter((name) => !NAMES.includes(name))
const unknown = others.find((name) => !names.includes('relevance') || !existsSync(pathOf(name)))
if (unknown) {
  const known = `${NAMES.join(', ')}. Folders go with relevance`
  throw new Error(`There is no benchmark or folder "${unknown}". Use one of: ${known}.`)
}
const folders = others.map(pathOf)
const scale = Number(values.scale)
if (!(scale > 0)) throw new Error('--scale takes a number above 0; 1 is the full size.')

const server = await openServer()
try {
  const memory = Math.round(totalmem() / 2 ** 30)
  console.log(
    `${cpus().length} × ${cpus()[0]?.model}, ${memory} GiB, Node ${process.version}, ${server.name}\n`,
  )
  console.log(TABLE_HEAD)
  const rows: BenchRow[] = []
  const durations: string[] = []
  for (const name of names.length > 0 ? names : NAMES) {
    const started = performance.now()
    const { default: run } = await import(`./${name}.js`)
    for (const row of await run({ url: server.url, scale, folders })) {
      rows.push(row)
      console.log(formatRow(row))
    }
    durations.push(`${name} ${Math.round((performance.now() - started) / 1000)} s`)
  }
  if (values.goals) console.log(`\n${formatGoals(rows)}`)
  console.log(`\nTook: ${durations.join(', ')}`)
  if (values.chart) await writeFile(values.chart, drawChart(rows))
} finally {
  await server.close()
}

async function openServer() {
  const url = process.env.ES_SCHEMA_TEST_URL
  if (url) return { url, name: 'the server in ES_SCHEMA_TEST_URL', close: async () => {} }
  const folder = await mkdtemp(join(tmpdir(), 'es-schema-bench-'))
  const local = await startLocalServer({ folder, port: 0, javaOptions: ['-Xms2g', '-Xmx2g'] })
  const close = () => local.kill().then(() => rm(folder, { recursive: true, force: true }))
  return { url: local.url, name: local.name, close }
}
