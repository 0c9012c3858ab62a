import assert from 'node:assert/strict'
import { asTime, compare, type BenchRow, type Comparison } from '../measure.js'
import { publishersOf, REVIEWS_A_BOOK } from './books.js'
import { withShop, type Servers, type Shop } from './shop.js'

/** Each runs with one number, from 1 up. They change columns that the documents have. */
const statementsFor = (books: number) => ({
  'An insert of a book': `INSERT INTO book VALUES (${books} + $1, 'New', 'A new book', 100, 1)`,
  'An update of a review': `UPDATE review SET stars = stars + 1 WHERE id = 1 + $1 % ${books * REVIEWS_A_BOOK}`,
  'An update of a publisher': `UPDATE publisher SET name = 'Name ' || $1::int WHERE id = 1 + $1 % ${publishersOf(books)}`,
})

/** The same writes in a database with the feed's triggers and in one without. No feed is running. */
export function captureRows(servers: Servers, books: number): Promise<BenchRow[]> {
  return withShop(servers, books, (plain) =>
    withShop(servers, books, async (captured) => {
      await captured.command('feed', '--once')
      const rows = []
      const count = Math.ceil(books / 100)
      for (const [work, text] of Object.entries(statementsFor(books))) {
        let last = 0
        const next = () => [++last]
        const alone = await compareStatements(captured, plain, { text, next, count })
        for (const { sql } of [captured, plain]) await sql('BEGIN')
        const within = await compareStatements(captured, plain, { text, next, count })
        for (const { sql } of [captured, plain]) await sql('COMMIT')
        rows.push(
          costRow(`${work}, with its commit`, alone),
          costRow(`${work}, in a transaction`, within),
        )
      }

      const update = (shop: Shop) => async () => {
        await shop.sql('VACUUM book')
        return timeOf(shop, `UPDATE book SET pages = pages + 1 WHERE id <= ${books}`)
      }
      const large = await compare(update(captured), update(plain), { rounds: 3, warmUps: 0 })
      rows.push(costRow(`One update of ${books.toLocaleString('en-US')} books`, large, books))

      // The triggers must have been at work.
      const status = await captured.command('feed', 'status', '--json').catch((failed) => failed)
      assert(JSON.parse(status.stdout).models[0].backlog > 0)
      return rows
    }),
  )
}

/** The sides take turns with every statement, since the time of a commit drifts by more than a trigger takes. */
function compareStatements(captured: Shop, plain: Shop, { text, next, count }) {
  const side = (shop: Shop) => () => timeOf(shop, text, next())
  return compare(side(captured), side(plain), { rounds: count, warmUps: 20 }).then(
    // Single statements say nothing about the spread.
    ({ ours, theirs }) => ({ ours, theirs, timeRatios: [ours / theirs] }),
  )
}

async function timeOf({ sql }: Shop, text: string, values?: unknown[]): Promise<number> {
  const started = performance.now()
  await sql(text, values)
  return performance.now() - started
}

function costRow(work: string, comparison: Comparison, rows = 1): BenchRow {
  const figures = asTime(comparison)
  const added = (1000 * (comparison.ours - comparison.theirs)) / rows
  return {
    ...{ work, beside: 'No capture', ...figures, quantity: 'cost' },
    detail: `${added.toFixed(rows > 1 ? 1 : 0)} µs more a row: ${figures.detail}`,
  }
}
