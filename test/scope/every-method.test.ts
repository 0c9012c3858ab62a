import { beforeEach, describe, expect, test } from 'vitest'
import { METHOD_TABLE } from '../../packages/runtime/src/client/method-table.js'
import { collect } from '../read/rows.js'
import { clientFor, failureOf } from '../support/client.js'

const es = clientFor(`
model Post {
  id        String      @id
  tenant    Keyword
  title     String
  views     Int         @default(0)
  hint      Completion?
  deletedAt DateTime?

  @@map("post")
}`)

const MINE = { id: 'mine', tenant: 'a', title: 'shared plain', views: 1, deletedAt: null }
/** Each has the word "secret", which no result may hold. */
const HIDDEN = [
  { id: 'deleted', tenant: 'a', title: 'shared secret', views: 100, deletedAt: new Date(0) },
  { id: 'theirs', tenant: 'b', title: 'shared secret', views: 100, deletedAt: null },
].map((row) => ({ ...row, hint: 'secret' }))
const NEW = { tenant: 'a', title: 'new' }
const OTHERS = HIDDEN.map(({ id }) => id)

const codeOf = async (call) => (await failureOf(call)).code
const ids = (rows) => rows.map(({ id }) => id)

async function forOthers(call, code = 'NOT_FOUND') {
  for (const id of OTHERS) {
    const error = await failureOf(() => call(id))
    expect(error.code).toBe(code)
    expect(JSON.stringify([error.message, error.meta])).not.toContain('secret')
  }
}

const entriesOnOthers = OTHERS.flatMap((id) => [
  { save: { data: { ...NEW, id } } },
  { update: { where: { id }, data: { title: 'taken' } } },
  { upsert: { where: { id }, create: NEW, update: { title: 'taken' } } },
  { delete: { where: { id } } },
])

