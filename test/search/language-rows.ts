import { clientFor } from '../support/client.js'

const model = (name, line) => `
model ${name} {
  id     String    @id
  title  String    @boost(3)
  body   Text?
  sku    Keyword?
  tags   Keyword[]
  price  Int       @default(0)
  shop   Keyword   @default("a")
  maker  Maker?
  notes  Note[]
  ${line}
}`

/** The datasource gives English its language, and the other models have their own. */
export const SHOPS = `
datasource search {
  language = "english"
}
type Maker {
  name String
}
type Note {
  text Text
}
${model('English', '@@synonyms(["usb stick, flash drive", "tv => television", "café, coffee house", "retinol => vitamin a"])')}
${model('German', '@@language(german)\n@@synonyms(["USB-Stick, Speicherstift", "Handy => Mobiltelefon"])')}
${model('French', '@@language(french)\n@@synonyms(["clé usb, mémoire flash", "télé => téléviseur"])')}`

export const PARAGRAPH = Array.from({ length: 290 }, (_, at) => `word${at.toString(36)}x`).join(' ')

const SHARED = [
  { id: 'mail', title: 'Contact', body: 'john.smith@example.com' },
  { id: 'tokyo', title: '東京タワーの夜景' },
  { id: 'loose', title: '京の東' },
  { id: 'seoul', title: '서울에서' },
  { id: 'barcode', title: 'Widget 4006381333931', sku: 'ÄB-12/x', tags: ['Summer Sale'] },
  { id: 'wifi', title: 'Wi-Fi Router' },
  { id: 'lodz', title: 'Łódź' },
  { id: 'sole', title: 'Sole' },
]

const titled = (rows) =>
  Object.entries(rows).map(([id, row]) => ({ id, ...(row.title ? row : { title: row }) }))

const ROWS = {
  english: titled({
    boots: "Women's boots",
    boxes: 'Boxes',
    washer: 'Dishwasher',
    hamlet: 'To be or not to be',
    shuffled: 'Not to be, or be to',
    wax: { title: 'Car Wax', price: 1, tags: ['car'] },
    hat: { title: 'Red Hat', price: 2, tags: ['hat'] },
    food: { title: 'Cat Food', price: 3, tags: ['food'] },
    bed: { title: 'Cat Bed', price: 4, tags: ['bed'] },
    run: 'Running shoes',
    paris: { title: 'Paris', body: 'The best hotels' },
    fence: 'How to paint a fence',
    brew: { title: 'Morning', body: 'Brewing good coffee takes patience' },
    drive: { title: 'Flash drives', body: 'Blue, with a cap' },
    stick: 'USB stick',
    telly: 'Television stand',
    tv: 'TV guide',
    house: 'Coffee house',
    deep: { title: 'Forum', maker: { name: 'Zoë Byron' }, notes: [{ text: 'Sleeping wombats' }] },
    wars: 'Star Wars: Return of the Jedi',
    born: 'A star was to return',
    gone: 'The star was gone, ten Jedi return',
    sony: 'Sony WH-1000XM5',
    drill: 'Drill 12mm, 1.5kg',
    press: 'Drill press',
    notebook: 'Notebook',
    node: 'Node basics',
    typeA: 'Type-A lead',
    typeC: 'Type-C lead',
    puzzle: 'Puzzle of 2,000 pieces',
    cpp: 'Primer on C++11',
    sharp: 'C# Primer',
    plainC: 'C Primer',
    vitaminA: { title: 'Vitamin A drops, extra strong', price: 2 },
    vitaminD: { title: 'Vitamin D', price: 1 },
    serum: { title: 'Serum', body: 'A drop of vitamin E' },
    plurals: 'Knives, shelves, feet, mice and geese',
    shirt: 'Plain T-Shirt',
    irish: "O'Reilly says it's so",
    secret: { title: 'Zebrafish widgey', shop: 'b' },
  }),
  german: titled({
    boots: 'Stiefel für Frauen',
    boxes: 'Häuser',
    washer: 'Spülmaschine',
    street: 'Straße',
    sofas: 'Sofas, 1.200 Euro, 2,5 m',
    hamlet: 'Sein oder nicht sein',
    shuffled: 'Nicht sein oder',
    wax: { title: 'Hand Creme', price: 1 },
    food: { title: 'Hund Futter', price: 3, tags: ['food'] },
    bed: { title: 'Hund Bett', price: 4, tags: ['bed'] },
    run: 'Laufendes Band',
    paris: { title: 'Paris', body: 'Die besten Hotels' },
    drive: 'Speicherstifte',
    telly: 'Mobiltelefone',
  }),
  french: titled({
    boots: "Bottes d'été pour l’homme",
    boxes: 'Chevaux',
    oil: "Huile d'olive",
    desk: 'Dossier',
    washer: 'Portefeuille',
    hamlet: 'Elle et lui',
    shuffled: 'Lui et elle',
    wax: { title: 'Char Lin', price: 1 },
    food: { title: 'Chat Repas', price: 3, tags: ['food'] },
    bed: { title: 'Chat Lit', price: 4, tags: ['bed'] },
    run: 'Chanteuses célèbres',
    paris: { title: 'Paris', body: 'Les meilleurs hôtels' },
    drive: 'Mémoires flash',
    telly: 'Téléviseurs',
  }),
}

export async function loadShops() {
  const es = clientFor(SHOPS)
  for (const [language, rows] of Object.entries(ROWS))
    await es[language].createMany({ data: [...SHARED, ...rows] })
  return es
}

export const idsIn = ({ hits }) => hits.map((hit) => hit.item.id)
