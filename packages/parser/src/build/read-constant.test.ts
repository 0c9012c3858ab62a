import { expect, test } from 'vitest'
import { parseSchema } from '../parse-schema.js'

const parse = (declaration) => parseSchema(`model A {\n id Int @id\n a ${declaration}\n}`)

test.each([
  ['DateTime @default("2026-01-31 12:00 UTC")', '2026-01-31T12:00:00.000Z'],
  ['DateTime @default("2026-01-31T24:00")', '2026-02-01T00:00:00.000Z'],
  ['DateTime @default("2026-01-31T23:00+23:00")', '2026-01-31T00:00:00.000Z'],
  ['Int @default(3000000000) @mapping({ type: "double" })', 3_000_000_000],
  ['Vector @dims(16) @default([1, 2]) @mapping({ element_type: "bit" })', [1, 2]],
  ['Vector @dims(1) @default([0]) @mapping({ index: false })', [0]],
])('%s is valid', (declaration, value) => {
  const { schema, diagnostics } = parse(declaration)
  expect(diagnostics).toEqual([])
  expect(schema.models[0].fields[1].default.value).toEqual(value)
})

test.each([
  'String @default("\\ud83d")',
  'Completion @default("a\\u001f")',
  `Text @default("${'a'.repeat(32_767)}") @mapping({ type: "keyword" })`,
  'GeoShape @default({ type: "Point", coordinates: [1, 2], bbox: [1, 2, 1, 2] })',
  'Vector @dims(8) @default([1, 1, 1, 1, 1, 1, 1, 1]) @mapping({ element_type: "bit" })',
])('a default that only a write refuses is a warning (%#)', (declaration) => {
  expect(parse(declaration).diagnostics).toMatchObject([
    { severity: 'warning', code: 'invalid-default' },
  ])
})
