import { expect, test } from 'vitest'
import { clientFor, failureOf } from '../support/client.js'
import { describeEachRelease } from '../support/release.js'
import { item } from '../sync/support/indexes.js'

const ROWS = [5, 9, 100].map((n) => ({ id: `r${n}`, n }))
const [AS_NUMBER, AS_TEXT] = [item('n Int'), item('n Keyword')]

describeEachRelease('an instance of today', (release) => {
  test.each(['smooth', 'verify', 'manual'])(
    "in %s notices a change to the release's index, which has no fence",
    async (sync) => {
      const { item, prefix } = release.clientFor(AS_NUMBER)
      await item.createMany({ data: ROWS, refresh: true })
      const old = clientFor(AS_NUMBER, { prefix, sync }).item
      expect(await old.count({ where: { n: { lt: 20 } } })).toBe(2)
      await clientFor(AS_TEXT, { prefix }).$schema.push()
      expect((await failureOf(old.count({ where: { n: { lt: 20 } } }))).code).toBe('SCHEMA_DRIFT')
    },
  )

  test('notices a rebuild that the release makes', async () => {
    const { item: old, prefix } = clientFor(AS_NUMBER)
    await old.createMany({ data: ROWS })
    const next = release.clientFor(AS_TEXT, { prefix })
    await next.$schema.push()
    expect((await failureOf(old.deleteMany({ where: { n: { lt: 20 } } }))).code).toBe(
      'SCHEMA_DRIFT',
    )
    await old.create({ data: { id: 'r7', n: 7 }, refresh: true })
    expect((await next.item.findMany()).map(({ n }) => n)).toEqual(['100', '5', '7', '9'])
    expect((await next.$schema.plan()).hasChanges).toBe(false)
  })
})
