import { beforeAll, describe, expect, test } from 'vitest'
import { failureOf, http } from '../support/client.js'
import { hitsOf, indexWith, item } from './support/indexes.js'

const FIELDS = {
  price: 'Float',
  big: 'BigInt',
  tags: 'Keyword[]',
  code: 'Keyword',
  note: 'Text?',
  at: 'DateTime',
  state: 'State',
  parts: 'Part[]',
  hidden: 'Keyword? @mapping({ index: false, doc_values: false })',
}

function schema(fields = {}, { values = 'ON\nOFF', part = 'n Int?', id = 'id String @id' } = {}) {
  const lines = Object.entries({ ...FIELDS, ...fields }).filter(([, type]) => type)
  const text = item(
    lines.map((line) => line.join(' ')).join('\n'),
    `enum State {\n${values}\n}\ntype Part {\n${part}\n}`,
  )
  return text.replace('id String @id', id)
}

const EASY = {
  price: 2,
  big: 1,
  tags: ['a'],
  code: '1',
  at: '2020-01-01',
  state: 'ON',
  parts: [{ n: 1 }],
}
const ROWS = [
  { id: 'easy', ...EASY, note: 'short' },
  {
    ...{
      id: 'hard',
      price: -1.75,
      big: 9007199254740993n,
      tags: ['a', 'b'],
      code: '2020-02-30',
      hidden: 'x',
    },
    ...{
      note: 'é'.repeat(16_384),
      at: '2020-01-01T10:00:00Z',
      state: 'OFF',
      parts: [{ n: 1 }, {}],
    },
  },
  { id: 'null', ...EASY, note: null },
]

describe('a change that would lose something', () => {
  let place, stored
  beforeAll(async () => {
    place = await indexWith(schema(), ROWS)
    stored = [await place.indexes(), await place.hits()]
  })

  test.each([
    [
      'a removed field that holds data',
      schema({ hidden: '' }),
      'lossy',
      ['hard'],
      'Put the field back',
    ],
    [
      'a removed field beside a like one',
      schema({ note: '', remark: 'Text?' }),
      'lossy',
      ['easy', 'hard'],
      '@renamedFrom("note")',
    ],
    [
      'a removed field of a list of objects',
      schema({}, { part: 'm Boolean?' }),
      'lossy',
      ['easy', 'hard', 'null'],
      'back',
    ],
    ['Float to Int with fractions', schema({ price: 'Int' }), 'lossy', ['hard'], 'round'],
    ['BigInt to Float beyond 2^53', schema({ big: 'Float' }), 'lossy', ['hard'], 'round'],
    ['a list to one value', schema({ tags: 'Keyword' }), 'lossy', ['hard'], 'Keyword[]'],
    [
      'a date format without the time',
      schema({ at: 'DateTime @format("yyyy-MM-dd")' }),
      'lossy',
      ['hard'],
      'round',
    ],
    [
      'a _source that leaves fields out',
      schema({ '@@mapping({': '_source: { excludes: ["note"] } })' }),
      'lossy',
      ['easy', 'hard', 'null'],
      '_source',
    ],
    [
      'a new required field',
      schema({ added: 'Int' }),
      'impossible',
      ['easy', 'hard', 'null'],
      '@default',
    ],
    ['an optional field made required', schema({ note: 'Text' }), 'impossible', ['null'], 'Text?'],
    ['the same inside a list', schema({}, { part: 'n Int' }), 'impossible', ['hard'], 'Int?'],
    [
      'a removed enum value in use',
      schema({}, { values: 'ON' }),
      'impossible',
      ['hard'],
      'keep the value',
    ],
    ['text that is no number', schema({ code: 'Int' }), 'impossible', ['hard'], 'Correct'],
    [
      'text that is no address',
      schema({ code: 'Ip' }),
      'impossible',
      ['easy', 'hard', 'null'],
      'Correct',
    ],
    ['a day that does not exist', schema({ code: 'DateTime' }), 'impossible', ['hard'], 'Correct'],
    ['a number out of range', schema({ big: 'Int' }), 'impossible', ['hard'], 'Correct'],
    ['text too long for a keyword', schema({ note: 'String?' }), 'impossible', ['hard'], 'Text'],
    [
      'a changed id',
      schema({ code: 'Keyword @id' }, { id: 'id Keyword' }),
      'impossible',
      ['easy', 'hard', 'null'],
      'export',
    ],
  ])('%s is refused with counts and the way out', async (_, after, severity, ids, fix) => {
    const error = await failureOf(place.push(after, { acceptDataLoss: severity === 'impossible' }))

    expect(error.code).toBe('SYNC_REFUSED')
    const [change, ...others] = error.meta.plan.models[0].changes.filter((one) => one.fix)
    expect(others).toEqual([])
    expect(change).toMatchObject({
      class: severity,
      rows: ids.length,
      fix: expect.stringContaining(fix),
    })
    expect(change.sampleIds.toSorted()).toEqual(ids)
    expect(error.message).toContain(`(${ids.length} row`)
    expect(error.message).toContain(change.fix)
    expect([await place.indexes(), await place.hits()]).toEqual(stored)
  })

  test.each([
    ['a lossy change', schema({ price: 'Int' }), '--accept-data-loss'],
    ['a rename', schema({ code: 'Keyword @map("other")' }), 'es-schema push'],
    [
      'a new stored name of an enum value',
      schema({}, { values: 'ON @map("on")\nOFF' }),
      'es-schema push',
    ],
  ])('connecting leaves %s to push', async (_, after, advice) => {
    const error = await failureOf(place.client(after).$connect())
    expect(error).toMatchObject({ code: 'SYNC_REFUSED', message: expect.stringContaining(advice) })
    expect([await place.indexes(), await place.hits()]).toEqual(stored)
  })

  test('one refused model stops the others too', async () => {
    await failureOf(place.push(`model Another {\n id String @id\n}\n${schema({ price: 'Int' })}`))
    expect(await place.indexes()).toEqual(stored[0])
  })

  test('goes ahead with consent, and keeps the old index until prune', async () => {
    const after = schema({
      price: 'Int',
      tags: 'Keyword',
      hidden: '',
      at: 'DateTime @format("yyyy-MM-dd")',
    })
    const es = place.client(after)
    await es.$schema.push({ acceptDataLoss: true })

    const { hidden, ...hard } = ROWS[1]
    expect((await place.sources())[1]).toEqual({ ...hard, price: -1, tags: 'a', at: '2020-01-01' })
    const old = `${place.name}_v1`
    expect((await hitsOf(old)).map((hit) => hit._source)).toEqual(ROWS)
    expect((await place.indexes())[old].settings).toMatchObject({
      'index.hidden': 'true',
      'index.blocks.write': 'true',
    })
    expect((await http('GET', `/${place.prefix}*/_count`)).body.count).toBe(3)
    expect((await es.$schema.status()).models[0].kept).toMatchObject([{ index: old, rows: 3 }])
    expect(await es.$schema.prune()).toEqual({ dropped: [old] })
    await place.expectTidy()
  })
})

