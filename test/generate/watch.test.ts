import { mkdir, rename, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createProject } from '../support/project.js'
import { generatedFiles, OUTPUT } from './generate-in.js'

const book = (fields = '') => `model Book { id String @id ${fields} }\n`
const FILM = 'model Film { id String @id }\n'
const PATIENTLY = { timeout: 30_000 }

async function watch(files) {
  const project = await createProject(files)
  const watcher = project.start(['generate', '--watch'], { bin: 'es-client' })
  await watcher.waitFor(/Watching/)
  const books = () => project.read(`${OUTPUT}/models/book.ts`)
  return { project, watcher, books, at: (path) => join(project.dir, path) }
}

test('it follows saves, reports a broken schema without exiting, and recovers', async () => {
  const { project, watcher, books, at } = await watch({ 'schema.es': book() })
  await project.write({ 'schema.es': book('year Int') })
  await watcher.waitFor(/Generated/)
  expect(await books()).toContain('year: number')

  const lastGood = await generatedFiles(project)
  await project.write({ 'schema.es': book('year Itn') })
  await watcher.waitFor(/Itn[^]*has 1 error/)
  await rm(at('schema.es'))
  await watcher.waitFor(/There is no schema\.es/)
  expect(await generatedFiles(project)).toEqual(lastGood)

  // As editors save: to another name, which then replaces the file.
  for (const field of ['pages', 'words']) {
    await project.write({ 'schema.es.tmp': book(`${field} Int`) })
    await rename(at('schema.es.tmp'), at('schema.es'))
    await watcher.waitFor(/Generated/)
    expect(await books()).toContain(`${field}: number`)
  }

  for (let save = 0; save <= 20; save++) await project.write({ 'schema.es': book(`v${save} Int`) })
  await expect.poll(books, PATIENTLY).toContain('v20: number')
  expect((await watcher.stop()).code).toBe(0)
})

test('it starts on a broken folder, and follows files that come and go', async () => {
  const { project, watcher, at } = await watch({ 'schema/book.es': book('film Film') })
  const models = async () =>
    Object.keys(await generatedFiles(project)).filter((name) => name.startsWith('models/'))
  expect(watcher.stderr).toContain('has 1 error')

  await project.write({ 'schema/book.es': `generator c { output = "../${OUTPUT}" }\n${book()}` })
  await watcher.waitFor(/Generated/)
  await mkdir(at('schema/more'))
  await project.write({ 'schema/more/film.es': FILM })
  await expect.poll(models, PATIENTLY).toEqual(['models/book.ts', 'models/film.ts'])
  await rm(at('schema/more'), { recursive: true })
  await expect.poll(models, PATIENTLY).toEqual(['models/book.ts'])
})

test('it follows a file of synonyms, whose rules the client carries', async () => {
  const schema = book('\n@@synonyms(file: "words/synonyms.txt")\n')
  const { project, watcher } = await watch({ 'schema.es': schema, 'words/synonyms.txt': 'a, b\n' })
  await project.write({ 'words/synonyms.txt': 'a, b\nsofa; couch\n' })
  await watcher.waitFor(/synonyms\.txt:2:5/)
  await project.write({ 'words/synonyms.txt': 'sofa, couch\n' })
  await expect
    .poll(() => project.read(`${OUTPUT}/definition.ts`), PATIENTLY)
    .toContain('sofa, couch')
})

test('with no schema to watch, it says so and exits', async () => {
  const { code, stderr } = await (await createProject()).run(['generate', '--watch'])
  expect(code).toBe(1)
  expect(stderr).toContain('es-schema init')
})
