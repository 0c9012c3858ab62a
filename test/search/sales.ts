// Random rows with many ties and nulls, and plain JavaScript answers to compare with.
import fc from 'fast-check'

export const SALES_SCHEMA = `
enum Size {
  SMALL @map("s")
  LARGE @map("t")
}
type Buyer {
  age Int?
}
type Line {
  sku   Keyword
  count Int
}
model Sale {
  id    Int       @id
  note  Text
  city  String?   @map("town")
  size  Size?
  paid  Boolean?
  units Int?
  price Float?
  big   BigInt?
  at    DateTime?
  tags  Keyword[]
  codes Int[]
  buyer Buyer?
  lines Line[]
  @@settings({ number_of_shards: 3 })
}`

const maybe = (...values) => fc.constantFrom(null, ...values)
const HUGE = 9_007_199_254_740_993n
/** Around midnight, the turn of the year, and the change to summer time in New York. */
const TIMES = [
  '1969-12-31T23:00Z',
  '2024-01-01T02:00Z',
  '2024-01-01T12:00Z',
  '2024-03-10T04:30Z',
  '2024-03-11T03:30Z',
  '2024-03-11T04:30Z',
]

const sale = fc.record({
  note: fc.constantFrom('red', 'red red', 'red wine', 'tea'),
  city: maybe('', 'Oslo', 'oslo', 'Éze', '\uff21', '😀'),
  size: maybe('SMALL', 'LARGE'),
  paid: maybe(true, false),
  units: maybe(-7, 0, 3, 10, 11),
  price: maybe(-0.5, 0.25, 2.5, 100),
  big: maybe(-HUGE, 5n, HUGE, HUGE + 1n, 2n ** 63n - 1n),
  at: maybe(...TIMES.map((time) => new Date(time))),
  tags: fc.array(fc.constantFrom('a', 'b', 'c'), { maxLength: 3 }),
  codes: fc.array(fc.constantFrom(1, 2, 15), { maxLength: 3 }),
  buyer: fc.option(fc.record({ age: maybe(20, 35) })),
  lines: fc.array(
    fc.record({ sku: fc.constantFrom('x', 'y', 'z'), count: fc.integer({ min: 1, max: 4 }) }),
    { maxLength: 4 },
  ),
})

export const SALES = fc.sample(sale, { numRuns: 120, seed: 5 }).map((row, id) => ({ id, ...row }))

export const filters = fc.constantFrom(
  { where: undefined, keeps: () => true },
  { where: { paid: true }, keeps: (row) => row.paid === true },
  { where: { id: { lt: 9 } }, keeps: (row) => row.id < 9 },
  { where: { id: { in: [] } }, keeps: () => false },
)

/** All values at a dotted path, without nulls. */
export function valuesAt(row, path) {
  return path
    .split('.')
    .reduce((values, name) => values.flatMap((value) => value[name] ?? []), [row])
}

/** As the index orders them: text by its bytes, an enum by its stored name, null last. */
export function compare(a, b, { sort = 'asc', nulls = 'last' } = {}) {
  if (a === null || b === null) return ((a === null) - (b === null)) * (nulls === 'last' ? 1 : -1)
  const stored = (text) => Buffer.from({ SMALL: 's', LARGE: 't' }[text] ?? text)
  const order = typeof a === 'string' ? Buffer.compare(stored(a), stored(b)) : (a > b) - (a < b)
  return sort === 'asc' ? order : -order
}

export function unique(values) {
  return values.filter((value, at) => values.findIndex((each) => compare(each, value) === 0) === at)
}

export const directions = fc.record({
  sort: fc.constantFrom('asc', 'desc'),
  nulls: fc.constantFrom('first', 'last'),
})

const NEW_YORK_DAYS = [
  '1969-12-31T05:00Z',
  '2023-12-31T05:00Z',
  '2024-01-01T05:00Z',
  '2024-03-09T05:00Z',
  '2024-03-10T05:00Z',
  '2024-03-11T04:00Z',
]

export const INTERVALS = [
  { field: 'units', interval: 5, startOf: (value) => Math.floor(value / 5) * 5 },
  { field: 'codes', interval: 10, startOf: (value) => Math.floor(value / 10) * 10 },
  { field: 'price', interval: 0.5, startOf: (value) => Math.floor(value * 2) / 2 },
  { field: 'big', interval: 3, startOf: (value) => value - (((value % 3n) + 3n) % 3n) },
  { field: 'at', interval: 'year', startOf: (date) => new Date(Date.UTC(date.getUTCFullYear())) },
  { field: 'at', interval: '6h', startOf: (date) => new Date(Math.floor(date / 216e5) * 216e5) },
  {
    field: 'at',
    interval: 'day',
    timeZone: 'America/New_York',
    startOf: (date) => NEW_YORK_DAYS.map((day) => new Date(day)).findLast((day) => day <= date),
  },
]
