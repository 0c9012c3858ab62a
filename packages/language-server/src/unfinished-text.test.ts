import { expect, test } from 'vitest'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { complete } from './completion/complete.js'
import { formatting } from './features/formatting.js'
import { hover } from './features/hover.js'
import { definition } from './features/navigation.js'
import { outline } from './features/outline.js'
import { LoadedFiles } from './workspace/loaded-files.js'

const SCHEMA = `datasource db { url = [env("A", "http://a")] }
enum E { X @map("😀") }
analyzer a { tokenizer = standard }
type T { t T?  x Text @copyTo(u.x, all) /* c */ }
model 𠮷 {
  id String @id(stored: false) @routing
  e  E[] @default([X]) // d
  u  T @mapping({ type: "nested" })
  s  Text @subfield(b, analyzer: a)
  @@settings({ index: { codec: "x" } })
}
`

test('at every keystroke, each feature answers with places that make sense', () => {
  for (let offset = 0; offset <= SCHEMA.length; offset++) {
    const typed = SCHEMA.slice(0, offset)
    const restOfFile = SCHEMA.slice(SCHEMA.indexOf('\n', offset))
    for (const text of [typed, typed + restOfFile, SCHEMA]) {
      const document = TextDocument.create('file:///a.es', 'es-schema', 1, text)
      const file = { path: 'a.es', text, document }
      const position = { loaded: new LoadedFiles('a.es', [file], new Map()), file, offset }
      const holds = ({ start, end }, at) =>
        document.offsetAt(start) <= at && at <= document.offsetAt(end)

      const aroundCursor = [complete(position)[0]?.textEdit.range, hover(position)?.range].filter(
        Boolean,
      )
      expect(
        aroundCursor.filter((range) => !holds(range, offset)),
        `${typed}‸`,
      ).toEqual([])
      const declared = definition(position)
      if (declared) expect(document.getText(declared.range)).toMatch(/^\p{L}+$/u)
      for (const { range, selectionRange } of outline(position).flatMap((block) => [
        block,
        ...block.children,
      ])) {
        expect(holds(range, document.offsetAt(selectionRange.end))).toBe(true)
      }
      const formatted = TextDocument.applyEdits(document, formatting(position))
      expect(formatted.replace(/\s/g, '')).toBe(text.replace(/\s/g, ''))
    }
  }
})
