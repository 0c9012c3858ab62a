import fc from 'fast-check'
import { expect, test } from 'vitest'
import { indexWith } from './support/indexes.js'
import { rowOf, schemaPair, schemaText } from './support/random-schema.js'

const SEED = Number(process.env.ES_SCHEMA_TEST_SEED ?? 15)
const PAIRS = fc.sample(schemaPair, {
  seed: SEED,
  numRuns: Number(process.env.ES_SCHEMA_TEST_RUNS ?? 2),
})

/** The schema without its attributes, but for the stored names, and without every third field. */
const bare = (text) =>
  text
    .replace(/^f\d*[258] .*\n/gm, '')
    .replace(/^(f\d+ \S+) .*(@map\(.*)$/gm, '$1 $2')
    .replace(/^@@.*\n/gm, '')

/** The path of every parameter, sub-field and field. */
const keysOf = (mapping, prefix = '') =>
  Object.entries(mapping).flatMap(([key, value]) => [
    prefix + key,
    ...(value?.constructor === Object ? keysOf(value, `${prefix}${key}/`) : []),
  ])

test.concurrent.each(PAIRS.map((pair, at) => [at, pair]))(
  `connects with random schemas %i of seed ${SEED} take nothing away`,
  async (_, { fields, settings }) => {
    const textOf = (pairs, side) =>
      schemaText(
        pairs.map((pair) => pair[side]),
        settings[side === 'before' ? 0 : 1],
      )
    const owner = textOf(fields, 'before')
    const place = await indexWith(owner)
    await place.client(owner).item.create({ data: rowOf(0, fields, 'before') })
    const stored = await place.indexes()
    const before = await place.live()
    await place.client(bare(owner)).$connect()
    expect(await place.indexes()).toEqual(stored)

    // A deploy of all that a connect may change: no rename, and no narrower type.
    const { changes } = await place.plan(textOf(fields, 'after'))
    const isEasy = ({ before, after }, at) =>
      before.suffix === after.suffix &&
      (before.arity !== '[]' || after.arity === '[]') &&
      !changes.some(
        ({ path, reason }) =>
          new RegExp(`^f${at}(\\D|$)`).test(path) &&
          /renamed|stored as|format|→ (Int|BigInt|Float|Ip|short|float)/.test(reason),
      )
    const easy = fields.map((pair, at) =>
      isEasy(pair, at) ? pair : { ...pair, after: pair.before },
    )
    const next = textOf(easy, 'after')
    const deployed = place.client(next)
    await deployed.$connect()
    expect(deployed.warnings.join()).not.toMatch(/narrows|later definition/)

    const after = await place.live()
    const retyped = Object.keys(before.mappings.properties).filter((name) => {
      const typesOf = ({ mappings }) =>
        [mappings.properties[name], mappings.properties[name].properties?.dotted]
          .map((one) => one?.type)
          .join()
      return typesOf(before) !== typesOf(after)
    })
    // The server leaves out a parameter that is declared with its default.
    const isDeclaredAway = (key) =>
      retyped.includes(key.split('/')[1]) || next.includes(`${key.split('/').at(-1)}:`)
    const kept = new Set(keysOf(after.mappings))
    expect(
      keysOf(before.mappings).filter(
        (key) =>
          !kept.has(key) &&
          !isDeclaredAway(key) &&
          !/^_meta\/es_|search_analyzer$|\/analyzer$/.test(key),
      ),
    ).toEqual([])
    expect(Object.keys(after.settings)).toEqual(
      expect.arrayContaining(
        Object.keys(before.settings).filter((key) => !/replicas|routing_shards/.test(key)),
      ),
    )

    const settled = await place.indexes()
    for (const sync of ['smooth', 'verify'])
      for (const schema of [next, owner]) await place.client(schema, { sync }).$connect()
    expect(await place.indexes()).toEqual(settled)

    // The record is true to the index, or this push would miss a change.
    const { models } = await place.push(next, { repair: true })
    expect(models[0].repair).toEqual({ rows: 0, unmendedRows: 0, unmended: [] })
    const fresh = await (await indexWith(next)).live()
    // An object may go on stating the `dynamic` that it would inherit.
    const fieldsOf = ({ mappings }) =>
      JSON.stringify(
        mappings.properties,
        (key, value) => (key === 'dynamic' && value === mappings.dynamic ? undefined : value),
        1,
      )
    expect(fieldsOf(await place.live())).toBe(fieldsOf(fresh))
  },
  180_000,
)
