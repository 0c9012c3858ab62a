import { describe, expect, test } from 'vitest'
import { allFields, OPERATORS, resolveModel } from '@es-schema/schema'
import { schemaOf } from '../../../../../test/support/client.js'
import { offlineModel, POST } from '../../../../../test/support/offline-model.js'
import { raw } from './raw.js'

const post = offlineModel()
const queryOf = (where) => post.body('count', { where }).query
const filter = (...clauses) => ({ bool: { filter: clauses } })
const mustNot = (...clauses) => ({ bool: { must_not: clauses } })
const comments = (query) => ({ nested: { path: 'comments', query, score_mode: 'none' } })

test.each([
  [{}, { match_all: {} }],
  [{ views: undefined }, { match_all: {} }],
  [{ title: 'a' }, filter({ term: { 'title.keyword': 'a' } })],
  [
    { tenant: 'b', status: 'LIVE' },
    filter({ term: { tenant_id: 'b' } }, { term: { status: 'live' } }),
  ],
  [{ views: { in: [1, 2] } }, filter({ terms: { views: [1, 2] } })],
  [{ views: { in: [] } }, { match_none: {} }],
  [{ views: { notIn: [1, 2] } }, mustNot({ terms: { views: [1, 2] } })],
  [{ views: { not: 1 } }, mustNot({ term: { views: 1 } })],
  [{ views: { gte: 1, lt: 5 } }, filter({ range: { views: { lt: 5, gte: 1 } } })],
  [
    { views: { gt: 1, gte: 5 } },
    filter({ range: { views: { gt: 1 } } }, { range: { views: { gte: 5 } } }),
  ],
  [{ postedAt: null }, mustNot({ exists: { field: 'postedAt' } })],
  [
    { postedAt: { lt: '2026-01-02' } },
    filter({
      range: {
        postedAt: { format: 'strict_date_optional_time_nanos', lt: '2026-01-02T00:00:00.000Z' },
      },
    }),
  ],
  [{ title: { contains: 'a*b' } }, filter({ wildcard: { 'title.keyword': { value: '*a\\*b*' } } })],
  [
    { title: { startsWith: 'a', mode: 'insensitive' } },
    filter({ prefix: { 'title.keyword': { value: 'a', case_insensitive: true } } }),
  ],
  [{ body: { match: 'red fox' } }, { match: { body: { query: 'red fox' } } }],
  [{ tags: { hasEvery: ['a', 'b'] } }, filter({ term: { tags: 'a' } }, { term: { tags: 'b' } })],
  [{ tags: { isEmpty: true } }, mustNot({ exists: { field: 'tags' } })],
  [{ address: { inSubnet: '10.0.0.0/8' } }, filter({ term: { address: '10.0.0.0/8' } })],
  [
    { spot: { near: { lat: 1, lon: 2, within: '5km' } } },
    filter({ geo_distance: { distance: '5km', spot: { lat: 1, lon: 2 } } }),
  ],
  [{ place: { city: 'Oslo' } }, filter({ term: { 'place.city': 'Oslo' } })],
  [{ comments: { some: { stars: 5 } } }, filter(comments({ term: { 'comments.stars': 5 } }))],
  [
    { comments: { every: { stars: 5 } } },
    mustNot(comments(mustNot({ term: { 'comments.stars': 5 } }))),
  ],
  [{ OR: [{ views: 1 }, { views: 2 }] }, filter({ terms: { views: [1, 2] } })],
  [{ OR: [] }, { match_none: {} }],
  [{ NOT: { NOT: { views: 1 } } }, filter({ term: { views: 1 } })],
  [raw({ ids: { values: ['a'] } }), filter({ ids: { values: ['a'] } })],
])('%j', (where, query) => {
  expect(queryOf(where)).toEqual(query)
})

test.each([
  [{ veiws: 1 }, 'where.veiws'],
  [{ views: { contains: '1' } }, 'where.views.contains'],
  [{ views: 1.5 }, 'where.views'],
  [{ body: 'a' }, 'where.body'],
  [{ OR: [{ status: 'GONE' }] }, 'where.OR[0].status'],
  [{ comments: { some: { stars: { in: [1, 'a'] } } } }, 'where.comments.some.stars.in[1]'],
])('%j is refused at %s', (where, path) => {
  expect(post.refusedAt('count', { where })).toBe(path)
})

test('no operator that a field offers is dropped', () => {
  const schema = schemaOf(POST.replace('  model Post {', '  model Post {\n area GeoShape?'))
  const model = offlineModel(POST.replace('  model Post {', '  model Post {\n area GeoShape?'))
  const offered = allFields(resolveModel(schema, schema.models[0]))
    .filter(({ path, name }) => path === name)
    .flatMap(({ name, operators }) => operators.map((operator) => [name, operator]))
  expect(new Set(offered.map(([, operator]) => operator))).toEqual(
    new Set(Object.values(OPERATORS).flat()),
  )
  // An operator that is read refuses a symbol. One that was dropped would not look at it.
  for (const [name, operator] of offered) {
    const where = { [name]: { [operator]: Symbol('no operand') } }
    expect(model.refusedAt('count', { where })).toContain(`where.${name}.${operator}`)
  }
})

