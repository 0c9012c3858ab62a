import { setTimeout } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { failureOf, http } from '../support/client.js'
import { foreignIndex, hitsOf, numbered, store } from './support/indexes.js'
import {
  converted,
  hasBlockSetting,
  NEW,
  OLD,
  proxiedSync,
  ROWS,
  SLOW_WRITE,
  startSlowWrite,
  SWALLOW,
  until,
} from './support/proxied-sync.js'
import { after, before, STEP } from './support/steps.js'

const BUDGET = { sync: { maxBlock: 3000 } }
/** A very busy machine can be too slow for the budget. Only that failure is tried again. */
const IF_BUSY = { retry: { count: 2, condition: /which is not enough/ } }
const LATE = { id: 'z', n: 9 }
const FORBIDDEN = {
  answer: { status: 403, body: { error: { type: 'security_exception', reason: 'no' } } },
}

/** Applies the fault to the first request that matches while writes are held. */
function underBlock({ proxy }, match, fault) {
  return proxy.once(STEP.block, () => {}).then(() => proxy.once(match, fault))
}

/** Writes as a foreign program would, until the index takes it. */
const writeWhenOpen = (run, row) =>
  until(async () => (await run.write('PUT', row.id, row)).status < 300)

describe.concurrent('our block is lifted', IF_BUSY, () => {
  test('after an abort while it waits for a slow write', SLOW_WRITE, async ({ task }) => {
    await using run = await proxiedSync()
    const controller = new AbortController()
    let slow
    run.proxy.once(STEP.block, async () => {
      slow = await startSlowWrite(run.place, ROWS[0].id, task)
      void until(() => hasBlockSetting(run.place)).then(() => controller.abort())
    })
    const error = await failureOf(run.es.$schema.push({ signal: controller.signal }))

    expect(error.name).toBe('AbortError')
    expect((await slow.done).body.errors).toBe(false)
    // The second shows that clearing the setting did not lift the block.
    expect(run.proxy.requests.filter(STEP.block).length).toBeGreaterThan(1)
    expect((await run.write('PUT', LATE.id, LATE)).status).toBe(201)
    expect(await run.place.sources()).toEqual([
      { ...ROWS[0], n: slow.milliseconds },
      ...ROWS.slice(1),
      LATE,
    ])
    await run.place.expectTidy()
  })

  test('once a server that went away under it is back', async () => {
    await using run = await proxiedSync({ ...BUDGET, retries: 0 })
    const gone = run.proxy.once(
      STEP.block,
      after(() => run.proxy.stop()),
    )
    const pushed = run.es.$schema.push()
    await gone
    await until(() => run.es.warnings.length > 0)
    expect(run.es.warnings).toEqual([expect.stringContaining('Writes may be blocked')])
    await run.proxy.resume()
    await writeWhenOpen(run, LATE)
    await pushed

    expect(run.copies()).toBe(1)
    expect(await run.place.sources()).toEqual(converted([...ROWS, LATE]))
    await run.place.expectTidy()
  })

  test('by prune, as the error says, when the server stays away', async () => {
    await using run = await proxiedSync({ retries: 0, sync: { lock: { lease: 300 } } })
    const controller = new AbortController()
    run.proxy.once(
      STEP.block,
      after(() => run.proxy.stop().then(() => controller.abort())),
    )
    const error = await failureOf(run.es.$schema.push({ signal: controller.signal }))

    expect(error).toMatchObject({ code: 'SYNC_FAILED', meta: { writesBlocked: true } })
    expect(error.message).toMatch(/may still be blocked.*es-schema prune/)
    expect(error.message).not.toContain('still serves')
    expect((await run.write('PUT', LATE.id, LATE)).status).toBe(403)
    await run.place.client(NEW).$schema.prune()
    expect((await run.write('PUT', LATE.id, LATE)).status).toBe(201)
    await run.place.expectTidy()
  })
})

