import type { ProductOrderByInput } from '@/generated/es-client'
import type { Choices } from './choices'
import type { Db } from './es'

const ORDERS = {
  best: [{ _score: 'desc' }, { rating: 'desc' }],
  cheapest: [{ price: 'asc' }],
  dearest: [{ price: 'desc' }],
  rating: [{ rating: 'desc' }],
} satisfies Record<Choices['sort'], ProductOrderByInput[]>

/** All that the page shows, from one call. */
export function searchProducts(db: Db, choices: Choices) {
  const { q, category, brand, colour, min, max, sort, page } = choices
  return db.product.search({
    // The last word may be unfinished.
    query: { text: q, mode: 'prefix' },
    omit: { tenant: true, createdAt: true },
    highlight: { name: { fragments: 0 }, description: { fragments: 0 } },
    // A tick narrows the hits and the other facets, but its own facet keeps offering the rest.
    facets: {
      category: { selected: category },
      brand: { selected: brand },
      colour: { selected: colour },
      price: { stats: true, selected: { min, max } },
    },
    orderBy: ORDERS[sort],
    page,
    pageSize: 12,
  })
}

export type Results = Awaited<ReturnType<typeof searchProducts>>
