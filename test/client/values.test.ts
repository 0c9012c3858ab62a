import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { clientFor, failureOf, http } from '../support/client.js'
import { requireFeature } from '../support/server-features.js'

const es = clientFor(`
  enum Status {
    DRAFT
    LIVE @map("live")
  }
  type Part {
    name Keyword?
    size Int?
  }
  model Row {
    id          String    @id @default(uuid())
    string      String?
    text        Text?
    int         Int?
    float       Float?
    big         BigInt?
    flag        Boolean?
    date        DateTime?
    json        Json?
    bytes       Bytes?
    ip          Ip?
    point       GeoPoint?
    status      Status?
    tags        Keyword[]
    points      GeoPoint[]
    part        Part?
    parts       Part[]
    level       Int       @default(3)
    constructor Keyword?
    dotted      Keyword?  @map("a.b")
  }`)

async function storedByOthers(source) {
  await es.$connect()
  const { body } = await http('POST', `/${es.prefix}row/_doc`, source)
  expect(body.result).toBe('created')
  return es.row.findUnique({ where: { id: body._id } })
}

test('every value survives a round trip', async () => {
  const maybe = (arbitrary) => fc.option(arbitrary, { freq: 6 })
  const string = fc.string({ unit: 'binary' })
  const degrees = (limit) =>
    fc.double({ min: -limit, max: limit, noNaN: true }).map((value) => value + 0)
  const point = fc.record({ lat: degrees(90), lon: degrees(180) })
  const part = fc.record({ name: maybe(string), size: maybe(fc.integer()) })
  const row = fc.record({
    string: maybe(string),
    text: maybe(string),
    int: maybe(fc.integer()),
    float: maybe(fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0)),
    big: maybe(fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n })),
    flag: maybe(fc.boolean()),
    date: maybe(
      fc.date({ min: new Date('0000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true }),
    ),
    json: fc.json({ maxDepth: 3 }).map((text) => JSON.parse(text)),
    bytes: maybe(fc.uint8Array()),
    ip: maybe(fc.oneof(fc.ipV4(), fc.constant('2001:db8::1'))),
    point: maybe(point),
    status: maybe(fc.constantFrom('DRAFT', 'LIVE')),
    tags: fc.array(string),
    points: fc.array(point, { maxLength: 3 }),
    part: maybe(part),
    parts: fc.array(part, { maxLength: 3 }),
    level: fc.integer(),
    constructor: maybe(string),
    dotted: maybe(string),
  })
  const rows = fc
    .sample(row, { seed: 7, numRuns: 300 })
    .map((data, at) => ({ ...data, id: `r${at}` }))
  await es.row.createMany({ data: rows })
  expect(await Promise.all(rows.map(({ id }) => es.row.findUnique({ where: { id } })))).toEqual(
    rows,
  )
})

test.each(
  [
    [{ int: 1.5 }, 'data.int', 'a whole number'],
    [{ int: 2 ** 31 }, 'data.int', 'up to 2147483647'],
    [{ int: '1' }, 'data.int', 'but got "1"'],
    [{ float: NaN }, 'data.float', 'a finite number'],
    [{ big: 2 ** 53 }, 'data.big', 'small enough to be exact'],
    [{ big: 2n ** 63n }, 'data.big', 'up to 9223372036854775807'],
    [{ date: '2023-02-29' }, 'data.date', 'ISO 8601'],
    [{ date: 'Nov 09 1972' }, 'data.date', 'ISO 8601'],
    [{ date: '2024-01-01T00:00:00.0001Z' }, 'data.date', 'more precise'],
    [{ string: 'é'.repeat(16_384) }, 'data.string', 'Declare the field as Text'],
    [{ text: '😀'.slice(0, 1) }, 'data.text', 'surrogate'],
    [{ json: { at: new Date(0) } }, 'data.json.at', 'a JSON value'],
    [{ json: [undefined] }, 'data.json[0]', 'a JSON value'],
    [{ ip: '1.2.3' }, 'data.ip', 'IPv4'],
    [{ point: { lat: 91, lon: 0 } }, 'data.point.lat', '-90 to 90'],
    [{ status: 'live' }, 'data.status', 'Did you mean `LIVE`?'],
    [{ tags: ['a', null] }, 'data.tags[1]', 'a string'],
    [{ parts: [{ nmae: 'x' }] }, 'data.parts[0].nmae', 'Did you mean `name`?'],
    [{ level: null }, 'data.level', 'cannot be null'],
  ].map(([data, ...rest]) => [...rest, data]),
)('%s is refused: %s', async (path, message, data) => {
  const error = await failureOf(es.row.create({ data }))
  expect(error).toMatchObject({ code: 'VALIDATION', meta: { path, model: 'Row' } })
  expect(error.message).toContain(message)
})

test('a field that the index lacks is explained', async () => {
  await es.$connect()
  const other = clientFor('model Row {\n id String @id\n extra Int\n}', {
    prefix: es.prefix,
    sync: 'manual',
  })
  expect(await failureOf(other.row.create({ data: { id: 'extra', extra: 1 } }))).toMatchObject({
    code: 'SCHEMA_DRIFT',
    message: expect.stringMatching(/`extra` is not in the index.*es-schema push/),
  })
})

