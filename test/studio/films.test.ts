import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { readFilms } from '../../examples/movies/films.js'
import { clientFor, serverUrl } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { ROOT } from '../support/project.js'
import { compile, createTypedProject } from '../support/typescript.js'
import { lacksBrowser, openPage, startStudio } from './open-studio.js'

const schema = await readFile(join(ROOT, 'schema.es'), 'utf8')
const es = clientFor(schema)
const env = { INDEX_PREFIX: es.prefix }
const films = readFilms()
const poll = (read) => expect.poll(read, { timeout: 30_000 })
let project, url

describe.skipIf(lacksBrowser)('Studio on the films', () => {
  beforeAll(async () => {
    await es.movie.createMany({ data: films, refresh: true })
    project = await createTypedProject({
      'schema.es': schema,
      'package.json': '{ "type": "module" }',
    })
    url = await startStudio(project, [], env)
  })

  test('the overview shows the index, and the page loads nothing from elsewhere', async () => {
    const { page, total, requests, errors } = await openPage(url)
    await poll(() => page.getByRole('row', { name: /Movie/ }).textContent()).toMatch(
      /movies_v1.*3,201.*B.*green.*in sync/,
    )
    await page.getByText('Nothing to do').waitFor()
    expect(await page.getByTitle('The server').textContent()).toBe(serverUrl)
    await page.getByRole('navigation').getByRole('link', { name: /Movie/ }).click()
    expect(await total()).toBe('3,201 rows')
    expect([...new Set(requests.map((request) => new URL(request).origin))]).toEqual([
      new URL(url).origin,
    ])
    expect(errors).toEqual([])
  })

  test('a search by keyboard highlights, explains a score, and shows the analysis', async () => {
    const { page, button, column, total } = await openPage(`${url}&model=Movie`)
    await total()
    await page.keyboard.press('/')
    await page.keyboard.type('godfater')
    await poll(async () => (await column('title'))[0]).toBe('The Godfather')
    expect(await page.locator('mark').first().textContent()).toBe('Godfather')

    await page.getByTitle('Why this score').first().press('Enter')
    await poll(() => page.getByRole('dialog').textContent()).toContain('title:godfather')
    await page.keyboard.press('Escape')
    await poll(() => page.evaluate(() => document.activeElement.title)).toBe('Why this score')

    await button('Analyzer').click()
    await page.getByRole('dialog').getByRole('textbox').fill('Spider-Man 2')
    await poll(() => page.getByRole('listitem').allTextContents()).toEqual(['spider', 'man', '2'])
  })

  test('it says what a search corrected and what it left out', async () => {
    const { page, total } = await openPage(`${url}&model=Movie&q=godfater+zzqxw`)
    await total()
    const note = page.locator('.reading')
    expect(await note.textContent()).toMatch(/Showing results for godfather.* Left out: zzqxw/i)
    await page.getByRole('searchbox').fill('godfather')
    await note.waitFor({ state: 'hidden' })
  })

  test('the search box keeps each key while the page is busy, and a late answer is dropped', async () => {
    const { page, column, total } = await openPage(`${url}&model=Movie`)
    await total()
    let release
    const held = new Promise((resolve) => (release = resolve))
    await page.route('**/api/search', async (route) => {
      if (route.request().postData().includes('"jaw"')) await held
      await route.continue()
    })
    // A key that arrives just as the search for the text before it starts.
    await page.evaluate(() => {
      const push = history.pushState.bind(history)
      history.pushState = (...args) => {
        push(...args)
        setTimeout(() => document.execCommand('insertText', false, 'b'))
      }
    })
    const box = page.getByRole('searchbox')
    await box.fill('jaw')
    await page.waitForURL(/q=jawb/)
    await box.pressSequentially('reaker')
    await poll(async () => (await column('title'))[0]).toBe('Jawbreaker')
    release()
    await page.unrouteAll({ behavior: 'wait' })
    expect([await box.inputValue(), (await column('title'))[0]]).toEqual([
      'jawbreaker',
      'Jawbreaker',
    ])
    await page.goBack()
    await poll(() => box.inputValue()).toBe('')
  })

  test('hidden columns are remembered, by a Studio on another port too', async () => {
    const { page, button, column } = await openPage(`${url}&model=Movie`)
    await button('Columns').click()
    await page.getByRole('checkbox', { name: 'director' }).uncheck()
    await button('Done').click()
    expect(await column('director')).toEqual([])
    await page.goto(`${await startStudio(project, [], env)}&model=Movie`)
    expect([(await column('title')).length, await column('director')]).toEqual([25, []])
    await button('Columns 12/13').click()
    await button('Show all').click()
    expect(await column('director')).toHaveLength(25)
  })

  test('on a phone every value is within the screen, and the facets are a tap away', async () => {
    const phone = { viewport: { width: 375, height: 667 }, hasTouch: true }
    const { page, button, total } = await openPage(`${url}&model=Movie`, phone)
    await total()
    const edges = await page
      .locator('tbody td, .toolbar > *, .pager > *')
      .evaluateAll((all) => all.map((node) => node.getBoundingClientRect().right))
    expect(Math.max(...edges)).toBeLessThanOrEqual(375)
    expect((await page.locator('.scroller').boundingBox()).height).toBeGreaterThan(400)
    await button('Facets').tap()
    await page.getByRole('button', { name: /^Horror/ }).tap()
    await poll(total).toBe(`${films.filter(({ genre }) => genre === 'Horror').length} rows`)
  })

  test('every way of closing a row asks before it discards edits', async () => {
    const { page, button } = await openPage(url)
    await page.getByRole('navigation').getByRole('link', { name: /Movie/ }).click()
    const title = page.getByLabel('title', { exact: true })
    await button('Open').first().click()
    await title.waitFor()
    await page.keyboard.press('Escape')
    await title.waitFor({ state: 'detached' })

    await button('Open').first().click()
    await title.fill('Unsaved')
    const ways = [
      () => page.keyboard.press('Escape'),
      () => button('Close').click(),
      () => page.evaluate(() => history.back()),
      () => page.getByRole('dialog').evaluate((dialog) => dialog.close()),
    ]
    for (const close of ways) {
      await close()
      await button('Keep editing').waitFor()
      await page.keyboard.press('Escape')
      await button('Keep editing').waitFor({ state: 'detached' })
      expect([await title.isVisible(), await title.inputValue()]).toEqual([true, 'Unsaved'])
    }
    const asked = page.waitForEvent('dialog')
    await page.evaluate(() => void setTimeout(() => location.reload()))
    await (await asked).dismiss()
    await title.press('Escape')
    await button('Discard').click()
    await title.waitFor({ state: 'detached' })
    expect(await es.movie.count({ where: { title: 'Unsaved' } })).toBe(0)
  })

  test('facets narrow the rows, and the address keeps the view', async () => {
    const { page, total } = await openPage(`${url}&model=Movie`)
    const horror = films.filter((film) => film.genre === 'Horror')
    await page.getByRole('button', { name: `Horror ${horror.length}` }).click()
    await poll(total).toBe(`${horror.length} rows`)

    await page
      .getByRole('region', { name: 'scores.imdb', exact: true })
      .getByRole('button', { name: /^6 to 6.5/ })
      .click()
    const middling = horror.filter(({ scores }) => scores.imdb >= 6 && scores.imdb < 6.5)
    await poll(total).toBe(`${middling.length} rows`)
    await page.reload()
    expect(await total()).toBe(`${middling.length} rows`)
    await page.goBack()
    await poll(total).toBe(`${horror.length} rows`)
  })

  test('the code of a filtered, sorted second page compiles and returns the rows on screen', async () => {
    const { page, button, column } = await openPage(`${url}&model=Movie&facet=rating+PG_13`)
    async function addFilter(field, operator, value) {
      await button('+ Filter').click()
      await page.getByLabel('Field', { exact: true }).selectOption(field)
      await page.getByLabel('Operator').selectOption(operator)
      const offered = await page.getByLabel('Operator').locator('option').allTextContents()
      await page.getByLabel('Value').fill(value)
      await button('Apply').click()
      return offered
    }
    expect(await addFilter('worldwideGross', 'gte', '1000000')).toEqual([
      'equals',
      'not',
      'in',
      'notIn',
      'lt',
      'lte',
      'gt',
      'gte',
      'isNull',
      'isNotNull',
    ])
    await addFilter('title', 'not', `O'Brien \\ "x"`)
    await addFilter('releasedOn', 'lt', '2005-01-01')
    await button('budget').click()
    await button('Next').click()
    await page.getByText('Page 2 of').waitFor()
    const ids = await column('id')
    expect(ids).toHaveLength(25)

    await button('Code').click()
    const code = await page
      .getByRole('region', { name: 'Client call' })
      .locator('pre')
      .textContent()
    expect(await page.getByRole('region', { name: 'Request' }).textContent()).toContain(
      `POST /${es.prefix}movies/_search`,
    )
    await project.write({
      'main.ts': `import { EsClient } from './examples/movies/generated/es-client/index.js'
        const es = new EsClient()
        ${code}
        console.log(hits.map((hit) => hit.item.id).join())`,
    })
    expect((await project.run(['generate'])).code).toBe(0)
    expect(
      await compile(project, 7, ['--noEmit', '--strict', '--module', 'nodenext', 'main.ts']),
    ).toBe('')
    expect((await project.node('main.ts', { env })).stdout.trim()).toBe(ids.join())
  })

  test('an edit is checked at the field, and saved', async () => {
    const { page, button, column } = await openPage(`${url}&model=Movie&where=id+equals+1`)
    await button('Open').click()
    await page.getByLabel('imdbVotes', { exact: true }).fill('1.5')
    await button('Save').click()
    await poll(() => page.locator('[aria-invalid=true] + .error').textContent()).toMatch(
      /^Expected a whole number/,
    )
    await page.getByLabel('imdbVotes', { exact: true }).fill('7')
    await button('Save').click()
    await poll(() => column('scores.imdbVotes')).toEqual(['7'])
    expect(await es.movie.findUnique({ where: { id: 1 } })).toMatchObject({
      title: 'The Land Girls',
      scores: { imdb: 6.1, imdbVotes: 7 },
    })
  })

  test('a row that changed meanwhile is not overwritten unseen', async () => {
    const { page, button, column } = await openPage(`${url}&model=Movie&where=id+equals+2`)
    await button('Open').click()
    await page.getByLabel('title', { exact: true }).fill('Mine')
    await es.movie.update({ where: { id: 2 }, data: { director: 'Theirs' } })
    await button('Save').click()
    await button('Load it, keeping my edits').click()
    expect((await es.movie.findUnique({ where: { id: 2 } })).title).toBe(films[1].title)
    await poll(() => page.getByLabel('director', { exact: true }).inputValue()).toBe('Theirs')
    await button('Save').click()
    await poll(async () => [await column('title'), await column('director')]).toEqual([
      ['Mine'],
      ['Theirs'],
    ])
  })

  test('deleting asks first', async () => {
    const { page, button } = await openPage(`${url}&model=Movie&where=id+equals+3`)
    await button('Open').click()
    await button('Delete').click()
    await button('Keep it').click()
    expect(await es.movie.findUnique({ where: { id: 3 } })).not.toBeNull()
    await button('Delete').click()
    await button('Delete row').click()
    await page.getByText('No row matches.').waitFor()
    expect(await es.movie.findUnique({ where: { id: 3 } })).toBeNull()
  })

  test('a changed schema shows its pending plan', async () => {
    const changed = await createTypedProject({
      'schema.es': schema.replace(/minutes +Int\?/, 'minutes Keyword?'),
    })
    const { page } = await openPage(await startStudio(changed, [], env))
    await poll(() => page.getByRole('region', { name: 'Pending plan' }).textContent()).toMatch(
      /Movie is rebuilt.*rebuild minutes/,
    )
  })

  test('the overview follows a rebuild that runs elsewhere', async () => {
    const proxy = await startFaultProxy()
    onTestFinished(() => proxy.close())
    const { page } = await openPage(url)
    const other = clientFor(schema.replace(/minutes +Int\?/, 'minutes Keyword?'), {
      prefix: es.prefix,
      url: proxy.url,
    })
    const shown = poll(() => page.getByRole('row', { name: /Movie/ }).textContent())
      .toMatch(/copying 3,20\d rows to \S+movies_v2, 0%/)
      .then(() => page.getByRole('progressbar').getAttribute('max'))
    proxy.once(/GET \/_tasks\/./, () => shown.then(() => undefined))
    await other.$schema.push()
    expect(await shown).toMatch(/^320\d$/)
    await poll(() =>
      page.getByRole('row', { name: /Movie/ }).locator('code').textContent(),
    ).toMatch(/movies_v2$/)
  })
})
