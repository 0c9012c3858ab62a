import fc from 'fast-check'
import { beforeAll, describe, expect, test } from 'vitest'
import { clientFor, failureOf } from '../support/client.js'
import { propertyRuns } from '../support/property-runs.js'

const es = clientFor(`
filter grams {
  type     = "edge_ngram"
  min_gram = 1
  max_gram = 15
}
analyzer grammed {
  tokenizer = standard
  filter    = [lowercase, grams]
}
type Author {
  name String
}
type Comment {
  body Text
}
model Article {
  id       String    @id
  title    String    @boost(10) @map("headline") @subfield(typed, analyzer: grammed, search: standard)
  body     Text?     @analyzer(english)
  author   Author?
  comments Comment[]
  live     Boolean   @default(true)
}
model Odd {
  id       String @id
  grams    Text   @analyzer(grammed)
  whole    Text   @analyzer(keyword)
  unplaced Text   @mapping({ index_options: "docs" })
}
model Counter {
  id Int @id
}`)

const idsOf = async (query, args = {}) =>
  (await es.article.search({ query, ...args })).hits.map((hit) => hit.item.id)

beforeAll(async () => {
  await es.article.createMany({
    data: [
      { id: 'fox', title: 'The quick brown fox', body: 'It jumps over the lazy dog' },
      { id: 'box', title: 'Box', body: 'Brown and quick to fold', live: false },
      { id: 'den', title: 'A den', body: 'A fox lives here', author: { name: 'Ada Byron' } },
      { id: 'talk', title: 'Forum', comments: [{ body: 'A <i>wombat</i>' }, { body: 'Nice' }] },
      { id: 'markup', title: 'Markup', body: '<b>x</b> & "badger"' },
      { id: 'york', title: 'New York' },
      { id: 'york-twice', title: 'New York, New York' },
      { id: 'york-apart', title: 'York New' },
      { id: 'yorker', title: 'New Yorker' },
      { id: 'sign', title: '$' },
      { id: 'huge', title: 'Long', body: `otter ${'.'.repeat(1_100_000)}` },
    ],
  })
  await es.odd.create({ data: { id: '1', grams: 'abc def', whole: 'abc def', unplaced: 'a b' } })
})

describe('words', () => {
  test('an exact match in a light field comes before a near one in a heavy field', async () => {
    expect(await idsOf('fox')).toEqual(['fox', 'den', 'box'])
  })

  test.each(['qiuck', 'quik', 'wuick', 'quiick'])('%s finds "quick"', async (typo) => {
    expect(await idsOf(typo)).toEqual(['fox', 'box'])
  })

  test('the whole value comes first, then the phrase, the words and a near word', async () => {
    expect(await idsOf('new york')).toEqual(['york', 'york-twice', 'york-apart', 'yorker'])
  })

  test('words that no space divides still count as a phrase', async () => {
    expect((await idsOf('new-york')).slice(2)).toEqual(['york-apart', 'yorker'])
    expect((await idsOf('york-new')).slice(2)).toEqual(['york', 'yorker'])
  })

  test('a value without any word is found as a whole', async () => {
    expect(await idsOf('$')).toEqual(['sign'])
    expect(await idsOf('!!!')).toEqual([])
  })

  test('minScore 1 keeps the rows that have every word as typed', async () => {
    expect(await idsOf('brown fox')).toEqual(['fox', 'box', 'den'])
    const { hits, total } = await es.article.search({ query: 'brown fox', minScore: 1 })
    expect([hits.map((hit) => hit.item.id), total]).toEqual([['fox'], 1])
  })

  test('embedded objects and lists of them are searched', async () => {
    expect(await idsOf('byron')).toEqual(['den'])
    expect(await idsOf('wombta')).toEqual(['talk'])
  })

  test('and wants every word, in any fields, whatever their analyzers', async () => {
    const all = (text) => idsOf({ text, operator: 'and' })
    expect(await all('byron livs den')).toEqual(['den'])
    expect(await all('forum wombat')).toEqual(['talk'])
    expect(await all('to fold')).toEqual(['box'])
    expect(await all('byron wombat')).toEqual([])
  })

  test('minimumShouldMatch counts words across fields', async () => {
    expect(await idsOf({ text: 'byron lives wombat', minimumShouldMatch: 2 })).toEqual(['den'])
  })

  test('fields, their weights and fuzziness can be set', async () => {
    expect(await idsOf({ text: 'fox', fuzziness: 0 })).toEqual(['fox', 'den'])
    expect(await idsOf({ text: 'fox', fields: { body: true } })).toEqual(['den'])
    const fields = { title: 1, body: 20 }
    expect(await idsOf({ text: 'fox', fields, fuzziness: 0 })).toEqual(['den', 'fox'])
    expect(await idsOf({ text: 'mar', fields: { 'title.typed': 1 }, fuzziness: 0 })).toEqual([
      'markup',
    ])
  })

  test('where narrows the hits', async () => {
    expect(await idsOf('fox', { where: { live: false } })).toEqual(['box'])
  })

  test.each(['', ' \n', { text: '' }, undefined])('%j matches all rows', async (query) => {
    const { total, maxScore, hits } = await es.article.search({ query, minScore: 1, pageSize: 1 })
    expect({ total, maxScore, score: hits[0].score }).toEqual({
      total: 11,
      maxScore: null,
      score: 0,
    })
  })
})

