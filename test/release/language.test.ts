import { expect, test } from 'vitest'
import { describeEachRelease, today } from '../support/release.js'

const post = (lines = '') =>
  `model Post {\nid Int @id\ntitle String\nbody Text? @analyzer(english)\n${lines}\n}`
const LANGUAGE = '@@language(english)'
const data = [
  { id: 1, title: 'Łódź boxes', body: 'Running' },
  { id: 2, title: 'Red boxes', body: null },
]
const idsOf = async (es, args) => (await es.post.search(args)).hits.map(({ item }) => item.id)

describeEachRelease('@@language', (release) => {
  test('every instance keeps searching while a language is added', async () => {
    const old = release.clientFor(post())
    const { prefix } = old
    await old.post.createMany({ data, refresh: true })
    const paging = { query: 'boxes', orderBy: { id: 'asc' }, pageSize: 1 }
    const { nextCursor: after } = (await old.post.search(paging)).pageInfo

    const early = today.clientFor(post(LANGUAGE), { prefix, sync: 'manual' })
    const without = today.clientFor(post(), { prefix })
    expect((await without.$schema.plan()).hasChanges).toBe(false)
    expect(await idsOf(early, { query: 'red boxse', highlight: { title: true } })).toEqual([2, 1])
    expect(await early.post.count({ where: { title: { match: 'boxes' } } })).toBe(2)

    const es = today.clientFor(post(LANGUAGE), { prefix })
    expect(await es.post.findMany()).toEqual(data)
    await es.$connect()
    for (const client of [es, early])
      expect(await idsOf(client, { query: 'lodz box runs' })).toEqual([1, 2])
    for (const client of [old, release.clientFor(post(), { prefix }), without])
      expect(await idsOf(client, { query: 'red boxse' })).toEqual([2, 1])
    expect((await es.$schema.plan()).hasChanges).toBe(false)

    expect(await idsOf(es, { ...paging, after })).toEqual([2])
    const { nextCursor } = (await es.post.search(paging)).pageInfo
    expect(await idsOf(old, { ...paging, after: nextCursor })).toEqual([2])

    const ahead = today.clientFor(post(`note Text?\n${LANGUAGE}`), { prefix, sync: 'manual' })
    expect(await idsOf(ahead, { query: 'red boxse' })).toEqual([2])

    const synonyms = today.clientFor(post(`${LANGUAGE}\n@@synonyms(["crimson, red"])`), { prefix })
    expect((await synonyms.$schema.plan()).hasChanges).toBe(false)
    expect(await idsOf(synonyms, { query: 'crimson' })).toEqual([2])

    await without.post.withIndex('extra').create({ data: { id: 3, title: 'Red' }, refresh: true })
    const both = { post: early.post.withIndex(['post', 'extra']) }
    expect((await idsOf(both, { query: 'red' })).sort()).toEqual([2, 3])
  })
})
