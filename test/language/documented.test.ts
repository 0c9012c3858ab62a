import { readFileSync } from 'node:fs'
import { FIELD_TYPES, OPERATORS, SCALAR_NAMES } from '@es-schema/schema'
import { expect, test } from 'vitest'

/** The cells of each row of the table under a heading, without the table's own head. */
function tableOf(page, heading) {
  const text = readFileSync(new URL(`../../docs/${page}`, import.meta.url), 'utf8')
  const [section] = text.split(`\n## ${heading}\n`)[1].split('\n## ')
  const rows = section.split('\n').filter((line) => line.startsWith('|'))
  return rows.slice(2).map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  )
}

test('the docs list every field type with its mapping', () => {
  const rows = tableOf('reference/language.md', 'Field types')
  expect(rows.map(([type, mapping]) => [type, mapping.split('`')[1]])).toEqual(
    SCALAR_NAMES.map((name) => [`\`${name}\``, FIELD_TYPES[name].mapping.type]),
  )
})

test('the docs list every operator', () => {
  const listed = tableOf('reference/filters.md', 'Operators').flatMap(([, text]) =>
    text.match(/(?<=`)\w+/g),
  )
  expect(listed).toEqual(expect.arrayContaining(Object.values(OPERATORS).flat()))
})
