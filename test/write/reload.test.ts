import { beforeEach, expect, test } from 'vitest'
import { clientFor, failureOf, http } from '../support/client.js'

const es = clientFor(`
  model City {
    id      String  @id
    country Keyword @default("NO") @routing
    people  Int     @default(0)
  }`)
const { city } = es
const ids = async () => (await city.findMany()).map(({ id }) => id).sort()
const indexCount = async () =>
  Object.keys((await http('GET', `/${es.prefix}city*/_alias?expand_wildcards=all`)).body).length

beforeEach(async () => {
  await city.deleteMany()
  await city.create({ data: { id: 'old' } })
})

test('the old rows serve until the new ones replace them, all at once', async () => {
  async function* data() {
    yield { id: 'a' }
    expect(await ids()).toEqual(['old'])
    yield { id: 'old', country: 'SE' }
  }
  expect(await city.reload({ data: data() })).toEqual({ count: 2 })
  expect(await city.findMany({ orderBy: { id: 'asc' } })).toMatchObject([
    { id: 'a' },
    { id: 'old', country: 'SE' },
  ])
  expect(await city.reload({ data: [] })).toEqual({ count: 0 })
  expect([await ids(), await indexCount()]).toEqual([[], 1])
})

test('every bad row is reported, and the old data stays', async () => {
  const data = [{ id: 'a', people: 'x' }, { id: 'b' }, { people: 1 }].values()
  expect(await failureOf(city.reload({ data }))).toMatchObject({
    code: 'BULK_FAILED',
    message: expect.stringContaining('2 rows failed, so the old data still serves'),
    meta: { count: 0, failures: [{ position: 0 }, { position: 2 }] },
  })
  expect([await ids(), await indexCount()]).toEqual([['old'], 1])
})

test('an input that throws leaves the old data', async () => {
  const broken = new Error('The file ends early.')
  function* data() {
    yield { id: 'a' }
    throw broken
  }
  expect(await failureOf(city.reload({ data: data() }))).toBe(broken)
  expect([await ids(), await indexCount()]).toEqual([['old'], 1])
})

test('a write made meanwhile is a conflict, unless it may be discarded', async () => {
  async function* data() {
    yield { id: 'new' }
    await city.save({ data: { id: 'meanwhile' } })
  }
  expect((await failureOf(city.reload({ data: data() }))).code).toBe('CONFLICT')
  expect(await ids()).toEqual(['meanwhile', 'old'])
  await city.reload({ data: data(), discardWrites: true })
  expect(await ids()).toEqual(['new'])
})
