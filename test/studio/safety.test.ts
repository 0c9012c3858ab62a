import { once } from 'node:events'
import { request } from 'node:http'
import { connect } from 'node:net'
import { text } from 'node:stream/consumers'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { clientFor } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { createProject } from '../support/project.js'
import { lacksBrowser, openPage, startStudio } from './open-studio.js'

const MARKUP = '<img src=x onerror="window.ran=1"> &amp; <mark>it\'s</mark> fox'
const MODEL = `
  type Part {
    set  Keyword
    size BigInt?
  }
  model Note {
    id    String @id @default(uuid())
    title String
    big   BigInt?
    json  Json?
    parts Part[]
  }`
const es = clientFor(MODEL)
const datasource = `datasource db {\n prefix = "${es.prefix}"\n username = "me"\n password = "hunter2"\n}`
const poll = (read) => expect.poll(read, { timeout: 30_000 })
let project, url

beforeAll(async () => {
  await es.note.create({
    data: { id: 'a', title: MARKUP, json: { n: 9007199254740993n } },
    refresh: true,
  })
  project = await createProject({ 'schema.es': datasource + MODEL })
  url = await startStudio(project)
})

async function send(address, path, { body, headers } = {}) {
  const { origin, search } = new URL(address)
  const sent = request(origin + path + search, { method: body ? 'POST' : 'GET', headers }).end(
    body && JSON.stringify(body),
  )
  const [response] = await once(sent, 'response')
  return { status: response.statusCode, text: await text(response) }
}

test('it listens on 127.0.0.1 alone', async () => {
  const [error] = await once(connect(Number(new URL(url).port), '127.0.0.2'), 'error')
  expect(error.code).toMatch(/ECONNREFUSED|EADDRNOTAVAIL/)
})

test.each([['/'], ['/app.js'], ['/api/describe', {}]])(
  '%s needs the token, and its own Host and Origin',
  async (path, body) => {
    const statusOf = async (address, headers) =>
      (await send(address, path, { body, headers })).status
    expect(await statusOf(url)).toBe(200)
    expect(await statusOf(url.replace(/\?.*/, ''))).toBe(401)
    expect(await statusOf(`${url}x`)).toBe(401)
    expect(await statusOf(url, { host: `example.test:${new URL(url).port}` })).toBe(403)
    expect(await statusOf(url, { origin: 'http://example.test' })).toBe(403)
  },
)

test('no answer holds a credential, not even an error', async () => {
  const proxy = await startFaultProxy()
  onTestFinished(() => proxy.close())
  const address = await startStudio(project, ['--url', proxy.url.replace('//', '//me:hunter2@')])
  const askAll = () =>
    Promise.all(
      ['describe', 'status', 'plan', 'search', 'analyze'].map((name) =>
        send(address, `/api/${name}`, {
          body: { model: 'Note', args: {}, field: 'title', text: 'x' },
        }),
      ),
    )
  const answers = await askAll()
  proxy.rule = () => ({ answer: { status: 401 } })
  const failures = await askAll()
  expect(
    [answers, failures].map((all) => all.filter(({ status }) => status === 200).length),
  ).toEqual([5, 1])
  expect(answers[0].text).toContain(`"${proxy.url}"`)
  expect(JSON.stringify([answers, failures])).not.toMatch(
    new RegExp(`hunter2|${btoa('me:hunter2').slice(0, 12)}`),
  )
})

test('the server enforces --read-only', async () => {
  const address = await startStudio(project, ['--read-only'])
  const body = { model: 'Note', seen: { id: 'a' }, data: { title: 'changed' } }
  for (const name of ['create', 'update', 'delete']) {
    expect(await send(address, `/api/${name}`, { body })).toEqual({
      status: 403,
      text: expect.stringContaining('--read-only'),
    })
  }
  expect((await es.note.findUnique({ where: { id: 'a' } })).title).toBe(MARKUP)
})

describe.skipIf(lacksBrowser)('in the page', () => {
  test.each([[''], ['fox']])('stored markup shows as text, searching for %j', async (query) => {
    const { page, column } = await openPage(`${url}&model=Note&where=id+equals+a&q=${query}`)
    expect(await column('title')).toEqual([MARKUP])
    expect(
      await page
        .locator('td *')
        .evaluateAll((all) =>
          all.filter((node) => node.matches('img, mark')).map((node) => node.outerHTML),
        ),
    ).toEqual(query ? ['<mark>fox</mark>'] : [])
  })

  test('large integers survive an edit, in Json and in a list of objects too', async () => {
    const { page, button, column } = await openPage(`${url}&model=Note&where=id+equals+a`)
    await button('Open').click()
    await page.getByLabel('big', { exact: true }).fill('9223372036854775807')
    const json = page.getByLabel('json', { exact: true })
    await json.fill((await json.inputValue()).replace('{', '{ "m": 1,'))
    await button('+ Add to parts').click()
    await page.getByLabel('size', { exact: true }).fill('9223372036854775808')
    await button('Save').click()
    await poll(() => page.locator('[aria-invalid=true]').getAttribute('id')).toBe(
      'data.parts[0].size',
    )
    await page.getByLabel('size', { exact: true }).fill('9007199254740995')
    await button('Save').click()
    await poll(() => column('big')).toEqual(['9223372036854775807'])
    expect(await es.note.findUnique({ where: { id: 'a' } })).toEqual({
      id: 'a',
      title: MARKUP,
      big: 9223372036854775807n,
      json: { m: 1, n: 9007199254740993n },
      parts: [{ set: '', size: 9007199254740995n }],
    })
  })

  test('a new row gets its defaults', async () => {
    const { page, button, column } = await openPage(`${url}&model=Note&where=title+equals+New`)
    await button('New row').click()
    await page.getByLabel('title', { exact: true }).fill('New')
    await button('Create').click()
    await poll(() => column('id')).toEqual([expect.stringMatching(/^[\da-f-]{36}$/)])
  })

  test('a bad filter in the address is an error that can be removed', async () => {
    const { page, button, total } = await openPage(`${url}&model=Note&where=big+gt+many`)
    await poll(() => page.getByRole('alert').textContent()).toContain('Enter a whole number.')
    await button('Remove big gt many').click()
    await poll(total).toMatch(/^\d rows?$/)
  })
})
