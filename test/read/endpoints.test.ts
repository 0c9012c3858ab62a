import { toJson } from 'es-schema/runtime'
import { zodSchemas } from 'es-schema/zod'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { clientFor, schemaOf } from '../support/client.js'

const TEXT = `
enum Status {
  DRAFT
  LIVE
}
type Author {
  name Keyword
  age  Int?
}
model Post {
  id      String   @id
  title   String
  body    Text?
  status  Status   @default(DRAFT)
  tags    Keyword[]
  views   Int      @default(0)
  rating  Float?
  size    BigInt?
  price   Decimal? @scale(2)
  pinned  Boolean  @default(false)
  at      DateTime?
  page    Int?
  author  Author?
  editors Author[]
  secret  Keyword?
  file    Bytes?
  data    Json?
}`
const schemas = zodSchemas({ format: 1, schema: schemaOf(TEXT) })
const queryParams = schemas.queryParams()
const Params = queryParams('post', {
  where: `title body status tags views rating size price pinned at page author.name editors.name
    editors.age`.split(/\s+/),
  orderBy: ['views', 'author.age', '_score'],
  query: true,
  maxPageSize: 50,
})

const BIG = 2n ** 62n + 1n
const es = clientFor(TEXT)
await es.post.createMany({
  data: [
    {
      id: 'a',
      title: 'One, two',
      status: 'LIVE',
      tags: ['x'],
      views: 1,
      size: BIG,
      price: '9.90',
      author: { name: 'Ann', age: 30 },
      page: 2,
    },
    {
      id: 'b',
      title: 'Three',
      body: 'Typed search',
      tags: ['x', 'y'],
      views: 5,
      size: BIG - 1n,
      at: '2026-03-01',
      editors: [
        { name: 'Bo', age: 20 },
        { name: 'Cy', age: 50 },
      ],
    },
    {
      id: 'c',
      title: 'Four',
      views: 9,
      rating: 0.5,
      pinned: true,
      author: { name: 'Di', age: 40 },
    },
  ],
})

test.each([
  ['', 'abc'],
  ['?status=&views[gte]=&query=', 'abc'],
  ['status=LIVE', 'a'],
  ['status=LIVE&status=DRAFT&views[not]=9', 'ab'],
  ['title=One,+two', 'a'],
  ['body=search', 'b'],
  ['tags[]=y&tags[]=z', 'b'],
  ['tags[hasEvery]=x&tags[hasEvery]=y', 'b'],
  ['tags[isEmpty]=true', 'c'],
  ['views[gt]=1&views[lte]=9&orderBy=-views', 'cb'],
  ['rating=.5&pinned=true', 'c'],
  ['pinned=false&views=1', 'a'],
  [`size=${BIG}`, 'a'],
  ['price[lt]=9.91', 'a'],
  ['at[gte]=2026-02-28', 'b'],
  ['at[isNull]=true', 'ac'],
  ['author.name[isNull]=', 'abc'],
  ['author[name]=Di', 'c'],
  ['editors.name=Cy&editors.age[gt]=30', 'b'],
  ['editors.name=Bo&editors.age[gt]=30', ''],
  ['orderBy=-author.age,views', 'cab'],
  ['pageSize=2&page=2', 'c'],
  ['page[equals]=2', 'a'],
  ['query=three', 'b'],
])('%s finds %s', async (text, ids) => {
  const { hits } = await es.post.search(Params.parse(text))
  expect(hits.map(({ item }) => item.id).join('')).toBe(ids)
})

test('every form of the parameters gives the same arguments', () => {
  const text = 'views[gte]=0&tags=x&tags=y&pinned=false&page=2'
  for (const input of [
    text,
    new URLSearchParams(text),
    new URL(`http://localhost/posts?${text}`),
    { 'views[gte]': '0', tags: ['x', 'y'], pinned: 'false', page: '2', status: undefined },
    { views: { gte: 0 }, tags: { 0: 'x', 1: 'y' }, pinned: false, page: 2, query: null },
  ]) {
    expect(Params.parse(input)).toEqual({
      where: { views: { gte: 0 }, tags: { hasSome: ['x', 'y'] }, pinned: { in: [false] } },
      page: 2,
    })
  }
})

