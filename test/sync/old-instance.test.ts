import { raw } from 'es-schema/runtime'
import { describe, expect, test } from 'vitest'
import { collect, idsOf, requestsOf } from '../read/rows.js'
import { failureOf, http } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { indexWith, item, numbered } from './support/indexes.js'

const STATUS = 'enum Status {\n ACTIVE\n GONE\n}'

/**
 * Changes an index from one schema to the next. `olds` are two clients of the first schema: one that
 * has been running, and one that starts after the change.
 */
async function deploy(before, rows, after, args = {}) {
  const place = await indexWith(before)
  const running = place.client(before)
  await running.item.createMany({ data: rows })
  await running.item.count()
  const [plan] = (await place.push(after, args)).models
  const breaking = plan.changes.filter((change) => change.breaking).map(({ path }) => path)
  // In "smooth", connecting would bring a removed field back.
  const started = place.client(before, { sync: args.acceptDataLoss ? 'verify' : 'smooth' })
  return {
    place,
    breaking,
    running,
    olds: [running.item, started.item],
    next: place.client(after).item,
  }
}

async function expectDrift(call, field) {
  expect(await failureOf(call)).toMatchObject({
    code: 'SCHEMA_DRIFT',
    meta: { field },
    message: expect.stringMatching(new RegExp(`\`${field}\`.*es-schema push`, 's')),
  })
}

describe.concurrent('where only the stored form differs, an old instance keeps working', () => {
  test.each([
    ['String', 'Keyword'],
    ['Keyword', 'String'],
  ])('%s to %s', async (from, to) => {
    const rows = ['keep', 'Drop me', 'drop'].map((s, at) => ({ id: `r${at}`, s }))
    const { olds, next } = await deploy(item(`s ${from}`), rows, item(`s ${to}`))
    for (const old of olds) {
      await next.saveMany({ data: rows })
      await next.refresh()
      expect(idsOf(await old.findMany({ orderBy: { s: 'desc' } }))).toEqual(['r0', 'r2', 'r1'])
      expect(await old.deleteMany({ where: { s: { not: 'keep' } } })).toEqual({ count: 2 })
      expect(await old.groupBy({ by: 's', _count: true })).toEqual([{ s: 'keep', _count: 1 }])
    }
  })

  test('a date format', async () => {
    const at = new Date('2026-03-04T05:06:07Z')
    const schema = (format) => item(`at DateTime @format("${format}")`)
    const { olds, next, breaking } = await deploy(
      schema('epoch_second'),
      [{ id: 'a', at }],
      schema('epoch_millis'),
    )
    expect(breaking).toEqual([])
    for (const [id, old] of olds.entries()) {
      await old.create({ data: { id: `o${id}`, at } })
      expect(await next.findUnique({ where: { id: `o${id}` } })).toEqual({ id: `o${id}`, at })
      expect(await old.findUnique({ where: { id: 'a' } })).toEqual({ id: 'a', at })
    }
  })

  test('a rename of a field, of one inside an object, and of the stored name of an enum value', async () => {
    const schema = (hits, city, gone) =>
      item(
        `${hits}; place Place; status Status`,
        `enum Status {\n ACTIVE\n GONE ${gone}\n}\ntype Place {\n ${city}\n}`,
      )
    const row = { id: 'a', hits: 1, place: { city: 'Oslo' }, status: 'GONE' }
    const { olds, next, breaking } = await deploy(
      schema('hits Int', 'city Keyword', ''),
      [row],
      schema('views Int @renamedFrom("hits")', 'city Keyword @map("town")', '@map("gone")'),
    )
    // The order of an enum is that of its stored names.
    expect(breaking).toEqual(['status'])
    for (const old of olds) {
      await old.save({ data: row })
      expect(
        await old.update({ where: { id: 'a', hits: 1 }, data: { hits: { increment: 2 } } }),
      ).toEqual({ ...row, hits: 3 })
      expect(await old.count({ where: { hits: 3, place: { city: 'Oslo' }, status: 'GONE' } })).toBe(
        1,
      )
      expect(await next.findUnique({ where: { id: 'a' } })).toMatchObject({
        views: 3,
        status: 'GONE',
      })
      await expectDrift(old.deleteMany({ where: { NOT: raw({ term: { hits: 3 } }) } }), 'hits')
    }
  })

  test('two renames, after which the first name is given to a new field', async () => {
    const place = await indexWith(item('a Int'), [{ id: 'x', a: 1 }])
    const running = place.client(item('a Int')).item
    await running.count()
    await place.push(item('b Int @renamedFrom("a")'))
    await place.push(item('c Int @renamedFrom("b")'))
    await place.push(item('c Int; a Int @default(7)'))
    for (const old of [running, place.client(item('a Int')).item])
      await old.update({ where: { id: 'x' }, data: { a: { increment: 1 } } })
    expect(await place.sources()).toEqual([{ id: 'x', a: 7, c: 3 }])
  })

  test('a wider number, until a value needs the width', async () => {
    const { olds, next } = await deploy(item('n Int'), [{ id: 'a', n: 5 }], item('n Float'))
    await next.create({ data: { id: 'b', n: 1.5 }, refresh: true })
    for (const old of olds) {
      expect(await old.findMany({ where: { n: { gt: 2 } } })).toEqual([{ id: 'a', n: 5 }])
      await expectDrift(old.findMany(), 'n')
      await expectDrift(old.update({ where: { id: 'b' }, data: { n: { increment: 1 } } }), 'n')
    }
    expect(await next.findUnique({ where: { id: 'b' } })).toEqual({ id: 'b', n: 1.5 })
  })

  test('a rename of the index', async () => {
    const after =
      'model Item {\n id String @id\n n Int\n @@map("things")\n @@renamedFrom("item")\n}'
    const { olds, next } = await deploy(item('n Int'), [{ id: 'a', n: 1 }], after)
    for (const [n, old] of olds.entries()) {
      await old.create({ data: { id: `o${n}`, n } })
      expect(await old.count()).toBe(n + 2)
    }
    expect(await next.count()).toBe(3)
  })
})

