import { milliseconds, once, timed, type BenchRow } from '../measure.js'
import { publishersOf, REVIEWS_A_BOOK } from './books.js'
import { expectBooks } from './expect-books.js'
import { setUpPgsync, whyNoPgsync, withRedis } from './pgsync.js'
import { withPostgres, withShop, type Servers, type Shop } from './shop.js'

interface Leg {
  readonly work: string
  readonly atLeast: number
  /** What is committed before the process starts, each as a transaction of its own. */
  readonly statements: readonly string[]
  /** PGSync gets only the first so many, and the rates are compared. Its start-up then weighs more. */
  readonly fewer?: number
}

/**
 * A first load and then backlogs, beside PGSync. Each side has a database and an index of its own, with
 * the same rows and mapping, and is timed as a whole process. Our first load includes setting capture up,
 * and PGSync's leaves its `bootstrap` out.
 */
export async function raceRows(url: string, books: number, changes: number): Promise<BenchRow[]> {
  const { PGSYNC: pgsync = '' } = process.env
  const obstacle = whyNoPgsync(pgsync)
  if (obstacle) {
    console.error(`Skipped the comparison with PGSync: ${obstacle}.`)
    return []
  }
  const legs = legsOf(books, changes)
  const theirLegs = legs.map((leg) => ({ ...leg, statements: leg.statements.slice(0, leg.fewer) }))
  return withPostgres(url, { wal_level: 'logical' }, async (servers) => {
    const { times: ours, properties } = await runOurs(servers, books, legs)
    const theirs = await withRedis((redis) =>
      withShop(servers, books, async (shop) =>
        runLegs(shop, theirLegs, await setUpPgsync(pgsync, shop, redis, properties)),
      ),
    )
    return legs.map((leg, at) => rowOf(leg, ours[at], theirs[at]))
  })
}

function rowOf({ work, atLeast, statements, fewer }: Leg, ours: number, theirs: number): BenchRow {
  const share = fewer ? fewer / statements.length : 1
  return {
    work,
    beside: fewer ? `PGSync's rate on ${count(fewer)} of them` : 'PGSync',
    target: { atLeast },
    quantity: 'speed',
    ...once(theirs / share / ours),
    detail: `${milliseconds(ours)} beside ${milliseconds(theirs)}${fewer ? ` for ${count(fewer)}` : ''}`,
  }
}

/**
 * PGSync handles neighbouring changes of one table together. So a backlog that is sorted by table is
 * its best case. A mixed one is what an application leaves, and all of that would take it minutes.
 */
function legsOf(books: number, changes: number): Leg[] {
  const backlog = `A backlog of ${count(changes)} one-row transactions`
  const [mixed, sorted] = [updates(books, 0, changes), updates(books, changes, changes).sort()]
  const fewer = Math.ceil(changes / 20)
  return [
    { work: `The first load of ${count(books)} documents`, atLeast: 3, statements: [] },
    { work: `${backlog}, tables mixed`, atLeast: 5, statements: mixed, fewer },
    { work: `${backlog}, sorted by table`, atLeast: 5, statements: sorted },
  ]
}

function count(amount: number): string {
  return amount.toLocaleString('en-US')
}

/** Of twenty updates, ten are of a book, nine of a review, and one of a publisher, which ten books share. */
function updates(books: number, first: number, length: number): string[] {
  return Array.from({ length }, (_, at) => {
    const number = first + at
    const hash = Math.imul(number + 1, 2_654_435_761) >>> 0
    const set = (table: string, column: string, rows: number) =>
      `UPDATE ${table} SET ${column} = 'changed ${number}' WHERE id = ${1 + (hash % rows)}`
    const share = hash / 2 ** 32
    if (share < 0.5) return set('book', 'title', books)
    if (share < 0.95) return set('review', 'body', books * REVIEWS_A_BOOK)
    return set('publisher', 'name', publishersOf(books))
  })
}

function runOurs(servers: Servers, books: number, legs: readonly Leg[]) {
  return withShop(servers, books, async (shop) => {
    const times = await runLegs(shop, legs, async () => void (await shop.command('feed', '--once')))
    const [{ mappings }] = Object.values(
      await shop.search.indices.getMapping({ index: shop.index }),
    )
    return { times, properties: mappings.properties }
  })
}

async function runLegs(shop: Shop, legs: readonly Leg[], catchUp: () => Promise<void>) {
  const times: number[] = []
  // Only this session, which makes the backlogs, does not wait for the disk. The checkpoint does that.
  await shop.sql('SET synchronous_commit = off')
  for (const { statements } of legs) {
    for (const statement of statements) await shop.sql(statement)
    await shop.sql('CHECKPOINT')
    times.push(await timed(catchUp))
    await expectBooks(shop)
  }
  return times
}
