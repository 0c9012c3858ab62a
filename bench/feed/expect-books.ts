import assert from 'node:assert/strict'
import type { Shop } from './shop.js'

const EXPECTED = `
  SELECT b.id, b.title, b.about, b.pages, json_build_object('name', p.name, 'city', p.city) AS publisher,
    (SELECT json_agg(json_build_object('id', r.id, 'stars', r.stars, 'body', r.body) ORDER BY r.id)
      FROM review r WHERE r.book_id = b.id) AS reviews
  FROM book b JOIN publisher p ON p.id = b.publisher_id
  WHERE b.id > $1 AND b.id % $2 = 0 ORDER BY b.id LIMIT 2000`

/** Counts the documents, and compares them with a query of its own: all, or one in `every`. */
export async function expectBooks({ sql, search, index }: Shop, every = 1): Promise<void> {
  await search.indices.refresh({ index })
  const [{ count }] = await sql('SELECT count(*)::int FROM book')
  assert.equal((await search.count({ index })).count, count)
  for (let rows = await sql(EXPECTED, [0, every]); rows.length > 0;) {
    const ids = rows.map(({ id }) => String(id))
    // PGSync keeps its own notes in `_meta`, and leaves the order of a list open.
    const { docs } = await search.mget({ index, ids, _source_excludes: '_meta' })
    for (const [at, { _source }] of docs.entries()) {
      _source?.reviews.sort((a, b) => a.id - b.id)
      assert.deepEqual(_source, rows[at])
    }
    rows = await sql(EXPECTED, [rows.at(-1).id, every])
  }
}
