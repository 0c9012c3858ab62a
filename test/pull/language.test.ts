import { expect, test } from 'vitest'
import { clientFor, newPrefix } from '../support/client.js'
import { createProject } from '../support/project.js'
import { createIndex, expectNoChanges, expectRoundTrip, pull, pullInto } from './pull.js'

const POST = `
type Note {
  text Text
}
model Post {
  id    Int    @id
  title String @subfield(raw, analyzer: whitespace)
  body  Text   @analyzer(german)
  code  Text   @analyzer(keyword)
  notes Note[]
  typed Completion
  @@language(german)
}
model Hint {
  id    Int    @id
  typed Completion
  @@language(french)
}`

test('@@language is pulled as that line, and other fields keep their analyzers', async () => {
  const prefix = newPrefix()
  await clientFor(POST, { prefix }).$schema.push()
  const pulled = await pull(prefix)
  expect(pulled.lines).toEqual(
    expect.arrayContaining([
      ...['@@language(german)', 'text Text', 'title String @subfield(raw, analyzer: whitespace)'],
      ...['body Text @analyzer(german)', 'code Text @analyzer(keyword)', 'typed Completion'],
      '@@language(french)',
    ]),
  )
  expect(pulled.lines.join()).not.toContain('es_schema')
  await expectRoundTrip(prefix, pulled)
})

test("an index without the datasource's language stays as it is", async () => {
  const prefix = newPrefix()
  const properties = { plain: { type: 'text' }, own: { type: 'text', analyzer: 'english' } }
  await createIndex(`${prefix}page`, { mappings: { properties } })
  const project = await createProject({
    'schema.es': `datasource search {\nprefix = "${prefix}"\nlanguage = "english"\n}\n`,
  })
  await pullInto(project)
  await expectNoChanges(clientFor(await project.read('schema.es'), { prefix, sync: 'verify' }))
})