describe('modes', () => {
  test('phrase', async () => {
    expect(await idsOf({ text: 'new york', mode: 'phrase' })).toEqual(['york', 'york-twice'])
  })

  test('prefix completes the last word and forgives the others', async () => {
    const typed = (text) => idsOf({ text, mode: 'prefix' })
    expect(await typed('quick bro')).toEqual(['fox', 'box'])
    expect(await typed('qiuck brown f')).toEqual(['fox', 'box'])
    expect(await typed('den byr')).toEqual(['den'])
    expect((await typed('new york'))[0]).toBe('york')
    expect(await typed('new yorke')).toEqual(['yorker'])
  })

  test('simple', async () => {
    const typed = async (text) => (await idsOf({ text, mode: 'simple' })).sort()
    expect(await typed('"quick brown"')).toEqual(['fox'])
    expect(await typed('fox -lazy')).toEqual(['den'])
    expect(await typed('badger | byr*')).toEqual(['den', 'markup'])
  })

  test('lucene', async () => {
    expect(await idsOf({ text: 'fox AND NOT headline:quick', mode: 'lucene' })).toEqual(['den'])
  })

  test.each(['fox AND (', '"open', 'live:maybe', '/[/', 'a^-1', '('.repeat(1000)])(
    'bad Lucene syntax is a VALIDATION error (%#)',
    async (text) => {
      const error = await failureOf(idsOf({ text, mode: 'lucene' }))
      expect(error).toMatchObject({ code: 'VALIDATION', meta: { path: 'query' } })
    },
  )
})

describe('no text fails on the server', () => {
  const pieces = [
    ...'"\'()[]{}+-|&!^~*?:\\/<>=. \t\0\u001f\ud83d',
    '😀',
    '東京',
    'é',
    'AND',
    'fox',
    '99999999999',
  ]
  const typed = fc.array(fc.constantFrom(...pieces), { maxLength: 40 }).map((all) => all.join(''))
  const distinct = (count, piece) => Array.from({ length: count }, (_, at) => piece(at))
  const long = [
    'a '.repeat(500),
    distinct(300, (at) => at.toString(36)).join(' '),
    distinct(60, (at) => `${at.toString(36)}bcdefghijklmn`).join(' '),
    distinct(1000, (at) => String.fromCodePoint(0x4e00 + at)).join(''),
    distinct(1000, (at) => String.fromCodePoint(0xac00 + at)).join(''),
    `${'é'.repeat(999)}*`,
    '😀'.repeat(500),
    '('.repeat(999) + 'a',
    '-('.repeat(499) + 'a',
    'a|b+'.repeat(250),
  ]

  describe.each(['words', 'phrase', 'prefix', 'simple'])('%s', (mode) => {
    const searches = (text) => [
      es.article.search({
        query: { text, mode },
        highlight: { title: true },
        select: { id: true },
      }),
      es.odd.search({ query: { text, mode } }),
    ]

    test('punctuation and operators', async () => {
      await fc.assert(
        fc.asyncProperty(typed, async (text) => {
          for (const { partial } of await Promise.all(searches(text))) expect(partial).toBe(false)
        }),
        propertyRuns(40),
      )
    })

    test('the longest texts are answered, or refused for their size', async () => {
      for (const text of long) {
        for (const { reason } of await Promise.allSettled(searches(text))) {
          if (reason) expect(reason.message).toMatch(/Invalid `query`: .* Shorten it/)
        }
      }
    })
  })

  test('a long text still forgives typos, and still wants its words in any fields', async () => {
    expect(await idsOf(`${distinct(60, (at) => `w${at}`).join(' ')} bagder`)).toEqual(['markup'])
    for (const count of [20, 45])
      expect(await idsOf({ text: 'byron den '.repeat(count), operator: 'and' })).toEqual(['den'])
  })

  test('a pasted paragraph still finds its row', async () => {
    expect(await idsOf(`${distinct(150, (at) => `w${at}`).join(' ')} badger`)).toEqual(['markup'])
  })

  test('a text that an analyzer multiplies is searched without typos', async () => {
    const text = `abc ${distinct(20, (at) => `${at.toString(36)}bcdefghijklmn`).join(' ')}`
    expect((await es.odd.search({ query: text })).total).toBe(1)
  })

  test('a text over 10,000 characters is refused before any request', () => {
    expect(() => es.article.inspect('search', { query: 'a'.repeat(5_000_000) })).toThrow(
      'The text has 5000000 characters, and the limit is 10000.',
    )
  })
})

