import { beforeAll, describe, expect, test } from 'vitest'
import { clientFor } from '../support/client.js'
import { requireVectors } from '../support/server-features.js'
import { idsIn, loadShops, PARAGRAPH } from './language-rows.js'

let es
beforeAll(async () => {
  es = await loadShops()
})

const search = (query, args = {}, language = 'english') => es[language].search({ query, ...args })
const idsOf = async (...args) => idsIn(await search(...args))
const byPrice = { orderBy: { price: 'asc' } }

/** The searches that the client sends for a query. */
async function bodiesOf(query) {
  const bodies = []
  const stop = es.$on('request', ({ body }) => body && bodies.push(body))
  await search(query)
  stop()
  return bodies
}

describe.each([
  {
    language: 'english',
    finds: { women: 'boots', womens: 'boots', box: 'boxes', 'dish washer': 'washer' },
    stopWords: 'to be or not to be',
    pair: 'cat bed',
    keys: 'running',
    spread: 'the best hotels paris',
    typo: ['Dishwahser', 'Dishwasher'],
    synonyms: { 'usb sticks': 'drive', tvs: 'telly' },
  },
  {
    language: 'german',
    finds: { 'frau fur': 'boots', haus: 'boxes', 'spuel maschine': 'washer', strasse: 'street' },
    stopWords: 'sein oder nicht sein',
    pair: 'hund bett',
    keys: 'laufendes',
    spread: 'die besten hotels paris',
    typo: ['Spülmashine', 'Spülmaschine'],
    synonyms: { 'usb stick': 'drive', handy: 'telly' },
  },
  {
    language: 'french',
    finds: { hommes: 'boots', 'botte ete': 'boots', cheval: 'boxes', 'porte-feuille': 'washer' },
    stopWords: 'elle et lui',
    pair: 'chat lit',
    keys: 'chanteuses',
    spread: 'les meilleurs hotels paris',
    typo: ['portefeulle', 'portefeuille'],
    synonyms: { 'cle usb': 'drive', 'la tele': 'telly' },
  },
])('$language', ({ language, finds, stopWords, pair, keys, spread, typo, synonyms }) => {
  const ids = (query, args) => idsOf(query, args, language)
  const shared = {
    lodz: 'lodz',
    wifi: 'wifi',
    'wi fi': 'wifi',
    smith: 'mail',
    'example.com': 'mail',
  }
  const cjk = { 東京: 'tokyo', 東京の夜景: 'tokyo', 夜: 'tokyo', 서울: 'seoul' }

  test.each(Object.entries({ ...finds, ...shared, ...cjk }))('%s finds %s', async (text, id) => {
    const found = await search(text, {}, language)
    expect([idsIn(found), found.reading?.correctedText ?? null]).toEqual([[id], null])
  })

  test('only stop words find the phrase', async () => {
    expect(await ids(stopWords)).toEqual(['hamlet'])
  })

  test('digits get no typos', async () => {
    expect(await ids('4006381333931')).toEqual(['barcode'])
    expect(await ids('4006381333932')).toEqual([])
  })

  test('an order by a field wants all the words, in total and facets too', async () => {
    const found = await search(pair, { ...byPrice, facets: { tags: true } }, language)
    expect(idsIn(found)).toEqual(['bed'])
    expect(found).toMatchObject({ total: 1, facets: { tags: [{ value: 'bed' }] }, reading: null })
    expect(await ids(pair)).toEqual(['bed', 'food'])
  })

  test('each keystroke finds the row', async () => {
    for (let length = 2; length <= keys.length; length++)
      expect(await ids({ text: keys.slice(0, length), mode: 'prefix' })).toContain('run')
  })

  test('and wants the words in any fields', async () => {
    expect(await ids({ text: spread, operator: 'and' })).toEqual(['paris'])
    expect(await ids({ text: `${spread} widget`, operator: 'and' })).toEqual([])
  })

  test('a Keyword matches by its whole value in any case', async () => {
    const fields = { title: true, sku: true, tags: true }
    for (const text of ['äb-12/X', 'summer sale', 'widget ÄB-12/X'])
      expect(await ids({ text, fields, operator: 'and' })).toEqual(['barcode'])
    expect(await ids({ text: 'summer', fields })).toEqual([])
    expect((await search({ text: 'summer sale', fields }, {}, language)).reading).toBeNull()
  })

  test('a pasted paragraph finds similar rows', async () => {
    expect((await ids(`${PARAGRAPH} ${spread}`))[0]).toBe('paris')
  })

  test('a typo is corrected, in the spelling that was typed', async () => {
    const [typed, corrected] = typo
    const found = await search(`${typed}!`, {}, language)
    expect(idsIn(found)).toEqual(['washer'])
    expect(found.reading).toMatchObject({
      correctedText: `${corrected}!`,
      corrections: [{ typed, corrected }],
    })
  })

  test.each(Object.entries(synonyms))('%s finds %s by a synonym', async (text, id) => {
    expect(await ids({ text, operator: 'and' })).toContain(id)
  })
})

