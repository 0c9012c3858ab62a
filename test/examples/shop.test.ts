import { execFileSync } from 'node:child_process'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { lacksBrowser, openPage } from '../studio/open-studio.js'
import { atFileEnd } from '../support/clean-ups.js'
import { http, newPrefix, serverUrl } from '../support/client.js'
import { NPM_INSTALL, packBoth, SLOW, succeed, userEnv } from '../support/packages.js'
import { createProject, ROOT } from '../support/project.js'
import { RunningProcess } from '../support/running-process.js'

const SHOP = join(ROOT, 'examples/shop')
const prefix = newPrefix()
const env = {
  ELASTICSEARCH_URL: serverUrl,
  INDEX_PREFIX: prefix,
  ADMIN_TOKEN: 'sesame',
  NEXT_TELEMETRY_DISABLED: '1',
}

/** Not in the shop: a page that is rendered during the build, by a client in the default mode. */
const PRERENDERED = `import { EsClient } from '@/generated/es-client'
export default async function Page() {
  return <p>{\`Counted \${await new EsClient().product.count()}\`}</p>
}`

const indexes = async () => Object.keys((await http('GET', `/${prefix}product/_alias`)).body)
const index = {}
let url

beforeAll(async () => {
  const project = await createProject({ 'app/prerendered/page.tsx': PRERENDERED })
  const run = (...command) => succeed(project, command, env)
  const files = execFileSync('git', ['ls-files', '-zco', '--exclude-standard'], { cwd: SHOP })
  for (const file of files.toString().split('\0').filter(Boolean))
    cpSync(join(SHOP, file), join(project.dir, file))
  await packBoth(join(project.dir, 'vendor'))
  await run(...NPM_INSTALL)

  // What is deployed has another analyzer, so this schema needs a rebuild.
  const schema = await project.read('schema.es')
  await project.write({ 'deployed.es': schema.replace('@@language(english)', '') })
  await run('npx', '--no', 'es-schema', 'push', '--schema', 'deployed.es')
  index.beforeBuild = await indexes()
  await run('npm', 'run', 'build')
  index.afterBuild = await indexes()
  await run('npx', '--no', 'es-schema', 'push')
  index.afterPush = await indexes()
  await run('npm', 'run', 'seed')

  const start = [
    'node_modules/next/dist/bin/next',
    'start',
    '--hostname',
    '127.0.0.1',
    '--port',
    '0',
  ]
  const server = new RunningProcess([process.execPath, ...start], {
    cwd: project.dir,
    env: { ...process.env, ...userEnv, ...env },
  })
  atFileEnd(() => server.stop('SIGKILL'))
  url = (await server.waitFor(/http:\/\/127.0.0.1:\d+(?=.*Ready)/s))[0]
}, 2 * SLOW)

const textAt = async (path) => (await fetch(url + path)).text()
const post = (shop, body, token = 'sesame') =>
  fetch(`${url}/${shop}/api/products`, {
    method: 'POST',
    headers: { authorization: `Bearer ${token}` },
    body: JSON.stringify(body),
  })

test('the build read the index, and left its rebuild to push', async () => {
  expect(await textAt('/prerendered')).toContain('Counted 0')
  expect(index.afterBuild).toEqual(index.beforeBuild)
  expect(index.afterPush).not.toEqual(index.beforeBuild)
})

describe.skipIf(lacksBrowser)('in a browser', () => {
  async function open(path, options) {
    const { page, errors } = await openPage(url + path, options)
    await page.waitForLoadState('networkidle')
    const soon = (read) => expect.poll(read, { timeout: 20_000 })
    return {
      page,
      errors,
      status: () => soon(() => page.getByRole('status').textContent()),
      texts: (selector) => soon(() => page.locator(selector).allTextContents()),
    }
  }

  test('searches as you type, highlights, and corrects a typo', async () => {
    const { page, errors, status, texts } = await open('/hearth')
    await status().toBe('48 products')
    const box = page.getByRole('searchbox')
    await box.pressSequentially('oak desk la', { delay: 150 })
    await status().toContain('for “oak desk la”')
    await texts('.card:first-child h2 mark').toEqual(['Oak', 'Desk', 'Lamp'])
    expect(await box.inputValue()).toBe('oak desk la')

    await box.fill('walnutt chair')
    await status().toBe('3 products for “walnut chair” instead of “walnutt chair”')
    await page.getByRole('link', { name: 'Trail' }).click()
    await status().toBe('48 products')
    expect(await box.inputValue()).toBe('')
    expect(errors).toEqual([])
  })

  test('pages, filters by facets and sorts', async () => {
    const { page, errors, status, texts } = await open('/trail')
    await page.getByRole('link', { name: 'Next' }).click()
    await texts('.pager p').toEqual(['Page 2 of 4'])

    await page.getByLabel('Tents').check()
    await status().toBe('12 products')
    await page.getByLabel('Bottles').check()
    await texts('.pager p').toEqual(['Page 1 of 2'])
    await page.getByLabel('Highest price').fill('20')
    await page.keyboard.press('Enter')
    await status().toBe('1 product')
    await page.getByLabel('Order').selectOption('dearest')
    await page.waitForURL(/sort=dearest/)
    await texts('.price b').toEqual(['€18.90'])

    await page.goBack()
    await page.goBack()
    await status().toBe('24 products')
    await page.getByRole('button', { name: 'Clear filters' }).click()
    await status().toBe('48 products')
    expect(errors).toEqual([])
  })

  test('fits a phone, with the filters behind a button', async () => {
    const { page, status } = await open('/hearth', { viewport: { width: 360, height: 740 } })
    expect(await page.getByLabel('Mugs').isVisible()).toBe(false)
    await page.getByRole('button', { name: 'Filters' }).click()
    await page.getByLabel('Mugs').check()
    await status().toBe('12 products')
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
  })
})

test("a page sees a route's write at once, as text, and only in its own shop", async () => {
  const product = {
    description: 'New',
    brand: 'Nook',
    category: 'Mugs',
    colour: 'Moss',
    price: '1',
  }
  for (const word of ['quince', 'damson', 'medlar', 'sloe', 'loquat', 'yuzu']) {
    expect((await post('hearth', { ...product, name: `${word} <img>` })).status).toBe(201)
    expect(await textAt(`/hearth?q=${word}`)).toContain(`<mark>${word}</mark> &lt;img&gt;`)
  }
  expect(await textAt('/trail?q=quince')).toContain('Nothing here matches')
  expect((await post('hearth', { ...product, name: 'x', tenant: 'trail' })).status).toBe(400)
  expect((await post('hearth', { ...product, name: 'x' }, 'guess')).status).toBe(401)
})

test('the endpoint filters by what it allows, and any address gets an answer', async () => {
  const { products } = JSON.parse(
    await textAt('/trail/api/products?category=Bottles&orderBy=price&pageSize=1'),
  )
  expect(products).toMatchObject([{ tenant: 'trail', price: '18.90' }])
  for (const [path, status] of [
    ['/trail/api/products?tenant=hearth', 400],
    ['/trail/api/products?after=nonsense', 400],
    ['/trail?page=-1&colour=Pink&min=x&sort=y&q=a&q=b', 200],
    ['/trail?page=999&min=9&max=1', 200],
    ['/nowhere', 404],
  ]) {
    expect((await fetch(url + path)).status, path).toBe(status)
  }
})
