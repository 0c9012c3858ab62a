import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { onTestFinished } from 'vitest'
import { atFileEnd } from '../support/clean-ups.js'
import { ROOT } from '../support/project.js'
import { RunningProcess } from '../support/running-process.js'

/** Starts Studio from the built package, which has the page, and gives the address it prints. */
export async function startStudio(project, args = [], env = {}) {
  const command = [
    process.execPath,
    join(ROOT, 'dist/es-schema.js'),
    'studio',
    '--no-open',
    ...args,
  ]
  const studio = new RunningProcess(command, {
    cwd: project.dir,
    env: { ...process.env, ELASTICSEARCH_URL: process.env.ES_SCHEMA_TEST_URL, ...env },
  })
  atFileEnd(() => studio.stop())
  await studio.waitFor(/token=\S+\n/)
  return studio.stdout.trim()
}

/** The path of Chromium: CHROMIUM_PATH, else the first on PATH. */
const browserPath = process.env.CHROMIUM_PATH ?? findBrowser()

export const lacksBrowser = browserPath === undefined
if (lacksBrowser)
  console.warn("Skipping Studio's page tests: no Chromium is on PATH or in CHROMIUM_PATH.")

let browser

async function launchBrowser() {
  const args = ['--disable-background-networking', '--disable-component-update', '--disable-quic']
  atFileEnd(() => (browser = undefined))
  const launched = await chromium.launch({ executablePath: browserPath, args })
  atFileEnd(() => launched.close())
  return launched
}

/** A page that collects its script errors, and the addresses that it loads. */
export async function openPage(url, options = {}) {
  browser ??= launchBrowser()
  const page = await (await browser).newPage({ viewport: { width: 1400, height: 850 }, ...options })
  onTestFinished(() => page.close())
  const [errors, requests] = [[], []]
  page.on('pageerror', (error) => errors.push(error.message))
  page.on('request', (request) => requests.push(request.url()))
  await page.goto(url)

  const settled = () => page.locator('.results[aria-busy=false]').waitFor()
  return {
    page,
    errors,
    requests,
    button: (name) => page.getByRole('button', { name, exact: true }),
    /** The texts of one column, once nothing is loading. */
    column: (field) =>
      settled().then(() => page.locator(`td[data-field="${field}"]`).allTextContents()),
    total: () => settled().then(() => page.locator('.pager [role=status]').textContent()),
  }
}

function findBrowser() {
  const search =
    'command -v chromium || command -v chromium-browser || command -v google-chrome || true'
  return execFileSync('sh', ['-c', search], { encoding: 'utf8' }).trim() || undefined
}
