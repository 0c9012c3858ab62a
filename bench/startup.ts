// From the start of a process to its first row, with every index already in sync.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseSchema } from '@es-schema/parser'
import ts from 'typescript'
import { EsClientBase } from '../dist/runtime.js'
import { modelsText } from './fifty-models.js'
import { asTime, compare, type BenchContext, type BenchRow } from './measure.js'

const ROOT = fileURLToPath(new URL('..', import.meta.url))

export default async function ({ url, scale }: BenchContext): Promise<BenchRow[]> {
  const models = Math.max(1, Math.round(50 * scale))
  const comparison = await withDeployment(url, models, ({ ours, theirs }) =>
    compare(ours, theirs, { rounds: 21, warmUps: 10 }),
  )
  return [
    {
      work: `From process start to the first row, ${models} models`,
      beside: 'the official client and one `get`',
      target: { atMost: 1.15 },
      ...asTime(comparison),
    },
  ]
}

/** Each side runs a new process, and gives its milliseconds until it had the row. */
export async function withDeployment<T>(
  url: string,
  models: number,
  work: (sides: Record<'ours' | 'theirs', () => number>) => Promise<T>,
): Promise<T> {
  const text = modelsText(models)
  const options = { url, prefix: `bench-${randomUUID().slice(0, 8)}-` }
  const index = `${options.prefix}model0`
  const es = new EsClientBase({ format: 1, schema: parseSchema(text).schema }, options)
  const folder = mkdtempSync(join(tmpdir(), 'es-schema-bench-'))
  try {
    await es.$connect()
    await es.model0.create({ data: rowFor(text), refresh: true })
    writeProject(folder, {
      'schema.es': text,
      'ours.js': `import { EsClient } from './generated/es-client/index.js'
        const row = await new EsClient(${JSON.stringify(options)}).model0.findUnique({ where: { id: 'a' } })
        console.log(row.id, performance.now())`,
      'theirs.js': `import { Client } from '@elastic/elasticsearch'
        const { _source: row } = await new Client({ node: ${JSON.stringify(url)} }).get({ index: '${index}', id: 'a' })
        console.log(row.id, performance.now())`,
    })
    const run = (script: string) => () => {
      const [id, time] = execFileSync(process.execPath, [script], {
        cwd: folder,
        encoding: 'utf8',
      }).split(' ')
      assert.equal(id, 'a')
      return Number(time)
    }
    return await work({ ours: run('ours.js'), theirs: run('theirs.js') })
  } finally {
    await es.$schema.drop()
    await es.$disconnect()
    rmSync(folder, { recursive: true, force: true })
  }
}

function rowFor(text: string) {
  const { models, enums } = parseSchema(text).schema
  const samples = { String: 'a', Int: 1, Float: 1.5, Boolean: true, DateTime: new Date(0) }
  const required = models[0].fields.filter(({ arity }) => arity === 'required')
  return Object.fromEntries(
    required.map(({ name, type }) => [name, samples[type.name] ?? enums[0].values[0].name]),
  )
}

/** A project as it is deployed: the client generated, and compiled to JavaScript. */
function writeProject(folder: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries({ 'package.json': '{ "type": "module" }', ...files }))
    writeFileSync(join(folder, name), text)
  mkdirSync(join(folder, 'node_modules'))
  symlinkSync(ROOT, join(folder, 'node_modules/es-schema'), 'junction')
  symlinkSync(
    join(ROOT, 'node_modules/@elastic'),
    join(folder, 'node_modules/@elastic'),
    'junction',
  )
  execFileSync(process.execPath, [join(ROOT, 'dist/es-client.js'), 'generate'], {
    cwd: folder,
    stdio: 'pipe',
  })

  const output = join(folder, 'generated')
  const compilerOptions = { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 }
  for (const name of readdirSync(output, { recursive: true, encoding: 'utf8' })) {
    if (!name.endsWith('.ts')) continue
    const { outputText } = ts.transpileModule(readFileSync(join(output, name), 'utf8'), {
      compilerOptions,
    })
    writeFileSync(join(output, name.replace(/ts$/, 'js')), outputText)
  }
}
