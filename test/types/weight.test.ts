import { readdir } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { callsText, instantiationsIn, modelsText, TSCONFIG } from '../../bench/fifty-models.js'
import { compile, createTypedProject } from '../support/typescript.js'

/** What Prisma 7.10 takes for the same calls, as `npm run bench -- generate` counts them. */
const PRISMA_INSTANTIATIONS = 123_840

/** A tenth of what Prisma 7.10 generates for the same schema. */
const MOST_LINES = 9164

const project = await createTypedProject({
  'package.json': '{ "type": "module" }',
  'tsconfig.json': TSCONFIG,
  'schema.es': modelsText(),
  'calls.ts': callsText('EsClient', './generated/es-client/index.js'),
})
await project.run(['generate'])

test('the type instantiations of 250 calls stay under half of those of Prisma', async () => {
  const count = instantiationsIn(await compile(project, 6, ['--extendedDiagnostics']))
  expect(count).toBeLessThan(PRISMA_INSTANTIATIONS / 2)
}, 120_000)

test('the client of 50 models stays short', async () => {
  const names = await readdir(join(project.dir, 'generated'), { recursive: true })
  const files = names.filter((name) => name.endsWith('.ts'))
  const texts = await Promise.all(files.map((name) => project.read(`generated/${name}`)))
  expect(files.length).toBeGreaterThan(50)
  expect(texts.join('').split('\n').length).toBeLessThan(MOST_LINES)
})