describe.concurrent('what cannot be followed is refused, and changes nothing', () => {
  test('a number that has become text', async () => {
    const rows = [5, 9, 100].map((n) => ({ id: `r${n}`, n }))
    const { olds, next, running, breaking } = await deploy(item('n Int'), rows, item('n Keyword'))
    expect(breaking).toEqual(['n'])
    for (const old of olds) {
      await expectDrift(old.deleteMany({ where: { n: { lt: 20 } } }), 'n')
      await expectDrift(old.count({ where: { n: { lt: 0 } } }), 'n')
      await expectDrift(old.aggregate({ _sum: { n: true } }), 'n')
      await expectDrift(old.findMany({ orderBy: { n: 'asc' } }), 'n')
      expect(await old.save({ data: { id: 'r5', n: 6 } })).toEqual({ id: 'r5', n: 6 })
      // A mistake is still the caller's.
      expect((await failureOf(old.count({ where: { n: 'x' } }))).code).toBe('VALIDATION')
    }
    await running.item.refresh()
    expect((await next.findMany()).map(({ n }) => n)).toEqual(['100', '6', '9'])
    expect(running.warnings).toEqual([
      expect.stringMatching(/`n` is Keyword in the index, but Int/),
    ])
  })

  test('a new enum value, in the rows that have it', async () => {
    const schema = (more) => item('status Status; n Int', `enum Status {\n ACTIVE\n ${more}\n}`)
    const rows = [{ id: 'a', status: 'ACTIVE', n: 0 }]
    const { olds, next, breaking } = await deploy(schema(''), rows, schema('PAUSED'))
    expect(breaking).toEqual(['status'])
    await next.create({ data: { id: 'b', status: 'PAUSED', n: 0 }, refresh: true })
    for (const old of olds) {
      expect(await old.findMany({ where: { status: 'ACTIVE' } })).toEqual(rows)
      await expectDrift(old.findMany(), 'status')
      await expectDrift(collect(old.stream()), 'status')
      await expectDrift(old.update({ where: { id: 'b' }, data: { n: 1 } }), 'status')
      await expectDrift(old.delete({ where: { id: 'b' } }), 'status')
    }
    expect(await next.findUnique({ where: { id: 'b' } })).toMatchObject({ n: 0 })
  })

  test('a removed field', async () => {
    const rows = [{ id: 'a', email: 'a@b', n: 1 }]
    const { olds } = await deploy(item('email Keyword?; n Int'), rows, item('n Int'), {
      acceptDataLoss: true,
    })
    for (const [n, old] of olds.entries()) {
      await expectDrift(old.deleteMany({ where: { email: null } }), 'email')
      await expectDrift(old.findMany(), 'email')
      await expectDrift(
        old.createMany({
          data: [
            { id: 'ok', n },
            { id: 'b', email: 'x', n },
          ],
        }),
        'email',
      )
      expect(await old.create({ data: { id: `o${n}`, n } })).toEqual({
        id: `o${n}`,
        email: null,
        n,
      })
      expect(await old.findMany({ omit: { email: true } })).toHaveLength(n + 2)
    }
  })

  test('another analyzer in a write, a normalizer anywhere, and words that are gone', async () => {
    const rows = [{ id: 'a', body: 'running', code: 'ABC', title: 'Hello there' }]
    const after = item(
      'body String @analyzer(english); code Keyword @normalizer(lowercase); title Keyword',
    )
    const { olds } = await deploy(item('body String; code Keyword; title String'), rows, after)
    for (const old of olds) {
      await expectDrift(old.deleteMany({ where: { body: { match: 'run' } } }), 'body')
      await expectDrift(old.count({ where: { code: 'abc' } }), 'code')
      await expectDrift(old.count({ where: { title: { match: 'hello' } } }), 'title')
      await expectDrift(old.search({ query: 'hello' }), 'title')
      expect((await old.search({ query: { text: 'running', fields: { body: true } } })).total).toBe(
        1,
      )
      expect(await old.deleteMany({ where: { body: 'run' } })).toEqual({ count: 0 })
    }
  })

  test('a limit on the length of indexed values', async () => {
    const rows = [
      { id: 'a', s: 'a long value' },
      { id: 'b', s: 'ab' },
    ]
    const { olds } = await deploy(
      item('s Keyword'),
      rows,
      item('s Keyword @mapping({ ignore_above: 5 })'),
    )
    for (const old of olds) {
      expect(await old.count({ where: { s: 'ab' } })).toBe(1)
      await expectDrift(old.count({ where: { s: 'a long value' } }), 's')
      await expectDrift(old.deleteMany({ where: { s: { not: { startsWith: 'a' } } } }), 's')
    }
  })

  test('new routing, by id', async () => {
    const schema = (routing) =>
      item(`tenant Keyword ${routing}; @@settings({ number_of_shards: 3 })`)
    const { olds } = await deploy(schema(''), [{ id: 'a', tenant: 't' }], schema('@routing'))
    for (const old of olds) {
      await expectDrift(old.findUnique({ where: { id: 'a' } }), 'tenant')
      await expectDrift(old.save({ data: { id: 'a', tenant: 'u' } }), 'tenant')
      await expectDrift(old.updateMany({ data: { tenant: 'u' } }), 'tenant')
      expect(await old.findMany()).toEqual([{ id: 'a', tenant: 't' }])
    }
  })
})

