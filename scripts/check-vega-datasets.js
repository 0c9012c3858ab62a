// node scripts/check-vega-datasets.js URL [FILE…]
// Takes the files of vega-datasets through `init --from`, `import` and `export` on the server at URL,
// with no option, and compares every value. Each index is deleted afterwards.
import { execFile } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { mkdtemp, readdir, readFile, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { firstDifference, sourceRows } from '../test/transfer/compare-rows.js'

const CLI = fileURLToPath(new URL('../dist/es-schema.js', import.meta.url))
const DATA = fileURLToPath(new URL('../node_modules/vega-datasets/data', import.meta.url))
/** The files that are no single table, and what `init --from` must say of each. */
const REFUSED = {
  'londonBoroughs.json': /TopoJSON/,
  'londonTubeLines.json': /TopoJSON/,
  'us-10m.json': /TopoJSON/,
  'world-110m.json': /TopoJSON/,
  'miserables.json': /--at nodes or --at links/,
}

const [url, ...chosen] = process.argv.slice(2)
if (!url) throw new Error("Give the server's address.")
const names =
  chosen.length > 0
    ? chosen
    : (await readdir(DATA)).filter((name) => /\.(csv|tsv|json)$/.test(name))
const counts = { ok: 0, refused: 0, FAILED: 0 }
for (const name of names) {
  const problem = await roundTrip(name).catch((error) => error.stderr?.trim() || error.message)
  const result = REFUSED[name]?.test(problem) ? 'refused' : problem ? 'FAILED' : 'ok'
  counts[result]++
  console.log(`${result} ${name}${problem ? `: ${problem.slice(0, 500)}` : ''}`)
}
console.log(
  `${counts.ok} unchanged, ${counts.refused} refused as expected, ${counts.FAILED} failed`,
)
if (counts.FAILED > 0) process.exitCode = 1

async function roundTrip(name) {
  const cwd = await mkdtemp(join(tmpdir(), 'es-schema-vega-'))
  const options = { cwd, env: { ...process.env, ELASTICSEARCH_URL: url }, maxBuffer: 2 ** 28 }
  const run = async (...args) =>
    (await promisify(execFile)(process.execPath, [CLI, ...args], options)).stdout
  // The model's name makes that of the index, which must be nobody else's.
  const index = `vega${randomUUID().replace(/[^a-f]/g, '')}`
  const [model, file] = [`V${index.slice(1)}`, join(DATA, name)]
  try {
    await run('init', '--from', file, '--model', model)
    await run('import', model, file)
    const lines = (await run('export', model)).trimEnd().split('\n')
    return firstDifference(
      sourceRows(name, await readFile(file, 'utf8')),
      lines.map((line) => JSON.parse(line)),
    )
  } finally {
    await fetch(`${url}/${index}_v1`, { method: 'DELETE' })
    await rm(cwd, { recursive: true })
  }
}
