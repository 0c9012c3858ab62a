import { setTimeout as sleep } from 'node:timers/promises'

/** Numbers that follow from the seed alone. */
export function randomOf(seed) {
  let state = Math.imul(seed, 0x9e3779b1) >>> 0
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * limit)
  }
  return {
    below,
    pick: (items) => items[below(items.length)],
    shuffle: (items) =>
      items
        .map((item) => [below(1e9), item])
        .sort(([a], [b]) => a - b)
        .map(([, item]) => item),
    fork: () => randomOf(below(2 ** 31)),
  }
}

function statementOf({ below, pick }) {
  const [book, other, review] = [1 + below(200), 1 + below(200), 1 + below(500)]
  const [publisher, tag, word] = [1 + below(12), 1 + below(8), `'w${below(1000)}'`]
  const country = pick([`'no'`, `'pe'`, `'fr'`])
  return pick([
    `INSERT INTO book (id, name, publisher_id) VALUES (${book}, ${word}, ${pick([publisher, 'NULL'])})`,
    `INSERT INTO book (id, name) SELECT n, ${word} FROM generate_series(${book}, ${book + 5}) n ON CONFLICT DO NOTHING`,
    `UPDATE book SET name = ${word} WHERE id = ${book}`,
    `UPDATE book SET id = ${other} WHERE id = ${book}`,
    `UPDATE book SET publisher_id = ${publisher} WHERE id = ${book}`,
    `UPDATE book SET deleted_at = ${pick(['now()', 'NULL', 'NULL'])} WHERE id = ${book}`,
    `DELETE FROM book WHERE id = ${book}`,
    `INSERT INTO review VALUES (${review}, ${below(5)}, ${book}) ON CONFLICT (id) DO UPDATE SET stars = 9`,
    `UPDATE review SET book_id = ${pick([book, book, 'NULL'])} WHERE id = ${review}`,
    `DELETE FROM review WHERE id = ${review}`,
    `INSERT INTO book_tag VALUES (${book}, ${tag})`,
    `UPDATE book_tag SET book_id = ${other} WHERE book_id = ${book}`,
    `INSERT INTO tag VALUES (${tag}, ${word}) ON CONFLICT (id) DO UPDATE SET name = ${word}`,
    `INSERT INTO publisher VALUES (${publisher}, ${word}) ON CONFLICT (id) DO UPDATE SET name = ${word}`,
    `UPDATE publisher SET country_code = ${country}, visits = visits + 1 WHERE id = ${publisher}`,
    `INSERT INTO country VALUES (${country}, ${word}) ON CONFLICT (code) DO UPDATE SET name = ${word}`,
    pick([
      `DELETE FROM tag WHERE id = ${tag}`,
      `DELETE FROM country WHERE code = ${country}`,
      `DELETE FROM publisher WHERE id = ${publisher} AND id > 2`,
      `UPDATE publisher SET id = ${1 + below(12)} WHERE id = ${publisher}`,
    ]),
  ])
}

/** Broken constraints, waits for each other's rows, and a server that is going or gone. */
const OWN_FAULT = /^(23503|23505|55P03|40001|40P01|57P0.|ECONN.*|EPIPE)$/

/** Three writers, of which one keeps its transactions open for long. `stop` gives how many committed. */
export function runTransactions(database, parent) {
  let isStopped = false
  let committed = 0
  async function write(random, longest) {
    let client
    while (!isStopped || committed === 0) {
      try {
        client ??= await database.connect()
        const level = random.pick([
          'READ COMMITTED',
          'READ COMMITTED',
          'REPEATABLE READ',
          'SERIALIZABLE',
        ])
        await client.query(`BEGIN ISOLATION LEVEL ${level}; SET LOCAL lock_timeout = '20ms'`)
        for (let left = 1 + random.below(3); left > 0; left--)
          await client.query(statementOf(random))
        await sleep(random.below(longest))
        const commits = random.below(10) > 0
        await client.query(commits ? 'COMMIT' : 'ROLLBACK')
        if (commits) committed++
      } catch (error) {
        // Any other error would be the feed's fault.
        if (error.code && !OWN_FAULT.test(error.code)) throw error
        await client?.query('ROLLBACK').catch(() => (client = undefined))
        await sleep(5)
      }
    }
    await client?.end()
  }
  const writers = Promise.all([8, 8, 300].map((longest) => write(parent.fork(), longest)))
  writers.catch(() => {})
  return {
    async stop() {
      isStopped = true
      await writers
      return committed
    },
  }
}
