import { describe, expect, test } from 'vitest'
import { ndjson, readerFor } from '../../../../test/transfer/read-rows.js'

const { read, refusal } = readerFor(`model Order {
  id String @id @default(uuid())  name String?  type Keyword?  note Text?  price Float?
}`)
const ROWS = [
  { id: '1', name: 'Lamp', note: 'a' },
  { id: '2', name: 'Desk', note: 'b' },
]
const each = (wrap) => ndjson(...ROWS.map(wrap))

test.each(
  Object.entries({
    'an object around each row': each((row) => ({ offset: 7, value: row })),
    'the same, two deep': each((row) => ({ payload: { op: 'c', after: row } })),
    'a shared id': each(({ id, ...doc }) => ({ id, doc })),
    'a shared id beside _source': each(({ id, ...row }) => ({ id, _source: row })),
    'a shared type': each((data) => ({ type: 'order.created', data })),
    'a shared name': ndjson({ name: 'export', orders: ROWS }),
    'a shared id around a list': ndjson({ id: 'export', result: { orders: ROWS } }),
    'pages with a shared name': each((row) => ({ name: 'page', items: [row] })),
    'a list of wrappers': ndjson({ records: ROWS.map(({ id, ...fields }) => ({ id, fields })) }),
    'one wrapped row among plain ones': ndjson(ROWS[0], { id: '2', doc: ROWS[1] }),
    'one wrapped list among plain rows': ndjson(ROWS[0], { more: [ROWS[1]] }),
    'two lists that fit': ndjson({ orders: ROWS, users: [{ id: 'u', name: 'Ann' }] }),
  }),
)('%s is refused under every option, and the advice gives the rows', async (_, content) => {
  const ignore = [
    'offset',
    'value',
    'payload',
    'doc',
    'data',
    'orders',
    'result',
    'items',
    'fields',
    'more',
  ]
  for (const flags of [{}, { ignoreUnknown: true }, { ignore }, { ignore, replace: true }]) {
    const [message, at] =
      /^(?!Not refused).*?--at (\S+?)\.?(?: |$)/.exec(await refusal(content, flags)) ?? []
    expect(message).toBeDefined()
    expect(await read(content, { at })).toMatchObject({ rows: ROWS, problems: [] })
  }
})

test('a wrapper that shares an id and a type is refused, unless --ignore names its content', async () => {
  const content = each(({ id, name }) => ({ id, type: 'order', attributes: { name } }))
  expect(await refusal(content, { ignoreUnknown: true })).toMatch(
    /--at attributes.*--ignore attributes/,
  )
  expect((await read(content, { at: 'attributes' })).rows).toEqual(
    ROWS.map(({ id, name }) => ({ id, name })),
  )
  expect((await read(content, { ignore: ['attributes'] })).rows).toHaveLength(2)
})

test.each(
  Object.entries({
    'other keys': each(({ id, name }) => ({ id, title: name })),
    'other keys in one row': ndjson(ROWS[0], { id: '2', title: 'Desk' }),
    'other columns': 'id,title\n1,Lamp',
    'a matching column that is empty': 'id,name,title\n1,,Lamp',
    'rows by their id': ndjson(Object.fromEntries(ROWS.map((row) => [row.id, row]))),
    'rows as lists': ndjson({ name: 'x', columns: ['id'], data: [['1'], ['2']] }),
    'JSON in text': each((row) => ({ type: 'order', body: JSON.stringify(row) })),
    'JSON in a cell': `type,body\norder,"{""id"":1,""name"":""Lamp""}"`,
    'a list of other rows': ndjson({ name: 'export', orders: [{ title: 'Lamp' }] }),
    'an empty list': ndjson({ name: 'export', orders: [] }),
    'an error': ndjson({ error: { type: 'parse_exception' }, status: 400 }),
    'hits with an empty source': ndjson({ _id: '1', _source: {} }),
    'an empty object': '{}',
  }),
)('%s replaces nothing', async (_, content) => {
  expect(await refusal(content, { ignoreUnknown: true, replace: true })).toMatch(
    /^Line \d would give Order (only|nothing)|^The rows of the file are all empty/,
  )
})

