import {
  isEsError,
  type Article,
  type ArticleUpdateInput,
  type EsClient,
} from './es-client/index.js'
import { expectType } from './expect-type.js'

const data = { title: 'x', body: 'y' }
const where = { id: 'a' }

export async function create({ article }: EsClient) {
  const row = await article.create({
    data: { ...data, size: 1, createdAt: '2026-01-01', data: { a: [null] }, author: { name: 'z' } },
    refresh: 'wait_for',
  })
  expectType(row).toBe<Article>()
  expectType(await article.create({ data, select: { id: true } })).toBe<{ id: string }>()
  await article.save({ data: { ...row, embedding: null }, externalVersion: 5n })
  await article.createMany({ data: [row], skipDuplicates: true })

  // @ts-expect-error a missing required field
  await article.create({ data: { title: 'x' } })
  // @ts-expect-error the same in an embedded object
  await article.create({ data: { ...data, comments: [{ author: 'a' }] } })
  // @ts-expect-error an unknown field
  await article.createMany({ data: [{ title: 'x', body: 'y', titel: 'x' }] })
  // @ts-expect-error a runtime field
  await article.create({ data: { title: 'x', body: 'y', double: 2 } })
  // @ts-expect-error a Date is no JSON
  await article.create({ data: { ...data, data: { at: new Date() } } })
  // @ts-expect-error saving a row as it was read would erase its vector
  await article.save({ data: row })
}

export const updates: ArticleUpdateInput[] = [
  { title: { set: 'x' }, kind: null, views: { increment: 1 }, size: { multiply: 2n } },
  { tags: { push: 'a' }, history: { remove: ['DRAFT'] }, aliases: [], note: undefined },
  { author: { update: { age: { decrement: 1 } } }, data: { increment: 'literal' } },
  { title: { set: undefined }, views: { increment: undefined }, tags: { push: undefined } },
  { author: { name: 'x' }, toggle: { set: { is: true } } },
  // @ts-expect-error null on a required field
  { title: null },
  // @ts-expect-error arithmetic on text
  { title: { increment: 1 } },
  // @ts-expect-error two operators
  { views: { increment: 1, multiply: 2 } },
  // @ts-expect-error a bare object replaces, so it must be whole
  { author: { age: 1 } },
  // @ts-expect-error the short form of a type with a field named `set`
  { toggle: { is: true } },
]

export async function oneRow({ article, order }: EsClient) {
  await order.update({ where: { tenant: 't', id: 1, version: 3 }, data: { version: 4 } })
  await order.upsert({ where: { tenant: 't', id: 1 }, create: { version: 1 }, update: {} })
  await article.delete({ where: { id: 'a', kind: null, createdAt: { equals: '2026-01-01' } } })

  // @ts-expect-error a routed model demands its routing field
  await order.delete({ where: { id: 1 } })
  // @ts-expect-error only equality can guard a write
  await order.delete({ where: { tenant: 't', id: 1, version: { gt: 1 } } })
  // @ts-expect-error and not on a list
  await article.delete({ where: { id: 'a', tags: ['a'] } })
  // @ts-expect-error no update changes an id
  await order.update({ where: { tenant: 't', id: 1 }, data: { id: { increment: 1 } } })
  // @ts-expect-error nor a routing field
  await order.updateMany({ data: { tenant: 'u' } })
  // @ts-expect-error the server runs no pipeline on an update
  await article.update({ where, data: {}, pipeline: 'p' })
}

export async function many({ article }: EsClient, rows: AsyncIterable<typeof data>) {
  expectType((await article.createMany({ data: rows })).count).toBe<number>()
  await article.bulk([{ create: { data } }, { update: { where, data } }, { delete: { where } }])
  await article.bulk({ operations: [{ upsert: { where, create: data, update: {} } }] })
  const writer = article.writer({ onError: ({ position }) => expectType(position).toBe<number>() })
  await writer.create({ data })
  await writer.close().catch((error: unknown) => {
    if (isEsError(error, 'BULK_FAILED')) expectType(error.meta.count).toBe<number>()
  })

  // @ts-expect-error two operations in one entry
  await article.bulk([{ create: { data }, delete: { where } }])
  // @ts-expect-error an entry gives no row
  await article.bulk([{ create: { data, select: { id: true } } }])
}
