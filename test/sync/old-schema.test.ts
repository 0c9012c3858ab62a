import { describe, expect, test } from 'vitest'
import { failureOf, http } from '../support/client.js'
import { describeEachRelease } from '../support/release.js'
import { indexWith, item } from './support/indexes.js'

const OLD_WARNING = expect.stringMatching(/later definition.*revert in git.*es-schema push/)

async function connect(place, schema, sync = 'smooth') {
  const es = place.client(schema, { sync })
  await es.$connect()
  return es.warnings
}

async function fieldIn(name, field) {
  const [[index, { mappings }]] = Object.entries((await http('GET', `/${name}/_mapping`)).body)
  return [index.slice(name.length), mappings.properties[field].type]
}

describe.concurrent('a field that a push has dropped', () => {
  test('comes back when its branch connects, and nothing else is undone', async () => {
    const part = (inner) => `type Part {\n x Int?\n ${inner}\n}`
    const mine = item(
      'n Int; part Part?; a Text? @analyzer(own); kind Keyword @default("k"); must Int',
      `${part('y Int?')}\nanalyzer own {\n tokenizer = keyword\n}`,
    )
    const theirs = item('n Keyword; part Part?; b Int?', part(''))
    const place = await indexWith(mine, [{ id: 'r', n: 1, must: 1 }])
    await place.push(theirs, { acceptDataLoss: true })
    const stored = await place.indexes()
    expect(await connect(place, mine, 'verify')).toEqual([OLD_WARNING])
    expect(await place.indexes()).toEqual(stored)

    expect(await connect(place, mine)).toEqual([expect.stringContaining('no longer has `must`.')])
    expect((await place.live()).mappings.properties).toMatchObject({
      n: { type: 'keyword' },
      part: { properties: { x: {}, y: {} } },
      a: { analyzer: 'own' },
      b: {},
    })
    expect(await place.sources()).toEqual([{ id: 'r', n: '1', kind: 'k' }])
    const restored = await place.indexes()
    expect(await connect(place, mine)).toEqual([OLD_WARNING])
    expect(await connect(place, theirs)).toEqual([expect.stringContaining('left the schema')])
    expect(await place.indexes()).toEqual(restored)
  })

  test('can be written again, even a required one while there are no rows', async () => {
    const mine = item('a Int')
    const place = await indexWith(mine)
    await place.push(item('b Int?'))

    await place.client(mine).item.create({ data: { id: 'r', a: 1 } })
    expect(await place.sources()).toEqual([{ id: 'r', a: 1 }])
    expect(await connect(place, mine)).toEqual([expect.stringContaining('`b` has left')])
  })

  test('stays away if it was renamed, or if the index is blocked', async () => {
    const old = item('hits Int?; kind Keyword @default("k")')
    const place = await indexWith(old, [{ id: 'r', hits: 1 }])
    await place.push(item('views Int? @renamedFrom("hits")'))
    await place.push(item('views Int?; more Int?'))
    await http('PUT', `/${place.name}/_settings`, { 'blocks.write': true })

    expect(await connect(place, old)).toEqual([OLD_WARNING, expect.stringContaining('blocked')])
    await http('PUT', `/${place.name}/_settings`, { 'blocks.write': null })
    await connect(place, old)
    expect(Object.keys((await place.live()).mappings.properties)).toEqual([
      'id',
      'kind',
      'more',
      'views',
    ])
  })
})

describe.concurrent('a schema of unknown age', () => {
  test.each([
    ['Float', 'Int'],
    ['BigInt', 'Int'],
    ['DateTime @format("epoch_millis")', 'DateTime @format("epoch_second")'],
  ])('does not narrow %s to %s on connect, but adds its fields', async (wide, narrow) => {
    const place = await indexWith(item(`n ${wide}; s Keyword?`), [{ id: 'a', n: 1000 }])
    const { properties } = (await place.live()).mappings

    const warnings = await connect(place, item(`n ${narrow}; s Keyword?; more Int?`))
    expect(warnings).toEqual([expect.stringMatching(/narrows `n`.*es-schema push/)])
    expect(await place.live()).toMatchObject({
      index: 'item_v1',
      mappings: { properties: { ...properties, more: {} } },
    })
    expect(await connect(place, item(`n ${wide}; s Keyword?`))).not.toContainEqual(OLD_WARNING)
  })

  test('narrows its own index where it could not work otherwise, and no other', async () => {
    const place = await indexWith(item('n Keyword'), [{ id: 'a', n: '1' }])
    await place.push(item('n Keyword; other Int?'), { index: 'other' })
    const es = place.client(item('n Int'))
    await es.$connect()
    expect(await place.sources()).toEqual([{ id: 'a', n: 1 }])
    expect(
      await failureOf(es.item.withIndex('other').create({ data: { id: 'b', n: 2 } })),
    ).toMatchObject({
      code: 'SYNC_REFUSED',
      message: expect.stringContaining('left to `es-schema push`'),
    })
  })

  test('widens on connect', async () => {
    const types = [
      ['Int', 'Float'],
      ['Int', 'Keyword'],
      ['String', 'Keyword'],
      ['Int @mapping({ type: "short" })', 'BigInt'],
      ['DateTime @format("epoch_second")', 'DateTime @format("epoch_millis")'],
    ]
    const schema = (side) => item(types.map((pair, at) => `f${at} ${pair[side]}`).join(';'))
    const place = await indexWith(schema(0))
    expect(await connect(place, schema(1))).toEqual([])
    expect((await place.plan(schema(1))).action).toBe('none')
  })
})

describe.concurrent('an index from withIndex', () => {
  const write = (es, name, n) => es.item.withIndex(name).create({ data: { id: `r${n}`, n } })

  test('that new code made is not rebuilt by an instance that ran before', async () => {
    const place = await indexWith(item('n String'))
    const old = place.client(item('n String'))
    await old.$connect()
    await write(place.client(item('n Keyword')), 'item-new', '1')
    await write(old, 'item-new', '2')

    expect(await fieldIn(`${place.name}-new`, 'n')).toEqual(['_v1', 'keyword'])
    expect(old.warnings).toEqual([OLD_WARNING])
  })

  test("follows the model's own index forwards, through a narrowing too", async () => {
    const place = await indexWith(item('n Keyword'))
    await place.push(item('n Int'))
    await write(place.client(item('n Keyword')), 'item-old', '1')
    await write(place.client(item('n Int')), 'item-old', 2)

    expect(await fieldIn(`${place.name}-old`, 'n')).toEqual(['_v2', 'integer'])
  })
})

describeEachRelease('an index from withIndex', (release) => {
  test.each(['made', 'written'])('%s by the release is not rebuilt backwards', async (role) => {
    const place = await indexWith(item('n String'))
    const client = (schema, isReleased) =>
      isReleased
        ? release.clientFor(item(schema), { prefix: place.prefix })
        : place.client(item(schema))
    for (const es of [client('n Keyword', role === 'made'), client('n String', role !== 'made')])
      await es.item.withIndex('item-1').save({ data: { id: 'a', n: 'x' } })

    expect(await fieldIn(`${place.name}-1`, 'n')).toEqual(['_v1', 'keyword'])
  })
})