describe('matching', () => {
  test.each([
    ['english', 'wh1000xm5', 'sony'],
    ['english', 'drill 12 mm', 'drill'],
    ['english', 'drill 1.5kg', 'drill'],
    ['english', 'note book', 'notebook'],
    ['english', 'primer c++11', 'cpp'],
    ['german', 'spuelmaschine', 'washer'],
    ['french', "huile d'olive", 'oil'],
  ])('in %s, no keystroke of %s is corrected or loosened', async (language, typed, id) => {
    for (let length = 3; length <= typed.length; length++) {
      const text = typed.slice(0, length)
      const found = await search({ text, mode: 'prefix' }, {}, language)
      expect([idsIn(found).includes(id), found.reading], text).toEqual([true, null])
    }
  })

  test.each([
    ['english', 'type-a lead', 'typeA'],
    ['english', '2000 pieces', 'puzzle'],
    ['english', '1,5 kg', 'drill'],
    ['english', 'c++ primer', 'cpp'],
    ['english', 'primer (C#)', 'sharp'],
    ['english', 'c primer', 'plainC'],
    ['english', 'knife shelf foot mouse goose', 'plurals'],
    ['english', 'oreilly its', 'irish'],
    ['english', 'retinol strong', 'vitaminA'],
    ['english', 'plain tshirt', 'shirt'],
    ['german', 'sofa 1200 2.5m', 'sofas'],
  ])('in %s, one row has all of %s', async (language, text, id) => {
    expect(await idsOf({ text, operator: 'and', fuzziness: 0 }, {}, language)).toEqual([id])
  })

  test.each([
    ['star wras return', 'star wars return'],
    ['teh jedi', 'the jedi'],
    [{ text: 'cta foo', mode: 'prefix' }, 'cat foo'],
  ])('%j is corrected to %s', async (query, corrected) => {
    expect((await search(query)).reading.correctedText).toBe(corrected)
  })

  test('the words of a question do not outweigh its subject', async () => {
    expect((await idsOf('how to brew coffee'))[0]).toBe('brew')
  })

  test('a single letter belongs to the word before it, and is wanted at the end', async () => {
    expect(await idsOf('vitamin a')).toEqual(['vitaminA', 'vitaminD', 'serum'])
    expect((await idsOf('vitamin a drops'))[0]).toBe('vitaminA')
    expect(await idsOf('vitamin a', byPrice)).toEqual(['vitaminA'])
  })

  test('a word is looked for in joined forms only where counting found one', async () => {
    const bodies = await bodiesOf('wifi router puzzle')
    expect(bodies.map((body) => body.includes('routerpuzzle'))).toEqual([true, false])
    expect(await idsOf('wifi router puzzle')).toEqual(['wifi', 'puzzle'])
  })

  test('objects and lists of them have the language too', async () => {
    expect(await idsOf({ text: 'zoe wombat sleeps forum', operator: 'and' })).toEqual(['deep'])
    expect(await idsOf('wombtas')).toEqual(['deep'])
  })

  test('the reading names the words that no hit has, and those that some lack', async () => {
    const readingOf = async (...args) => (await search(...args)).reading
    expect(await readingOf('the red cat bed', byPrice)).toEqual({
      ...{ correctedText: null, corrections: [] },
      ...{ ignoredWords: ['red'], optionalWords: [] },
    })
    expect(await readingOf('cat bed')).toMatchObject({ ignoredWords: [], optionalWords: ['bed'] })
    expect(await readingOf('qqqqqq')).toBeNull()
  })

  test('rows with every word as typed score 1 or more', async () => {
    expect(await idsOf('cat bed', { minScore: 1 })).toEqual(['bed'])
    expect(await idsOf('boxse', { minScore: 1 })).toEqual([])
  })

  test('operator, minimumShouldMatch and fuzziness are kept to', async () => {
    expect(await idsOf({ text: 'the cat bed', operator: 'or' }, byPrice)).toEqual(['food', 'bed'])
    expect(await idsOf({ text: 'the cat bed wax', minimumShouldMatch: 2 })).toEqual(['bed'])
    expect(await idsOf({ text: 'boxse', fuzziness: 0 })).toEqual([])
  })

  test('a text of many words is loosened under an order by a field too', async () => {
    expect(await idsOf(`${PARAGRAPH.slice(0, 150)} the cat bed`, byPrice)).toEqual(['bed'])
  })

  test('the other modes', async () => {
    expect(await idsOf({ text: 'run shoe', mode: 'phrase' })).toEqual(['run'])
    expect(await idsOf({ text: 'shoes running', mode: 'phrase' })).toEqual([])
    expect(await idsOf({ text: 'a fence', mode: 'phrase' })).toEqual(['fence'])
    expect(await idsOf({ text: 'the fence', mode: 'phrase' })).toEqual([])
    expect(await idsOf({ text: 'tshirt', mode: 'phrase' })).toEqual(['shirt'])
    expect(await idsOf({ text: 'cats -beds', mode: 'simple' })).toEqual(['food'])
    expect(await idsOf({ text: '"the fence" | 東京', mode: 'simple' })).toEqual(['tokyo'])
    expect(await idsOf({ text: 'box OR lodz', mode: 'lucene' })).toHaveLength(2)
    for (const text of ['wif', 'dish wash', 'runing sh'])
      expect(await idsOf({ text, mode: 'prefix' })).toHaveLength(1)
  })

  test.each([
    [{ match: 'box' }, ['boxes']],
    [{ match: 'the wifi' }, []],
    [{ match: 'wifi' }, ['wifi']],
    [{ match: { query: 'to be or not', operator: 'and' } }, ['hamlet', 'shuffled']],
    [{ match: { query: 'runnig', fuzziness: 1 } }, ['run']],
    [{ matchPhrase: 'run shoe' }, ['run']],
    [{ matchPhrase: 'be or not' }, ['hamlet']],
    [{ matchPhrasePrefix: 'runn' }, ['run']],
    [{ match: '東京' }, ['tokyo']],
  ])('where %j', async (title, ids) => {
    expect(idsIn(await es.english.search({ where: { title } })).sort()).toEqual(ids)
  })

  test.each([
    ['box', '<mark>Boxes</mark>'],
    ['wifi', '<mark>Wi-Fi</mark> Router'],
    ['dish washer', '<mark>Dishwasher</mark>'],
    ['boxse', '<mark>Boxes</mark>'],
    ['c#', '<mark>C#</mark> Primer'],
    ['vitamin a', '<mark>Vitamin A</mark> drops, extra strong'],
    ['to paint', 'How to <mark>paint</mark> a fence'],
    ['to be or not to be', expect.stringMatching(/^<mark>To.*be<.mark>$/)],
    ['tv stand', '<mark>Television</mark> <mark>stand</mark>'],
    [{ text: 'runn', mode: 'prefix' }, '<mark>Running</mark> shoes'],
  ])('%j is highlighted', async (query, marked) => {
    const { hits } = await search(query, { highlight: { title: true } })
    expect(hits[0].highlight.title).toEqual([marked])
  })

  test.each(['words', 'phrase', 'prefix', 'simple'])(
    'no text fails in the mode %s',
    async (mode) => {
      const han = Array.from({ length: 1000 }, (_, at) => String.fromCodePoint(0x4e00 + at)).join(
        '',
      )
      const texts = [
        '!!!',
        '😀 "tv',
        '(usb stick \\',
        "' . -",
        'é'.repeat(999),
        han,
        'a '.repeat(499),
      ]
      for (const text of texts)
        expect((await search({ text, mode }, { highlight: { title: true } })).partial).toBe(false)
    },
  )
})

