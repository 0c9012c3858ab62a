import { describe, expect, test } from 'vitest'
import { failureOf, http } from '../support/client.js'
import { server } from '../support/server-features.js'
import { indexWith } from './support/indexes.js'
import { converted, NEW, OLD, proxiedSync, ROWS } from './support/proxied-sync.js'
import { STEP } from './support/steps.js'

describe.concurrent('a copy that leaves an earlier state of a row, with the count right', () => {
  const CHANGED = [{ ...ROWS[0], n: 100 }, ...ROWS.slice(1)]
  const PRETENDED = { answer: { status: 200, body: { total: 1, updated: 1 } } }

  /** A row is updated just before the block, and so many copies of it then do nothing. */
  async function syncLosing(copies) {
    const sync = await proxiedSync()
    void sync.proxy.once(STEP.mark, async () => {
      await sync.write('PUT', ROWS[0].id, CHANGED[0])
      sync.proxy.rule = (request) => (STEP.copy(request) && copies-- > 0 ? PRETENDED : undefined)
    })
    return sync
  }

  test('is made again before the swap', async () => {
    await using sync = await syncLosing(1)
    await sync.es.$schema.push()
    expect(await sync.place.sources()).toEqual(converted(CHANGED))
    expect(sync.steps.filter((step) => step === 'block')).toHaveLength(2)
  })

  test('is never swapped in', async () => {
    await using sync = await syncLosing(Infinity)
    expect(await failureOf(sync.es.$schema.push())).toMatchObject({
      code: 'SYNC_FAILED',
      message: expect.stringContaining(`of row "${ROWS[0].id}"`),
    })
    expect(await sync.place.sources()).toEqual(CHANGED)
    await sync.place.expectTidy()
  })
})

test("someone's template cannot make the new index keep less of its rows", async (context) => {
  if (server.engine === 'opensearch') context.skip('OpenSearch lacks the setting')
  const place = await indexWith(OLD, ROWS)
  await http('PUT', `/_index_template/${place.prefix}theirs`, {
    index_patterns: [`${place.name}*`],
    template: { settings: { 'mapping.source.mode': 'disabled' } },
  })
  expect((await failureOf(place.push(NEW))).message).toMatch(
    /An index template .* cannot be read back/,
  )
  expect(await place.sources()).toEqual(ROWS)
  await place.expectTidy()
})
