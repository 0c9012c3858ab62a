import assert from 'node:assert/strict'
import { randomInt } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { parseSchema } from '@es-schema/parser'
import { EsClientBase } from '../../dist/runtime.js'
import { median, milliseconds, once, type BenchRow } from '../measure.js'
import { SCHEMA } from './books.js'
import { withShop, type Servers, type Shop } from './shop.js'

const GOAL_MS = 200
const BOOKS = 2000
/** Longer than the feed's pause between two looks, so a commit can fall anywhere in that. */
const MAX_PAUSE_MS = 100
const POLL_MS = 2

/** Each sets a text that the document of the book $1 then has. */
const CHANGES = [
  'UPDATE book SET title = $2 WHERE id = $1',
  'UPDATE review SET body = $2 WHERE id = (SELECT min(id) FROM review WHERE book_id = $1)',
  'UPDATE publisher SET name = $2 WHERE id = (SELECT publisher_id FROM book WHERE id = $1)',
]

/** From sending a statement that commits until `findUnique` shows it, with a running feed. */
export function latencyRows(servers: Servers, commits: number): Promise<BenchRow[]> {
  return withShop(servers, BOOKS, async (shop) => {
    await shop.command('feed', '--once')
    const feed = shop.command('feed')
    const times = await Promise.race([
      measure(shop, commits),
      feed.then(({ stderr }) => assert.fail(`The feed has ended: ${stderr}`)),
    ]).finally(() => feed.child.kill())
    await feed

    const middle = median(times)
    const slow = times.toSorted((a, b) => a - b)[Math.ceil(commits * 0.99) - 1]
    return [
      {
        work: 'From a commit to `findUnique`, median',
        beside: milliseconds(GOAL_MS),
        target: { atMost: 1 },
        ...once(middle / GOAL_MS),
        result: milliseconds(middle),
        detail: `${milliseconds(slow)} at the 99th percentile of ${commits} commits`,
      },
    ]
  })
}

async function measure({ servers, prefix, sql }: Shop, commits: number): Promise<number[]> {
  const { schema } = parseSchema(SCHEMA)
  const es = new EsClientBase({ format: 1, schema }, { url: servers.search, prefix })

  async function timeChange(number: number) {
    const [id, text] = [1 + randomInt(BOOKS), `change-${number}-end`]
    await sleep(Math.random() * MAX_PAUSE_MS)
    const started = performance.now()
    await sql(CHANGES[number % CHANGES.length], [id, text])
    while (!JSON.stringify(await es.book.findUnique({ where: { id } })).includes(text)) {
      assert(performance.now() - started < 60_000, 'A change has not reached the index.')
      await sleep(POLL_MS)
    }
    return performance.now() - started
  }

  try {
    // This one also waits for the feed to start.
    await timeChange(0)
    const times = []
    for (let number = 1; number <= commits; number++) times.push(await timeChange(number))
    return times
  } finally {
    await es.$disconnect()
  }
}
