// The model and rows of the client benchmarks, with both clients on one index.
import { randomUUID } from 'node:crypto'
import { Client } from '@elastic/elasticsearch'
import { parseSchema } from '@es-schema/parser'
import { EsClientBase } from '../dist/runtime.js'

const SCHEMA = `model Product {
  id        String   @id
  name      String
  about     Text
  category  Keyword
  tags      Keyword[]
  price     Float
  stock     Int
  active    Boolean
  createdAt DateTime
}`

const WORDS =
  'red green blue steel oak linen lamp chair table shelf desk rug soft light large small'.split(' ')

export function product(id: string, seed: number) {
  const word = (shift: number) =>
    WORDS[(Math.imul(seed + 1, 2_654_435_761) >>> shift) % WORDS.length]
  return {
    id,
    name: `${word(0)} ${word(4)} ${seed}`,
    about: [8, 12, 16, 20, 24, 28, 2, 6].map(word).join(' '),
    category: `category-${seed % 20}`,
    tags: [word(10), word(14)],
    price: (seed % 10_000) / 100,
    stock: seed % 500,
    active: seed % 3 > 0,
    createdAt: new Date(1_700_000_000_000 + seed * 1000),
  }
}

export function products(count: number) {
  return Array.from({ length: count }, (_, seed) => product(`p${seed}`, seed))
}

/** A new, empty index. */
async function openProducts(url: string) {
  const prefix = `bench-${randomUUID().slice(0, 8)}-`
  const es = new EsClientBase({ format: 1, schema: parseSchema(SCHEMA).schema }, { url, prefix })
  const official = new Client({ node: url })
  await es.$connect()
  const index = `${prefix}product`
  return {
    ours: es.product,
    official,
    index,
    /** Merges at once, so that no merge runs beside what is measured. */
    async fill(data: readonly object[], segments: number) {
      await es.product.createMany({ data, refresh: true })
      await official.indices.forcemerge({ index, max_num_segments: segments })
      await official.indices.refresh({ index })
    },
    async close() {
      await es.$schema.drop({ models: ['Product'] })
      await Promise.all([es.$disconnect(), official.close()])
    },
  }
}

export type Products = Awaited<ReturnType<typeof openProducts>>

export async function withProducts<T>(
  url: string,
  work: (products: Products) => Promise<T>,
): Promise<T> {
  const opened = await openProducts(url)
  try {
    return await work(opened)
  } finally {
    await opened.close()
  }
}