describe.concurrent('fields that an old instance does not know', () => {
  test('a save keeps their values, at any depth, and refuses where it cannot', async () => {
    const schema = (more) =>
      item(`n Int; place Place; notes Place[]; ${more}`, `type Place {\n city Keyword\n ${more}\n}`)
    const row = { id: 'a', n: 1, place: { city: 'Oslo' }, notes: [{ city: 'x' }, { city: 'y' }] }
    const { olds, next, breaking } = await deploy(schema(''), [row], schema('email Keyword?'))
    expect(breaking).toEqual([])
    const notes = [
      { city: 'x', email: 'x@' },
      { city: 'y', email: 'y@' },
    ]
    const filled = { ...row, email: 'a@', place: { city: 'Oslo', email: 'p@' }, notes }
    for (const old of olds) {
      await next.save({ data: filled })
      await old.save({
        data: { ...row, n: 2, place: { city: 'Rome' }, notes: row.notes.toReversed() },
      })
      await old.saveMany({ data: [await old.findUnique({ where: { id: 'a' } })] })
      await expectDrift(old.save({ data: { ...row, notes: [{ city: 'z' }] } }), 'notes.email')
      await expectDrift(
        old.update({ where: { id: 'a' }, data: { place: { city: 'z' } } }),
        'place.email',
      )
      await expectDrift(old.save({ data: row, externalVersion: 99 }), 'email')
      await expectDrift(old.reload({ data: [row] }), 'email')
      expect(await next.findUnique({ where: { id: 'a' } })).toEqual({
        ...filled,
        ...{ n: 2, place: { city: 'Rome', email: 'p@' }, notes: notes.toReversed() },
      })
    }
  })

  test('a save does not undo a write that comes between its read and its own', async () => {
    const { place, next } = await deploy(
      item('n Int'),
      [{ id: 'a', n: 1 }],
      item('n Int; email Keyword?'),
    )
    await using proxy = await startFaultProxy()
    const old = place.client(item('n Int'), { url: proxy.url }).item
    await old.count()
    void proxy.once(
      /_bulk/,
      async () => void (await next.update({ where: { id: 'a' }, data: { email: 'late' } })),
    )
    await old.save({ data: { id: 'a', n: 2 } })
    expect(await next.findUnique({ where: { id: 'a' } })).toEqual({ id: 'a', n: 2, email: 'late' })
  })

  test('new rows get their defaults', async () => {
    const more =
      'status Status @default(ACTIVE); createdAt DateTime @default(now()); key Keyword @default(uuid())'
    const { olds, next, place, breaking } = await deploy(
      item('n Int'),
      [],
      item(`n Int; ${more}`, STATUS),
    )
    expect(breaking).toEqual([])
    for (const [n, old] of olds.entries()) {
      await old.create({ data: { id: `c${n}`, n } })
      await old.save({ data: { id: `s${n}`, n } })
      await old.upsert({ where: { id: `u${n}` }, create: { n }, update: {} })
      await old.createMany({ data: [{ id: `m${n}`, n }] })
    }
    const filled = { status: 'ACTIVE', createdAt: expect.any(String), key: expect.any(String) }
    expect(await place.sources()).toMatchObject(Array(8).fill(filled))
    expect(await next.deleteMany({ where: { status: { not: 'ACTIVE' } } })).toEqual({ count: 0 })
  })

  test('no row is made without one that is required', async () => {
    const { olds, breaking } = await deploy(item('n Int'), [], item('n Int; owner Keyword'))
    expect(breaking).toEqual(['owner'])
    for (const old of olds) await expectDrift(old.create({ data: { id: 'a', n: 1 } }), 'owner')
  })

  test('but a schema that has dropped one goes on making rows, unless the index is not its own', async () => {
    const place = await indexWith(item('n Int; owner Keyword'), [{ id: 'a', n: 1, owner: 'o' }])
    await place
      .client(item('n Int'))
      .item.saveMany({ data: ['a', 'b'].map((id) => ({ id, n: 2 })) })
    await expectDrift(
      place.client(item('n Int; @@external')).item.create({ data: { id: 'c', n: 3 } }),
      'owner',
    )
    expect(await place.sources()).toEqual([
      { id: 'a', n: 2, owner: 'o' },
      { id: 'b', n: 2 },
    ])
  })

  test('they are kept from the moment that a background sync lets them be written', async () => {
    const place = await indexWith(item('n Int'), [{ id: 'a', n: 1 }])
    const old = place.client(item('n Int')).item
    await old.count()
    await using proxy = await startFaultProxy()
    const next = place.client(item('n BigInt; email Keyword?'), {
      url: proxy.url,
      sync: { mode: 'smooth', background: true },
    })
    void proxy.once(/_reindex/, async () => {
      await next.item.update({ where: { id: 'a' }, data: { email: 'early' } })
      await old.save({ data: { id: 'a', n: 2 } })
    })
    await next.$connect()
    await next.$schema.settled()
    expect(await place.sources()).toEqual([{ id: 'a', n: 2, email: 'early' }])
  })

  test('they are filled from the moment that the rows are being rewritten', async () => {
    const place = await indexWith(item('n Int'), numbered(3))
    const old = place.client(item('n Int')).item
    await old.count()
    await using proxy = await startFaultProxy()
    void proxy.once(
      /_update_by_query/,
      async () => void (await old.create({ data: { id: 'late', n: 1 } })),
    )
    await place
      .client(item('n Int; at DateTime @default(now())'), { url: proxy.url })
      .$schema.push()
    expect(await place.sources()).toMatchObject(Array(4).fill({ at: expect.any(String) }))
  })
})

