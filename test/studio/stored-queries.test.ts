import { expect, test } from 'vitest'
import { alerts, HAS_PERCOLATOR, matching, store, storedFilters } from '../queries/alerts.js'
import { clientFor } from '../support/client.js'
import { createProject } from '../support/project.js'
import { lacksBrowser, openPage, startStudio } from './open-studio.js'

const SCHEMA = alerts('at DateTime?; big BigInt?')

test.runIf(HAS_PERCOLATOR && !lacksBrowser)('a Query is shown and edited as JSON', async () => {
  const es = clientFor(SCHEMA)
  await store(es, { a: { at: { gte: new Date(0) } } })
  await storedFilters(es)
  const project = await createProject({
    'schema.es': `datasource search {\nprefix = "${es.prefix}"\n}\n${SCHEMA}`,
  })
  const url = `${await startStudio(project)}&model=Alert`
  const { page, button, column, errors } = await openPage(url)
  const poll = (read) => expect.poll(read, { timeout: 30_000 })
  await poll(() => column('wanted')).toEqual([expect.stringContaining('1970-01-01')])

  await button('Open').click()
  const input = page.getByRole('dialog').getByLabel('wanted', { exact: true })
  const shown = JSON.parse(await input.inputValue())
  await input.fill('{ "bgi": 1 }')
  await button('Save').click()
  await page.getByText('not a known field of Post').waitFor()
  await input.fill(JSON.stringify({ ...shown, big: { $bigint: '9007199254740993' } }))
  await button('Save').click()
  const big = 9007199254740993n
  await poll(() => storedFilters(es)).toEqual({ a: { at: { gte: new Date(0) }, big } })
  expect(await matching(es, { at: new Date(1), big })).toEqual(['a'])
  expect(errors).toEqual([])
})
