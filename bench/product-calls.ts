// Calls through our client, each with the hand-written request that gives the same result.
import { product, type Products } from './products.js'

/** `row` is a new one, made before the clock starts. */
export type Call = (turn: number, row: ReturnType<typeof product>) => Promise<unknown>

let created = 0
export const newProduct = () => product(`new${++created}`, created)
export const storedId = (turn: number) => `p${(turn * 7919) % 10_000}`
export const asRow = (source) => ({ ...source, createdAt: new Date(source.createdAt) })

/** Each pair is the same call through our client and through the official one. */
export function callsOn(
  { ours, official, index }: Products,
  options?: object,
): Record<string, [Call, Call]> {
  return {
    get: [
      (turn) => ours.findUnique({ where: { id: storedId(turn) } }),
      async (turn) => asRow((await official.get({ index, id: storedId(turn) }))._source),
    ],
    page: [
      (turn) =>
        ours.findMany({
          where: { category: `category-${turn % 20}`, active: true },
          orderBy: { price: 'desc' },
          take: 20,
          options,
        }),
      async (turn) => {
        const filter = [{ term: { category: `category-${turn % 20}` } }, { term: { active: true } }]
        const sort = [{ price: 'desc' }, { id: 'asc' }]
        const { hits } = await official.search({
          index,
          query: { bool: { filter } },
          sort,
          size: 20,
          track_total_hits: false,
        })
        return hits.hits.map((hit) => asRow(hit._source))
      },
    ],
    facets: [
      async () => {
        const { hits, total, facets } = await ours.search({
          where: { about: { match: 'oak lamp' } },
          facets: { category: { take: 10 }, tags: { take: 10 } },
        })
        return { rows: hits.map((hit) => hit.item), total, facets }
      },
      async () => {
        const aggs = {
          category: { terms: { field: 'category' } },
          tags: { terms: { field: 'tags' } },
        }
        const query = { match: { about: 'oak lamp' } }
        const { hits, aggregations } = await official.search({
          index,
          query,
          aggs,
          sort: ['_score', { id: 'asc' }],
          size: 20,
          track_total_hits: true,
        })
        const counts = (name) =>
          aggregations[name].buckets.map(({ key, doc_count }) => ({ value: key, count: doc_count }))
        return {
          rows: hits.hits.map((hit) => asRow(hit._source)),
          total: hits.total.value,
          facets: { category: counts('category'), tags: counts('tags') },
        }
      },
    ],
    create: [
      (_, data) => ours.create({ data }),
      (_, document) => official.index({ index, id: document.id, op_type: 'create', document }),
    ],
  }
}
