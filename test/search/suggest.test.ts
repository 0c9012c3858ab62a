import { beforeAll, expect, test } from 'vitest'
import { clientFor, failureOf } from '../support/client.js'

const es = clientFor(`model Song {
  id    Int        @id
  title String
  typed Completion @map("title_typed")
  @@settings({ number_of_shards: 3 })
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