describe.concurrent('a call that is under way', () => {
  const [before, after] = [item('hits Int'), item('views Int @renamedFrom("hits")')]
  const rows = numbered(30, (hits) => ({ hits }))

  test('a stream goes on, with each row once', async () => {
    const place = await indexWith(before, rows)
    const seen = []
    const args = { where: { hits: { gte: 5 } }, orderBy: { hits: 'asc' }, batchSize: 4 }
    for await (const row of place.client(before).item.stream(args))
      if (seen.push(row) === 2) await place.push(after)
    expect(seen).toEqual(rows.slice(5))
  })

  test('a writer sends its waiting rows in the new form, and in their order', async () => {
    const place = await indexWith(before)
    const writer = place.client(before).item.writer({ interval: 600_000 })
    await writer.create({ data: { id: 'a', hits: 1 } })
    await writer.update({ where: { id: 'a' }, data: { hits: { multiply: 10 } } })
    await place.push(after)
    await writer.update({ where: { id: 'a' }, data: { hits: { increment: 1 } } })
    expect(await writer.close()).toEqual({ count: 3 })
    expect(await place.sources()).toEqual([{ id: 'a', views: 11 }])
  })

  test('an updateMany changes each row once, by the filter that it was given', async () => {
    const place = await indexWith(before, rows)
    await using proxy = await startFaultProxy()
    const old = place.client(before, { url: proxy.url }).item
    void proxy.once(/_bulk/, async () => void (await place.push(after)))
    const args = { where: { hits: { lt: 10 } }, data: { hits: { increment: 1 } } }
    const updating = old.updateMany(args)
    args.where.hits.lt = 1000
    expect(await updating).toEqual({ count: 10 })
    expect((await place.sources()).map(({ views }) => views)).toEqual(
      rows.map(({ hits }) => hits + Number(hits < 10)),
    )
  })
})

