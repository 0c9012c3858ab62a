import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ClientGenerator } from '@es-schema/generator'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { newPrefix, schemaOf } from '../support/client.js'
import { ROOT } from '../support/project.js'
import { hasFeature, requireFeature } from '../support/server-features.js'
import { compile, createTypedProject } from '../support/typescript.js'
import { createIndex, expectRoundTrip, pull } from './pull.js'
import { randomIndex } from './random-index.js'

const SHARED = join(ROOT, '../shared/mappings')
const NEEDS = {
  geonames: 'keyword',
  nested: 'keyword',
  noaa: 'keyword',
  so_vector: 'dense_vector',
  http_logs: 'match_only_text',
  metricbeat: 'scaled_float',
}
const pulledTexts = []

test.for(Object.keys(NEEDS))(
  'the public definition %s',
  { timeout: 180_000 },
  async (name, context) => {
    if (!existsSync(SHARED)) context.skip('the public definitions in ../shared/mappings are absent')
    await requireFeature(context, NEEDS[name])
    const body = JSON.parse(readFileSync(join(SHARED, `${name}.json`), 'utf8'))
    const prefix = newPrefix()
    const refused = await createIndex(prefix + name, body).catch((error) => error)
    if (refused && name === 'so_vector' && /on_disk_rescore/.test(refused.message)) {
      context.skip('this server has no on_disk_rescore for vectors')
    }
    if (refused) throw refused
    const pulled = await pull(prefix)
    await expectRoundTrip(prefix, pulled)
    pulledTexts.push(pulled.text)
  },
)

test('random mappings, pulled into one schema, read their rows', { timeout: 240_000 }, async () => {
  const optional = [
    'dense_vector',
    'flattened',
    'scaled_float',
    'search_as_you_type',
    'geo_shape',
    'wildcard',
  ]
  const present = await Promise.all(optional.map(hasFeature))
  const arbitrary = randomIndex(optional.filter((_, at) => present[at]))
  const seed = Number(process.env.ES_SCHEMA_TEST_SEED ?? 7)
  const indexes = fc.sample(arbitrary, { seed, numRuns: 10 })
  const prefix = newPrefix()
  for (const [at, { body, rows }] of indexes.entries())
    await createIndex(`${prefix}r${at}`, body, rows)

  const pulled = await pull(prefix)
  await expectRoundTrip(prefix, pulled)
  for (const [at, { rows }] of indexes.entries()) {
    expect(await pulled.es[`r${at}`].findMany()).toHaveLength(rows.length)
  }
  pulledTexts.push(pulled.text)
})

test('the clients of all those schemas compile', { timeout: 240_000 }, async (context) => {
  if (pulledTexts.length === 0) context.skip('no schema was pulled before this test')
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: 'nodenext',
    target: 'es2023',
    types: [],
    skipLibCheck: true,
  }
  const project = await createTypedProject({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  })
  for (const [at, text] of pulledTexts.entries()) {
    await new ClientGenerator().generate(schemaOf(text), join(project.dir, `client${at}`))
  }
  expect(await compile(project, 7)).toBe('')
})
