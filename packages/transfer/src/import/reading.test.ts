import { gzipSync } from 'node:zlib'
import iconv from 'iconv-lite'
import { describe, expect, test } from 'vitest'
import { readerFor } from '../../../../test/transfer/read-rows.js'
import { SeenIds } from './seen-ids.js'

const { read, refusal } = readerFor(`
  enum Rating { PG_13 @map("PG-13")  NONE }
  type Author { name String  age Int?  fee Decimal? @scale(2) }
  model Item {
    id Int @id
    name String?
    unitPrice Float? @map("cost")
    count Int?
    big BigInt?
    total Decimal? @scale(2)
    totals Decimal[] @scale(2)
    live Boolean?
    day DateTime?
    other DateTime?
    british DateTime? @format("dd/MM/yyyy")
    rating Rating?
    tags Keyword[]
    sizes Int[]
    author Author?
    place GeoPoint?
    extra Json?
    constructor Keyword?
  }`)

/** What each cell of one column becomes: its value, or why it is bad. */
async function cells(column, texts, flags = {}, delimiter = ',') {
  const lines = texts.map((text, id) => `${id}${delimiter}"${text.replaceAll('"', '""')}"`)
  const { rows, problems } = await read([`id${delimiter}${column}`, ...lines].join('\n'), flags)
  return texts.map((_, id) => {
    const value = rows.find((row) => row.id === id)?.[column]
    return value === undefined ? problems.find(({ line }) => line === id + 2).reason : value
  })
}

const CLEAN =
  'id,name,unitPrice,live,day\n1,Café “Ré”,1234.5,true,2024-03-14\n2,"a, b",,false,2024-04-03\n'
const ROWS = [
  { id: 1, name: 'Café “Ré”', unitPrice: 1234.5, live: true, day: new Date('2024-03-14') },
  { id: 2, name: 'a, b', unitPrice: null, live: false, day: new Date('2024-04-03') },
]
const NDJSON = ROWS.map((row) => `${JSON.stringify(row)}\n`).join('')

test.each(
  Object.entries({
    'clean CSV': CLEAN,
    'a byte-order mark': `\ufeff${CLEAN}`,
    'UTF-16': iconv.encode(CLEAN, 'utf-16le', { addBOM: true }),
    'UTF-16 with no mark': iconv.encode(CLEAN, 'utf-16be'),
    'UTF-32': iconv.encode(CLEAN, 'utf-32le', { addBOM: true }),
    'Windows-1252': iconv.encode(CLEAN, 'windows-1252'),
    CRLF: CLEAN.replaceAll('\n', '\r\n'),
    CR: CLEAN.replaceAll('\n', '\r'),
    gzip: gzipSync(CLEAN),
    'no last line break': CLEAN.trimEnd(),
    'a title and empty rows': `Items, 2024\n,,,,\n\n${CLEAN.replace('\n2', '\n,,,,\n \n2')}\n\n`,
    'a delimiter at each end of line': CLEAN.replaceAll('\n', ',\n'),
    'spaces around cells':
      'id , name , cost , live , day\n 1 , Café “Ré” , 1234.5 , Y , 2024/3/14\n2, "a, b" , , n , 2024/4/3',
    'everything quoted':
      '"id","name","cost","live","day"\n"1","Café “Ré”","1,234.50","1","3/14/2024"\n"2","a, b","","0","4/3/2024"',
    'a German spreadsheet':
      'sep=;\nID;Name;Unit Price;LIVE;Day\n1;Café “Ré”;1.234,5;WAHR;14.03.2024\n2;a, b;;FALSCH;03.04.2024',
    TSV: 'id\tname\tunit_price\tlive\tday\n1\tCafé “Ré”\t1234.5\tyes\tMar 14 2024\n2\ta, b\tNULL\tno\t3rd April 2024',
    NDJSON,
    'NDJSON in UTF-16 with CRLF': iconv.encode(NDJSON.replaceAll('\n', '\r\n\r\n'), 'utf-16le', {
      addBOM: true,
    }),
    'a JSON array': JSON.stringify(ROWS),
    'an indented JSON array, gzipped': gzipSync(JSON.stringify(ROWS, null, 2)),
    'indented objects': ROWS.map((row) => JSON.stringify(row, null, 2)).join('\n'),
  }),
)('%s gives the same rows', async (_, content) => {
  const { rows, problems } = await read(content)
  expect({ rows, problems }).toEqual({ rows: ROWS, problems: [] })
})

