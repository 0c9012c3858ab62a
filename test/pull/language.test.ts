import { expect, test } from 'vitest'
import { clientFor, newPrefix } from '../support/client.js'
import { createIndex, expectRoundTrip, pull } from './pull.js'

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
  @@language(german)
}`

test('@@language is pulled as that line, and other fields keep their analyzers', async () => {
  const prefix = newPrefix()
  await clientFor(POST, { prefix }).$schema.push()
  const pulled = await pull(prefix)
  expect(pulled.lines).toEqual(
    expect.arrayContaining([
      ...['@@language(german)', 'text Text', 'title String @subfield(raw, analyzer: whitespace)'],
      ...['body Text @analyzer(german)', 'code Text @analyzer(keyword)'],
    ]),
  )
  expect(pulled.lines.join()).not.toContain('es_schema')
  await expectRoundTrip(prefix, pulled)
})
