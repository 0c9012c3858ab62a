import { readdirSync } from 'node:fs'
import { mkdir, symlink } from 'node:fs/promises'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { bookModel, booksOf } from '../feed/books.js'
import { SOURCE } from '../feed/fed.js'
import { newPrefix } from '../support/client.js'
import { createDatabase } from '../support/postgres.js'
import { createProject, ROOT } from '../support/project.js'

/** The driver is CommonJS, so it is in this cache whether it was imported or required. */
const REPORT_DRIVER = `process.on('exit', () => {
  const isLoaded = Object.keys(require.cache).some((file) => /node_modules.pg.lib/.test(file))
  require('node:fs').writeSync(2, 'pg loaded: ' + isLoaded)
})`

const PROGRAM = `const { createFeed } = require('es-schema/feed')
const { EsClient } = require('./generated/es-client/index.js')

async function main() {
  const es = new EsClient()
  if (process.argv.includes('feed')) await createFeed(es).run({ once: true })
  console.log(JSON.stringify(await es.book.findUnique({ where: { id: 1 } })))
  await es.$disconnect()
}
main()`

test('the feed runs from CommonJS, and nothing else loads its driver', async () => {
  const database = await createDatabase(booksOf(1))
  const project = await createProject({
    'package.json': '{ "type": "commonjs" }',
    'schema.es': `datasource db {\n prefix = "${newPrefix()}"\n}\n${SOURCE}${bookModel()}`,
    'report.cjs': REPORT_DRIVER,
    'main.js': PROGRAM,
  })
  await mkdir(join(project.dir, 'node_modules'))
  await symlink(ROOT, join(project.dir, 'node_modules/es-schema'), 'junction')
  const env = { DATABASE_URL: database.url, NODE_OPTIONS: '--require ./report.cjs' }
  const ended = (isLoaded) => ({
    code: 0,
    stderr: expect.stringMatching(`pg loaded: ${isLoaded}$`),
  })

  for (const command of ['generate', 'push'])
    expect(await project.run([command], { env })).toMatchObject(ended(false))
  await compile(project, 'generated/es-client')

  const node = (...args) => project.exec([process.execPath, 'main.js', ...args], { env })
  expect(await node()).toMatchObject({ ...ended(false), stdout: 'null\n' })
  const fed = await node('feed')
  expect(fed).toMatchObject(ended(true))
  expect(JSON.parse(fed.stdout)).toMatchObject({ title: 'Book 1', publisher: { name: 'Elm' } })
})

async function compile(project, folder) {
  for (const name of readdirSync(join(project.dir, folder), { recursive: true })) {
    if (!name.endsWith('.ts')) continue
    const source = await project.read(join(folder, name))
    const compiled = ts.transpile(source, { module: 'commonjs', target: 'es2022' })
    await project.write({ [join(folder, name.replace(/ts$/, 'js'))]: compiled })
  }
}
