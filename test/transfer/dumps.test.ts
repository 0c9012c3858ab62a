import { expect, test } from 'vitest'
import { ndjson } from './read-rows.js'
import { workplace } from './workplace.js'

const { es, run } = await workplace(
  'model Order { id String @id  tenant Keyword @routing  name String?  host Ip? }',
)
const load = (input, ...flags) => run(['import', 'Order', '-', ...flags], { input })
const stored = async () =>
  (await es.order.findMany({ orderBy: { id: 'asc' } })).map(
    (row) => `${row.id} ${row.tenant} ${row.name}`,
  )

test('a dump replaces an index that does not exist yet, and a bulk create overwrites nothing', async () => {
  const hit = { _index: 'old', _id: '1', _routing: 'acme', _source: { name: 'Lamp' } }
  expect(await load(ndjson(hit), '--replace')).toMatchObject({ code: 0, stderr: '' })
  expect(await stored()).toEqual(['1 acme Lamp'])

  const action = (name, _id) => ({ [name]: { _id, routing: 'acme' } })
  const { code, stderr } = await load(
    ndjson(
      action('create', '1'),
      { name: 'Twin' },
      action('create', '2'),
      { name: 'Desk' },
      action('index', '3'),
      { Host: 'x' },
    ),
  )
  expect([code, await stored()]).toEqual([1, ['1 acme Lamp', '2 acme Desk']])
  expect(stderr).toMatch(/^Line 2: .*exists/m)
  expect(stderr).toMatch(/^Line 6, column "Host": /m)
})

test('rows that share a line are told apart by their number', async () => {
  const rows = [{ name: 'Lamp' }, { name: {} }, { host: 'x' }]
  const file = JSON.stringify(rows.map((row, id) => ({ id: `m${id}`, tenant: 'acme', ...row })))
  const { stderr } = await load(file)
  expect(stderr).toMatch(/^Line 1, row 2, column "name": /m)
  expect(stderr).toMatch(/^Line 1, row 3, column "host": /m)
})
