import { expect, test } from 'vitest'
import { clientFor, newPrefix } from '../support/client.js'
import { createIndex, expectRoundTrip, pull } from './pull.js'

test('a Decimal is pulled with its scale, from our record or from its mapping alone', async () => {
  const prefix = newPrefix()
  const declared = 'price Decimal @scale(2) @default(19.90)'
  await clientFor(`model Sale {\nid Int @id\n${declared}\n}`, { prefix }).$schema.push()
  const rate = { type: 'long', coerce: false, meta: { decimal_scale: '4' } }
  const properties = { rate, cents: { type: 'long' }, same: { type: 'alias', path: 'rate' } }
  await createIndex(`${prefix}loan`, { mappings: { properties } }, [
    { _id: 'a', rate: 125, cents: 1 },
  ])

  const pulled = await pull(prefix)
  expect(pulled.lines).toEqual(
    expect.arrayContaining([declared, 'rate Decimal? @scale(4)', 'cents BigInt?']),
  )
  expect(await pulled.es.loan.findMany({ where: { same: '0.0125' } })).toMatchObject([
    { rate: '0.0125' },
  ])
  await expectRoundTrip(prefix, pulled)
})
