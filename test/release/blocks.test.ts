import { describe, expect, test } from 'vitest'
import { failureOf } from '../support/client.js'
import { describeEachRelease } from '../support/release.js'
import {
  dieAfter,
  hasBlockSetting,
  OLD,
  proxiedSync,
  ROWS,
  saveInShortLives,
  SLOW_WRITE,
  startSlowWrite,
  until,
} from '../sync/support/proxied-sync.js'
import { STEP } from '../sync/support/steps.js'

const LATE = { id: 'z', n: 9 }
const SHORT_LEASE = { lock: { lease: 1500 } }

describeEachRelease('a write block', (release) => {
  describe.concurrent('after a failure', () => {
    test.each([
      ['under its block', STEP.block],
      ['while it was lifting its block', ({ body }) => body.includes('"blocks.write":null')],
    ])("is cleared up by the release after today's sync died %s", async (_, step) => {
      await using run = await proxiedSync({ sync: { ...SHORT_LEASE, maxBlock: 5000 } })
      run.proxy.once(STEP.finalSettings, { silent: true })
      await dieAfter(run, step)
      const old = release.clientFor(OLD, { prefix: run.place.prefix, sync: 'manual' })
      await old.item.create({ data: LATE })
      await old.$schema.prune()

      expect(await run.place.sources()).toEqual([...ROWS, LATE])
      await run.place.expectTidy()
    })

    test("of the release's dead sync is lifted by processes that each live for less than the lease", async () => {
      await using run = await proxiedSync({ build: release, sync: { lock: { lease: 2500 } } })
      await dieAfter(run, STEP.block)

      expect((await saveInShortLives(run.place, LATE)).at(-1)).toBe('written')
      expect(await run.place.sources()).toEqual([...ROWS, LATE])
      await run.place.expectTidy()
    })

    // Two slow writes at once would take all of a small server's write threads, and hold up the lock.
    test.sequential.for([
      ['prune', (es) => es.$schema.prune()],
      ['a write', (es) => es.item.update({ where: { id: ROWS[1].id }, data: { n: 5 } })],
    ])(
      'that the release left behind its own clean-up is lifted by %s',
      SLOW_WRITE,
      async ([, heal], { task }) => {
        await using run = await proxiedSync({ build: release })
        const controller = new AbortController()
        let slow
        const block = run.proxy.once(STEP.block, async () => {
          slow = await startSlowWrite(run.place, ROWS[0].id, task)
          void until(() => hasBlockSetting(run.place)).then(() => controller.abort())
        })
        await failureOf(run.es.$schema.push({ signal: controller.signal }))
        await Promise.all([slow.done, until(async () => (await block).status)])
        expect((await run.write('PUT', LATE.id, LATE)).status).toBe(403)
        const { models } = await run.place.client(OLD).$schema.status()
        expect(models[0].block.by).toBe('dead sync')

        await heal(run.place.client(OLD))
        expect((await run.write('PUT', LATE.id, LATE)).status).toBe(201)
        await run.place.expectTidy()
      },
    )
  })
})
