import { describe, expect, test } from 'vitest'
import { failureOf, http } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { foreignIndex, indexWith, item, numbered } from './support/indexes.js'
import { STEP } from './support/steps.js'

const SCHEMA = item('n Int')
const ROWS = numbered(2)
const FRESH = [{ id: 'fresh', n: 9 }]

describe.concurrent('reload', () => {
  test('notices even a delete that happened meanwhile, and leaves the old index serving', async () => {
    const place = await indexWith(SCHEMA, ROWS)
    async function* data() {
      await http('DELETE', `/${place.name}/_doc/${ROWS[0].id}`)
      yield* FRESH
    }

    expect((await failureOf(place.client(SCHEMA).item.reload({ data: data() }))).code).toBe(
      'CONFLICT',
    )
    expect(await place.sources()).toEqual(ROWS.slice(1))
    await place.expectTidy()
  })

  test('succeeds when only the clearing up after its swap fails', async () => {
    const place = await indexWith(SCHEMA, ROWS)
    await using proxy = await startFaultProxy()
    proxy.once(STEP.drop, { drop: 'before' })

    expect(
      await place.client(SCHEMA, { url: proxy.url, retries: 0 }).item.reload({ data: FRESH }),
    ).toEqual({ count: 1 })
    expect(await place.sources()).toEqual(FRESH)
    await place.expectTidy()
  })

  test('by an old instance leaves the later definition in place', async () => {
    const place = await indexWith(SCHEMA, ROWS)
    const later = item('n Int; added Int?')
    await place.push(later)
    await place.client(SCHEMA).item.reload({ data: FRESH })

    expect(await place.sources()).toEqual(FRESH)
    expect(await place.plan(later)).toMatchObject({ action: 'none', foreign: false })
    await place.expectTidy()
  })

  test("keeps the old rows of someone's index until prune", async () => {
    const properties = { id: { type: 'keyword' }, n: { type: 'integer' } }
    const place = await foreignIndex({ mappings: { properties } }, ROWS)
    const es = place.client(SCHEMA)
    await es.item.reload({ data: FRESH })

    expect(await place.sources()).toEqual(FRESH)
    expect((await es.$schema.status()).models).toMatchObject([
      { kind: 'alias', rows: 1, kept: [{ rows: 2 }] },
    ])
    await es.$schema.prune()
    await place.expectTidy()
  })
})
