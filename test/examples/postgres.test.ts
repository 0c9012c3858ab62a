import { readdirSync } from 'node:fs'
import { cp, symlink } from 'node:fs/promises'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { newPrefix } from '../support/client.js'
import { processesMentioning } from '../support/processes.js'
import { createProject, ROOT } from '../support/project.js'

const EXAMPLE = 'examples/postgres'
const MAIN = `${EXAMPLE}/main.ts`
const project = await createProject({ 'package.json': '{ "type": "module" }' })
const temporary = await createProject()

beforeAll(async () => {
  for (const path of [EXAMPLE, 'scripts/local-postgres.js'])
    await cp(join(ROOT, path), join(project.dir, path), { recursive: true })
  await symlink(join(ROOT, 'node_modules'), join(project.dir, 'node_modules'), 'junction')
  const generated = await project.run(['generate', '--schema', `${EXAMPLE}/schema.es`])
  expect(generated).toMatchObject({ code: 0 })
})

const start = () =>
  project.startNode(MAIN, { env: { INDEX_PREFIX: newPrefix(), TMPDIR: temporary.dir } })

function expectNothingLeft({ stdout }) {
  expect(stdout).toContain('Stopped Postgres')
  expect(processesMentioning(`${temporary.dir}/es-schema-postgres`)).toEqual([])
  expect(readdirSync(temporary.dir).filter((name) => name.startsWith('es-schema'))).toEqual([])
}

test('finds each change in SQL by search', async () => {
  const finished = await start().exited
  expect(finished).toMatchObject({ code: 0, stderr: '' })
  expect(finished.stdout.slice(finished.stdout.indexOf('  A search'))).toMatchInlineSnapshot(`
    "  A search for "garden" finds:
        A Winter Garden (Oak Press), 5 stars
        Garden Birds (Elm House), 3 stars

    A book gets another title
      UPDATE book SET title = 'The Harbour Garden' WHERE id = 1
      A search for "garden" finds:
        The Harbour Garden (Oak Press), 4 stars
        A Winter Garden (Oak Press), 5 stars
        Garden Birds (Elm House), 3 stars

    A joined row changes, and with it both of its books
      UPDATE publisher SET name = 'Acorn Books' WHERE id = 1
      A search for "acorn" finds:
        The Harbour Garden (Acorn Books), 4 stars
        A Winter Garden (Acorn Books), 5 stars

    A book gets a review
      INSERT INTO review VALUES (4, 3, 5)
      A search for "birds" finds:
        Garden Birds (Elm House), 3 and 5 stars

    A book is deleted
      DELETE FROM book WHERE id = 2
      A search for "garden" finds:
        The Harbour Garden (Acorn Books), 4 stars
        Garden Birds (Elm House), 3 and 5 stars

    Stopped Postgres, and deleted its data.
    "
  `)
  expectNothingLeft(finished)
})

test('stops Postgres on Ctrl-C', async () => {
  const running = start()
  await running.waitFor(/A book gets another title/)
  const finished = await running.stop('SIGINT')
  expect(finished).toMatchObject({ code: 130, stderr: '' })
  expectNothingLeft(finished)
})

test('stops Postgres when it fails', async () => {
  await project.write({ [`${EXAMPLE}/tables.sql`]: 'SELECT * FROM nowhere' })
  const finished = await start().exited
  expect(finished).toMatchObject({ code: 1, stderr: expect.stringContaining('nowhere') })
  expectNothingLeft(finished)
})