test('a date without a zone is UTC', async () => {
  const row = await es.row.create({ data: { date: '2024-03-04T05:06' } })
  expect(row.date.toISOString()).toBe('2024-03-04T05:06:00.000Z')
})

describe('what other writers stored', () => {
  test('missing values are null, empty or the default, and the id is the _id', async () => {
    const row = await storedByOthers({})
    expect(row).toMatchObject({
      id: expect.any(String),
      string: null,
      tags: [],
      parts: [],
      level: 3,
      constructor: null,
    })
  })

  test('other legal spellings are decoded', async () => {
    const source = {
      string: 12,
      int: '12',
      float: '1.5',
      big: '9007199254740993',
      flag: 'true',
      date: 86_400_000,
      tags: 'one',
      ip: ['1.2.3.4'],
      parts: { size: '' },
    }
    expect(await storedByOthers(source)).toMatchObject({
      ...{ string: '12', int: 12, float: 1.5, big: 9007199254740993n, flag: true },
      ...{
        date: new Date('1970-01-02'),
        tags: ['one'],
        ip: '1.2.3.4',
        parts: [{ name: null, size: null }],
      },
    })
  })

  test('dotted keys and objects are the same', async () => {
    const row = await storedByOthers({ 'part.name': 'x', part: { size: 2 }, a: { b: 'y' } })
    expect(row).toMatchObject({ part: { name: 'x', size: 2 }, dotted: 'y' })
  })

  test('a large integer inside Json is not rounded', async () => {
    expect((await storedByOthers({ json: { n: 9007199254740993n } })).json).toEqual({
      n: 9007199254740993n,
    })
  })

  test.each([
    ['41.12,-71.34'],
    [[-71.34, 41.12]],
    ['POINT (-71.34 41.12)'],
    [{ type: 'Point', coordinates: [-71.34, 41.12] }],
    [{ lat: '41.12', lon: '-71.34' }],
    ['drm3b'],
  ])('the point %j reads as the server indexed it', async (point) => {
    const row = await storedByOthers({ point, points: point })
    await es.row.refresh()
    const { body } = await http('POST', `/${es.prefix}row/_search`, {
      query: { ids: { values: [row.id] } },
      aggs: { at: { geo_centroid: { field: 'point' } } },
    })
    const { lat, lon } = body.aggregations.at.location
    expect(row.point).toEqual({ lat: expect.closeTo(lat, 5), lon: expect.closeTo(lon, 5) })
    expect(row.points).toEqual([row.point])
  })

  test.each([
    [{ int: 1.7 }, 'int'],
    [{ status: 'GONE' }, 'status'],
    [{ string: ['a', 'b'] }, 'string'],
    [{ parts: [{ size: 0.5 }] }, 'parts.size'],
  ])('%j is a DECODE error that names the index, the id and the field', async (source, field) => {
    const { code, meta, message } = await failureOf(storedByOthers(source))
    expect({ code, field: meta.field }).toEqual({ code: 'DECODE', field })
    expect(message).toContain(`row "${meta.id}" of "${es.prefix}row_v1"`)
  })

  test('a missing value whose default is a function asks for a constant one', async () => {
    const events = clientFor('model Event {\n id Int @id\n at DateTime @default(now())\n}')
    await events.$connect()
    await http('PUT', `/${events.prefix}event/_doc/1`, { id: 1 })
    const { code, message } = await failureOf(events.event.findUnique({ where: { id: 1 } }))
    expect(code).toBe('DECODE')
    expect(message).toContain('give it a constant @default')
  })

  test('shapes in well-known text read as GeoJSON', async (context) => {
    await requireFeature(context, 'geo_shape')
    const shapes = clientFor(
      'model Area {\n id String @id\n shapes GeoShape[] @mapping({ doc_values: false })\n}',
    )
    await shapes.$connect()
    const texts = [
      'MULTIPOINT (1 2, 3 4)',
      'GEOMETRYCOLLECTION (POINT (1 2), LINESTRING (0 0, 1 1))',
      'BBOX (0, 2, 3, 1)',
    ]
    await http('PUT', `/${shapes.prefix}area/_doc/1`, { shapes: texts })
    expect((await shapes.area.findUnique({ where: { id: '1' } })).shapes).toEqual([
      {
        type: 'MultiPoint',
        coordinates: [
          [1, 2],
          [3, 4],
        ],
      },
      {
        type: 'GeometryCollection',
        geometries: [
          { type: 'Point', coordinates: [1, 2] },
          {
            type: 'LineString',
            coordinates: [
              [0, 0],
              [1, 1],
            ],
          },
        ],
      },
      {
        type: 'Polygon',
        coordinates: [
          [
            [0, 1],
            [2, 1],
            [2, 3],
            [0, 3],
            [0, 1],
          ],
        ],
      },
    ])
  })
})
