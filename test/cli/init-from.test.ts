import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { newPrefix } from '../support/client.js'
import { createProject, ROOT } from '../support/project.js'
import { firstDifference, sourceRows } from '../transfer/compare-rows.js'

const DATA = join(ROOT, 'node_modules/vega-datasets/data')

test('a new schema is written as by init, with the next command', async () => {
  const project = await createProject({ 'order items.csv': 'sku,%\nA1,2\n' })
  const { stdout } = await project.run(['init', '--from', 'order items.csv'])
  expect(stdout).toContain('npx es-schema import OrderItem "order items.csv"\n')
  expect(await project.read('schema.es')).toMatch(
    /^datasource.*generator.*model OrderItem.*@@language\(english\)/s,
  )
  expect(await project.read('.gitignore')).toContain('.es-schema/')
})

test('files of vega-datasets join a schema, and come back unchanged', async () => {
  const prefix = newPrefix()
  const before = `datasource search {\n  prefix = "${prefix}" // ours\n}\n`
  const project = await createProject({ 'schema.es': before })
  for (const name of ['la-riots.csv', 'weekly-weather.json']) {
    const file = join(DATA, name)
    const { model } = JSON.parse((await project.run(['init', '--from', file, '--json'])).stdout)
    expect(await project.run(['import', model, file])).toMatchObject({ code: 0, stderr: '' })
    const lines = (await project.run(['export', model])).stdout.trimEnd().split('\n')
    const [source, exported] = [
      sourceRows(name, readFileSync(file, 'utf8')),
      lines.map((line) => JSON.parse(line)),
    ]
    expect(firstDifference(source, exported)).toBeUndefined()
    expect(firstDifference(source, exported.with(0, exported[1]))).toContain('became')
  }
  expect((await project.read('schema.es')).slice(0, before.length)).toBe(before)
})