test.each([
  ['secret=x', 'secret', /not a known parameter/],
  ['veiws=1', 'veiws', /Did you mean .views/],
  ['title[contains]=x', 'title[contains]', /not a known parameter/],
  ['OR[0][secret]=x', 'OR[0][secret]', /not a known parameter/],
  ['__proto__[x]=1', '__proto__[x]', /not a known parameter/],
  ['orderBy=secret', 'orderBy', /Invalid option/],
  ['status=GONE', 'status', /Invalid option/],
  ['views[gt]=1.5', 'views[gt]', /expected number/],
  ['views[gt]=0x10', 'views[gt]', /expected number/],
  ['views[gt]=9007199254740993', 'views[gt]', /Too big/],
  ['rating[gt]=1e999', 'rating[gt]', /expected number/],
  ['size[gt]=1e3', 'size[gt]', /whole number/],
  ['pinned[equals]=yes', 'pinned[equals]', /expected boolean/],
  ['at[gt]=2026-02-30', 'at[gt]', /^Expected|2026-02-30/],
  ['views[gt]=1&views[gt]=2', 'views[gt]', /^It takes one value/],
  ['views=1&views[in]=2', 'views[in]', /^Another parameter/],
  [{ query: 'a'.repeat(10_001) }, 'query', /the limit is/],
  ['page=0', 'page', /Too small/],
  ['pageSize=51', 'pageSize', /Too big/],
  ['page=2&after=x', 'after', /^It cannot be combined/],
  ['tags=x&'.repeat(101), 'tags', /Too big/],
  [{ size: 2 ** 62 }, 'size', /Expected text/],
])('%j is refused', (input, name, message) => {
  expect(Params.safeParse(input).error.issues).toMatchObject([
    { path: expect.arrayContaining([name]), message: expect.stringMatching(message) },
  ])
})

test('the options choose operators, and can let other parameters pass', () => {
  const Lenient = queryParams('post', {
    where: { title: ['contains'] },
    maxPageSize: 5,
    unknown: 'ignore',
  })
  expect(Lenient.parse('title[contains]=w&title=x&secret=y&query=z&utm_source=mail')).toEqual({
    where: { title: { contains: 'w' } },
    pageSize: 5,
  })
})

test.each([
  [{ where: ['titel'] }, /Did you mean .title/],
  [{ where: ['data'] }, /cannot filter by `data`/],
  [{ where: { body: ['gt'] } }, /where.body/],
  [{ orderBy: ['body'] }, /orderBy.body/],
  [{ sort: [] }, /not a known option/],
])('the options %j are refused at once', (options, message) => {
  expect(() => queryParams('post', options)).toThrow(message)
})

describe.each(['input', 'output'])('JSON Schema of the %s', (io) => {
  test('lists the parameters that are allowed', () => {
    const { properties, additionalProperties } = z.toJSONSchema(Params, { io })
    expect(additionalProperties).toBe(false)
    expect(properties).toMatchObject({
      status: { type: 'array', items: { enum: ['DRAFT', 'LIVE'] } },
      'views[gte]': { type: 'integer' },
      pageSize: { type: 'integer', minimum: 1, maximum: 50 },
    })
    expect(Object.keys(properties).join()).not.toMatch(/secret|contains/)
  })

  test('can be made of every schema of a model', () => {
    const json = Object.fromEntries(
      Object.entries(schemas.model('Post')).map(([key, one]) => [key, z.toJSONSchema(one, { io })]),
    )
    expect(json.create.required).toEqual(['id', 'title'])
    expect(JSON.stringify(json.row.properties.at)).toContain('date-time')
  })
})

test('a query of null is no query', async () => {
  expect((await es.post.search({ query: new URLSearchParams().get('q') })).total).toBe(3)
})

test('toJson keeps every digit, at any depth, and leaves the row alone', async () => {
  const data = { file: Uint8Array.of(255, 0), data: { ids: [BIG] }, at: '2026-01-02' }
  const select = { size: true, price: true, file: true, data: true, at: true, rating: true }
  const row = await es.post.update({ where: { id: 'a' }, data, select })
  expect(JSON.parse(JSON.stringify(toJson({ items: [row] }))).items).toEqual([
    {
      size: '4611686018427387905',
      price: '9.90',
      file: '/wA=',
      data: { ids: ['4611686018427387905'] },
      at: '2026-01-02T00:00:00.000Z',
      rating: null,
    },
  ])
  expect(row.size).toBe(BIG)
  expect(() => toJson({ rows: es.post.count() })).toThrow(/value.rows.*`await` missing/)
})
