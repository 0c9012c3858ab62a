import { raw, Status, type ArticleWhereInput, type EsClient } from './es-client/index.js'

export const right: ArticleWhereInput[] = [
  { title: 'x', status: Status.DRAFT, views: 1, size: 1n, createdAt: '2026-01-01', kind: null },
  { title: undefined, views: {}, kind: { not: null }, AND: [], NOT: {}, OR: [] },
  { title: { contains: 'x', mode: 'insensitive', not: { startsWith: 'y' }, in: ['a'] as const } },
  { title: { match: { query: 'x', subfield: 'english', fuzziness: 'AUTO', operator: 'and' } } },
  { body: { matchPhrase: { query: 'x', slop: 2 } }, note: { not: null }, all: { match: 'x' } },
  { views: { gte: 1, lt: 5 }, size: { gt: 5 }, createdAt: { lt: new Date() }, double: { gt: 1 } },
  { ip: { inSubnet: '10.0.0.0/8' }, embedding: { not: null }, live: { not: true } },
  { tags: { has: 'a', isEmpty: false }, history: { hasSome: ['DRAFT'] }, aliases: { match: 'x' } },
  { author: { name: 'x', address: { is: { city: 'y' } } } },
  { author: { isNot: null }, toggle: { is: { is: true } }, flat: { some: { stars: 1 } } },
  { comments: { every: { OR: [{ stars: null }, { body: { match: 'x' } }] } } },
  { place: { near: { lat: 1, lon: 2, within: '5km' } } },
  { area: { intersects: { type: 'Point', coordinates: [1, 2] } } },
  {
    views: raw({ match_all: {} }),
    NOT: raw({ match_all: {} }),
    comments: { some: raw({ match_all: {} }) },
  },
]

export const wrong: ArticleWhereInput[] = [
  // @ts-expect-error an unknown field
  { titel: 'x' },
  // @ts-expect-error an unknown field, deep down
  { OR: [{ comments: { some: { NOT: { stars: 1, starz: 1 } } } }] },
  // @ts-expect-error an unknown operator beside a known one
  { title: { contains: 'x', startWith: 'y' } },
  // @ts-expect-error match on a number
  { views: { match: 'x' } },
  // @ts-expect-error match on a keyword
  { kind: { match: 'x' } },
  // @ts-expect-error equals on Text
  { body: { equals: 'x' } },
  // @ts-expect-error a bare value on Text
  { body: 'x' },
  // @ts-expect-error a wrong enum value
  { status: 'published' },
  // @ts-expect-error a range on an enum
  { status: { gt: 'DRAFT' } },
  // @ts-expect-error null on a required field
  { title: null },
  // @ts-expect-error null in a list of values
  { kind: { in: [null] } },
  // @ts-expect-error a sub-field that is not declared
  { title: { match: { query: 'x', subfield: 'french' } } },
  // @ts-expect-error an option of another operator
  { title: { match: { query: 'x', slop: 1 } } },
  // @ts-expect-error a field that is not indexed
  { hidden: 'x' },
  // @ts-expect-error an object that is not indexed
  { blob: { stars: 1 } },
  // @ts-expect-error Json is not indexed
  { data: { equals: 1 } },
  // @ts-expect-error a bare value on a list
  { tags: 'x' },
  // @ts-expect-error every on a list that is not nested
  { flat: { every: { stars: 1 } } },
  // @ts-expect-error a list of objects without some, every or none
  { comments: { stars: 1 } },
  // @ts-expect-error the short form of a type with a field named `is`
  { toggle: { set: 1 } },
  // @ts-expect-error a distance without a known unit
  { place: { near: { lat: 1, lon: 2, within: '5 leagues' } } },
  // @ts-expect-error OR takes a list
  { OR: { views: 1 } },
  // @ts-expect-error query DSL without raw()
  { AND: [{ term: { tags: 'a' } }] },
]

export async function idThatIsNotStored(es: EsClient) {
  await es.legacy.count({ where: { id: { in: ['a'] } } })
  // @ts-expect-error `_id` has no patterns
  await es.legacy.count({ where: { id: { startsWith: 'a' } } })
  // @ts-expect-error nor an order
  await es.legacy.findMany({ orderBy: { id: 'asc' } })
}

export async function listsWithoutExactValues({ trip }: EsClient) {
  await trip.count({ where: { notes: { isEmpty: false, match: 'x' }, spots: { isEmpty: true } } })
  // @ts-expect-error the index keeps no whole texts
  await trip.count({ where: { notes: { has: 'x' } } })
}
