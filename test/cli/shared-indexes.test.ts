import { expect, test, vi } from 'vitest'
import { http } from '../support/client.js'
import { createProject } from '../support/project.js'
import { pull } from '../pull/pull.js'
import { indexWith, item, store } from '../sync/support/indexes.js'

// Each test starts the command line.
vi.setConfig({ testTimeout: 180_000 })

const projectFor = ({ prefix }, models) =>
  createProject({ 'schema.es': `datasource search {\n prefix = "${prefix}"\n}\n${models}` })

test('a yes at the prompt does not cover a loss that arrived while it waited', async () => {
  const place = await indexWith(item('a Float; b Float'), [{ id: 'shown', a: 1.5, b: 1 }])
  const project = await projectFor(place, item('a Int; b Int'))
  const push = project.start(['push'], { terminal: true })
  await push.waitFor(/Lose this data\?/)
  await store(place.name, [{ id: 'late', a: 1, b: 2.5 }])
  push.child.stdin.write('y\n')

  await push.waitFor(/did not show this/)
  expect((await push.exited).code).toBe(1)
  expect((await place.sources())[0].b).toBe(2.5)
})

test('push --repair covers the indexes of a pattern, and names what it cannot mend', async () => {
  const schema = item('n Int; kind Keyword @default("k")')
  const place = await indexWith(schema, [{ id: 'own' }])
  await place
    .client(schema)
    .item.withIndex('item-1')
    .create({ data: { id: 'a', n: 1 } })
  await store(`${place.name}-1`, [
    { id: 'b', n: '2' },
    { id: 'c', n: 2.5, kind: 'k' },
  ])
  const { code, stdout } = await (
    await projectFor(place, schema)
  ).run(['push', '--repair', '--index', 'item-*'])

  expect(code).toBe(1)
  expect(stdout.replaceAll(place.prefix, '')).toBe(
    'The indexes match the schema. Repaired 1 row.\n\nItem (item-1): 1 row cannot be mended. Save or delete each yourself.\n  "c": n has a value that would be rounded\n',
  )
})

test('pull keeps a model external, and gives it no alias', async () => {
  const place = await indexWith(item('n Int'))
  await http('PUT', `/${place.name}_v1/_alias/${place.prefix}also`)
  const { lines } = await pull(place.prefix, { earlier: item('@@external') })

  expect(lines).toContain('@@external')
  expect(lines.join()).not.toContain('@@alias')
})
