import fc from 'fast-check'
import { expect, test } from 'vitest'
import { indexWith } from './support/indexes.js'
import { rowOf, schemaPair, schemaText } from './support/random-schema.js'

const SEED = Number(process.env.ES_SCHEMA_TEST_SEED ?? 4)
const PAIRS = fc.sample(schemaPair, {
  seed: SEED,
  numRuns: Number(process.env.ES_SCHEMA_TEST_RUNS ?? 8),
})

const comparable = (rows) =>
  JSON.stringify(rows, (_, value) => (typeof value === 'bigint' ? Number(value) : value))

test.concurrent.each(PAIRS.map((pair, at) => [at, pair]))(
  `random pair of schemas %i of seed ${SEED}`,
  async (_, { fields, settings }) => {
    const rowsOf = (pairs, side) => [0, 1, 2].map((n) => rowOf(n, pairs, side))
    const textOf = (pairs, side, rest) =>
      schemaText(
        pairs.map((pair) => pair[side]),
        rest,
      )
    const [before, after] = [
      textOf(fields, 'before', settings[0]),
      textOf(fields, 'after', settings[1]),
    ]
    const place = await indexWith(before)
    await place.client(before).item.createMany({ data: rowsOf(fields, 'before'), refresh: true })
    expect((await place.plan(before)).changes).toEqual([])

    async function pushAndCheck(pairs, schema) {
      const es = place.client(schema, { sync: 'verify' })
      await es.$schema.push()
      expect((await place.plan(schema)).changes).toEqual([])
      const rows = await es.item.findMany({ orderBy: { id: 'asc' } })
      expect(JSON.parse(comparable(rows))).toEqual(JSON.parse(comparable(rowsOf(pairs, 'after'))))
    }

    // First only what the plan classes as in place, which the server must then take on the same index.
    const harder = (await place.plan(after)).changes.filter((change) => change.class !== 'in-place')
    const isHard = ({ before, after }, at) =>
      harder.some(({ path }) => new RegExp(`^f${at}(\\D|$)`).test(path)) ||
      /grams|folded/.test(before.type + after.type)
    const easy = fields.map((pair, at) =>
      isHard(pair, at) ? { ...pair, after: pair.before } : pair,
    )
    const rest = settings[harder.some(({ path }) => /^(settings|mappings)\./.test(path)) ? 0 : 1]
    await pushAndCheck(easy, textOf(easy, 'after', rest))
    expect((await place.live()).index).toBe('item_v1')

    await pushAndCheck(fields, after)
  },
  180_000,
)