test('rows that straddle chunks keep their text and their lines', async () => {
  const rows = Array.from({ length: 9000 }, (_, id) => ({ id, name: `é😀\r\n"${id}\\"}` }))
  const csv = rows.map(({ id, name }) => `${id},"${name.replaceAll('"', '""')}"\r\n`).join('')
  const files = [
    [`id,name\r\n${csv}x,y`, 18_002],
    [[...rows, { id: 'x' }].map((row) => JSON.stringify(row)).join('\r\n'), 9001],
    [JSON.stringify([...rows, { id: 'x' }], null, 1).replaceAll('\n', '\r\n'), 36_002],
  ]
  for (const [content, line] of files) {
    expect(await read(content)).toMatchObject({ rows, problems: [{ line, column: 'id' }] })
  }
})

test('what was assumed or left out is said', async () => {
  expect((await read(iconv.encode(CLEAN, 'windows-1252'))).warnings).toEqual([
    expect.stringMatching(/Windows-1252: line 2 has "Café".*--encoding/),
  ])
  expect(
    await read('id,day\n1,2024-03-04T00:00:00.123999Z\n2,4 Mar 2024 00:00:00.1230'),
  ).toMatchObject({
    rows: [1, 2].map((id) => ({ id, day: new Date('2024-03-04T00:00:00.123Z') })),
    warnings: [expect.stringMatching(/digits of 1 value were cut/)],
  })
  expect((await read(`Stock list\n${CLEAN}`)).warnings).toEqual([
    expect.stringMatching(/header is on line 2.*"Stock list"/),
  ])
})

describe('a fault of the whole file', () => {
  const far = Array.from({ length: 20_000 }, (_, id) => `${id},plain\n`).join('')
  test.each([
    ['a truncated gzip', gzipSync(`id,name\n${far}`).subarray(0, -4), /gzip data is cut short/],
    ['an open quote', 'id,name\n1,a\n2,"b\n3,c\n', /quote is not closed.*line 3/],
    ['an open quote that a later one closes', 'id,name\n1,"a\n2,"b"\n', /not closed.*line 2/],
    ['an open quote in JSON', '[\n{"id":1},\n{"id":2,"name":"a}\n]', /not closed.*line 3/],
    ['a truncated array', '[{"id":1},\n{"id":2', /starts on line 2 is not complete/],
    ['an array cut between rows', '[{"id":1},', /no closing bracket/],
    ['an unknown column', 'id,count,nmae\n1,1,a', /"nmae".*Did you mean name\?.*--ignore nmae/s],
    ['an unknown key in every row', '{"id":1,"x":1,"count":1}\n{"id":2,"x":1}', /"x".*--ignore/s],
    ['values under no name', ',id,name\n0,1,a\n1,2,b', /"#1".*--ignore "#1"/s],
    ['a repeated column', 'id,name,name\n1,a,b', /"name" and "name" \(number 3\)/],
    ['two spellings of a column', 'id,cost,Unit Price\n1,2,3', /both fill unitPrice.*--ignore/],
    ['an object and its part', 'id,author,author.age\n1,,', /both fill author/],
    [
      'a stray byte',
      Buffer.concat([Buffer.from('id,name\n1,Café '), Buffer.of(0xe9, 10)]),
      /Line 2 is not valid UTF-8/,
    ],
    ['no id', 'name\na', /no column for id.*--column/],
    ['no header', '1,a\n2,b', /no header that names a field of Item/],
    ['an old workbook', Buffer.from('d0cf11e0a1b1', 'hex'), /workbook.*CSV/],
    ['a later format', '{"$format":2}\n{"id":1}', /later format.*Upgrade/],
    ['another code page', iconv.encode('id,name\n1,Привет', 'windows-1251'), /Line 2.*--encoding/],
    [
      'mixed encodings',
      Buffer.concat([Buffer.from(`id,name\n0,é\n${far}1,`), Buffer.of(0xe9, 10)]),
      /Line 20003 is not valid UTF-8/,
    ],
    [
      '03/04/2024',
      'id,day\n1,03/04/2024',
      /Line 2, column "day": "03\/04\/2024".*--date-order dmy/,
    ],
    [
      'both orders',
      'id,day\n1,03/04/2024\n2,13/04/2024\n3,04/13/2024',
      /both spellings.*--date-order/,
    ],
    ['a short year', 'id,day\n1,12/25/98', /century.*--first-year/],
    ['1.234 between semicolons', 'id;cost\n1;1.234', /"1.234".*--decimal/],
    ['1,234', 'id,cost\n1,"1,234"', /"1,234".*--decimal/],
    ['1.234 beside a decimal comma', 'id,cost\n1,1.234\n2,"1,5"', /"1.234".*--decimal/],
    ['a divided list', 'id,tags\n1,"a,b"', /one value or several.*--list-separator/],
  ])('%s is refused with its cause', async (_, content, message) => {
    expect(await refusal(content)).toMatch(message)
  })

  test.each(['id,name\n1,', 'id,name\n1,"', '{"id":1}\n{"name":"', '[{"id":1},\n{"name":"'])(
    'a row past the limit is refused: %j',
    async (start) => {
      const message = await refusal(start + 'x'.repeat(1_200_000), { maxRowSize: 1 })
      expect(message).toMatch(/line 2 is longer than 1 MB.*--max-row-size/)
    },
  )
})

