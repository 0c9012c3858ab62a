import { resolveModel } from '@es-schema/schema'
import { expect, test } from 'vitest'
import { clientFor, failureOf, http, schemaOf } from '../support/client.js'
import { requireFeature } from '../support/server-features.js'

const NUMBERS = [2, 10, 100]
const ADDRESSES = ['9.0.0.1', '10.0.0.2', '100.0.0.1']
const DATES = ['1971-05-01T00:00:00.000Z', '1999-01-01T00:00:00.000Z', '2020-03-01T10:00:00.123Z']
const POINTS = [1, 10, 50].map((degrees) => ({ lat: degrees, lon: degrees }))
const SHAPES = POINTS.map(({ lat, lon }) => ({ type: 'Point', coordinates: [lon, lat] }))
const SQUARE = {
  type: 'Polygon',
  coordinates: [
    [
      [5, 5],
      [20, 5],
      [20, 20],
      [5, 20],
      [5, 5],
    ],
  ],
}

const KEYWORD = 'type: "keyword"'
const SUBFIELD = 'type: "text", fields: { raw: { type: "keyword" } }'
const RANGES = ['lt', 'gte']
const PATTERNS = ['startsWith', 'contains', 'regex']
const GEO = ['near', 'inBox', 'inShape']

/** For three ascending values: an operand of each operator, and the rows that it must find. */
function filtersFor([, middle]) {
  return {
    equals: [middle, [1]],
    in: [[middle], [1]],
    lt: [middle, [0]],
    gte: [middle, [1, 2]],
    startsWith: [middle, [1]],
    contains: [middle, [1]],
    regex: [middle, [1]],
    inSubnet: ['10.0.0.0/8', [1]],
    near: [{ lat: 10, lon: 10, within: '5km' }, [1]],
    inBox: [{ topLeft: { lat: 20, lon: 5 }, bottomRight: { lat: 5, lon: 20 } }, [1]],
    inShape: [SQUARE, [1]],
    intersects: [SQUARE, [1]],
  }
}

const fieldOf = (text) => {
  const schema = schemaOf(text)
  return resolveModel(schema, schema.models[0]).fieldsByName.get('value')
}
const modelWith = (declaration) => `model A {\n id Int @id\n value ${declaration}\n}`

// The last column has the values as another program stores them, where the client cannot.
test.for([
  ['Ip', KEYWORD, ADDRESSES, [...RANGES, 'inSubnet']],
  ['Ip', SUBFIELD, ADDRESSES, [...RANGES, 'inSubnet']],
  ['Int', KEYWORD, NUMBERS, RANGES],
  ['BigInt', SUBFIELD, NUMBERS, RANGES],
  ['Float', KEYWORD, [2.5, 10.25, 100.5], RANGES],
  ['Int', 'type: "double"', NUMBERS, []],
  ['Int', 'type: "date"', NUMBERS, []],
  ['DateTime', KEYWORD, DATES, []],
  ['DateTime', 'type: "long"', DATES, ['equals', 'in', ...RANGES], DATES.map(Date.parse)],
  ['Keyword', 'type: "long"', NUMBERS.map(String), PATTERNS],
  ['String', 'type: "ip"', ADDRESSES, PATTERNS],
  ['Keyword', 'type: "date"', DATES, PATTERNS],
  ['Keyword', 'type: "geo_point"', ['1,1', '2,2', '3,3'], ['equals', 'in', ...RANGES, ...PATTERNS]],
  ['GeoPoint', KEYWORD, POINTS, GEO, ['1,1', '10,10', '50,50']],
  ['GeoShape', 'type: "geo_point"', SHAPES, [], SHAPES.map(({ coordinates }) => coordinates)],
])(
  '%s with %s offers the operators that find the right rows',
  async ([type, mapping, values, lost, stored = values]) => {
    const es = clientFor(modelWith(`${type}? @mapping({ ${mapping} })`))
    await es.a.create({ data: { id: 3 } })
    const rows = stored.flatMap((value, id) => [{ index: { _id: String(id) } }, { id, value }])
    expect((await http('POST', `/${es.prefix}a/_bulk?refresh`, rows)).body.errors).toBe(false)
    const idsOf = async (value) =>
      (await es.a.findMany({ where: { value }, select: { id: true } })).map(({ id }) => id)

    expect(await idsOf(null)).toEqual([3])
    const { operators } = fieldOf(modelWith(type))
    for (const [name, [operand, ids]] of Object.entries(filtersFor(values))) {
      if (!operators.includes(name) || (type === 'GeoShape' && name === 'contains')) continue
      if (!lost.includes(name)) expect(await idsOf({ [name]: operand }), name).toEqual(ids)
      else expect((await failureOf(idsOf({ [name]: operand }))).message).toMatch(/has no /)
    }
  },
)

