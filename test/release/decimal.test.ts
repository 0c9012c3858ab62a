import { expect, test } from 'vitest'
import { describeEachRelease, today } from '../support/release.js'

const item = (fields = '') => `model Item {\nid String @id\n${fields}\n}`
const PRICE = 'price Decimal? @scale(2)'
const where = { id: 'a' }

describeEachRelease('Decimal', (release) => {
  test('the release works beside a Decimal that it does not declare, and a rebuild by it keeps the values', async () => {
    const { prefix, item: items } = today.clientFor(item(`${PRICE}\ncount Int?`))
    await items.create({ data: { ...where, price: '92233720368547758.07', count: 1 } })
    for (const count of ['count Int?', 'count Keyword?']) {
      const old = release.clientFor(item(count), { prefix })
      await old.item.update({ where, data: { count: null } })
      expect(await old.item.findUnique({ where })).toEqual({ ...where, count: null })
      expect((await old.$schema.status()).models).toHaveLength(1)
    }
    const es = today.clientFor(item(`${PRICE}\ncount Keyword?`), { prefix })
    expect((await es.$schema.push()).models[0].action).not.toBe('rebuild')
    expect((await es.item.findUnique({ where })).price).toBe('92233720368547758.07')
  })

  test.for([
    ['enum', `enum Decimal { POINT }\n${item('mark Decimal')}`, { mark: 'POINT' }],
    ['type', `type Decimal { digits Int }\n${item('mark Decimal')}`, { mark: { digits: 1 } }],
    ['model', `model Decimal { id Int @id }\n${item()}`, {}],
  ])('a schema with its own %s Decimal needs no change', async ([, schema, data]) => {
    const old = release.clientFor(schema)
    await old.item.create({ data: { ...where, ...data } })
    const es = today.clientFor(schema, { prefix: old.prefix })
    expect((await es.$schema.plan()).hasChanges).toBe(false)
    expect(await es.item.findUnique({ where })).toEqual({ ...where, ...data })
  })
})
