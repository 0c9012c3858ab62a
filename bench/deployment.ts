// An application that reads one row, through our client and through the official one.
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
import { buildSync } from 'esbuild'
import ts from 'typescript'
import { EsClientBase } from '../dist/runtime.js'
import { modelsText } from './fifty-models.js'

const ROOT = fileURLToPath(new URL('..', import.meta.url))
/** Installed here for the tests, but not in an application that does not use them. */
const OPTIONAL_PEERS = ['@aws-sdk/*', '@smithy/*']

/** It deploys `es-client`, the runtime alone. */
const MANIFEST = JSON.stringify({
  type: 'module',
  dependencies: { 'es-client': '*' },
  devDependencies: { 'es-schema': '*' },
})

/** Each side runs a new process, and gives its milliseconds until it had the row. */
export type Sides = Record<'ours' | 'theirs', () => number>

export interface Deployment {
  /** With `node_modules`. The baseline loads Elastic's CommonJS build, which is the quicker. */
  readonly installed: Sides
  /** Each side as one minified file, which holds Elastic's ES modules. */
  bundled(): Sides
}

export async function withDeployment<T>(
  url: string,
  models: number,
  work: (deployment: Deployment) => Promise<T>,
): Promise<T> {
  const text = modelsText(models)
  const options = { url, prefix: `bench-${randomUUID().slice(0, 8)}-` }
  const es = new EsClientBase({ format: 1, schema: parseSchema(text).schema }, options)
  const scratch = mkdtempSync(join(tmpdir(), 'es-schema-bench-'))
  // Side by side, so that a bundle finds no `node_modules` above it.
  const [project, bundles] = [join(scratch, 'project'), join(scratch, 'bundles')]
  const print = '(row) => console.log(row.id, performance.now())'
  const get = `new Client({ node: ${JSON.stringify(url)} })
    .get({ index: '${options.prefix}model0', id: 'a' }).then(({ _source }) => _source).then(${print})`
  try {
    await es.$connect()
    await es.model0.create({ data: rowFor(text), refresh: true })
    writeProject(project, {
      'schema.es': text,
      'ours.js': `import { EsClient } from './generated/es-client/index.js'
        new EsClient(${JSON.stringify(options)}).model0.findUnique({ where: { id: 'a' } }).then(${print})`,
      'requires.js': `import { createRequire } from 'node:module'
        const { Client } = createRequire(import.meta.url)('@elastic/elasticsearch')
        ${get}`,
      'imports.js': `import { Client } from '@elastic/elasticsearch'
        ${get}`,
    })
    const bundleOf = (name: string) => runner(bundle(project, name, bundles))
    return await work({
      installed: {
        ours: runner(join(project, 'ours.js')),
        theirs: runner(join(project, 'requires.js')),
      },
      bundled: () => ({ ours: bundleOf('ours'), theirs: bundleOf('imports') }),
    })
  } finally {
    await es.$schema.drop()
    await es.$disconnect()
    rmSync(scratch, { recursive: true, force: true })
  }
}

function runner(script: string): () => number {
  // tsx points NODE_PATH at this project's packages, which a deployed program does not have.
  const env = { ...process.env, NODE_PATH: undefined }
  return () => {
    const [id, time] = execFileSync(process.execPath, [script], { env, encoding: 'utf8' }).split(
      ' ',
    )
    assert.equal(id, 'a')
    return Number(time)
  }
}

/** As docs/frameworks.md bundles a Lambda function. */
function bundle(project: string, name: string, folder: string): string {
  const outfile = join(folder, `${name}.cjs`)
  buildSync({
    entryPoints: [join(project, `${name}.js`)],
    bundle: true,
    minify: true,
    platform: 'node',
    external: OPTIONAL_PEERS,
    outfile,
    logLevel: 'error',
  })
  return outfile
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
  mkdirSync(join(folder, 'node_modules'), { recursive: true })
  for (const [name, text] of Object.entries({ 'package.json': MANIFEST, ...files }))
    writeFileSync(join(folder, name), text)
  const links = {
    'es-schema': '',
    'es-client': 'packages/es-client',
    '@elastic': 'node_modules/@elastic',
  }
  for (const [name, target] of Object.entries(links))
    symlinkSync(join(ROOT, target), join(folder, 'node_modules', name), 'junction')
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
