import { beforeAll, describe, expect, test } from 'vitest'
import { describeEachRelease, today } from '../support/release.js'
import { articles, ARTICLES } from './shop.js'

const [a, b, c, d] = articles.map(({ id }) => id)

/** Optional fields of each type that sorts, with the rows that have a value in ascending order. */
const OPTIONAL = {
  code: [a, b],
  rating: [b, a],
  size: [b, a],
  featured: [b, a],
  day: [b, a],
  ip: [a, b],
}

const withNulls = Object.entries(OPTIONAL).flatMap(([field, ascending]) =>
  ['asc', 'desc'].flatMap((sort) => {
    const valued = sort === 'asc' ? ascending : ascending.toReversed()
    return [
      [{ orderBy: { [field]: sort } }, [...valued, c, d]],
      [{ orderBy: { [field]: { sort, nulls: 'first' } } }, [c, d, ...valued]],
    ]
  }),
)

/** The arguments of a read, and the ids that it gives. */
const ORDERS = [
  [{}, [a, b, c, d]],
  [{ orderBy: { id: 'desc' } }, [d, c, b, a]],
  [{ orderBy: { title: 'asc' } }, [a, c, d, b]],
  [{ orderBy: { views: 'asc' } }, [c, d, b, a]],
  [{ orderBy: { doubled: 'desc' } }, [a, b, c, d]],
  [{ orderBy: { createdAt: 'desc' } }, [a, b, c, d]],
  [{ orderBy: [{ status: 'asc' }, { title: 'desc' }] }, [b, d, c, a]],
  [{ orderBy: { author: { name: 'asc' } } }, [b, a, c, d]],
  [{ orderBy: { place: { near: { lat: 52, lon: 13 } } } }, [b, a, c, d]],
  [{ where: { title: { match: 'brewing coffee' } } }, [a, b]],
  [{ where: { title: { match: 'brewing coffee' } }, orderBy: { _score: 'asc' } }, [b, a]],
  ...withNulls,
]

describeEachRelease('cursors', (release) => {
  const clients = {}
  beforeAll(async () => {
    clients.old = release.clientFor(ARTICLES)
    clients.new = today.clientFor(ARTICLES, { prefix: clients.old.prefix })
    await clients.old.article.createMany({ data: articles, refresh: true })
  })

  describe.each([
    ['of the release continue today', 'old', 'new'],
    ['of today continue on the release', 'new', 'old'],
  ])('%s', (_, maker, reader) => {
    /** The maker gives a cursor on each side of each row, and the reader goes on from there. */
    async function expectContinued(method, args, ids) {
      const page = (who, paging) => clients[who].article[method]({ ...args, ...paging })
      const idsOf = ({ items, hits }) => (items ?? hits.map(({ item }) => item)).map(({ id }) => id)
      for (const position of ids.keys()) {
        const { pageInfo } = await page(maker, { page: position + 1, pageSize: 1 })
        if (position < ids.length - 1) {
          const following = await page(reader, { after: pageInfo.nextCursor })
          expect(idsOf(following)).toEqual(ids.slice(position + 1))
        }
        if (position > 0) {
          const preceding = await page(reader, { before: pageInfo.previousCursor })
          expect(idsOf(preceding)).toEqual(ids.slice(0, position))
        }
      }
    }

    test.each(ORDERS)('under %j', (args, ids) => expectContinued('paginate', args, ids))

    test('in a search', () =>
      expectContinued('search', { query: 'coffee', orderBy: { views: 'asc' } }, [b, a]))
  })
})