describe('synonyms', () => {
  test.each(['words', 'phrase', 'prefix', 'simple', 'lucene'])('in the mode %s', async (mode) => {
    expect((await idsOf({ text: 'USB stick', mode })).sort()).toEqual(['drive', 'stick'])
    expect(await idsOf({ text: 'tv stand', mode })).toContain('telly')
    expect(await idsOf({ text: 'cafe', mode })).toContain('house')
  })

  test('work across fields, and the typed words come first', async () => {
    expect(await idsOf({ text: 'blue usb stick', operator: 'and' })).toEqual(['drive'])
    expect(await idsOf('tv')).toEqual(['tv', 'telly'])
  })

  test('are confirmed once, however often the text is read', async () => {
    const bodies = await bodiesOf('purple usb sticks')
    expect(bodies.filter((body) => body.includes('"text":"sticks stick"'))).toHaveLength(1)
  })

  test('want their stop words too', async () => {
    expect(await idsOf('retinol')).not.toContain('vitaminD')
  })

  test('=> works one way, and a word that is only alike has none', async () => {
    expect(await idsOf('television')).toEqual(['telly'])
    expect(await idsOf({ text: 'usb sticker', operator: 'and', fuzziness: 0 })).toEqual([])
  })

  test('follow the syntax around them', async () => {
    expect(await idsOf({ text: '"tv stand"', mode: 'simple' })).toEqual(['telly'])
    expect(await idsOf({ text: 'stand -tv', mode: 'simple' })).toEqual([])
    expect(await idsOf({ text: 'title:tv AND NOT guide', mode: 'lucene' })).toEqual(['telly'])
  })
})