describe.concurrent('past the budget, writes go on and the copy is kept', IF_BUSY, () => {
  test.each([
    ['the last refresh', /_refresh/],
    ['the last copy', STEP.copy],
    ['the final settings', STEP.finalSettings],
  ])('when the answer to %s is swallowed', async (_, match) => {
    await using run = await proxiedSync(BUDGET)
    const changed = { ...ROWS[0], n: 50 }
    run.proxy.once(
      STEP.mark,
      before(() => run.write('PUT', changed.id, changed)),
    )
    const swallowed = underBlock(run, match, SWALLOW)
    const pushed = run.es.$schema.push()
    await swallowed
    await writeWhenOpen(run, LATE)
    expect((await run.place.live()).index).toBe('item_v1')
    await pushed

    expect(run.copies()).toBe(1)
    expect(await run.place.sources()).toEqual(converted([changed, ...ROWS.slice(1), LATE]))
    expect((await run.place.live()).mappings.dynamic).toBe('strict')
    await run.place.expectTidy()
  })

  test.each(['block', 'swap'])(
    'and a %s that arrives after the lift does nothing',
    async (step) => {
      const properties = { id: { type: 'keyword' }, n: { type: 'integer' } }
      await using run = await proxiedSync(BUDGET)
      // The swap deletes a plain index, so one that came late would lose writes for good.
      const place = await foreignIndex({ mappings: { properties } }, ROWS)
      const es = place.client(NEW, { url: run.proxy.url, ...BUDGET })
      const nextLift = () =>
        new Promise((resolve) =>
          es.$on('sync', ({ message }) => message.includes('lifted') && resolve()),
        )
      const late = run.proxy.once(
        STEP[step],
        before(() => nextLift().then(() => store(place.name, [LATE]))),
      )
      await es.$schema.push()

      expect((await late).status).toBe(404)
      expect(await place.sources()).toEqual(converted([...ROWS, LATE]))
      await place.expectTidy()
    },
  )

  test('as it is when the answer to the block is dropped', async () => {
    await using run = await proxiedSync()
    run.proxy.once(STEP.block, { drop: 'after' })
    await run.es.$schema.push()

    expect(run.copies()).toBe(1)
    expect(await run.place.sources()).toEqual(converted(ROWS))
    await run.place.expectTidy()
  })

  test('in a reload too', async () => {
    await using run = await proxiedSync({ ...BUDGET, to: OLD })
    underBlock(run, /_stats/, SWALLOW)

    expect(await run.es.item.reload({ data: [LATE] })).toEqual({ count: 1 })
    expect(run.steps.filter((step) => step === 'block')).toHaveLength(2)
    expect(await run.place.sources()).toEqual([LATE])
    await run.place.expectTidy()
  })
})

describe.concurrent('a rebuild that cannot fit in the budget fails', () => {
  test('without blocking, under two loaders that never pause', async () => {
    const rows = numbered(2000)
    await using run = await proxiedSync({ rows, sync: { maxBlock: 100, lock: { lease: 1000 } } })
    let isLoading = true
    const load = async () => {
      while (isLoading) await store(run.place.name, rows, '')
    }
    const loaders = Promise.all([load(), load()])
    const error = await failureOf(run.es.$schema.push()).finally(() => (isLoading = false))
    await loaders

    expect(error.code).toBe('SYNC_FAILED')
    expect(error.message).toMatch(
      /100 ms.*about [1-9][\d,]+ writes a second.*maxBlock.*--max-block/,
    )
    expect(run.steps).not.toContain('block')
    expect(await hitsOf(run.place.name)).toHaveLength(rows.length)
    await run.place.expectTidy()
  })

  test('after three holds that ran out', IF_BUSY, async () => {
    await using run = await proxiedSync({ sync: { maxBlock: 1500 } })
    run.proxy.rule = (request) => (STEP.swap(request) ? { silent: true } : undefined)
    const error = await failureOf(run.es.$schema.push())

    if (!error.message.includes('lifted 3 times')) throw error
    expect(error.message).toContain('--max-block')
    expect(await run.place.sources()).toEqual(ROWS)
    await run.place.expectTidy()
  })

  test('where the whole copy needs the block, only if the budget was given', async () => {
    const slowCopy = (request) => {
      if (request.path.includes('/_stats')) return FORBIDDEN
      if (STEP.copy(request)) return setTimeout(5100)
    }
    await using given = await proxiedSync({ sync: { maxBlock: 500 } })
    await using unset = await proxiedSync({ sync: { maxBlock: undefined } })
    given.proxy.rule = unset.proxy.rule = slowCopy
    const [error] = await Promise.all([failureOf(given.es.$schema.push()), unset.es.$schema.push()])

    expect(error.message).toMatch(/500 ms.*whole copy needs the block/)
    await given.place.expectTidy()
    expect(await unset.place.sources()).toEqual(converted(ROWS))
  })
})

test('the lock is released though the first try gets no answer', async () => {
  await using run = await proxiedSync({ sync: { lock: { lease: 3000 } } })
  const unanswered = run.proxy.once(/^DELETE .*es_schema_locks/, { silent: true })
  await run.es.$schema.push()
  await unanswered
  await run.place.expectTidy()
})

test('a held write fails after its own timeout, and is not made later', async () => {
  await using run = await proxiedSync({ sync: { maxBlock: 60_000 } })
  const { item } = run.place.client(OLD)
  const hasty = run.place.client(OLD, { timeout: 1000 })
  await Promise.all([item.count(), hasty.$connect()])
  let errors, patient
  run.proxy.once(
    STEP.swap,
    before(async () => {
      patient = item.create({ data: LATE })
      const save = (n) => item.save({ data: { id: 'a', n }, timeout: 1000 })
      const calls = [
        ...[1, 2, 3].map(save),
        hasty.item.delete({ where: { id: ROWS[0].id } }),
        item.createMany({ data: [{ id: 'b', n: 1 }], timeout: 1000 }),
      ]
      errors = await Promise.all(calls.map(failureOf))
    }),
  )
  await run.es.$schema.push()
  await patient

  const timedOut = { code: 'TIMEOUT', meta: { timeout: 1000 } }
  expect(errors.slice(0, 4)).toMatchObject(Array(4).fill(timedOut))
  for (const { message } of errors) expect(message).toContain('was not made')
  expect((await run.place.sources()).map(({ id }) => id)).toEqual(
    [...ROWS, LATE].map(({ id }) => id),
  )
  expect((await http('GET', `/${run.place.name}/_doc/a`)).status).toBe(404)
})
