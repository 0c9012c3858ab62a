import { describe, expect, test } from 'vitest'
import { http } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { foreignIndex, indexWith, item, numbered } from './support/indexes.js'
import { startMigrator } from './support/start-migrator.js'
import { after, before, STEP } from './support/steps.js'

const OLD = item('n Int')
const NEW = item('n Keyword')
const ROWS = numbered(30)
const SHORT_LEASE = { lock: { lease: 1500 } }
const PLAIN = { mappings: { properties: { id: { type: 'keyword' }, n: { type: 'integer' } } } }

async function migrator(place, proxy, schema = NEW) {
  const options = { url: proxy.url, prefix: place.prefix, sync: SHORT_LEASE }
  return startMigrator(schema, options, { push: true })
}

/** An instance of the old schema writes, however long it is held. Gives the rows to expect. */
async function writeSome(place) {
  const { item: model } = place.client(OLD, { sync: 'manual' })
  await model.update({ where: { id: ROWS[0].id }, data: { n: 100 } })
  await model.delete({ where: { id: ROWS[1].id } })
  await model.create({ data: { id: 'z', n: 101 } })
  return [{ ...ROWS[0], n: 100 }, ...ROWS.slice(2), { id: 'z', n: 101 }]
}

async function expectRows(place, rows) {
  expect((await place.sources()).map(({ id, n }) => ({ id, n: Number(n) }))).toEqual(rows)
}

async function expectMigrated(place, rows) {
  await expectRows(place, rows)
  expect((await place.live()).mappings.properties.n.type).toBe('keyword')
  await place.expectTidy()
}

async function killAfter(step, place, schema) {
  await using proxy = await startFaultProxy()
  const child = await migrator(place, proxy, schema)
  proxy.once(
    step,
    after(() => child.stop('SIGKILL')),
  )
  child.go()
  expect((await child.exited).stdout).not.toContain('done')
}

describe.concurrent('a process that is killed', { timeout: 120_000 }, () => {
  test.each(Object.keys(STEP))(
    'after the step %s leaves all rows served, and the next run finishes',
    async (step) => {
      const place = await indexWith(OLD, ROWS)
      await killAfter(STEP[step], place)

      await expectRows(place, ROWS)
      const rows = await writeSome(place)
      await place.push(NEW)
      await expectMigrated(place, rows)
    },
  )

  test.each(['block', 'swap'])('after the step %s on a plain index does too', async (step) => {
    const place = await foreignIndex(PLAIN, ROWS)
    await killAfter(STEP[step], place)

    const rows = await writeSome(place)
    await place.push(NEW)
    await expectMigrated(place, rows)
  })

  test('after the swap is cleared up by the next connect, though nothing differs', async () => {
    const place = await indexWith(OLD, ROWS)
    await killAfter(STEP.swap, place)
    await place.client(NEW).$connect()
    await expectMigrated(place, ROWS)
  })

  test('before it has rewritten the rows in place has not recorded the change', async () => {
    const place = await foreignIndex(PLAIN, ROWS)
    const schema = item('n Int; kind Keyword @default("old")')
    await killAfter(/^PUT .*_mapping/, place, schema)

    const es = place.client(schema)
    await es.$connect()
    expect(await es.item.count({ where: { kind: 'old' } })).toBe(ROWS.length)
    expect((await place.plan(schema)).action).toBe('none')
    await place.expectTidy()
  })
})

describe.concurrent('a process that is paused past its lease', { timeout: 120_000 }, () => {
  test.each(['claim', 'target', 'copy', 'block', 'swap', 'drop'])(
    'with its %s request under way does no harm after another has taken over',
    async (step) => {
      const place = await indexWith(OLD, ROWS)
      await using proxy = await startFaultProxy()
      const child = await migrator(place, proxy)
      const overtaken = deferred()
      const paused = proxy.once(
        STEP[step],
        before(() => (child.child.kill('SIGSTOP'), overtaken.promise)),
      )
      child.go()
      await paused
      const rows = await writeSome(place)
      await place.push(NEW)
      await http('DELETE', `/${place.name}/_doc/z`)
      overtaken.resolve()
      child.child.kill('SIGCONT')

      expect(await child.exited).toMatchObject({ code: 0 })
      await expectMigrated(place, rows.slice(0, -1))
    },
  )

  test('cannot swap once a held writer has lifted its block, and starts again', async () => {
    const place = await indexWith(OLD, ROWS)
    await using proxy = await startFaultProxy()
    const child = await migrator(place, proxy)
    let rows
    proxy.once(
      STEP.swap,
      before(async () => {
        child.child.kill('SIGSTOP')
        rows = await writeSome(place)
        child.child.kill('SIGCONT')
      }),
    )
    child.go()

    expect(await child.exited).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('restart'),
    })
    await expectMigrated(place, rows)
  })
})

function deferred() {
  let resolve
  return { promise: new Promise((done) => (resolve = done)), resolve }
}
