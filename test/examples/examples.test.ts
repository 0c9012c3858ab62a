import { readFile, symlink } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { newPrefix } from '../support/client.js'
import { createProject, ROOT } from '../support/project.js'
import { requireVectors } from '../support/server-features.js'

/** Generates an example's client and runs it, in a copy, so that the repository stays clean. */
async function outputOf(name) {
  const [schema, main] = ['schema.es', 'main.ts'].map((file) => `examples/${name}/${file}`)
  const project = await createProject({
    'package.json': '{ "type": "module" }',
    [schema]: await readFile(join(ROOT, schema)),
    [main]: await readFile(join(ROOT, main)),
  })
  await symlink(join(ROOT, 'node_modules'), join(project.dir, 'node_modules'), 'junction')
  expect(await project.run(['generate', '--schema', schema])).toMatchObject({ code: 0 })
  const { code, stdout, stderr } = await project.node(main, { env: { INDEX_PREFIX: newPrefix() } })
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
  return stdout
}

test('faceted-search', async () => {
  expect(await outputOf('faceted-search')).toMatchInlineSnapshot(`
    "jur… Jurassic Park | Jurassic Park 3
    Did you mean: jurassic park

    2 action films for "dragon"
      Kiss of the [Dragon]
      Three Kingdoms: Resurrection of the [Dragon]

    Genre
      Action (2)
      Adventure (2)
      Comedy (1)
      Drama (1)
      Thriller/Suspense (1)
    Rating
      0 to 6 (0)
      6 to 10 (1)
    "
  `)
})

test('report', async () => {
  expect(await outputOf('report')).toMatchInlineSnapshot(`
    "1461 days, with highs from -1.6 to 35.6 °C

    The wettest months
      2015-12  284.5 mm
      2014-03  240.0 mm
      2015-11  212.6 mm

    Weather seen on more than 100 days
      fog: 101 days, 16.8 °C
      rain: 641 days, 13.5 °C
      sun: 640 days, 19.9 °C
    "
  `)
})

test('nearest-place', async () => {
  expect(await outputOf('nearest-place')).toMatchInlineSnapshot(`
    "9 airports within 50 km of the Golden Gate Bridge
      24.1 km  SFO  San Francisco International
      25.2 km  OAK  Metropolitan Oakland International
      34.1 km  HAF  Half Moon Bay
    "springfield" from Chicago: Capital
    "springfield" from Nashville: Springfield-Robertson County
    "
  `)
})

test('vector-search', async (context) => {
  await requireVectors(context)
  expect(await outputOf('vector-search')).toMatchInlineSnapshot(`
    "Japanese cars most like the Super Beetle
      0.55  toyota corolla 1200
      0.49  mazda glc deluxe
      0.48  toyota corolla 1200

    Like it, or called "beetle"
      volkswagen 1131 deluxe sedan
      chevrolet chevette
      chevrolet woody
    "
  `)
})