test('a bad row has its line, its column and its reason, and spoils no other', async () => {
  const csv = await read(
    'id,Count,name\n1,2,"a\nb"\n2,1000/hr,\n3,1\n4,1,a,b\nid,Count,name\n,1,\n5,1,5" disk',
  )
  expect(csv.rows.map(({ name }) => name)).toEqual(['a\nb', '5" disk'])
  expect(csv.problems).toEqual([
    { line: 4, column: 'Count', reason: 'Expected a whole number, but got "1000/hr".' },
    { line: 5, column: null, reason: 'The row has 2 cells, and the header has 3.' },
    { line: 6, column: null, reason: expect.stringContaining('has 4 cells') },
    { line: 7, column: null, reason: 'The row repeats the header.' },
    { line: 8, column: 'id', reason: 'It has no value, and id is required.' },
  ])
  const lines = [
    '{"id":1',
    '[2]',
    '{"id":3,"id":4}',
    '{"id":5,"x":1}',
    '{"id":6,"author":{"age":1}}',
    '{"id":7,"name":1.10}',
    '{"id":8,"cost":1,"unitPrice":2}',
    '{"id":9,"name":"\\"id\\": {"}',
  ]
  const json = await read(lines.join('\n'))
  expect(json.rows).toEqual([{ id: 9, name: '"id": {' }])
  expect(json.problems.map(({ line, column, reason }) => `${line} ${column} ${reason}`)).toEqual(
    [
      /^1 null .*not valid JSON/,
      /^2 null .*object/,
      /^3 null .*"id" stands twice/,
      /^4 x .*no such field/,
      /^5 author.name .*required/,
      /^6 name .*quotes/,
      /^7 unitPrice .*same field/,
    ].map((pattern) => expect.stringMatching(pattern)),
  )
})

test('a comment above a JSON array is one bad row', async () => {
  const result = await read(`// saved today\n${JSON.stringify(ROWS, null, 2)}`)
  expect(result).toMatchObject({ rows: ROWS, problems: [{ line: 1 }] })
})

test('columns: renamed, ignored, dotted, and parts of a point', async () => {
  const flags = { column: ['Y=place.lat', 'X=place.lon'], ignore: ['note'] }
  const { rows } = await read(
    '_id;Author Name;author.age;Y;X;note;constructor\n1;Ann;;48,856;2,5;x;c\n2;;;;;;',
    flags,
  )
  expect(rows).toEqual([
    {
      id: 1,
      author: { name: 'Ann', age: null },
      place: { lat: 48.856, lon: 2.5 },
      constructor: 'c',
    },
    { id: 2, author: null, place: null, constructor: null },
  ])
  const unknown = await read('{"id":1,"x":1,"author":{"name":"A","y":2}}', { ignoreUnknown: true })
  expect(unknown.rows).toEqual([{ id: 1, author: { name: 'A' } }])
})

