import fc from 'fast-check'

export const THING_SCHEMA = `
enum Kind { BOOK  FILM @map("film")  SONG }
type Person { name Keyword  age Int? }
type Profile { nick Keyword? @map("nick_name")  level Int?  pets Person[] }
type House { city String  rooms Int?  tags Keyword[]  owner Profile?  people Person[] }
model Thing {
  id      String @id
  title   String
  code    Keyword? @map("the_code")
  count   Int?
  rank    Int
  price   Float?
  big     BigInt?
  live    Boolean?
  at      DateTime? @format("epoch_millis")
  born    DateTime
  kind    Kind?
  tags    Keyword[]
  sizes   Int[]
  maker   Person
  profile Profile?
  houses  House[]
  @@settings({ number_of_shards: 3 })
}`

const TEXTS = ['', ' ', 'a', 'A', 'ab', 'aB', 'a*b', 'a?b', 'a\\b', '\\', '*', 'a.b', 'a+1', '"a"']
  .concat([
    '(a|b)',
    '[a]',
    '<1-5>',
    '~@#&',
    '^a$',
    'a\nb',
    'null',
    'éa',
    'Éa',
    'É*',
    'é\\(',
    'Привет',
  ])
  .concat(['привет', '日本', '😀', 'a😀é', '\uff5e'])
const VALUES = {
  text: TEXTS,
  int: [-2147483648, -1, 0, 1, 2, 2147483647],
  float: [-1e300, -0.5, 0, 0.1, 0.30000000000000004, 7, 1e21],
  big: [-9007199254740993n, 0n, 9007199254740992n, 9007199254740993n],
  boolean: [true, false],
  date: [-86_400_001, 0, 1, 1_700_000_000_000, 1_700_000_000_001].map((time) => new Date(time)),
  kind: ['BOOK', 'FILM', 'SONG'],
}

const PERSON = { name: { type: 'text' }, age: { type: 'int', optional: true } }
const PROFILE = {
  nick: { type: 'text', optional: true },
  level: { type: 'int', optional: true },
  pets: { shape: PERSON, list: true },
}
const HOUSE = {
  city: { type: 'text' },
  rooms: { type: 'int', optional: true },
  tags: { type: 'text', list: true },
  owner: { shape: PROFILE, optional: true },
  people: { shape: PERSON, list: true },
}

/** The fields of `Thing` but its id, for the generators here and for the evaluator. */
export const THING = {
  title: { type: 'text' },
  code: { type: 'text', optional: true },
  count: { type: 'int', optional: true },
  rank: { type: 'int' },
  price: { type: 'float', optional: true },
  big: { type: 'big', optional: true },
  live: { type: 'boolean', optional: true },
  at: { type: 'date', optional: true },
  born: { type: 'date' },
  kind: { type: 'kind', optional: true },
  tags: { type: 'text', list: true },
  sizes: { type: 'int', list: true },
  maker: { shape: PERSON },
  profile: { shape: PROFILE, optional: true },
  houses: { shape: HOUSE, list: true },
}

const valueOf = (type) => fc.constantFrom(...VALUES[type])
const few = (item) => fc.array(item, { maxLength: 3 })
const single = (key, value) => value.map((each) => ({ [key]: each }))

function objects(shape) {
  const fields = Object.entries(shape).map(([name, field]) => {
    const one = field.shape ? objects(field.shape) : valueOf(field.type)
    return [name, field.list ? few(one) : field.optional ? fc.option(one, { freq: 3 }) : one]
  })
  return fc.record(Object.fromEntries(fields), { noNullPrototype: true })
}

export function randomThings(count, seed) {
  const things = fc.sample(objects(THING), { numRuns: count, seed, unbiased: true })
  return things.map((thing, at) => ({ id: `t${(at * 37) % count}`, ...thing }))
}

function scalarFilters({ type, optional }, mayNegate = true) {
  const value = valueOf(type)
  const nullable = optional ? fc.option(value, { freq: 3 }) : value
  const equality = [
    single('equals', nullable),
    single('in', few(value)),
    single('notIn', few(value)),
  ]
  const choices = [nullable, ...equality, single('not', nullable)]
  if (type !== 'boolean' && type !== 'kind')
    choices.push(fc.record({ lt: value, lte: value, gt: value, gte: value }, { requiredKeys: [] }))
  if (type === 'text') {
    const patterns = ['contains', 'startsWith', 'endsWith'].map((name) => single(name, value))
    const insensitive = fc.oneof(...patterns, ...equality, single('not', value))
    choices.push(
      ...patterns,
      insensitive.map((filter) => ({ ...filter, mode: 'insensitive' })),
    )
  }
  if (mayNegate) choices.push(single('not', scalarFilters({ type, optional }, false)))
  return fc.oneof(...choices)
}

function fieldFilters(field, depth) {
  const isEmpty = single('isEmpty', fc.boolean())
  if (!field.shape && !field.list) return scalarFilters(field)
  if (!field.shape) {
    const value = valueOf(field.type)
    const lists = ['hasSome', 'hasEvery'].map((name) => single(name, few(value)))
    return fc.oneof(single('has', value), ...lists, isEmpty)
  }
  const inner = filters(field.shape, Math.max(0, depth - 1))
  if (field.list)
    return fc.oneof(...['some', 'every', 'none'].map((name) => single(name, inner)), isEmpty)
  const nullable = field.optional ? fc.option(inner, { freq: 3 }) : inner
  return fc.oneof(nullable, single('is', nullable), single('isNot', nullable))
}

export function filters(shape = THING, depth = 3) {
  const entries = Object.entries(shape).map(([name, field]) => ({
    arbitrary: single(name, fc.option(fieldFilters(field, depth), { nil: undefined, freq: 20 })),
    weight: field.shape ? 2 : 1,
  }))
  let entry = fc.oneof(...entries)
  if (depth > 0) {
    const inner = filters(shape, depth - 1)
    const oneOrList = fc.oneof(inner, few(inner))
    entry = fc.oneof(
      entry,
      entry,
      single('AND', oneOrList),
      single('OR', few(inner)),
      single('NOT', oneOrList),
    )
  }
  return fc.oneof(
    { arbitrary: fc.constant({}), weight: 1 },
    { arbitrary: entry, weight: 12 },
    { arbitrary: fc.tuple(entry, entry).map(([a, b]) => ({ ...a, ...b })), weight: 4 },
  )
}

const SORTABLE = Object.keys(THING)
  .filter((name) => !THING[name].list && !THING[name].shape)
  .concat('id', 'maker.name', 'maker.age', 'profile.nick', 'profile.level')

export const sortablePaths = fc.constantFrom(...SORTABLE)

/** Lists of `{ path, sort, nulls }`. */
export const orders = fc.uniqueArray(
  fc.record({
    path: sortablePaths,
    sort: fc.constantFrom('asc', 'desc'),
    nulls: fc.constantFrom(undefined, 'first', 'last'),
  }),
  { maxLength: 3, selector: ({ path }) => path },
)

export function orderByOf(order) {
  return order.map(({ path, sort, nulls }) =>
    path
      .split('.')
      .reduceRight((inner, name) => ({ [name]: inner }), nulls ? { sort, nulls } : sort),
  )
}
