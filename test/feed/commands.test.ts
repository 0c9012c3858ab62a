import { expect, test } from 'vitest'
import { http, newPrefix } from '../support/client.js'
import { createDatabase } from '../support/postgres.js'
import { createProject } from '../support/project.js'
import { bookModel, booksOf } from './books.js'
import { soon, SOURCE, traces } from './fed.js'

test('the commands set up, load, report, follow, verify and remove, and never show the password', async () => {
  const database = await createDatabase(`${booksOf(3)} UPDATE book SET name = NULL WHERE id = 3`)
  const prefix = newPrefix()
  const project = await createProject({
    'schema.es': `datasource db {\n prefix = "${prefix}"\n}\n${SOURCE}${bookModel()}`,
    '.env': `DATABASE_URL=${database.url}\n`,
  })
  async function feed(args, code, env) {
    const result = await project.run(['feed', ...args], { env })
    const output = result.stdout + result.stderr
    expect(result.code, output).toBe(code)
    expect(output).not.toContain('local-password')
    return result
  }

  expect((await feed(['status'], 1)).stdout).toContain('has not been fed yet')
  expect((await feed(['sql'], 0)).stdout).toContain('ENABLE ALWAYS TRIGGER')
  expect((await feed(['--once', 'sql'], 1)).stderr).toContain('does not take --once')
  expect(await traces(database)).toEqual([])

  const first = await feed(['--once'], 1)
  expect(first.stderr).toMatch(
    /set up the triggers .* on review,[^]*with id = 3: book.name: It is null/,
  )
  expect(first.stdout).toMatch(/^Book: wrote 2 documents and deleted 0. 1 row does not fit/)

  // Monitoring must work when the search server is down.
  const away = { ELASTICSEARCH_URL: 'http://127.0.0.1:1' }
  expect((await feed(['status'], 1, away)).stdout).toMatch(/Book: .*127.0.0.1:1[^]*also feeds/)

  const running = project.start(['feed', '--model', 'book'])
  await running.waitFor(/has caught up, and follows changes/)
  await database.sql(`UPDATE book SET name = 'Mended' WHERE id = 3`)
  await soon(async () => (await http('GET', `/${prefix}book/_doc/3`)).status).toBe(200)
  await feed(['--once'], 0)
  expect(JSON.parse((await feed(['--json', 'status'], 0)).stdout)).toMatchObject({
    healthy: true,
    models: [{ model: 'Book', running: true, lag: 0, backlog: 0, failed: 0 }],
  })
  expect(await running.stop('SIGTERM')).toMatchObject({ code: 0 })

  await http('DELETE', `/${prefix}book/_doc/1`)
  expect((await feed(['verify'], 1)).stdout).toMatch(/1 missing\.\n {2}"1": not in the index/)
  expect((await feed(['verify', '--repair'], 0)).stdout).toContain('Repaired: 1 missing')

  expect((await feed(['remove'], 0)).stdout).toContain('Removed the schema es_schema')
  expect(await traces(database)).toEqual([])
  const unset = await feed(['--once'], 1, { DATABASE_URL: '' })
  expect(unset.stderr).toContain('Set DATABASE_URL')
})
