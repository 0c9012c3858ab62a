import { setTimeout } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { startFaultProxy } from '../support/fault-proxy.js'
import { describeEachRelease, today } from '../support/release.js'

const LEASE = 1500
const schemaWith = (type) => `model Item {\n  id String @id\n  n ${type}\n}`
const [BEFORE, AFTER] = [schemaWith('Int'), schemaWith('Keyword')]

/** Starts a rebuild by `holder`, and stops it at its copy, with the lock held and being renewed. */
async function holdLock(holder, other, proxy) {
  const first = holder.clientFor(BEFORE)
  const { prefix } = first
  await first.item.create({ data: { id: 'a', n: 1 } })

  let goOn
  const gate = new Promise((resolve) => (goOn = resolve))
  const copying = proxy.once(/^POST \/_reindex/, () => gate)
  const stop = new AbortController()
  const options = { prefix, url: proxy.url, retries: 0, sync: { lock: { lease: LEASE } } }
  const pushed = holder.clientFor(AFTER, options).$schema.push({ signal: stop.signal })
  await Promise.race([copying, pushed])

  const es = other.clientFor(AFTER, { prefix })
  const steps = []
  es.$on('sync', ({ step }) => steps.push(step))
  return { pushed, goOn, stop, es, steps }
}

async function expectRebuilt(es) {
  expect(await es.item.findMany()).toEqual([{ id: 'a', n: '1' }])
  const [status] = (await es.$schema.status()).models
  expect(status).toMatchObject({ drift: [], unfinished: false, kept: [] })
  expect(status.running).toBeUndefined()
}

describeEachRelease('a lock', (release) => {
  describe.concurrent.each([
    { holder: release, other: today },
    { holder: today, other: release },
  ])('held by $holder.name and met by $other.name', ({ holder, other }) => {
    test('is respected for as long as it is renewed', async () => {
      await using proxy = await startFaultProxy()
      const { pushed, goOn, es, steps } = await holdLock(holder, other, proxy)
      const [{ running }] = (await es.$schema.status()).models
      expect(running.owner).toContain(`:${process.pid}:`)

      const connected = es.$connect()
      await setTimeout(LEASE * 1.5)
      expect(steps).toEqual(['wait'])
      goOn()
      await Promise.all([pushed, connected])
      expect(steps).toEqual(['wait'])
      await expectRebuilt(es)
    })

    test('is taken over after its lease, and the unfinished rebuild is cleared up', async () => {
      await using proxy = await startFaultProxy()
      const { pushed, stop, es, steps } = await holdLock(holder, other, proxy)
      // Cut off from the server, the holder can neither release its lock nor clear up.
      const failed = expect(pushed).rejects.toThrow()
      await proxy.stop()
      stop.abort()
      await failed

      await es.$connect()
      expect(steps[0]).toBe('wait')
      expect(steps).toEqual(expect.arrayContaining(['recover', 'copy', 'swap']))
      await expectRebuilt(es)
    })
  })
})