describe('highlight', () => {
  const marksOf = async (query, highlight, args = {}) =>
    (await es.article.search({ query, highlight, ...args })).hits.map((hit) => hit.highlight)

  test('marks typos, and leaves out fields without a match', async () => {
    expect(await marksOf('qiuck', { title: true, body: true })).toEqual([
      { title: ['The <mark>quick</mark> brown fox'] },
      { body: ['Brown and <mark>quick</mark> to fold'] },
    ])
  })

  test('stored markup is escaped', async () => {
    expect(await marksOf('badger', { body: true })).toEqual([
      { body: ['&lt;b&gt;x&lt;&#x2F;b&gt; &amp; &quot;<mark>badger</mark>&quot;'] },
    ])
  })

  test('with no text query each hit has an empty object', async () => {
    const where = { title: 'Box' }
    expect(await marksOf(undefined, { title: true }, { where })).toEqual([{}])
  })

  test('marks the full-text operators of where, in sub-fields too', async () => {
    const where = { title: { match: { query: 'foru', subfield: 'typed' } } }
    expect(await marksOf('', { title: true }, { where })).toEqual([
      { title: ['<mark>Forum</mark>'] },
    ])
  })

  test('marks a prefix, and inside objects and lists', async () => {
    const inner = { 'author.name': true, 'comments.body': { tags: ['[', ']'] } }
    expect(await marksOf({ text: 'byr', mode: 'prefix' }, inner)).toEqual([
      { 'author.name': ['Ada <mark>Byron</mark>'] },
    ])
    expect(await marksOf('wombat', inner)).toEqual([
      { 'comments.body': ['A &lt;i&gt;[wombat]&lt;&#x2F;i&gt;'] },
    ])
  })

  test('fragment options and requireFieldMatch apply', async () => {
    const body = { fragmentSize: 5, fragments: 1 }
    const [{ body: fragments }] = await marksOf('jumps dog', { body })
    expect(fragments).toHaveLength(1)
    expect(fragments[0].match(/<mark>/g)).toHaveLength(1)
    const query = { text: 'quick fold', fields: { body: 1 }, operator: 'or' }
    const wide = { text: 'brown dog', fields: { body: 1 } }
    expect(await marksOf(query, { title: true })).toEqual([{}])
    expect(await marksOf(wide, { title: { requireFieldMatch: false } })).toContainEqual({
      title: ['The quick <mark>brown</mark> fox'],
    })
  })

  test('a text of over a million characters does not fail the search', async () => {
    const [{ body }] = await marksOf('otter', { body: true }, { select: { id: true } })
    expect(body[0]).toContain('<mark>otter</mark>')
  })
})

test.each([
  [{ query: 5 }, 'query', /Expected a string/],
  [{ query: { text: 'a', mode: 'prefx' } }, 'query.mode', /Did you mean `prefix`/],
  [{ query: { text: 'a', fields: { titel: 1 } } }, 'query.fields.titel', /Did you mean `title`/],
  [{ query: { text: 'a', fields: { live: 1 } } }, 'query.fields.live', /needs a full-text field/],
  [{ query: { text: 'a', fields: { title: -1 } } }, 'query.fields.title', /above 0/],
  [{ query: { text: 'a', mode: 'phrase', fuzziness: 1 } }, 'query.fuzziness', /does not apply/],
  [
    { query: { text: 'a', mode: 'simple', fields: { 'comments.body': 1 } } },
    'query.fields.comments.body',
    /list of objects/,
  ],
  [{ highlight: { author: true } }, 'highlight.author', /Did you mean `author.name`/],
  [{ highlight: { title: { tags: '<b>' } } }, 'highlight.title.tags', /opening and a closing/],
  [{ facets: { body: true } }, 'facets.body', /Article.body \(Text\)/],
  [{ take: 5 }, 'take', /not a known argument/],
])('%j is refused', async (args, path, message) => {
  const error = await failureOf(es.article.search(args))
  expect(error).toMatchObject({ code: 'VALIDATION', meta: { path } })
  expect(error.message).toMatch(message)
})

test('a model without text says so', async () => {
  await expect(es.counter.search({ query: 'a' })).rejects.toThrow('has no String or Text field')
})
