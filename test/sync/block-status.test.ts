import { describe, expect, test } from 'vitest'
import { http } from '../support/client.js'
import { indexWith } from './support/indexes.js'
import { dieAfter, OLD, proxiedSync } from './support/proxied-sync.js'
import { before, STEP } from './support/steps.js'

const statusOf = async (place) => (await place.client(OLD).$schema.status()).models[0]

describe.concurrent('status tells whose block it is', () => {
  test("a running sync's, with the age of its lock", async () => {
    await using run = await proxiedSync({ sync: { maxBlock: 60_000 } })
    const started = performance.now()
    let status
    run.proxy.once(
      STEP.swap,
      before(async () => (status = await statusOf(run.place))),
    )
    await run.es.$schema.push()

    expect(status.block).toEqual({ by: 'sync', setting: 'index.blocks.write' })
    expect(status.running.message).toContain('holding writes for at most 60000 ms')
    expect(status.running.age).toBeGreaterThan(0)
    expect(status.running.age).toBeLessThan(performance.now() - started)
    expect(await statusOf(run.place)).not.toHaveProperty('block')
  })

  test("a dead sync's, long before its lease ends, and changes nothing", async () => {
    await using run = await proxiedSync({ sync: { lock: { lease: 3_600_000 } } })
    await dieAfter(run, STEP.block)
    const stored = await run.place.indexes()

    expect(await statusOf(run.place)).toMatchObject({
      block: { by: 'dead sync' },
      running: { silentFor: expect.any(Number) },
    })
    expect(await run.place.indexes()).toEqual(stored)
  })

  test.each(['write', 'read_only_allow_delete'])("an operator's %s", async (block) => {
    const place = await indexWith(OLD)
    await http('PUT', `/${place.name}/_settings`, { [`blocks.${block}`]: true })
    await place.client(OLD).$schema.prune()

    expect((await statusOf(place)).block).toEqual({
      by: 'operator',
      setting: `index.blocks.${block}`,
    })
  })
})
