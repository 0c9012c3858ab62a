import { expect, test } from 'vitest'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { cursorIn } from '../../../test/support/cursor-in.js'
import { complete } from './completion/complete.js'
import { hover } from './features/hover.js'
import { definition } from './features/navigation.js'
import { rename } from './features/rename.js'

const SCHEMA = `pipeline trimmed { processors = [{ trim: { field: "title" } }] }
pipeline clean { processors = [{ pipeline: { name: trimmed } }] }
model Post {
  id    String @id
  title Keyword
  @@pipeline(clean)
}
model Alert {
  id     String @id
  wanted Query  @for(Post)
}
`

const at = cursorIn(SCHEMA)

test.each([
  ['@for(', 'Post', ['Post', 'Alert']],
  ['Query  @', 'for(Post)', ['for']],
  ['@@pipeline(', 'clean', ['trimmed', 'clean']],
  ['[{ ', 'trim: { field: "title" }', ['trim', 'lowercase']],
])('completes after %s', (before, removed, labels) => {
  const offered = complete(at(before, removed)).map(({ label }) => label.replace(/^@/, ''))
  expect(offered).toEqual(expect.arrayContaining(labels))
})

test.each([
  ['@for(P', 2, 'model Post'],
  ['@@pipeline(c', 1, 'pipeline clean'],
  ['name: t', 0, 'pipeline trimmed'],
])('%s leads to its block, which is renamed with it', (before, line, head) => {
  const position = at(before)
  expect(definition(position).range.start.line).toBe(line)
  expect(hover(position).contents.value).toContain(head)
  const [edits] = Object.values(rename(position, 'Other').changes)
  const renamed = TextDocument.applyEdits(position.file.document, edits)
  expect(renamed).toContain(head.replace(/\w+$/, 'Other'))
  expect(renamed).toContain(`${before.slice(0, -1)}Other`)
})
