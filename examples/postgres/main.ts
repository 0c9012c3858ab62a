// Changes rows in SQL, and finds each change by search. Nothing here writes to the index.
import { readFile } from 'node:fs/promises'
import { setTimeout } from 'node:timers/promises'
import { createFeed } from 'es-schema/feed'
import { EsClient } from './generated/es-client/index.js'
import { withPostgres } from './with-postgres.js'

const es = new EsClient()

await withPostgres(async ({ url, sql, signal }) => {
  await sql(await readFile(new URL('tables.sql', import.meta.url), 'utf8'))
  console.log('Made the tables publisher, book and review.\n')

  const feed = createFeed(es, {
    sources: { shop: url },
    onEvent: ({ message }) => console.log(message),
  })
  await feed.run({ once: true, signal })
  await search('garden')

  /** Runs a statement, and waits until the search gives something else than it did before. */
  async function change(title: string, statement: string, query: string) {
    const before = await find(query)
    console.log(`\n${title}\n  ${statement}`)
    await sql(statement)
    const deadline = Date.now() + 30_000
    while ((await find(query)) === before) {
      if (Date.now() > deadline) throw new Error('The change has not reached the index.')
      await setTimeout(100, undefined, { signal })
    }
    await search(query)
  }

  async function makeChanges() {
    await change(
      'A book gets another title',
      "UPDATE book SET title = 'The Harbour Garden' WHERE id = 1",
      'garden',
    )
    await change(
      'A joined row changes, and with it both of its books',
      "UPDATE publisher SET name = 'Acorn Books' WHERE id = 1",
      'acorn',
    )
    await change('A book gets a review', 'INSERT INTO review VALUES (4, 3, 5)', 'birds')
    await change('A book is deleted', 'DELETE FROM book WHERE id = 2', 'garden')
  }

  // From here on the feed follows the changes, as `es-schema feed` does in a process of its own.
  const done = new AbortController()
  const following = createFeed(es, { sources: { shop: url } }).run({
    signal: AbortSignal.any([signal, done.signal]),
  })
  await Promise.all([following, makeChanges().finally(() => done.abort())])
}).finally(() => es.$disconnect())

async function search(query: string) {
  console.log(`  A search for "${query}" finds:\n${await find(query)}`)
}

async function find(query: string) {
  const { hits } = await es.book.search({ query, orderBy: { id: 'asc' } })
  const lines = hits.map(({ item: { title, publisher, reviews } }) => {
    const stars = reviews.map((review) => review.stars).join(' and ')
    return `    ${title} (${publisher.name}), ${stars} stars`
  })
  return lines.join('\n')
}
