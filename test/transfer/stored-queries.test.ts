import { expect, test } from 'vitest'
import { alerts, HAS_PERCOLATOR, matching, store, storedFilters } from '../queries/alerts.js'
import { workplace } from './workplace.js'

const { es, project, run } = await workplace(alerts('title Keyword?; at DateTime?; big BigInt?'))

test.runIf(HAS_PERCOLATOR)('an export holds the filters, which load and match again', async () => {
  const at = new Date('2024-01-02T03:04:05.006Z')
  const big = 2n ** 62n + 1n
  await store(es, { a: { title: { startsWith: 'a,"' } }, b: { at: { gte: at }, big }, c: {} })
  for (const format of ['csv', 'ndjson']) {
    const file = `alerts.${format}`
    await storedFilters(es)
    await project.write({ [file]: (await run(['export', 'Alert', '--format', format])).stdout })
    await es.alert.deleteMany({ refresh: true })
    expect(await run(['import', 'Alert', file])).toMatchObject({ code: 0 })
    expect(await matching(es, { title: 'a,"b', at, big })).toEqual(['a', 'b', 'c'])
    expect(await matching(es, { title: 'a', at, big: big - 1n })).toEqual(['c'])
  }
})
