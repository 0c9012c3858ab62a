import { beforeAll, expect, test } from 'vitest'
import { clientFor, failureOf } from '../support/client.js'

const es = clientFor(`model Song {
  id    Int        @id
  title String
  typed Completion @map("title_typed")
  @@settings({ number_of_shards: 3 })
}
model Book {
  id    Int        @id
  typed Completion
  @@language(english)
}`)
const LONG = 'A very long title that goes on well past the fiftieth character of its text'
const TITLES = [
  'Night Train',
  'Night Train',
  'Nightfall',
  'Light Rain',
  'Might',
  'Sight',
  'Été',
  LONG,
  'Route 66',
  'Route 61 Revisited',
  '99 Problems',
  'Summer 1969',
]

const textsOf = async (args) => (await es.song.suggest(args)).map(({ text }) => text)

beforeAll(() =>
  es.song.createMany({ data: TITLES.map((title, id) => ({ id, title, typed: title })) }),
)

test('a prefix is completed, each text once', async () => {
  expect(await es.song.suggest({ field: 'typed', prefix: 'nig' })).toEqual([
    { text: 'Night Train', score: 1 },
    { text: 'Nightfall', score: 1 },
  ])
  expect(await textsOf({ field: 'typed', prefix: 'nig', take: 1 })).toHaveLength(1)
  expect(await textsOf({ field: 'typed', prefix: 'ét' })).toEqual(['Été'])
})

test('a completion forgives typos only when asked', async () => {
  expect(await textsOf({ field: 'typed', prefix: 'ligth' })).toEqual([])
  expect(await textsOf({ field: 'typed', prefix: 'ligth', fuzziness: 1 })).toEqual(['Light Rain'])
})

test('a completion of over 50 characters is given whole', async () => {
  expect(await textsOf({ field: 'typed', prefix: 'a very' })).toEqual([LONG])
  expect(await textsOf({ field: 'typed', prefix: LONG.slice(0, 60) })).toEqual([LONG])
})

test('a completion has the digits that were typed', async () => {
  const typed = (prefix, fuzziness) => textsOf({ field: 'typed', prefix, fuzziness })
  expect(await typed('route 66')).toEqual(['Route 66'])
  expect(await typed('route 6')).toEqual(['Route 61 Revisited', 'Route 66'])
  expect(await typed('route 7')).toEqual([])
  expect(await typed('ruote 61', 1)).toEqual(['Route 61 Revisited'])
  expect(await typed('99 p')).toEqual(['99 Problems'])
  expect(es.warnings).toEqual([])
  expect(await typed('9')).toEqual(['99 Problems'])
  expect(es.warnings).toEqual([expect.stringContaining('@analyzer(standard)')])
})

test('under @@language the index keeps the digits, and folds accents', async () => {
  const titles = ['1984', '1Q84', 'Łódź 1939', 'Łódź 2020', 'L’Œuvre']
  await es.book.createMany({ data: titles.map((typed, id) => ({ id, typed })) })
  const typed = async (prefix) =>
    (await es.book.suggest({ field: 'typed', prefix })).map(({ text }) => text)
  expect(await typed('19')).toEqual(['1984'])
  for (const prefix of ['łódź 1', 'LODZ 1']) expect(await typed(prefix)).toEqual(['Łódź 1939'])
  for (const prefix of ["l'oe", 'loeu']) expect(await typed(prefix)).toEqual(['L’Œuvre'])
})

test('a word with digits is never corrected', async () => {
  expect(await textsOf({ field: 'title', text: 'sumemr 1968' })).toEqual(['summer 1968'])
  expect(await textsOf({ field: 'title', text: 'summer 1968' })).toEqual([])
})

test('the misspelt words of a text are corrected, and the rest is kept', async () => {
  const [best, ...others] = await es.song.suggest({
    field: 'title',
    text: 'Nightfall: nigth trian!',
  })
  expect(best.text).toBe('Nightfall: night train!')
  for (const { score } of others) expect(score).toBeLessThanOrEqual(best.score)
})

test.each(['night', 'light', 'might', 'sight'])(
  '%s is not corrected by a shard that lacks it',
  async (text) => {
    expect(await textsOf({ field: 'title', text })).toEqual([])
  },
)

test.each(['', '  ', '!!', '\0\u001f', '\ud83d', 'qqq '.repeat(250), '한'.repeat(1000)])(
  'odd text gives nothing (%#)',
  async (typed) => {
    expect(await textsOf({ field: 'typed', prefix: typed, fuzziness: 'auto' })).toEqual([])
    expect(await textsOf({ field: 'title', text: typed })).toEqual([])
  },
)

test.each([
  [{ field: 'title', prefix: 'a' }, /needs a Completion/],
  [{ field: 'typed', text: 'a' }, /needs a full-text field/],
  [{ field: 'typed' }, /either `prefix`/],
  [{ field: 'typed', prefix: 'a'.repeat(1001) }, /the limit is 1000/],
])('bad arguments are refused (%#)', async (args, message) => {
  expect((await failureOf(es.song.suggest(args))).message).toMatch(message)
})