describe('where', () => {
  test('no word of the rows outside it is shown', async () => {
    expect(await idsOf('zebrafsh')).toEqual(['secret'])
    const found = await search('zebrafsh', { where: { shop: 'a' } })
    expect([found.total, found.reading]).toEqual([0, null])
  })

  test('a word that only rows outside it have is corrected', async () => {
    const { reading } = await search('widgey', { where: { shop: 'a' } })
    expect(reading.correctedText).toBe('widget')
  })

  test('it decides how far to loosen, and a ticked facet does not', async () => {
    expect(await idsOf('cat bed', { ...byPrice, where: { price: { lt: 4 } } })).toEqual(['food'])
    expect(
      await idsOf('cat bed', { ...byPrice, facets: { tags: { selected: ['food'] } } }),
    ).toEqual([])
  })
})

describe('pages', () => {
  const args = { ...byPrice, pageSize: 1, where: { shop: 'c' } }

  test('keep the reading of the first, when rows are written in between', async () => {
    const row = (id, title, price) => ({ id, title, price, shop: 'c' })
    await es.english.createMany({
      data: [row('p1', 'Green kettle', 1), row('p2', 'Steel kettle', 2)],
    })
    const first = await search('purple ketle', args)
    expect(first.reading).toMatchObject({
      correctedText: 'purple kettle',
      ignoredWords: ['purple'],
    })
    expect((await search('purple ketle', { ...args, page: 2 })).reading).toEqual(first.reading)

    await es.english.create({ data: row('p3', 'Purple ketle', 3) })
    const second = await search('purple ketle', { ...args, after: first.pageInfo.nextCursor })
    expect([idsIn(second), second.total, second.reading]).toEqual([['p2'], 2, first.reading])
    const before = second.pageInfo.previousCursor
    expect(idsIn(await search('purple ketle', { ...args, before }))).toEqual(['p1'])
    expect(idsIn(await search('purple ketle', args))).toEqual(['p3'])
  })

  test.each(['boxse', 'red cat bed'])('inspect shows the first request for %s', async (query) => {
    const bodies = await bodiesOf(query)
    expect(JSON.parse(bodies[0])).toEqual(es.english.inspect('search', { query }).body)
  })
})

test('a hybrid search corrects its text', async (context) => {
  await requireVectors(context)
  const { item } = clientFor(
    'model Item {\nid Int @id\nname String\nv Vector @dims(2)\n@@language(english)\n}',
  )
  const row = (id, name, v) => ({ id, name, v })
  await item.createMany({
    data: [row(1, 'Kettles', [0, 1]), row(2, 'Lamp', [1, 0]), row(3, 'Mug', [-1, 0])],
  })
  const found = await item.search({ query: 'ketles', knn: { field: 'v', vector: [1, 0], k: 1 } })
  expect([idsIn(found).sort(), found.reading.correctedText]).toEqual([[1, 2], 'kettles'])
})

test('a row whose Keyword is the whole text has all the words, though its title joins two', async () => {
  const { item } = clientFor(
    'model Item {\n id Int @id\n title String\n tag Keyword\n @@language(english)\n}',
  )
  await item.create({ data: { id: 1, title: 'Dishwasher', tag: 'dish washer tabs' } })
  const query = { text: 'dish washer tabs', fields: { title: true, tag: true } }
  expect(await item.search({ query })).toMatchObject({ total: 1, reading: null })
})