describe.each([
  [
    'a getter of its class',
    (visible, key, value) =>
      Object.assign(
        new (class {
          get [key]() {
            return value
          }
        })(),
        visible,
      ),
  ],
  [
    'a getter of a parent class',
    (visible, key, value) =>
      Object.assign(
        new (class extends class {
          get [key]() {
            return value
          }
        } {})(),
        visible,
      ),
  ],
  [
    'an inherited value',
    (visible, key, value) => Object.assign(Object.create({ [key]: value }), visible),
  ],
  [
    'a property that is not enumerable',
    (visible, key, value) => Object.defineProperty({ ...visible }, key, { value }),
  ],
])('%s', (_, hide) => {
  const plain = (visible, key, value) => ({ ...visible, [key]: value })

  test.each([
    ['where', (make) => make({ status: 'LIVE' }, 'tenant', 'b')],
    ['where', (make) => make({}, 'tenant', 'b')],
    ['where', (make) => make({ views: 1 }, 'NOT', { tenant: 'b' })],
    ['where.OR[0]', (make) => ({ OR: [make({ views: 1 }, 'tenant', 'b')] })],
    ['where.views', (make) => ({ views: make({ gt: 1 }, 'not', 5) })],
    ['where.place', (make) => ({ place: make({ city: 'a' }, 'zip', 'b') })],
    ['where.comments', (make) => ({ comments: make({ isEmpty: false }, 'none', { stars: 1 }) })],
    ['where.comments.some', (make) => ({ comments: { some: make({ stars: 1 }, 'author', 'b') } })],
    [
      'where.body.match',
      (make) => ({ body: { match: make({ query: 'a b' }, 'operator', 'and') } }),
    ],
  ])('is a condition in a read, and is refused in a write, at %s', (path, whereOf) => {
    expect(queryOf(whereOf(hide))).toEqual(queryOf(whereOf(plain)))
    expect(post.refusedAt('deleteMany', { where: whereOf(hide) })).toBe(path)
  })

  test.each([
    ['deleteMany', (make) => make({}, 'where', { tenant: 'b' })],
    [
      'deleteMany',
      (make) => ({ where: raw({ bool: make({}, 'filter', { term: { views: 1 } }) }) }),
    ],
    ['create', (make) => ({ data: make({ id: 'a', title: 'a' }, 'body', 'b') })],
    ['create', (make) => ({ data: make({ title: 'a' }, 'id', 'a') })],
    ['save', (make) => ({ data: { id: 'a', title: 'a', place: make({ city: 'a' }, 'zip', 'b') } })],
    ['create', (make) => ({ data: { id: 'a', title: 'a', extra: [make({ a: 1 }, 'b', 2)] } })],
    ['createMany', (make) => ({ data: [make({ id: 'a', title: 'a' }, 'views', 3)] })],
    ['update', (make) => ({ where: { id: 'a' }, data: make({ title: 'a' }, 'views', 3) })],
    ['update', (make) => ({ where: { id: 'a' }, data: { views: make({}, 'increment', 3) } })],
    ['update', (make) => ({ where: make({ id: 'a' }, 'tenant', 'b'), data: { views: 1 } })],
    [
      'upsert',
      (make) => ({ where: { id: 'a' }, create: make({ title: 'a' }, 'views', 3), update: {} }),
    ],
    ['bulk', (make) => [make({}, 'delete', { where: { id: 'a' } })]],
    ['findMany', (make) => ({ select: make({ id: true }, 'title', true) })],
    ['findMany', (make) => ({ orderBy: make({ views: 'asc' }, 'title', 'desc') })],
    ['search', (make) => ({ facets: make({ tags: true }, 'status', true) })],
    ['aggregate', (make) => ({ _max: make({ views: true }, 'size', true) })],
    ['groupBy', (make) => ({ by: 'tags', having: { views: make({ _min: 1 }, '_max', 2) } })],
  ])('is read by %s', (method, argsOf) => {
    expect(post.request(method, argsOf(hide))).toEqual(post.request(method, argsOf(plain)))
  })
})

test('the other getters and methods of a class are no values', () => {
  class Entity {
    id = 'a'
    title = 'b'
    get label() {
      throw new Error('It must not be read.')
    }
    body() {}
  }
  const data = { id: 'a', title: 'b' }
  expect(post.request('create', { data: new Entity() })).toEqual(post.request('create', { data }))
  expect(queryOf(new Entity())).toEqual(queryOf(data))
  expect(post.warnings).toEqual([expect.stringContaining('`label`')])
})
