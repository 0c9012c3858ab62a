import { expect, test } from 'vitest'
import { readerFor } from '../../../../test/transfer/read-rows.js'
import { styled, workbook, zip } from '../../../../test/transfer/workbook.js'

const { read, refusal } = readerFor(
  'model Item { id Int @id  name String?  price Float?  big BigInt?  day DateTime?  live Boolean? }',
)
const TABLE = [
  ['id', 'name'],
  [1, 'Lamp'],
]
const ROWS = [{ id: 1, name: 'Lamp' }]

/** What each cell of one column becomes: its value, or why it is bad. */
async function cells(column, values, flags = {}, options = {}) {
  const sheet = [['id', column], ...values.map((value, id) => [id, value])]
  const { rows, problems } = await read(await workbook({ Items: sheet }, options), flags)
  return values.map(
    (_, id) =>
      problems.find(({ line }) => line === id + 2)?.reason ??
      rows.find((row) => row.id === id)[column],
  )
}

test('dates count from 1900 or 1904, and take --time-zone', async () => {
  const days = [
    styled('date', 45355),
    styled('stamp', 45355.5),
    styled('date', 59),
    styled('date', 60),
    45355,
  ]
  expect(await cells('day', days)).toEqual([
    new Date('2024-03-04'),
    new Date('2024-03-04T12:00Z'),
    new Date('1900-02-28'),
    expect.stringContaining('1900-02-29'),
    expect.stringContaining('--date-format'),
  ])
  expect(
    await cells('day', [styled('stamp', 43893.5)], { timeZone: 'Asia/Tokyo' }, { is1904: true }),
  ).toEqual([new Date('2024-03-04T03:00Z')])
})

test('text is what the cell shows', async () => {
  const rich = {
    xml: 't="inlineStr"><is><r><t>a_x000D_</t></r><r><t>b</t></r><rPh><t>hint</t></rPh></is>',
  }
  const values = [
    " '=<é> ",
    rich,
    styled('postcode', 501),
    styled('time', 0.5),
    styled('days', 3),
    true,
    null,
  ]
  expect(await cells('name', values)).toEqual([
    " '=<é> ",
    'a\rb',
    '00501',
    '12:00:00',
    '3',
    'true',
    null,
  ])
})

test('a formula gives its saved result, and an error is a bad row', async () => {
  const values = [
    { xml: 't="str"><f>A1</f><v>x</v>' },
    { xml: '><f>A1</f>' },
    { xml: 't="e"><f>1/0</f><v>#DIV/0!</v>' },
  ]
  expect(await cells('name', values)).toEqual([
    'x',
    expect.stringContaining('no saved result'),
    expect.stringContaining("--null '#DIV/0!'"),
  ])
  expect(await cells('name', values.slice(2), { null: ['#DIV/0!'] })).toEqual([null])
})

test('numbers keep their digits, whatever --decimal says of text', async () => {
  const written = (digits) => ({ xml: `><v>${digits}</v>` })
  expect(
    await cells('big', [written('9007199254740993'), written('1.23456789012346E+17')]),
  ).toEqual([9007199254740993n, expect.stringContaining('rounded')])
  expect(
    await cells('price', [1.234, '2,5', written('19.989999999999998')], { decimal: 'comma' }),
  ).toEqual([1.234, 2.5, 19.99])
})

test('a title is left out, and a merged cell fills its rows', async () => {
  const rows = [['Stock'], [], [null, 'id', 'name'], [null, 1, 'Lamp'], [null, 2], [null, 3]]
  expect(await read(await workbook({ Items: { rows, merges: ['A1:C1', 'C4:C5'] } }))).toMatchObject(
    {
      rows: [{ name: 'Lamp' }, { name: 'Lamp' }, { name: null }],
      warnings: [expect.stringContaining('"Stock"'), expect.stringContaining('merged')],
    },
  )
})

test('the sheet is the one that fits, or that --sheet names', async () => {
  const hidden = { rows: TABLE, state: 'hidden' }
  expect(
    await read(await workbook({ Notes: [['Read me']], Old: hidden, Items: TABLE })),
  ).toMatchObject({
    rows: ROWS,
    warnings: ['Read the sheet "Items", and left out "Notes".'],
  })
  const two = await workbook({
    'Last year': [
      ['id', 'name'],
      [9, 'Old'],
    ],
    Now: TABLE,
  })
  expect(await refusal(two)).toContain('--sheet "Last year" or --sheet Now')
  expect((await read(two, { sheet: 'now' })).rows).toEqual(ROWS)
})

test('rejected rows are CSV that loads once corrected', async () => {
  const { rejects } = await read(
    await workbook({
      Items: [
        ['id', 'name', 'price'],
        ['x', '=a, b', -1.5],
      ],
    }),
  )
  expect(rejects).toBe(`id,name,price\nx,"'=a, b",-1.5`)
  expect((await read(rejects.replace('x', '1'), { sheet: 'Items' })).rows).toEqual([
    { id: 1, name: '=a, b', price: -1.5 },
  ])
})

test('an archive is read if it has one file, and refused if it is too large or damaged', async () => {
  const csv = `id,name\n1,Lamp${'\n'.repeat(1_100_000)}`
  expect((await read(await zip({ 'a.csv': csv.trim() }))).rows).toEqual(ROWS)
  expect(await refusal(await zip({ 'a.csv': '', 'b.csv': '' }))).toMatch(/archive of 2 files/)
  const large = await zip({ 'a.csv': csv })
  expect(await refusal(large, { maxUnpackedSize: 1 })).toMatch(
    /unpacks to 2 MB.*--max-unpacked-size 2/,
  )
  // The size in the central directory is made a lie.
  large.writeUInt32LE(100, large.lastIndexOf('PK\x01\x02') + 24)
  expect(await refusal(large, { maxUnpackedSize: 1 })).toMatch(/damaged/)
  expect(await refusal((await workbook({ Items: TABLE })).subarray(0, -30))).toMatch(
    /damaged or cut short/,
  )
})
