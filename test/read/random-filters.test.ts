import { inspect } from 'node:util'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { clientFor } from '../support/client.js'
import { matches } from './evaluate.js'
import { filters, randomThings, THING, THING_SCHEMA } from './random-things.js'
import { idsOf } from './rows.js'

const SEED = Number(process.env.SEED ?? 1)

test('1,500 random filters agree with plain JavaScript', { timeout: 240_000 }, async () => {
  const es = clientFor(THING_SCHEMA)
  const things = randomThings(60, SEED)
  await es.thing.createMany({ data: things })
  const pending = fc.sample(filters(), { numRuns: 1500, seed: SEED, unbiased: true })
  let selective = 0

  async function work() {
    for (let where = pending.pop(); where; where = pending.pop()) {
      const expected = idsOf(things.filter((thing) => matches(THING, thing, where))).sort()
      const found = await es.thing.findMany({ where, select: { id: true } })
      expect(idsOf(found), inspect(where, { depth: null })).toEqual(expected)
      if (expected.length > 0 && expected.length < things.length) selective++
    }
  }
  await Promise.all([work(), work(), work()])
  expect(selective).toBeGreaterThan(750)
})