test('a removed field is kept on connect, through a rebuild too, until push drops it', async () => {
  const place = await indexWith(
    item('n Int; note Text @analyzer(mine)', 'analyzer mine {\n tokenizer = standard\n}'),
    [{ id: 'a', n: 1, note: 'kept' }],
  )
  for (const type of ['Int', 'Keyword', 'Keyword']) {
    const es = place.client(item(`n ${type}`))
    await es.$connect()
    expect(es.warnings).toEqual([expect.stringContaining('`note` has left the schema')])
  }
  expect(await place.sources()).toEqual([{ id: 'a', n: '1', note: 'kept' }])
  expect((await place.live()).mappings.properties.note).toEqual({ type: 'text', analyzer: 'mine' })

  expect((await failureOf(place.push(item('n Keyword')))).code).toBe('SYNC_REFUSED')
  await place.push(item('n Keyword'), { acceptDataLoss: true })
  expect(await place.sources()).toEqual([{ id: 'a', n: '1' }])
  expect((await place.plan(item('n Keyword'))).action).toBe('none')
})

test('@renamedFrom that comes a deploy late merges the two fields, with consent where both have a value', async () => {
  const place = await indexWith(item('hits Int?'), [
    { id: 'both', hits: 1 },
    { id: 'old', hits: 2 },
  ])
  const { item: model } = place.client(item('views Int?'))
  await model.create({ data: { id: 'new', views: 3 } })
  await model.update({ where: { id: 'both' }, data: { views: 4 } })
  const after = item('views Int? @renamedFrom("hits")')

  expect((await place.plan(after)).changes).toMatchObject([{ class: 'lossy', sampleIds: ['both'] }])
  await place.push(after, { acceptDataLoss: true })
  expect((await place.sources()).map(({ views }) => views)).toEqual([1, 3, 2])
})

test('an id changes its type only where its text stays the same', async () => {
  const place = await indexWith(item(), [{ id: '7' }, { id: '007' }])
  const after = 'model Item {\n id Int @id\n}'
  expect((await place.plan(after)).changes).toMatchObject([
    { class: 'impossible', sampleIds: ['007'] },
  ])

  await http('DELETE', `/${place.name}/_doc/007`)
  expect(await place.client(after).item.findUnique({ where: { id: 7 } })).toEqual({ id: 7 })
})