test('a GeoPoint that is mapped as a shape keeps its operators', async (context) => {
  await requireFeature(context, 'geo_shape')
  const es = clientFor(modelWith('GeoPoint @mapping({ type: "geo_shape" })'))
  await es.$connect()
  const rows = SHAPES.flatMap((value, id) => [{ index: { _id: String(id) } }, { id, value }])
  await http('POST', `/${es.prefix}a/_bulk?refresh`, rows)
  for (const name of GEO) {
    const where = { value: { [name]: filtersFor(POINTS)[name][0] } }
    expect(await es.a.findMany({ where }), name).toEqual([{ id: 1, value: POINTS[1] }])
  }
})

test('a number id that is mapped as a keyword still breaks ties and pages by cursor', async () => {
  const es = clientFor(`model A { id Int @id @mapping({ ${KEYWORD} }) }`)
  await es.a.createMany({ data: NUMBERS.map((id) => ({ id })) })
  const { items, pageInfo } = await es.a.paginate({ pageSize: 2 })
  const rest = await es.a.paginate({ after: pageInfo.nextCursor, orderBy: { id: 'asc' } })
  expect([...items, ...rest.items].map(({ id }) => id)).toEqual([10, 100, 2])
})

test('text that is mapped as a boolean is read back from aggregates', async () => {
  const es = clientFor(modelWith('Keyword @mapping({ type: "boolean" })'))
  await es.a.createMany({ data: ['true', 'false'].map((value, id) => ({ id, value })) })
  expect(await es.a.aggregate({ _min: { value: true } })).toEqual({ _min: { value: 'false' } })
})

const USES = {
  orderBy: (a) => a.findMany({ orderBy: { value: 'desc' } }),
  distinct: (a) => a.findMany({ distinct: 'value' }),
  min: (a) => a.aggregate({ _min: { value: true }, _max: { value: true } }),
  sum: (a) => a.aggregate({ _sum: { value: true } }),
  count: (a) => a.aggregate({ _count: { value: true }, _approxDistinct: { value: true } }),
  groupBy: async (a) => new Set(await a.groupBy({ by: 'value', _count: true })),
  interval: (a, type) =>
    a.groupBy({ by: { field: 'value', interval: type === 'DateTime' ? 'year' : 50 } }),
}

test.for([
  ['Int', KEYWORD, NUMBERS, ['distinct', 'count', 'groupBy']],
  ['Int[]', KEYWORD, [NUMBERS], ['count', 'groupBy']],
  ['Ip', SUBFIELD, ADDRESSES, ['distinct', 'count', 'groupBy']],
  ['DateTime', KEYWORD, DATES, ['orderBy', 'distinct', 'min', 'count', 'groupBy']],
  ['Boolean', KEYWORD, [true, false], ['orderBy', 'distinct', 'min', 'count', 'groupBy']],
  ['Keyword', 'type: "date"', DATES, ['orderBy', 'distinct', 'count']],
])(
  '%s with %s orders and aggregates as usual, or refuses',
  async ([type, mapping, values, kept]) => {
    const [usual, mapped] = [type, `${type} @mapping({ ${mapping} })`].map(
      (declaration) => clientFor(modelWith(declaration)).a,
    )
    for (const a of [usual, mapped])
      await a.createMany({ data: values.map((value, id) => ({ id, value })) })
    for (const [name, use] of Object.entries(USES)) {
      if (kept.includes(name)) expect(await use(mapped, type), name).toEqual(await use(usual, type))
      else expect((await failureOf(() => use(mapped, type))).code, name).toBe('VALIDATION')
    }
  },
)
