import fc from 'fast-check'
import { expect, test } from 'vitest'
import { filters, randomThings, THING_SCHEMA } from '../read/random-things.js'
import { idsOf } from '../read/rows.js'
import { clientFor } from '../support/client.js'

test('under any scope, gets find the rows that a search with it as its `where` finds', async () => {
  const es = clientFor(THING_SCHEMA)
  const things = randomThings(8, 19)
  await es.thing.createMany({ data: things })
  let tried = 0
  const agrees = fc.asyncProperty(filters(undefined, 1), async (where) => {
    let thing
    try {
      thing = es.$scope({ thing: where }).thing
    } catch (error) {
      // It has `undefined` or an empty filter in it.
      expect(error.code).toBe('VALIDATION')
      fc.pre(false)
    }
    const [wanted, found] = await Promise.all([
      es.thing.findMany({ where, select: { id: true } }),
      Promise.all(things.map(({ id }) => thing.findUnique({ where: { id } }))),
    ])
    expect(idsOf(found.filter(Boolean)).toSorted()).toEqual(idsOf(wanted).toSorted())
    tried++
  })
  await fc.assert(agrees, { seed: 19, numRuns: Number(process.env.SCOPE_RUNS ?? 80) })
  expect(tried).toBeGreaterThanOrEqual(80)
})
