// What a search does without `@@language`, whatever analyzers the schema has.
import { beforeAll, describe, expect, test } from 'vitest'
import { clientFor } from '../support/client.js'
import { idsIn, PARAGRAPH } from './language-rows.js'

const LANGUAGES = {
  english: { keys: ['running', 'hoping', 'happiness', 'theory'], body: 'The best hotels' },
  german: { keys: ['laufendes', 'häusern'], body: 'Die besten Hotels' },
  french: { keys: ['chanteuses', 'chevaux', 'continuellement'], body: 'Les meilleurs hôtels' },
}
const WIDE = Array.from({ length: 40 }, (_, at) => `f${at} Text?`).join('\n')

const es = clientFor(
  Object.keys(LANGUAGES)
    .map(
      (language) => `
      model M${language} {
        id    String    @id
        title String    @boost(3)
        body  Text?     @analyzer(${language})
        sku   Keyword?
        tags  Keyword[]
        @@synonyms(["inn, hotels", "city of light => paris"])
      }`,
    )
    .join('') + `\nmodel Wide {\nid String @id\n${WIDE}\n}`,
)

beforeAll(async () => {
  for (const [language, { keys, body }] of Object.entries(LANGUAGES)) {
    await es[`m${language}`].createMany({
      data: [
        { id: 'keys', title: 'Keys', body: keys.join(' ') },
        { id: 'paris', title: 'Paris', body, sku: 'ÉX-100', tags: ['Old Town'] },
        { id: 'car', title: 'Garage', body: 'car runner' },
        { id: 'title', title: 'Hotels Paris' },
      ],
    })
  }
  await es.wide.create({ data: { id: 'wide', f39: 'sun photosynthesis' } })
})

const search = (language, query) => es[`m${language}`].search({ query })

describe.each(Object.entries(LANGUAGES))('%s', (language, { keys, body }) => {
  const ids = async (query) => idsIn(await search(language, query))

  test.each(keys)('each keystroke of %s finds the row', async (word) => {
    for (let length = 1; length <= word.length; length++) {
      const text = word.slice(0, length)
      expect(await ids({ text, mode: 'prefix' }), text).toContain('keys')
    }
  })

  test.each(['words', 'prefix', 'simple'])('and crosses analyzers in the mode %s', async (mode) => {
    expect(await ids({ text: `${body} paris`, operator: 'and', mode })).toEqual(['paris'])
  })

  test('a stop word is wanted where the index would have it', async () => {
    const text = `${body.split(' ')[0]} keys`
    expect(await ids({ text, operator: 'and', fuzziness: 0 })).toEqual([])
  })

  test('a pasted paragraph finds similar rows', async () => {
    expect((await ids(`${PARAGRAPH} ${body} paris`)).sort()).toEqual(['paris', 'title'])
  })
})

test('a word does not find a shorter one that it starts with', async () => {
  expect((await search('english', { text: 'carpet', mode: 'prefix' })).total).toBe(0)
})

test.each(['words', 'phrase', 'prefix', 'simple', 'lucene'])('in the mode %s', async (mode) => {
  const ids = async (text, fields) => idsIn(await search('english', { text, mode, fields }))
  expect(await ids('éx-100', { sku: true })).toEqual(['paris'])
  expect(await ids('OLD TOWN', { title: true, tags: 2 })).toEqual(['paris'])
  expect(await ids('éx-101', { sku: true })).toEqual([])
  expect((await ids('inn')).sort()).toEqual(['paris', 'title'])
  expect((await ids('City of Light')).sort()).toEqual(['paris', 'title'])
})

describe('a paragraph that is too large for many fields', () => {
  test('finds rows by any of its words', async () => {
    expect(idsIn(await es.wide.search({ query: `${PARAGRAPH} sun` }))).toEqual(['wide'])
  })

  test('loses its shortest words where they are counted, and says so', async () => {
    const query = { text: `${PARAGRAPH} sun photosynthesis`, minimumShouldMatch: 1 }
    const found = await es.wide.search({ query })
    expect(idsIn(found)).toEqual(['wide'])
    expect(found.reading.ignoredWords).toContain('sun')
  })
})
