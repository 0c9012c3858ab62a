import { raw } from 'es-schema/runtime'
import { describe, expect, test } from 'vitest'
import { clientFor, failureOf } from '../support/client.js'
import { collect, requestsOf, titled } from './rows.js'

const es = clientFor(
  `
enum Status { DRAFT  PUBLISHED }
type Author { name String }
type Part { sku Keyword  size Int  note Text }
model Post {
  id     String @id
  title  String
  body   Text
  views  Int
  status Status
  at     DateTime?
  ip     Ip?
  place  GeoPoint?
  data   Json?
  hidden Keyword? @mapping({ index: false })
  short  Keyword? @mapping({ ignore_above: 3 })
  tags   Keyword[]
  author Author?
  links  Author[]
  parts  Part[] @mapping({ type: "object" })
}`,
  { sync: 'manual', maxSkip: 100 },
)

/** The error of a call that must be refused before any request. */
async function refusal(call) {
  let error
  expect(await requestsOf(es, async () => (error = await failureOf(call)))).toEqual([])
  expect(error.code).toBe('VALIDATION')
  return error
}

test.each(
  [
    [{ titel: 'a' }, 'where.titel', 'title'],
    [{ or: [] }, 'where.or', 'OR'],
    [{ toString: 'a' }, 'where.toString'],
    [{ OR: [{}, { author: { nmae: 'a' } }] }, 'where.OR[1].author.nmae', 'name'],
    [{ title: { contain: 'a' } }, 'where.title.contain', 'contains'],
    [{ views: { match: '1' } }, 'where.views.match', 'equals'],
    [{ body: { equals: 'a' } }, 'where.body.equals', 'matchPhrase'],
    [{ body: 'a' }, 'where.body', 'matchPhrase'],
    [{ tags: 'a' }, 'where.tags', 'has'],
    [{ status: 'DRAFTT' }, 'where.status', 'DRAFT'],
    [{ status: { in: ['DRAFT', undefined] } }, 'where.status.in[1]'],
    [{ status: { gt: 'DRAFT' } }, 'where.status.gt'],
    [{ views: 1.5 }, 'where.views'],
    [{ views: null }, 'where.views'],
    [{ views: { lt: 5, gt: '1' } }, 'where.views.gt'],
    [{ views: { in: 1 } }, 'where.views.in'],
    [{ views: { equals: 1, mode: 'insensitive' } }, 'where.views.mode'],
    [{ title: { gt: 'a', mode: 'insensitive' } }, 'where.title.gt'],
    [{ title: { regex: '^a.*$' } }, 'where.title.regex'],
    [{ title: { contains: 'x'.repeat(901) } }, 'where.title.contains'],
    [{ title: { contains: 'я'.repeat(300), mode: 'insensitive' } }, 'where.title.contains'],
    [{ body: { match: 'x'.repeat(10_001) } }, 'where.body.match'],
    [{ body: { match: { query: 'a', slop: 1 } } }, 'where.body.match.slop'],
    [{ body: { match: { query: 'a', subfield: 'b' } } }, 'where.body.match.subfield'],
    [{ at: 'yesterday' }, 'where.at'],
    [{ ip: { inSubnet: '10.0.0.0/33' } }, 'where.ip.inSubnet'],
    [{ place: { near: { lat: 91, lon: 0, within: '1km' } } }, 'where.place.near.lat'],
    [{ place: { near: { lat: 0, lon: 0, within: 'far' } } }, 'where.place.near.within'],
    [
      { place: { inBox: { topLeft: { lat: 0, lon: 0 }, bottomRight: { lat: 1, lon: 1 } } } },
      'where.place.inBox',
    ],
    [{ data: { equals: 1 } }, 'where.data.equals'],
    [{ hidden: null }, 'where.hidden'],
    [{ short: { in: ['abc', 'abcd'] } }, 'where.short.in[1]'],
    [{ links: { name: 'a' } }, 'where.links.name'],
    [{ parts: { every: { sku: 'a' } } }, 'where.parts.every'],
    [{ parts: { some: { sku: 'a', size: 1 } } }, 'where.parts.some'],
    [{ parts: { none: { sku: { not: 'a' } } } }, 'where.parts.none'],
    [
      { parts: { some: { note: { match: { query: 'a b', operator: 'and' } } } } },
      'where.parts.some',
    ],
    [{ OR: { views: 1 } }, 'where.OR'],
    [{ AND: [null] }, 'where.AND[0]'],
    [JSON.parse(JSON.stringify(raw({ match_all: {} }))), 'where.$raw'],
    [null, 'where'],
  ].map(titled),
)('where: %s', async (_, where, path, suggestion) => {
  const { meta } = await refusal(() => es.post.findMany({ where }))
  expect([meta.path, meta.suggestion]).toEqual([path, suggestion])
})