/** For each method: what it does within the scope, and what it cannot do outside. */
const CASES = {
  async findUnique(post) {
    expect(await post.findUnique({ where: { id: 'mine' }, select: { views: true } })).toEqual({
      views: 1,
    })
    for (const id of OTHERS) expect(await post.findUnique({ where: { id } })).toBeNull()
  },
  findUniqueOrThrow: (post) => forOthers((id) => post.findUniqueOrThrow({ where: { id } })),
  async findFirst(post) {
    expect(await post.findFirst({ orderBy: { views: 'desc' } })).toMatchObject(MINE)
  },
  findFirstOrThrow: (post) => forOthers((id) => post.findFirstOrThrow({ where: { id } })),
  async findMany(post) {
    const where = { OR: [{ tenant: 'b' }, { views: { gt: 0 } }] }
    expect(ids(await post.findMany({ where }))).toEqual(['mine'])
    // The place of a row outside would tell its values.
    expect(await post.findMany({ cursor: { id: 'deleted' }, orderBy: { id: 'asc' } })).toEqual([])
  },
  count: async (post) => expect(await post.count()).toBe(1),
  exists: async (post) => expect(await post.exists({ where: { views: 100 } })).toBe(false),
  paginate: async (post) =>
    expect(await post.paginate()).toMatchObject({ total: 1, items: [MINE] }),
  stream: async (post) => expect(ids(await collect(post.stream()))).toEqual(['mine']),
  async search(post) {
    const facets = { title: true, views: true }
    const found = await post.search({ query: 'shared', facets, highlight: { title: true } })
    expect(found).toMatchObject({ total: 1, hits: [{ item: MINE }] })
    const misspelt = await post.search({ query: 'secrit', facets })
    expect(misspelt.total).toBe(0)
    expect(JSON.stringify([found, misspelt])).not.toContain('secret')
  },
  async suggest(post) {
    expect(await codeOf(post.suggest({ field: 'hint', prefix: 'sec' }))).toBe('UNSUPPORTED')
    expect(await codeOf(post.suggest({ field: 'title', text: 'secrit' }))).toBe('UNSUPPORTED')
  },
  async aggregate(post) {
    expect(await post.aggregate({ _sum: { views: true } })).toEqual({ _sum: { views: 1 } })
  },
  async groupBy(post) {
    expect(await post.groupBy({ by: 'tenant', _count: true })).toEqual([{ tenant: 'a', _count: 1 }])
  },
  async create(post) {
    expect(await post.create({ data: { ...NEW, id: 'new' } })).toMatchObject(NEW)
    const data = { id: 'new', tenant: 'b', title: '' }
    expect(await codeOf(post.create({ data }))).toBe('VALIDATION')
    await forOthers((id) => post.create({ data: { ...NEW, id } }), 'ALREADY_EXISTS')
  },
  async save(post) {
    expect(await post.save({ data: { ...NEW, id: 'mine' } })).toMatchObject(NEW)
    expect(await codeOf(post.save({ data: { ...MINE, tenant: 'b' } }))).toBe('VALIDATION')
    await forOthers((id) => post.save({ data: { ...NEW, id } }))
  },
  async update(post) {
    const data = { views: { increment: 1 } }
    expect(await post.update({ where: { id: 'mine' }, data })).toMatchObject({ views: 2 })
    await forOthers((id) => post.update({ where: { id }, data }))
    // `CONFLICT` would tell that the row is there.
    await forOthers((id) => post.update({ where: { id, views: 7 }, data }))
    const move = post.update({ where: { id: 'mine' }, data: { tenant: 'b' } })
    expect(await codeOf(move)).toBe('VALIDATION')
  },
  async upsert(post) {
    const upsert = (id, update = { views: 5 }) =>
      post.upsert({ where: { id }, create: NEW, update })
    expect(await upsert('mine')).toMatchObject({ views: 5 })
    expect(await upsert('new')).toMatchObject(NEW)
    await forOthers(upsert)
    expect(await codeOf(upsert('mine', { tenant: 'b' }))).toBe('VALIDATION')
  },
  async delete(post) {
    await forOthers((id) => post.delete({ where: { id } }))
    expect(await post.delete({ where: { id: 'mine' } })).toMatchObject(MINE)
  },
  async createMany(post) {
    const data = [{ ...NEW, id: 'new', tenant: 'b' }]
    expect(await codeOf(post.createMany({ data }))).toBe('VALIDATION')
    expect(await codeOf(post.createMany({ data: data.values() }))).toBe('BULK_FAILED')
  },
  async saveMany(post) {
    const data = ['mine', ...OTHERS].map((id) => ({ ...NEW, id }))
    expect((await failureOf(post.saveMany({ data }))).meta.count).toBe(1)
  },
  async bulk(post) {
    const { meta } = await failureOf(post.bulk(entriesOnOthers))
    expect([meta.count, meta.failures.length]).toEqual([0, entriesOnOthers.length])
  },
  async updateMany(post) {
    expect(await post.updateMany({ data: { views: 9 } })).toEqual({ count: 1 })
    expect(await codeOf(post.updateMany({ data: { tenant: 'b' } }))).toBe('VALIDATION')
  },
  deleteMany: async (post) => expect(await post.deleteMany()).toEqual({ count: 1 }),
  refresh: async (post) => expect(await post.refresh()).toBeUndefined(),
  async writer(post) {
    const codes = []
    const writer = post.writer({ onError: ({ error }) => codes.push(error.code) })
    for (const [name, args] of entriesOnOthers.flatMap(Object.entries)) await writer[name](args)
    expect(await codeOf(writer.create({ data: { ...MINE, tenant: 'b' } }))).toBe('VALIDATION')
    await writer.create({ data: { ...NEW, id: 'new' } })
    expect(await writer.close()).toEqual({ count: 1 })
    expect(codes).toEqual(entriesOnOthers.map(() => 'NOT_FOUND'))
  },
  reload: async (post) => expect(await codeOf(post.reload({ data: [] }))).toBe('UNSUPPORTED'),
}

test('every method has a case here', () => {
  // It needs a server with a percolator, so its case is with the tests of stored queries.
  expect([...Object.keys(CASES), 'percolate'].toSorted()).toEqual(
    Object.keys(METHOD_TABLE).toSorted(),
  )
})

beforeEach(async () => {
  const saves = [MINE, ...HIDDEN, { ...NEW, id: 'new' }].map((data) => ({ save: { data } }))
  await es.post.bulk([...saves, { delete: { where: { id: 'new' } } }])
})

const SCOPED = {
  equalities: () => es.$scope({ post: { tenant: 'a', deletedAt: null } }).post,
  'other operators, through withIndex': () =>
    es
      .$scope({ post: { tenant: { in: ['a', 'c'] } } })
      .$scope({ post: { NOT: { deletedAt: { lt: new Date() } } } })
      .post.withIndex('post'),
}

describe.each(Object.entries(SCOPED))('a scope of %s', (_, scoped) => {
  test.each(Object.entries(CASES))('holds for %s', async (_, check) => {
    await check(scoped())
    const outside = await Promise.all(OTHERS.map((id) => es.post.findUnique({ where: { id } })))
    expect(outside).toEqual(HIDDEN)
    const made = await es.post.findUnique({ where: { id: 'new' } })
    expect(made?.tenant ?? 'a').toBe('a')
  })
})
