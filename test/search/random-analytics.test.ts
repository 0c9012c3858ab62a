import fc from 'fast-check'
import { beforeAll, expect, test } from 'vitest'
import { clientFor } from '../support/client.js'
import { propertyRuns } from '../support/property-runs.js'
import {
  compare,
  directions,
  filters,
  INTERVALS,
  SALES,
  SALES_SCHEMA,
  unique,
  valuesAt,
} from './sales.js'

const es = clientFor(SALES_SCHEMA)
beforeAll(() => es.sale.createMany({ data: SALES }))

const NUMBERS = ['units', 'price', 'codes', 'buyer.age', 'lines.count']
const KEYS = ['city', 'size', 'paid', 'units', 'price', 'big', 'at', 'tags', 'codes', 'buyer.age']
const sum = (values) => values.reduce((a, b) => a + b, 0)
const valuesOf = (rows, field) => rows.flatMap((row) => valuesAt(row, field))

const FIGURES = {
  _count: (rows, field) =>
    rows.filter((row) => field === '_all' || valuesAt(row, field).length > 0).length,
  _sum: (rows, field) => (valuesOf(rows, field).length > 0 ? sum(valuesOf(rows, field)) : null),
  _avg: (rows, field) =>
    FIGURES._sum(rows, field) && FIGURES._sum(rows, field) / valuesOf(rows, field).length,
  _min: (rows, field) => valuesOf(rows, field).sort(compare)[0] ?? null,
  _max: (rows, field) => valuesOf(rows, field).sort(compare).at(-1) ?? null,
  _approxDistinct: (rows, field) => unique(valuesOf(rows, field)).length,
}
const figuresOf = (kinds, fields) =>
  fc.record({ kind: fc.constantFrom(...kinds), field: fc.constantFrom(...fields) })
const numberFigures = fc.oneof(
  figuresOf(['_count'], ['_all', 'note', ...KEYS]),
  figuresOf(['_sum', '_avg', '_min', '_max'], NUMBERS),
)
const figures = fc.oneof(
  numberFigures,
  figuresOf(['_min', '_max', '_approxDistinct'], [...KEYS, 'lines.sku']),
)

/** `{ _sum: { units: … } }`, with what `valueOf` gives for each figure. */
function shaped(asked, valueOf) {
  const result = {}
  for (const { kind, field } of asked) (result[kind] ??= {})[field] = valueOf(kind, field)
  return result
}

test('aggregate agrees with plain JavaScript', async () => {
  await fc.assert(
    fc.asyncProperty(
      filters,
      fc.array(figures, { minLength: 1 }),
      async ({ where, keeps }, asked) => {
        expect(await es.sale.aggregate({ where, ...shaped(asked, () => true) })).toEqual(
          shaped(asked, (kind, field) => FIGURES[kind](SALES.filter(keeps), field)),
        )
      },
    ),
    propertyRuns(80),
  )
})

const groupKeys = fc.uniqueArray(
  fc.constantFrom(...KEYS.map((field) => ({ field })), ...INTERVALS),
  {
    minLength: 1,
    maxLength: 3,
    selector: ({ field }) => field,
  },
)
const COMPARISONS = {
  gt: (value, limit) => value !== null && value > limit,
  lte: (value, limit) => value !== null && value <= limit,
  not: (value, limit) => value !== limit,
}
const conditions = fc
  .tuple(numberFigures, fc.constantFrom('gt', 'lte', 'not'), fc.integer({ min: 0, max: 4 }))
  .map(([{ kind, field }, operator, limit]) => ({
    having:
      field === '_all'
        ? { _count: { [operator]: limit } }
        : { [field]: { [kind]: { [operator]: limit } } },
    holds: (rows) => COMPARISONS[operator](FIGURES[kind](rows, field), limit),
  }))
const havings = fc.oneof(
  fc.constant({ holds: () => true }),
  conditions,
  fc.tuple(conditions, conditions).map(([a, b]) => ({
    having: { OR: [a.having, { NOT: b.having }] },
    holds: (rows) => a.holds(rows) || !b.holds(rows),
  })),
)

function groupsOf(rows, [key, ...others]) {
  if (!key) return [{ keys: {}, rows }]
  const keysOf = (row) => {
    const values = valuesAt(row, key.field).map(key.startOf ?? ((value) => value))
    return values.length > 0 ? values : [null]
  }
  return unique(rows.flatMap(keysOf)).flatMap((value) => {
    const members = rows.filter((row) => keysOf(row).some((each) => compare(each, value) === 0))
    return groupsOf(members, others).map((group) => ({
      ...group,
      keys: { [key.field]: value, ...group.keys },
    }))
  })
}

const groupings = groupKeys.chain((by) =>
  fc.record({
    by: fc.constant(by),
    asked: fc.array(figures, { maxLength: 3 }),
    order: fc.array(fc.tuple(fc.oneof(figures, fc.constantFrom(...by)), directions), {
      maxLength: 3,
    }),
    skip: fc.constantFrom(undefined, 0, 2),
    take: fc.constantFrom(undefined, undefined, 0, 3),
  }),
)

test('groupBy agrees with plain JavaScript', async () => {
  await fc.assert(
    fc.asyncProperty(
      filters,
      groupings,
      havings,
      async ({ where, keeps }, grouping, { having, holds }) => {
        const { by, asked, order, skip, take } = grouping
        const groups = await es.sale.groupBy({
          by: by.map(({ startOf, ...key }) => (startOf ? key : key.field)),
          orderBy: order.map(([{ kind, field }, direction]) =>
            kind ? { [kind]: { [field]: direction } } : { [field]: direction },
          ),
          ...{ where, having, skip, take, ...shaped(asked, () => true) },
        })
        const valueOf = ({ keys, rows }, { kind, field }) =>
          kind ? FIGURES[kind](rows, field) : keys[field]
        const terms = [...order, ...by.map((key) => [key])]
        const expected = groupsOf(SALES.filter(keeps), by)
          .filter(({ rows }) => holds(rows))
          .sort((a, b) =>
            terms.reduce(
              (found, [term, direction]) =>
                found || compare(valueOf(a, term), valueOf(b, term), direction),
              0,
            ),
          )
          .slice(skip)
          .slice(0, take)
        expect(groups).toEqual(
          expected.map(({ keys, rows }) => ({
            ...keys,
            ...shaped(asked, (kind, field) => FIGURES[kind](rows, field)),
          })),
        )
      },
    ),
    propertyRuns(150),
  )
})