test.each([
  ['findMany', { orderby: {} }, 'orderby', 'orderBy'],
  ['findMany', { orderBy: { body: 'asc' } }, 'orderBy.body'],
  ['findMany', { orderBy: [{ views: 'asc' }, { tags: 'asc' }] }, 'orderBy[1].tags'],
  ['findMany', { orderBy: { views: 'DESC' } }, 'orderBy.views', 'desc'],
  ['findMany', { orderBy: { place: 'asc' } }, 'orderBy.place'],
  ['findMany', { distinct: ['links.name'] }, 'distinct[0]'],
  ['findMany', { distinct: 'veiws' }, 'distinct', 'views'],
  ['findMany', { take: 1.5 }, 'take'],
  ['findMany', { skip: -1 }, 'skip'],
  ['findMany', { skip: 101 }, 'skip'],
  ['findMany', { cursor: { title: 'a' } }, 'cursor.title'],
  ['findFirst', { options: { routnig: 'a' } }, 'options.routnig', 'routing'],
  ['count', { options: { routing: '' } }, 'options.routing'],
  ['findUnique', {}, 'where'],
  ['findUnique', { where: { id: undefined } }, 'where.id'],
  ['findUnique', { where: { id: '' } }, 'where.id'],
  ['findUnique', { where: { id: 'a', views: undefined } }, 'where.views'],
  ['paginate', { page: 0 }, 'page'],
  ['paginate', { page: 7 }, 'page'],
  ['paginate', { pageSize: 0 }, 'pageSize'],
  ['paginate', { page: 1, after: 'a' }, 'after'],
  ['paginate', { distinct: 'views', before: 'a' }, 'before'],
])('%s(%o)', async (method, args, path, suggestion) => {
  const { meta } = await refusal(() => es.post[method](args))
  expect([meta.method, meta.path, meta.suggestion]).toEqual([method, path, suggestion])
})

test('a stream names itself in its errors', async () => {
  const { message } = await refusal(() => collect(es.post.stream({ batchSize: 0 })))
  expect(message).toMatch(/^Post\.stream: Invalid `batchSize`/)
})

test('a filter that is endless or huge meets a stated limit', async () => {
  const endless = {}
  endless.NOT = endless
  const doubling = Array.from({ length: 60 }).reduce((inner) => ({ AND: [inner, inner] }), {
    views: 1,
  })
  expect((await refusal(() => es.post.count({ where: endless }))).message).toContain(
    '256 objects deep',
  )
  expect((await refusal(() => es.post.count({ where: doubling }))).message).toContain('20000 keys')
})

describe('the where of a write', () => {
  class Getters {
    get views() {
      return 1
    }
  }

  test.each([
    [{ views: undefined }, 'where.views'],
    [{ views: { gt: 1, lt: undefined } }, 'where.views.lt'],
    [{ body: { match: { query: 'a', operator: undefined } } }, 'where.body.match.operator'],
    [raw({ bool: { filter: undefined } }), 'where.bool.filter'],
    [{ views: {} }, 'where.views'],
    [{ title: { mode: 'insensitive' } }, 'where.title'],
    [{ author: {} }, 'where.author'],
    [{ links: { every: {} } }, 'where.links.every'],
    [{ AND: [] }, 'where.AND'],
    [{ NOT: {} }, 'where.NOT'],
    [{ OR: [{ views: 1 }, {}] }, 'where.OR[1]'],
    [{ NOT: { short: { contains: 'a' } } }, 'where.NOT.short.contains'],
    [{ short: null }, 'where.short'],
    [new Getters(), 'where'],
  ])('refuses %o', async (where, path) => {
    expect((await refusal(() => es.post.deleteMany({ where }))).meta.path).toBe(path)
  })
})
