import { expect, test } from 'vitest'
import { clientFor } from '../support/client.js'

const schemaWith = (value) => `
  enum Kind { ${value} }
  model Item {
    kind   Kind @routing
    number Int
    @@id([kind, number])
  }`

test('an enum can route and be part of an id, and a renamed value still finds its rows', async () => {
  const before = clientFor(schemaWith('BOOK'))
  await before.item.create({ data: { kind: 'BOOK', number: 1 } })
  const after = clientFor(schemaWith('VOLUME @map("BOOK")'), { prefix: before.prefix })
  const where = { kind: 'VOLUME', number: 1 }
  expect(await after.item.findUnique({ where })).toEqual(where)
})
