import { describe, expect, test } from 'vitest'
import { requireVectors } from '../support/server-features.js'
import { foreignIndex, indexWith, item } from './support/indexes.js'

const UUID = /^[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$/

/** Each case is one field: its declaration before and after, and a stored value before and after. */
const CASES = [
  ['Int', 'String', -12, '-12'],
  ['String', 'Int', '12', 12],
  ['BigInt', 'Keyword', 9007199254740993n, '9007199254740993'],
  ['String', 'BigInt', '-9223372036854775808', -9223372036854775808n],
  ['BigInt', 'Int', 2147483647, 2147483647],
  ['Int', 'BigInt', 7, 7],
  ['Float', 'Int', 3.0, 3],
  ['Float', 'Keyword', 12500000.25, '12500000.25'],
  ['Keyword', 'Float', '0.1', 0.1],
  ['BigInt', 'Float', 9007199254740991, 9007199254740991],
  ['Boolean', 'Keyword', false, 'false'],
  ['Keyword', 'Boolean', 'true', true],
  ['Int', 'Boolean', 0, false],
  ['Keyword', 'Ip', '2001:db8::1', '2001:db8::1'],
  ['Keyword', 'GeoPoint', '52.5, 13.4', { lat: 52.5, lon: 13.4 }],
  ['DateTime', 'DateTime @format("epoch_millis")', '2020-01-02T03:04:05.678Z', 1577934245678],
  ['DateTime', 'DateTime @format("epoch_second")', '1969-12-31T23:00:00+01:00', -7200],
  ['DateTime @format("epoch_second")', 'DateTime', 1577934245, '2020-01-02T03:04:05.000Z'],
  ['DateTime @format("dd/MM/yyyy")', 'DateTime @format("MM/dd/yyyy")', '02/01/2020', '01/02/2020'],
  ['DateTime @format("MMM dd yyyy")', 'DateTime @format("date")', 'Sep 09 1972', '1972-09-09'],
  [
    'DateTime @format("basic_date_time")',
    'DateTime',
    '20200102T030405.678Z',
    '2020-01-02T03:04:05.678Z',
  ],
  ['DateTime @format("week_date")', 'DateTime', '2020-W53-5', '2021-01-01T00:00:00.000Z'],
  ['DateTime', 'DateTime @format("yyyy-MM-dd HH:mm")', '2020-01-02T03:04', '2020-01-02 03:04'],
  ['DateTime @format("epoch_millis")', 'Keyword', 0, '1970-01-01T00:00:00.000Z'],
  ['DateTime', 'BigInt', '2020-01-02', 1577923200000],
  ['Int', 'DateTime', 2020, '1970-01-01T00:00:02.020Z'],
  ['Keyword', 'DateTime @format("epoch_millis")', '2020-01-02T00:00:00Z', 1577923200000],
  ['Int', 'String[]', 5, ['5']],
  ['Keyword', 'Keyword[]', 'one', ['one']],
  ['Int[]', 'Keyword[]', [1, 2], ['1', '2']],
  ['Int[]', 'Int?', [4], 4],
  ['Int[]', 'Int?', [], null],
  ['Int?', 'Keyword?', null, null],
  ['GeoPoint', 'GeoPoint[]', [13.4, 52.5], [[13.4, 52.5]]],
  ['Json', 'Json[]', [1, { a: 2 }], [[1, { a: 2 }]]],
  ['Json', 'Int[]', [1, '2'], [1, 2]],
  ['Int[]', 'Json', [1, 2], [1, 2]],
  [
    'Keyword',
    'Keyword @mapping({ index: false })',
    "'; ctx.op = 'delete'; '",
    "'; ctx.op = 'delete'; '",
  ],
]

describe.concurrent('a rebuild', () => {
  test('converts each stored value exactly', async () => {
    const schema = (side) => item(CASES.map((one, at) => `f${at} ${one[side]}`).join('\n'))
    const row = (side) => ({
      id: 'a',
      ...Object.fromEntries(CASES.map((one, at) => [`f${at}`, one[side]])),
    })
    const place = await indexWith(schema(0), [row(2)])
    const es = place.client(schema(1))
    // Leaving out a `@format` is no change on connect.
    await es.$schema.push()

    expect(await place.sources()).toEqual([row(3)])
    expect(await es.item.count({ where: { f0: '-12', f3: -9223372036854775808n } })).toBe(1)
    expect((await place.plan(schema(1))).action).toBe('none')
    await place.expectTidy()
  })

  test('moves renamed fields, inside objects and lists too, and back in a rollback', async () => {
    const before = item(
      'hits Int; a Int; b Keyword; title String; by Person; notes Note[]',
      'type Person {\n name Keyword\n age Int?\n}\ntype Note {\n text Text\n by Person?\n}',
    )
    const after = item(
      `views Keyword @renamedFrom("hits"); a Int @map("b"); b Keyword @map("a")
       title String @map("it's"); author Person @renamedFrom("by"); notes Note[]`,
      'type Person {\n called Keyword @renamedFrom("name")\n age Keyword?\n}\ntype Note {\n text Text @map("body")\n by Person?\n}',
    )
    const notes = [{ text: 'x', by: { name: 'Bo' } }, { text: 'y' }]
    const row = { id: 'a', hits: 3, a: 1, b: 'B', title: 'T', by: { name: 'Al', age: 40 }, notes }
    const place = await indexWith(before, [row])
    await place.push(after)

    expect(await place.sources()).toEqual([
      {
        ...{ id: 'a', views: '3', b: 1, a: 'B', "it's": 'T', author: { called: 'Al', age: '40' } },
        notes: [{ body: 'x', by: { called: 'Bo' } }, { body: 'y' }],
      },
    ])
    const where = { notes: { some: { by: { called: 'Bo' } } }, author: { age: '40' } }
    expect(await place.client(after).item.count({ where })).toBe(1)
    expect((await place.plan(after)).action).toBe('none')

    await place.push(before)
    expect(await place.sources()).toEqual([row])
  })

  test('follows an enum value to its new stored name', async () => {
    const schema = (values) => item('state State; past State[]', `enum State {\n${values}\n}`)
    const place = await indexWith(schema('A @map("a")\nB @map("b")\nC\nUNUSED'), [
      { id: '1', state: 'a', past: ['b', 'C'] },
    ])
    const after = schema('A @map("b")\nB @map("a")\nRENAMED @map("C")')
    await place.push(after)

    expect(await place.sources()).toEqual([{ id: '1', state: 'b', past: ['a', 'C'] }])
    expect(await place.client(after).item.findMany()).toEqual([
      { id: '1', state: 'A', past: ['B', 'RENAMED'] },
    ])
  })

  test('turns one object into a nested list, and a Json value into an object', async () => {
    const type = 'type Part {\n n Int\n}'
    const place = await indexWith(item('part Part; loose Json', type), [
      { id: '1', part: { n: 1 }, loose: { n: '2', extra: true } },
    ])
    const es = place.client(item('part Part[]; loose Part', type))

    expect(await es.item.count({ where: { part: { some: { n: 1 } }, loose: { n: 2 } } })).toBe(1)
    expect(await place.sources()).toEqual([
      { id: '1', part: [{ n: 1 }], loose: { n: 2, extra: true } },
    ])
  })

  test('keeps the spelling of dotted keys', async () => {
    const mappings = {
      properties: { 'host.port': { type: 'integer' }, 'host.name': { type: 'keyword' } },
    }
    const place = await foreignIndex({ mappings }, [
      { _id: '1', 'host.port': 80, 'host.name': 'a' },
      { _id: '2', host: { port: 81 } },
      { _id: '3', host: [{ port: 82, name: 'b' }, { port: 83 }] },
    ])
    await place.push(
      'model Item {\n id String @id(stored: false)\n port Keyword? @map("host.port")\n}',
    )

    expect(await place.sources()).toEqual([
      { 'host.port': '80', 'host.name': 'a' },
      { host: { port: '81' } },
      { host: [{ port: '82', name: 'b' }, { port: '83' }] },
    ])
  })

  test('keeps vectors, and refuses another number of dimensions', async (context) => {
    await requireVectors(context)
    const place = await indexWith(item('n Int; v Vector? @dims(2)'), [
      { id: '1', n: 1, v: [0.5, 0.25] },
      { id: '2', n: 2 },
    ])
    await place.push(item('n Int; v Vector? @dims(2); tag Keyword @default("x")'))
    await place.push(item('n Keyword; w Vector? @dims(2) @renamedFrom("v"); tag Keyword'))
    expect((await place.sources())[0]).toEqual({ id: '1', n: '1', w: [0.5, 0.25], tag: 'x' })

    const changes = async (fields) =>
      (await place.plan(item(`n Keyword; tag Keyword; ${fields}`))).changes
    expect(await changes('w Vector? @dims(3)')).toMatchObject([{ class: 'impossible', rows: 1 }])
    expect(await changes('w Vector @dims(2)')).toMatchObject([
      { class: 'impossible', sampleIds: ['2'] },
    ])
    expect(await changes('')).toMatchObject([{ class: 'lossy', rows: 1 }])
  })
})

describe.concurrent.each([
  ['in place', 'n Int', 'item_v1'],
  ['in a rebuild', 'n Keyword', 'item_v2'],
])('new defaults %s', (_, n, index) => {
  test('fill the rows that are there', async () => {
    const types = (extra) => `enum Kind {\n A @map("a")\n}\ntype Part {\n x Int\n${extra}\n}`
    const rows = [
      { id: '1', n: 1, parts: [{ x: 1 }, { x: 2 }], maybe: null },
      { id: '2', n: 2, parts: [] },
    ]
    const place = await indexWith(item('n Int; parts Part[]; maybe Int?', types('')), rows)
    const started = Date.now()
    const es = place.client(
      item(
        `${n}; parts Part[]; maybe Int? @default(5); kind Kind @default(A); quote Keyword @default("'\\"")
         big BigInt @default(9007199254740993); at DateTime @default(now()); changed DateTime @updatedAt
         u4 String @default(uuid()); u7 String @default(uuid(7)); ulid String @default(ulid())
         nano String @default(nanoid()); tags Keyword[] @default(["t"])`,
        types('y Boolean @default(true)'),
      ),
    )
    const where = { kind: 'A', quote: `'"`, big: 9007199254740993n, tags: { has: 't' } }
    const [first, second] = await es.item.findMany({ where, orderBy: { id: 'asc' } })

    expect((await place.live()).index).toBe(index)
    expect([first.maybe, second.maybe]).toEqual([null, 5])
    expect(await es.item.count({ where: { parts: { some: { x: 2, y: true } } } })).toBe(1)
    expect(Math.min(first.at, first.changed)).toBeGreaterThanOrEqual(started)
    expect(first.u4).toMatch(UUID)
    expect(first.u7.replace(/(?<=^.{14})7/, '4')).toMatch(UUID)
    expect(parseInt(first.u7.replace('-', '').slice(0, 12), 16)).toBeGreaterThanOrEqual(started)
    expect(first.ulid).toMatch(/^01[0-9A-HJKMNP-TV-Z]{24}$/)
    expect(first.nano).toMatch(/^[\w-]{21}$/)
    for (const key of ['u4', 'u7', 'ulid', 'nano']) expect(first[key]).not.toBe(second[key])
  })
})