test('no message advises an --at that would pick one row of many', async () => {
  const byId = Object.fromEntries(ROWS.map((row) => [row.id, row]))
  for (const content of [byId, { name: 'export', orders: byId }])
    expect(await refusal(ndjson(content))).toMatch(/Save those rows as JSON objects[^-]*$/)
})

test("a row's own _source is left out like any other key", async () => {
  const content = each((row) => ({ ...row, _source: { system: 'crm' } }))
  expect((await read(content, { ignoreUnknown: true })).rows).toEqual(ROWS)
})

test('no message advises to leave out all that a row holds', async () => {
  for (const content of ['id,title\n1,Lamp', ndjson({ id: '1', title: 'Lamp' })]) {
    const message = await refusal(content)
    expect(message).toMatch(/--column title=FIELD/)
    expect(message).not.toContain('--ignore')
    expect((await read(content, { column: ['title=name'] })).rows).toEqual([
      { id: '1', name: 'Lamp' },
    ])
  }
})

test('rows that leave out objects of their own, or are sparse, still load', async () => {
  const vendor = { id: 'v', name: 'Acme' }
  const rich = ndjson(
    { id: '1', name: 'Lamp', vendor, parts: [vendor] },
    { id: '2', name: null, x: 1 },
  )
  const rows = [
    { id: '1', name: 'Lamp' },
    { id: '2', name: null },
  ]
  expect((await read(rich, { ignoreUnknown: true, replace: true })).rows).toEqual(rows)
  expect((await read('id,name,x\n1,Lamp,\n2,,1', { ignoreUnknown: true })).rows).toEqual(rows)
  expect((await read(ndjson(rows[0], { id: '2', x: 1 }), { ignore: ['x'] })).rows).toHaveLength(2)
  expect((await read('id\n1')).rows).toEqual([{ id: '1' }])
  const onlyIds = readerFor('model Seen { id String @id }')
  expect((await onlyIds.read('id,x\n1,a', { ignoreUnknown: true })).rows).toEqual([{ id: '1' }])
})

test.each([
  ['orders', (rows) => ({ name: 'x', orders: rows })],
  ['records.fields', (rows) => ({ records: rows.map(({ id, ...fields }) => ({ id, fields })) })],
])('the rejects of --at %s load with the same option', async (at, wrap) => {
  const { rejects } = await read(ndjson(wrap([ROWS[0], { id: '2', price: 'x' }])), { at })
  expect((await read(rejects.replace('"x"', '3'), { at })).rows).toEqual([{ id: '2', price: 3 }])
})

