import { setTimeout } from 'node:timers/promises'
import { describe, expect, test, vi } from 'vitest'
import { http } from '../support/client.js'
import {
  converted,
  dieAfter,
  NEW,
  OLD,
  proxiedSync,
  ROWS,
  saveInShortLives,
} from './support/proxied-sync.js'
import { startMigrator } from './support/start-migrator.js'
import { after, before, STEP } from './support/steps.js'

const LATE = { id: 'z', n: 9 }
const LEASE = 2500
const FOR_EVER = { sync: { lock: { lease: 3_600_000 } } }

describe.concurrent('after a sync died under its block', () => {
  test('processes that each live for less than the lease take over', async () => {
    await using run = await proxiedSync()
    const options = {
      url: run.proxy.url,
      prefix: run.place.prefix,
      sync: { lock: { lease: LEASE } },
    }
    const child = await startMigrator(NEW, options, { push: true })
    run.proxy.once(
      STEP.block,
      after(() => child.stop('SIGKILL')),
    )
    child.go()
    await child.exited

    expect((await saveInShortLives(run.place, LATE)).at(-1)).toBe('written')
    expect(await run.place.sources()).toEqual([...ROWS, LATE])
    await run.place.expectTidy()
  })

  test('a process that only reads once, and ends, lifts the block', async () => {
    await using run = await proxiedSync({ sync: { lock: { lease: 1000 } } })
    await dieAfter(run, STEP.block)
    await setTimeout(1500)
    const es = run.place.client(OLD)
    expect(await es.item.count()).toBe(ROWS.length)
    await es.$disconnect()

    expect((await run.write('PUT', LATE.id, LATE)).status).toBe(201)
    await run.place.expectTidy()
  })

  test('no read waits for its lock, in old code or in new', async () => {
    await using run = await proxiedSync(FOR_EVER)
    await dieAfter(run, STEP.block)
    const [old, connected, fresh] = [OLD, OLD, NEW].map((schema) => run.place.client(schema))
    await connected.$connect()

    for (const es of [old, connected, fresh]) {
      expect(await es.item.count()).toBe(ROWS.length)
      expect(await es.item.findUnique({ where: { id: ROWS[0].id } })).not.toBeNull()
      for await (const row of es.item.stream()) expect(row.id).toMatch(/^r/)
      await es.$disconnect()
    }
    expect(old.warnings).toEqual([])
    expect(fresh.warnings).toEqual([expect.stringContaining('old mapping')])
  })

  test('no read waits for the clean-up', async () => {
    await using run = await proxiedSync({ sync: { lock: { lease: 100 } } })
    await dieAfter(run, STEP.block)
    run.proxy.rule = undefined
    const es = run.place.client(OLD, { url: run.proxy.url })
    const read = es.item.count()
    run.proxy.once(
      STEP.claim,
      before(() => read),
    )

    expect(await read).toBe(ROWS.length)
    await es.$schema.settled()
    await run.place.expectTidy()
  })
})

test('while new code waits for a lock, its reads go on and its writes wait', async () => {
  await using run = await proxiedSync()
  const es = run.place.client(NEW)
  let deleted, rows
  run.proxy.once(
    STEP.copy,
    before(async () => {
      deleted = es.item.deleteMany({ where: { n: { lt: '10' } } })
      rows = await es.item.count()
    }),
  )
  await run.es.$schema.push()

  expect(rows).toBe(ROWS.length)
  // As text, only "0" and "1" come before "10". As numbers, all would.
  expect(await deleted).toEqual({ count: 2 })
  expect(await run.place.sources()).toEqual(converted(ROWS.slice(2)))
})

test("a lock carries the server's time, whatever the owner's clock says", async ({
  onTestFinished,
}) => {
  await using run = await proxiedSync()
  const now = Date.now
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => now() - 86_400_000)
  onTestFinished(() => clock.mockRestore())
  let lock
  const path = `/${run.place.prefix}es_schema_locks/_doc/${run.place.name}`
  run.proxy.once(
    STEP.swap,
    before(async () => (lock = (await http('GET', path)).body._source)),
  )
  await run.es.$schema.push()

  const { takenAt, renewedAt } = lock.es_schema_lock
  for (const time of [takenAt, renewedAt]) expect(Math.abs(time - now())).toBeLessThan(60_000)
})
