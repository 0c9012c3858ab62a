import { expect, test } from 'vitest'
import { bookModel, booksOf } from '../feed/books.js'
import { fedFrom, SOURCE } from '../feed/fed.js'
import { datasource } from '../pull/pull.js'
import { createProject } from '../support/project.js'
import { lacksBrowser, openPage, startStudio } from './open-studio.js'

const otherSource = (name, url) => `
source ${name} {
  provider = "postgresql"
  url      = env("${url}")
}

model Of${name} {
  id Int @id
  @@source(${name})
}`

test.skipIf(lacksBrowser)(
  'the overview follows a feed, beside sources that are out of reach',
  async () => {
    const fed = await fedFrom(`${booksOf(3)} UPDATE book SET name = NULL WHERE id = 3`, bookModel())
    await fed.once()
    await fed.sql(`UPDATE book SET name = 'Mended' WHERE id = 3`)
    const others = otherSource('down', 'DOWN_URL') + otherSource('unset', 'UNSET_URL')
    const project = await createProject({
      'schema.es': datasource(fed.prefix) + SOURCE + bookModel() + others,
    })
    const env = {
      DATABASE_URL: fed.database.url,
      DOWN_URL: 'postgresql://app:hunter2@127.0.0.1:1/a',
    }
    const { page, errors } = await openPage(await startStudio(project, [], env))
    const card = page.getByRole('group', { name: 'The feed of Book' })
    expect(await card.textContent()).toMatch(
      /stoppedLag[1-9].*Backlog1Failed rows1.*1 change waits.*id = 3: book.name: It is null/,
    )
    await page.getByText('Postgres at 127.0.0.1:1/a cannot be used').waitFor()
    await page.getByText('Set UNSET_URL').waitFor()
    await page.getByRole('table', { name: 'Models' }).waitFor()
    expect(await page.content()).not.toMatch(/hunter2|local-password/)

    await fed.follow()
    await card.filter({ hasText: /runningLag0 msBacklog0Failed rows0$/ }).waitFor()
    expect(errors).toEqual([])
  },
)