test('an empty cell is no value, and "" is empty text', async () => {
  const { rows } = await read('id,name\n1,\n2,""\n3," "\n4,NA\n5,"NA"', { null: ['NA'] })
  expect(rows.map(({ name }) => name)).toEqual([null, '', ' ', null, 'NA'])
})

test('numbers are exact or refused', async () => {
  expect(
    await cells('big', [
      '9007199254740993',
      '-9,223,372,036,854,775,808',
      '1e3',
      '12.0',
      '1.5',
      '1.23457E+15',
      '0x10',
    ]),
  ).toEqual([
    9007199254740993n,
    -9223372036854775808n,
    1000,
    12,
    expect.stringContaining('whole'),
    expect.stringContaining('rounded'),
    expect.stringContaining('whole'),
  ])
  expect(await cells('count', ['1.234', '1,234', '9007199254740993'])).toEqual([
    expect.stringContaining('whole'),
    1234,
    expect.stringContaining('BigInt'),
  ])
  expect(await cells('unitPrice', ['1.234', '.5', '−2', '1 000.5', '12%', '1e999', 'N/A'])).toEqual(
    [
      1.234,
      0.5,
      -2,
      1000.5,
      expect.stringContaining('a number'),
      expect.stringContaining('a number'),
      null,
    ],
  )
  expect(await cells('unitPrice', ['(19.99)', '19.99-', '１２．５', '(-1)'])).toEqual([
    -19.99,
    -19.99,
    12.5,
    expect.stringContaining('a number'),
  ])
  expect(await cells('unitPrice', ['1.234', '1,234', '2,5'], {}, ';')).toEqual([1234, 1.234, 2.5])
  expect(await cells('unitPrice', ['1,234'], { decimal: 'comma' })).toEqual([1.234])
  const { rows } = await read(
    '{"id":1,"big":9007199254740993,"extra":[9007199254740993],"cost":100000000000000000000}',
  )
  expect(rows).toEqual([
    { id: 1, big: 9007199254740993n, extra: [9007199254740993n], unitPrice: 1e20 },
  ])
})

test.each([
  ['2024-03-04 13:05:06.789+02', {}, '2024-03-04T11:05:06.789Z'],
  ['Mon, 04 Mar 2024 13:05:06 GMT', {}, '2024-03-04T13:05:06Z'],
  ['March 4, 2024 12:05 AM', {}, '2024-03-04T00:05Z'],
  ['4. März 2024', {}, '2024-03-04'],
  ['20240304', {}, '2024-03-04'],
  ['1709510400000', {}, '2024-03-04'],
  ['05/05/2024', {}, '2024-05-05'],
  ['03/04/2024', { dateOrder: 'dmy' }, '2024-04-03'],
  ['03/04/2024 1:05 pm', { dateOrder: 'mdy' }, '2024-03-04T13:05Z'],
  ['4-Mar-49', { firstYear: 1950 }, '2049-03-04'],
  ['50.03.04', { firstYear: 1950, dateOrder: 'ymd' }, '1950-03-04'],
  ['1709510400', { dateFormat: 'epoch_second', timeZone: 'Asia/Tokyo' }, '2024-03-04'],
  ['45355.5', { dateFormat: 'excel' }, '2024-03-04T12:00Z'],
  ['04032024', { dateFormat: 'ddMMyyyy' }, '2024-03-04'],
  ['2024-07-01 12:00', { timeZone: 'Europe/Paris' }, '2024-07-01T10:00Z'],
  ['2024-07-01T12:00Z', { timeZone: 'Europe/Paris' }, '2024-07-01T12:00Z'],
])('the date %s with %j', async (text, flags, iso) => {
  expect(await cells('day', [text], flags)).toEqual([new Date(iso)])
})

