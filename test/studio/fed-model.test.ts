import { expect, test } from 'vitest'
import { toWire } from '../../packages/studio/src/wire.js'
import { datasource } from '../pull/pull.js'
import { clientFor } from '../support/client.js'
import { EMMA, FED_BOOKS, FED_NOTICE, PLAIN_BOOKS } from '../support/fed-books.js'
import { createProject } from '../support/project.js'
import { lacksBrowser, openPage, startStudio } from './open-studio.js'

const es = clientFor(PLAIN_BOOKS)
await es.book.create({ data: EMMA, refresh: true })
const url = await startStudio(
  await createProject({ 'schema.es': datasource(es.prefix) + FED_BOOKS }),
)

async function call(name, body) {
  const { origin, search } = new URL(url)
  const response = await fetch(`${origin}/api/${name}${search}`, {
    method: 'POST',
    body: toWire(body),
  })
  return { status: response.status, text: await response.text() }
}

test("the server refuses to write a fed model, and keeps the source's url to itself", async () => {
  for (const name of ['create', 'update', 'delete']) {
    const { status, text } = await call(name, { model: 'Book', seen: EMMA, data: { title: 'a' } })
    expect([status, JSON.parse(text).message]).toEqual([403, expect.stringContaining(FED_NOTICE)])
  }
  expect(await es.book.findMany()).toEqual([EMMA])
  const { text } = await call('describe', {})
  expect(text).toContain('"Book"')
  expect(text).not.toMatch(/hunter2|postgresql/)
})

test.skipIf(lacksBrowser)('the page offers no writes, and says why', async () => {
  const { page, button, errors } = await openPage(`${url}&model=Book`)
  await button('Open').click()
  const dialog = page.getByRole('dialog')
  expect(await dialog.getByLabel('title', { exact: true }).isEditable()).toBe(false)
  expect(await page.getByText(FED_NOTICE).count()).toBe(2)
  expect(await page.locator('button', { hasText: /^(New row|Save|Delete)/ }).count()).toBe(0)
  expect(errors).toEqual([])
})