describe('answers of query tools', () => {
  const { read, refusal } = readerFor(
    'model Order { id String @id @default(uuid())  name String?  type Keyword?  total Float? }',
  )
  const columns = [
    { name: 'id', type: 'keyword' },
    { name: 'name', type: 'text' },
  ]
  const rows = [
    { id: '1', name: 'Lamp' },
    { id: '2', name: 'Desk' },
  ]
  const values = rows.map((row) => Object.values(row))
  const reckless = { ignoreUnknown: true, replace: true }

  test.each([
    ['ES|QL', { took: 1, columns, values }, /rows in "values", as lists .*format=csv/],
    ['ES|QL with an id', { id: 'Fm', columns, values }, /rows in "values", as lists/],
    ['a table with an id', { id: 't', columns, data: rows }, /with --at data\b/],
    ['Socrata', { meta: { view: { columns } }, data: values }, /rows in "data", as lists/],
    ['an unknown tool', { about: columns, result: { grid: values } }, /rows in "result.grid"/],
    ['BigQuery', { schema: { fields: columns }, rows: [{ f: [{ v: '1' }] }] }, /with --at rows or/],
    [
      'ArcGIS',
      { fields: columns, features: rows.map((attributes) => ({ attributes })) },
      /with --at features or/,
    ],
    ['a failed search', { error: { root_cause: columns, reason: 'No index' } }, /"No index"/],
  ])('the list of columns is not taken for the rows: %s', async (_, file, message) => {
    expect(await refusal(ndjson(file), reckless)).toMatch(message)
  })

  test('rows beside a list of columns are offered first, and a lone list named so is read', async () => {
    expect(await refusal(ndjson({ schema: { fields: columns }, data: rows }))).toMatch(
      /with --at data or/,
    )
    expect((await read(ndjson({ fields: columns }))).rows).toEqual(columns)
  })

  test('a wrapper that has several fields of the model does not replace its rows', async () => {
    const page = (items) => ({ name: 'export', type: 'orders', total: 2, items })
    for (const file of [ndjson(page([{ Titel: 'Lamp' }])), ndjson(page(rows), page(rows))]) {
      expect(await refusal(file, reckless)).toMatch(/--at items\..*--ignore items/)
      expect((await read(file, { ...reckless, ignore: ['items'] })).problems).toEqual([])
    }
    const byId = ndjson(page({ 1: rows[0], 2: rows[1] }))
    expect(await refusal(byId, reckless)).toMatch(/a wrapper with the rows in "items\.1"/)
  })

  test('what --at passes by is named, and --column keeps it', async () => {
    const file = ndjson([{ type: 'order', pk: 1, fields: { name: 'Lamp' } }])
    expect((await read(file, { at: 'fields' })).warnings).toEqual([
      'What stands beside the rows was left out: "type", "pk". To keep one, use --column type=FIELD.',
    ])
    expect(await read(file, { at: 'fields', column: ['pk=id', 'type=type'] })).toMatchObject({
      rows: [{ id: '1', name: 'Lamp', type: 'order' }],
      warnings: [],
    })
  })

  test('a change event that deletes is a bad row, and not a reason to read the old rows', async () => {
    const file = ndjson({ before: null, after: rows[0] }, { before: rows[1], after: null })
    expect(await read(file, { at: 'after' })).toMatchObject({
      rows: [rows[0]],
      problems: [{ line: 2, reason: 'The row has no object at "after".' }],
    })
  })

  test('each search of _msearch has a total of its own', async () => {
    const search = ({ id, name }, total) => ({
      hits: { total, hits: [{ _index: 'a', _id: id, _source: { name } }] },
    })
    const file = (total) => ndjson({ responses: rows.map((row) => search(row, total)) })
    expect(await refusal(file(2), reckless)).toMatch(/holds 2 rows, but gives their total as 4/)
    expect((await read(file(1), reckless)).rows).toEqual(rows)
  })

  test.each([
    ['--\n-- Dump\n--\n\nCOPY orders (id, name, x) FROM stdin;\n1\ta, b, c\n', 'a dump in SQL'],
    ["INSERT INTO orders (id, name, x) VALUES\n(1,'Lamp',2);\n", 'a dump in SQL'],
    ['<?xml version="1.0"?>\n<name>\nLamp\n</name>\n', 'XML or HTML'],
    [`HTTP/1.1 200 OK\r\n\r\n${ndjson(...rows)}`, 'a response with its HTTP headers'],
    [`${'a.csv'.padEnd(257, '\0')}ustar\0id,name\n1,Lamp\n`, 'a tar archive'],
  ])('other text is refused by name: %j', async (file, name) => {
    expect(await refusal(file, reckless)).toContain(`The file is ${name}.`)
  })

  test('a rule under the header is no row', async () => {
    for (const file of ['| id | name |\n|---|:--|\n| 1 | Lamp |\n', 'id,name\n--,----\n1,Lamp\n'])
      expect(await read(file)).toMatchObject({ rows: [rows[0]], problems: [{ line: 2 }] })
  })

  test('advice quotes a name that a shell would expand', async () => {
    expect(await refusal('name,$price\nLamp,1\n')).toContain(`--ignore '$price'`)
  })
})
