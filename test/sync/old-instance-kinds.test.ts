import { beforeAll, describe, expect, test } from 'vitest'
import { idsOf } from '../read/rows.js'
import { failureOf } from '../support/client.js'
import { requireVectors, server } from '../support/server-features.js'
import { indexWith, item } from './support/indexes.js'

async function expectDrift(call, field) {
  expect(await failureOf(call)).toMatchObject({ code: 'SCHEMA_DRIFT', meta: { field } })
}

/** A client that was running before the pushes. */
async function oldAfter(before, ...later) {
  const place = await indexWith(before)
  const old = place.client(before).item
  await old.count()
  for (const schema of later) await place.push(schema, { acceptDataLoss: true })
  return { place, old }
}

describe('after one rebuild that changes many fields', () => {
  const before = item(
    'f Float; at DateTime; json Json?; gone Int?; kept Int; parts Part[]',
    'type Part {\n n Int\n}',
  )
  const partly = (rest) =>
    item(
      `f Int; at DateTime @mapping({ type: "date_nanos" }); json Json[]; parts Part[]; ${rest}`,
      'type Part {\n n Int\n more Int\n}',
    )
  const select = { id: true }
  const page = { orderBy: { at: 'asc' }, pageSize: 1, select }
  let place, old, after

  beforeAll(async () => {
    place = await indexWith(before)
    old = place.client(before).item
    const row = (id, f) => ({ id, f, at: new Date(f * 1e9), json: { f }, kept: f })
    await old.createMany({ data: [row('a', 2), row('b', 5)] })
    after = (await old.paginate(page)).pageInfo.nextCursor
    await place.push(partly('kept Int'), { acceptDataLoss: true })
    await place.push(partly('gone Int @renamedFrom("kept")'))
  })

  test('omitting a removed field does not hide the one that has its name now', async () => {
    const omit = { gone: true, json: true }
    expect((await old.findMany({ omit })).map(({ kept }) => kept)).toEqual([2, 5])
  })

  test('a Json that has become a list is neither read nor written', async () => {
    await expectDrift(old.findMany({ select: { json: true } }), 'json')
    await expectDrift(old.updateMany({ data: { json: [1] } }), 'json')
  })

  test('a cursor outlives a change to nanoseconds', async () => {
    expect(idsOf((await old.paginate({ ...page, after })).items)).toEqual(['b'])
  })

  test('a Float that is now whole has intervals with fractions, but no such results', async () => {
    const groups = await old.groupBy({ by: [{ field: 'f', interval: 1.5 }] })
    expect(groups).toEqual([{ f: 1.5 }, { f: 4.5 }])
    const args = { where: { id: 'b' }, data: { f: { divide: 2 } } }
    await expectDrift(old.update({ ...args, select }), 'f')
    await expectDrift(old.updateMany(args), 'f')
  })

  test('an element is removed without the field that it now requires', async () => {
    const where = { id: 'a' }
    const parts = [1, 2].map((n) => ({ n, more: 7 }))
    await place.client(partly('gone Int')).item.update({ where, data: { parts } })
    await old.update({ where, data: { parts: { remove: { n: 1 } } }, select })
    expect((await place.sources())[0].parts).toEqual([parts[1]])
  })
})

describe.concurrent('keys', () => {
  test.each([
    ['routing value', 'id String @id\n kind Kind @routing'],
    ['part of the id', 'id String\n kind Kind\n @@id([id, kind])'],
  ])('no row is named by an enum with other stored names as a %s', async (_, fields) => {
    const schema = (map) => `enum Kind {\n A ${map}\n}\nmodel Item {\n ${fields}\n}`
    const { old, place } = await oldAfter(schema(''), schema('@map("a")'))
    await expectDrift(old.save({ data: { id: 'x', kind: 'A' } }), 'kind')
    expect(await place.sources()).toEqual([])
  })

  const unstored = 'model Item {\n id String @id(stored: false)\n code Keyword\n}'

  test('an unstored id does not stand in for another field that has become the id', async () => {
    const { old } = await oldAfter(unstored, 'model Item {\n code Keyword @id\n}')
    await expectDrift(old.save({ data: { id: 'x', code: 'y' } }), 'id')
  })

  test('an unstored id is written to the id of the index, under any name', async () => {
    const place = await indexWith(
      'model Item {\n key String @id @default(uuid())\n code Keyword\n}',
    )
    const other = place.client(unstored, { sync: 'manual' }).item
    await other.create({ data: { id: 'x', code: 'y' } })
    expect(await place.sources()).toEqual([{ key: 'x', code: 'y' }])
    expect(await other.findMany({ where: { id: 'x' } })).toEqual([{ id: 'x', code: 'y' }])
  })
})

test.concurrent('vectors are not searched by another similarity', async (context) => {
  await requireVectors(context)
  const schema = (similarity) => item(`v Vector @dims(2, similarity: ${similarity})`)
  const { old } = await oldAfter(schema('cosine'), schema('l2_norm'))
  await old.create({ data: { id: 'a', v: [3, 4] } })
  await expectDrift(old.search({ knn: { field: 'v', vector: [1, 0], k: 1 } }), 'v')
})

describe('fields that depend on others', () => {
  const hasRuntimeFields = server.engine === 'elasticsearch'
  const code = hasRuntimeFields ? `code Keyword? @runtime("emit(doc['kind'].value)")` : ''
  const common = `all Text @searchOnly; words Text @searchOnly; kind Kind; ${code}`
  const types = (map) => `enum Kind {\n A ${map}\n}\ntype Note {\n text Text @copyTo(words)\n}`
  const row = { id: 'x', a: 'one', b: 'two', kind: 'A', note: { text: 'three' }, owner: 'o' }
  let old

  beforeAll(async () => {
    const before = item(
      `a Text @copyTo(all); b Text; note Note; owner Keyword; ${common}`,
      types(''),
    )
    const after = item(
      `a Text; b Text @copyTo(all); memo Note @renamedFrom("note"); owner Keyword?; ${common}`,
      types('@map("a")'),
    )
    const place = await indexWith(before, [row])
    old = place.client(before).item
    await old.count()
    await place.push(after)
    const data = { id: 'y', a: '', b: '', kind: 'A', memo: { text: 'four' } }
    await place.client(after).item.create({ data, refresh: true })
  })

  test('a catch-all with other sources selects no rows to delete, but a renamed source is the same', async () => {
    await expectDrift(old.deleteMany({ where: { all: { match: 'two' } } }), 'all')
    const where = { words: { match: 'three' } }
    expect(await old.updateMany({ where, data: { a: 'one' } })).toEqual({ count: 1 })
  })

  test.runIf(hasRuntimeFields)(
    'a runtime field refuses values that are stored otherwise',
    async () => {
      await expectDrift(old.deleteMany({ where: { code: { not: 'A' } } }), 'code')
    },
  )

  test('a required field has no group of nulls', async () => {
    await expectDrift(old.groupBy({ by: ['owner'] }), 'owner')
  })
})

test('an enum value that was stored without a push is read by the schema that has it', async () => {
  const schema = (more) => item('kind Kind', `enum Kind {\n A\n ${more}\n}`)
  const rows = [{ id: 'x', kind: 'B' }]
  const place = await indexWith(schema(''), rows)
  expect(await place.client(schema('B'), { sync: 'manual' }).item.findMany()).toEqual(rows)
})
