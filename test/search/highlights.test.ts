import { raw } from 'es-schema/runtime'
import { beforeAll, describe, expect, test } from 'vitest'
import { clientFor } from '../support/client.js'

const es = clientFor(`
type Reply {
  text   Text
  hidden Boolean
}
type Note {
  text    Text    @subfield(stems, analyzer: english)
  hidden  Boolean
  replies Reply[]
}
model Ticket {
  id    String  @id
  owner Keyword
  body  Text?   @subfield(stems, analyzer: english)
  notes Note[]
  flat  Reply[] @mapping({ type: "object" })
}
model Page {
  id    String  @id
  title String
  notes Reply[]
  @@language(english)
}`)

const replies = (...texts) => texts.map((text) => ({ text, hidden: text.includes('secret') }))
const FILLER = 'Nothing at all was said on this matter by anyone who was in the room. '.repeat(3)
beforeAll(() =>
  es.ticket.createMany({
    data: [
      {
        id: 'refund',
        owner: 'ann',
        notes: [
          { text: 'secret refund', hidden: true, replies: replies('thanks from inside') },
          { text: 'open refund', hidden: false, replies: replies('secret thanks', 'many thanks') },
        ],
        flat: replies('secret refund', 'open refund'),
      },
      { id: 'short', owner: 'bob', body: 'The <b> cats & dogs' },
      { id: 'long', owner: 'bob', body: `The owls hunt. ${FILLER}An owl sleeps.` },
      {
        id: 'busy',
        owner: 'cy',
        notes: Array.from({ length: 110 }, (_, at) => ({ text: `ping ${at}`, hidden: at === 0 })),
      },
    ],
  }),
)

const marksOf = async (field, args, options = true) =>
  (await es.ticket.search({ ...args, highlight: { [field]: options } })).hits[0].highlight[field]

describe('in a list', () => {
  const open = { hidden: false }
  const text = { match: 'refund' }
  const rawOpen = { nested: { path: 'notes', query: { term: { 'notes.hidden': false } } } }

  test.each([
    { where: { notes: { some: { ...open, text } } } },
    { where: { AND: [{ notes: { some: open } }, { notes: { some: { text } } }] } },
    { where: { OR: [{ notes: { some: { ...open, text } } }, { owner: 'nobody' }] } },
    {
      where: {
        OR: [{ owner: 'bob', notes: { some: { text } } }, { notes: { some: { ...open, text } } }],
      },
    },
    { query: 'refund', where: { notes: { some: open } } },
    { query: 'refund', where: { NOT: { notes: { none: open } } } },
    { query: 'refund', where: { NOT: { notes: { every: { hidden: true } } } } },
    { query: 'refund', where: { OR: [{ notes: { some: open } }, { notes: { every: open } }] } },
    { query: 'refund', where: raw({ constant_score: { filter: rawOpen } }) },
    { query: 'refund', facets: { 'notes.hidden': { selected: [false] } } },
    {
      query: { text: 'refu', mode: 'prefix' },
      where: { notes: { some: open } },
      omit: { notes: true },
    },
  ])('highlights come only from elements that met the filter (%#)', async (args) => {
    expect(await marksOf('notes.text', args)).toEqual(['open <mark>refund</mark>'])
  })

  test("a client's scope is such a filter too", async () => {
    const scoped = es.$scope({ ticket: { notes: { some: open } } })
    const { hits } = await scoped.ticket.search({
      query: 'refund',
      highlight: { 'notes.text': true },
    })
    expect(hits[0].highlight).toEqual({ 'notes.text': ['open <mark>refund</mark>'] })
  })

  test('a branch of OR counts in the rows that meet all of it', async () => {
    const where = {
      OR: [{ owner: 'ann', notes: { some: { text } } }, { notes: { some: { ...open, text } } }],
    }
    expect(await marksOf('notes.text', { where }, { tags: ['$&', ']'] })).toEqual([
      'secret $&refund]',
      'open $&refund]',
    ])
  })

  test('an inner list is filtered at each level', async () => {
    const marks = (some) =>
      marksOf('notes.replies.text', { query: 'thanks', where: { notes: { some } } })
    expect(await marks({ ...open, replies: { some: open } })).toEqual(['many <mark>thanks</mark>'])
    expect(await marks({ hidden: true })).toEqual(['<mark>thanks</mark> from inside'])
  })

  test('words of other fields are marked only in those elements too', async () => {
    const args = {
      query: { text: 'refund', fields: { 'flat.text': 1 } },
      where: { notes: { some: open } },
    }
    expect(await marksOf('notes.text', args, { requireFieldMatch: false })).toEqual([
      'open <mark>refund</mark>',
    ])
  })

  test('a list that is not nested gives none, and says why', async () => {
    const where = { flat: { some: open } }
    expect(await marksOf('flat.text', { query: 'refund', where })).toBeUndefined()
    const facets = { 'flat.hidden': { selected: [false] } }
    expect(await marksOf('flat.text', { query: 'refund', facets })).toBeUndefined()
    expect(es.warnings).toContainEqual(expect.stringContaining('not mapped as nested'))
  })

  test('`fragments` holds across elements, and a cut by the server is reported', async () => {
    const args = { query: 'ping', where: { notes: { some: open } } }
    expect(await marksOf('notes.text', args, { fragments: 2 })).toEqual([
      '<mark>ping</mark> 1',
      '<mark>ping</mark> 2',
    ])
    expect(es.warnings.join()).not.toContain('first 100')
    expect(await marksOf('notes.text', args, { fragments: 0 })).toHaveLength(100)
    expect(es.warnings.join()).toContain('first 100')
  })
})

describe('marks of sub-fields', () => {
  const inBoth = (text) => ({ query: { text, fields: { body: 1, 'body.stems': 1 }, fuzziness: 0 } })

  test.each([true, { fragments: 0 }])('are merged into one escaped fragment', async (options) => {
    expect(await marksOf('body', inBoth('the cat dogs'), options)).toEqual([
      '<mark>The</mark> &lt;b&gt; <mark>cats</mark> &amp; <mark>dogs</mark>',
    ])
  })

  test('are all kept in a long text, each place once', async () => {
    const text = (await marksOf('body', inBoth('owl'), { tags: ['[', ']'] })).join(' … ')
    expect(text.match(/\[\w+\]/g)).toEqual(['[owls]', '[owl]'])
  })
})

test('under @@language, stems and joined words are marked together, in matching elements only', async () => {
  const notes = replies('secret dish washer boxes', 'unrelated', 'Dish washer & boxes')
  await es.page.create({ data: { id: 'a', title: 'Wi-Fi <routers>', notes } })
  const { hits } = await es.page.search({
    query: 'wifi router dishwasher box',
    where: { notes: { some: { hidden: false } } },
    highlight: { title: true, 'notes.text': true },
    matches: { notes: true },
  })
  expect(hits[0].highlight).toEqual({
    title: ['<mark>Wi-Fi</mark> &lt;<mark>routers</mark>&gt;'],
    'notes.text': ['<mark>Dish washer</mark> &amp; <mark>boxes</mark>'],
  })
  expect(hits[0].matches.notes.items).toEqual([notes[2]])
})
