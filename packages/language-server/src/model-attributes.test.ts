import { expect, test } from 'vitest'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { complete } from './completion/complete.js'
import { hover } from './features/hover.js'
import { LoadedFiles } from './workspace/loaded-files.js'

function after(typed) {
  const text = `model A {\n  id String @id\n  ${typed}\n}\n`
  const file = { path: 'a.es', text, document: TextDocument.create('file:///a.es', 'es', 1, text) }
  const offset = text.indexOf(typed) + typed.length - 1
  return { loaded: new LoadedFiles('a.es', [file], new Map()), file, offset }
}

test('@@external is offered and explained', () => {
  expect(complete(after('@@ext')).map(({ label }) => label)).toContain('@@external')
  expect(JSON.stringify(hover(after('@@external')))).toContain("someone else's")
})

test('@@language and @@synonyms are offered and explained, with their arguments', () => {
  const labelsAfter = (typed) => complete(after(typed)).map(({ label }) => label)
  expect(labelsAfter('@@lan')).toEqual(expect.arrayContaining(['@@language', '@@synonyms']))
  expect(labelsAfter('@@language()')).toEqual(expect.arrayContaining(['german', 'none']))
  expect(labelsAfter('@@synonyms()').join()).toContain('file')
  expect(JSON.stringify(hover(after('@@language')))).toContain('stems')
})
