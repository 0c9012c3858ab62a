// Generating a client, beside Prisma, which is installed into a temporary folder.
import { execSync, spawn, spawnSync } from 'node:child_process'
import { on, once } from 'node:events'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { callsText, instantiationsIn, modelsText, TSCONFIG } from './fifty-models.js'
import { growthRow } from './growth-row.js'
import { asTime, compare, timed, type BenchContext, type BenchRow } from './measure.js'

const ROOT = fileURLToPath(new URL('..', import.meta.url))
const PRISMA = '7.10.0'
const PRISMA_HEAD = `generator client {
  provider = "prisma-client"
  output   = "./generated"
}

datasource db {
  provider = "postgresql"
}
`
const OURS = [join(ROOT, 'dist/es-client.js'), 'generate']
const THEIRS = ['node_modules/prisma/build/index.js', 'generate', '--schema', 'schema.prisma']

export default async function ({ scale }: BenchContext): Promise<BenchRow[]> {
  const scratch = mkdtempSync(join(tmpdir(), 'es-schema-bench-'))
  const rounds = { rounds: scale < 1 ? 3 : 7 }
  try {
    const ours = ourProject(join(scratch, 'ours'), 50)
    const large = ourProject(join(scratch, 'large'), 500)
    const theirs = prismaProject(join(scratch, 'prisma'))
    const generate = () => generateAfresh(ours, OURS)
    return [
      {
        work: '`generate`, 50 models of 20 fields, whole process',
        beside: `Prisma ${PRISMA}`,
        target: { atMost: 0.5 },
        ...asTime(await compare(generate, () => generateAfresh(theirs, THEIRS), rounds)),
      },
      countRow('Lines generated for that schema', 'lines', 0.1, linesOf(ours), linesOf(theirs)),
      countRow(
        'Type instantiations, 250 calls',
        'instantiations',
        0.5,
        instantiations(ours),
        instantiations(theirs),
      ),
      {
        work: 'Watch: from saving one model to the new client',
        beside: 'our own full `generate`',
        target: { atMost: 0.2 },
        ...asTime(
          await watching(ourProject(join(scratch, 'watched'), 50), (save) =>
            compare(save, generate, rounds),
          ),
        ),
      },
      growthRow(
        '`generate`',
        50,
        'models',
        await compare(() => generateAfresh(large, OURS), generate, rounds),
      ),
    ]
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}

function project(folder: string, files: Record<string, string>): string {
  mkdirSync(join(folder, 'node_modules'), { recursive: true })
  const all = { 'package.json': '{ "type": "module" }', 'tsconfig.json': TSCONFIG, ...files }
  for (const [name, text] of Object.entries(all)) writeFileSync(join(folder, name), text)
  return folder
}

function ourProject(folder: string, models: number): string {
  project(folder, {
    'schema.es': modelsText(models),
    'calls.ts': callsText('EsClient', './generated/es-client/index.js'),
  })
  symlinkSync(ROOT, join(folder, 'node_modules/es-schema'), 'junction')
  return folder
}

function prismaProject(folder: string): string {
  project(folder, {
    'schema.prisma': `${PRISMA_HEAD}\n${modelsText()}`,
    'calls.ts': callsText('PrismaClient', './generated/client.js'),
  })
  const packages = `prisma@${PRISMA} @prisma/client@${PRISMA}`
  execSync(`npm install --ignore-scripts --no-audit --no-fund ${packages}`, {
    cwd: folder,
    stdio: 'pipe',
  })
  return folder
}

function node(cwd: string, args: string[]): string {
  // `generate` never starts Prisma's schema engine, but downloads it unless it is given a program.
  const env = {
    ...process.env,
    CHECKPOINT_DISABLE: '1',
    PRISMA_SCHEMA_ENGINE_BINARY: '/usr/bin/true',
  }
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    env,
    encoding: 'utf8',
  })
  if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${stdout}${stderr}`)
  return stdout
}

function generateAfresh(folder: string, args: string[]): Promise<number> {
  rmSync(join(folder, 'generated'), { recursive: true, force: true })
  return timed(() => void node(folder, args))
}

function linesOf(folder: string): number {
  const output = join(folder, 'generated')
  return readdirSync(output, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .reduce((sum, name) => sum + readFileSync(join(output, name), 'utf8').split('\n').length - 1, 0)
}

function instantiations(folder: string): number {
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc')
  return instantiationsIn(node(folder, [tsc, '--extendedDiagnostics']))
}

function countRow(
  work: string,
  quantity: string,
  atMost: number,
  ours: number,
  theirs: number,
): BenchRow {
  const ratio = ours / theirs
  const detail = `${ours.toLocaleString('en-US')} beside ${theirs.toLocaleString('en-US')}`
  return {
    work,
    beside: `Prisma ${PRISMA}`,
    target: { atMost },
    quantity,
    ratio,
    spread: [ratio, ratio],
    detail,
  }
}

/** `save` adds a field to one model, and gives the time until the watcher reports the new client. */
async function watching<T>(folder: string, work: (save: () => Promise<number>) => Promise<T>) {
  const watcher = spawn(process.execPath, [...OURS, '--watch'], { cwd: folder })
  const output = on(watcher.stderr, 'data', { close: ['end'] })
  async function printed(text: string): Promise<void> {
    for (;;) {
      const { done, value } = await output.next()
      if (done) throw new Error(`The watcher ended before it printed "${text}".`)
      if (String(value).includes(text)) return
    }
  }
  let saves = 0
  try {
    await printed('Watching')
    return await work(async () => {
      const text = modelsText().replace('Model25 {\n', `$&  added${++saves} Int?\n`)
      const time = await timed(() => {
        writeFileSync(join(folder, 'schema.es'), text)
        return printed('Generated')
      })
      // The watcher looks once more when the files are quiet, which must not slow the next round.
      await sleep(300)
      return time
    })
  } finally {
    if (watcher.kill()) await once(watcher, 'close')
  }
}