test.each(['smooth', 'verify'])(
  'in %s, an old instance connects, and hears what no longer fits',
  async (sync) => {
    const before = item('n Int; hits Int')
    const { place } = await deploy(before, [], item('n Keyword; views Int @renamedFrom("hits")'))
    const es = place.client(before, { sync })
    await es.item.count()
    expect(es.warnings).toEqual([
      expect.stringMatching(
        /SCHEMA_DRIFT: `n` is Keyword in the index, but Int in this client's schema\. A revert/,
      ),
    ])
  },
)

test('a client follows the index back after a rollback', async () => {
  const { place, running } = await deploy(item('n Int'), [{ id: 'a', n: 5 }], item('n Keyword'))
  await expectDrift(running.item.count({ where: { n: 5 } }), 'n')
  await place.push(item('n Int'))
  expect(await running.item.count({ where: { n: 5 } })).toBe(1)
})

test.each(['smooth', 'verify', 'manual'])('in %s, no call costs an extra request', async (sync) => {
  const { place } = await deploy(item('n Int'), [{ id: 'a', n: 5 }], item('n Int; more Int?'))
  for (const schema of [item('n Int; more Int?'), item('n Int')]) {
    const es = place.client(schema, { sync, refresh: false })
    await es.item.update({ where: { id: 'a' }, data: { n: 5 } })
    const requests = await requestsOf(es, async () => {
      await es.item.count()
      await es.item.findUnique({ where: { id: 'a' } })
      await es.item.update({ where: { id: 'a' }, data: { n: 5 } })
    })
    expect(requests.map(({ path }) => path.split('/').at(-1))).toEqual([
      '_search',
      '_mget',
      '_bulk',
    ])
  }
})

describe.concurrent("names other than the model's own", () => {
  const rows = [5, 100].map((n) => ({ id: `r${n}`, n }))

  test('a pattern is refused a field that its indexes define differently', async () => {
    const place = await indexWith(item('n Int'))
    const old = place.client(item('n Int')).item
    await old.withIndex('t-a').createMany({ data: rows })
    const all = old.withIndex('t-*')
    expect(await all.count({ where: { n: { lt: 20 } } })).toBe(1)
    await place
      .client(item('n Keyword'))
      .item.withIndex('t-b')
      .create({ data: { id: 'x', n: '100' }, refresh: true })
    await expectDrift(all.count({ where: { n: { lt: 20 } } }), 'n')
    expect(await all.count()).toBe(3)
    await place.push(item('n Keyword'), { index: 't-a' })
    expect(await all.findMany()).toHaveLength(3)
    await expectDrift(old.withIndex(['t-a']).count({ where: { n: { lt: 20 } } }), 'n')
  })

  test("someone else's alias is fenced too, and may be moved", async () => {
    const place = await indexWith(item('n Int'), rows)
    const { prefix } = place
    const point = (actions) => http('POST', '/_aliases', { actions })
    await point([{ add: { index: `${prefix}item_v1`, alias: `${prefix}current` } }])
    const old = place.client(item('n Int'), { sync: 'manual' }).item
    const current = old.withIndex('current')
    expect(await current.count({ where: { n: { lt: 20 } } })).toBe(1)
    await place.push(item('n Keyword'))
    await expectDrift(current.count({ where: { n: { lt: 0 } } }), 'n')

    await place.push(item('n Int'), { index: 'other' })
    await point([
      { remove: { index: `${prefix}item_v2`, alias: `${prefix}current` } },
      { add: { index: `${prefix}other_v1`, alias: `${prefix}current` } },
    ])
    await current.create({ data: { id: 'moved', n: 1 }, refresh: true })
    expect(await old.withIndex('other').findMany()).toEqual([{ id: 'moved', n: 1 }])
  })
})