test.each([
  ['2024-02-30', {}, /2024-02-30/],
  ['31/02/2024', {}, /Expected a date/],
  ['4 Mar 2024 10:00 EST', {}, /Expected a date/],
  ['04/13/2024', { dateOrder: 'dmy' }, /Expected a date/],
  ['1709510400', {}, /--date-format epoch_second/],
  ['2024-03-31 02:30', { timeZone: 'Europe/Paris' }, /skipped/],
  ['2024-10-27 02:30', { timeZone: 'Europe/Paris' }, /twice/],
])('%s with %j is a bad date', async (text, flags, reason) => {
  expect(await cells('day', [text], flags)).toEqual([expect.stringMatching(reason)])
})

test('the order of a date follows from a later row, another column or @format', async () => {
  const april = new Date('2024-04-03')
  expect((await cells('day', ['03/04/2024', '13/04/2024']))[0]).toEqual(april)
  expect((await read('id,day,other\n1,03/04/2024,13/04/2024')).rows[0].day).toEqual(april)
  expect(await cells('british', ['03/04/2024', '2024-04-03T00:00:00.000Z'])).toEqual([april, april])
})

test('enums, lists, points and JSON from text', async () => {
  expect(await cells('rating', ['PG_13', 'PG-13', 'pg 13', 'None', 'null'])).toEqual([
    'PG_13',
    'PG_13',
    'PG_13',
    'NONE',
    null,
  ])
  expect(await cells('tags', ['["a,b",""]', 'a', '[draft]', '[]'])).toEqual([
    ['a,b', ''],
    ['a'],
    ['[draft]'],
    [],
  ])
  expect(await cells('tags', ['a, b'], { listSeparator: 'none' })).toEqual([['a, b']])
  expect(await cells('sizes', ['1; 2', '[3]'], { listSeparator: ';' })).toEqual([[1, 2], [3]])
  const point = { lat: 1.5, lon: 2 }
  expect(
    await cells('place', [
      '1.5, 2',
      'POINT (2 1.5)',
      '[2,1.5]',
      '{"lat":1.5,"lon":2}',
      'bern',
      '1,5,2,0',
    ]),
  ).toEqual([
    point,
    point,
    point,
    point,
    expect.stringContaining('a point'),
    expect.stringContaining('a point'),
  ])
  expect(await cells('extra', ['"1"', '1', 'word'])).toEqual([
    '1',
    1,
    expect.stringContaining('not valid JSON'),
  ])
})

test('a repeated id is found among many, and no other', () => {
  const seen = new SeenIds(50_000)
  const ids = Array.from({ length: 50_000 }, (_, position) => `id-${position}`)
  expect(ids.filter((id, position) => seen.add(id, position + 1) !== undefined)).toEqual([])
  expect(seen.add('id-41', 50_001)).toBe(42)
})

describe('a Decimal', () => {
  const LONG = '12345678901234567.89'

  test('is read from a cell by its digits', async () => {
    const texts = ['19.90', '(1,234.50)', LONG, '1.5e-1', '$5', '1.23457E+15']
    expect(await cells('total', texts)).toEqual([
      ...['19.9', '-1234.5', LONG, '0.15'],
      expect.stringContaining('Expected a number'),
      expect.stringContaining('A spreadsheet may have rounded it'),
    ])
    expect(await cells('total', ['1.234,56'], {}, ';')).toEqual(['1234.56'])
    expect(await cells('totals', [`[${LONG}, 1]`])).toEqual([[LONG, '1']])
    expect(await cells('author', [`{"name":"a","fee":${LONG}}`])).toMatchObject([{ fee: LONG }])
  })

  test('is read from a JSON number without a double', async () => {
    const { rows } = await read(
      [
        `{"id":1,"name":"\\"1.5","Total":${LONG},"totals":[-${LONG}],"unitPrice":${LONG},"extra":[1.5]}`,
        `{"id":2,"author":{"name":"a","fee":${LONG}},"total":19.900000000000000001}`,
        `{"id":3,"author.name":"a","author.fee":${LONG},"total":19.9}`,
      ].join('\n'),
      { decimal: 'comma' },
    )
    expect(rows).toMatchObject([
      { name: '"1.5', total: LONG, totals: [`-${LONG}`], unitPrice: Number(LONG), extra: [1.5] },
      { author: { fee: LONG }, total: '19.900000000000000001' },
      { author: { fee: LONG }, total: '19.9' },
    ])
  })
})
