import { createTestClient } from 'es-schema/testing'
import { EsClient, type Novel } from './es-client/index.js'
import { expectType } from './expect-type.js'

type Write =
  | `${'create' | 'save' | 'update' | 'delete'}${'' | 'Many'}`
  | ('upsert' | 'bulk' | 'writer' | 'reload')

declare function writesOf<Model>(model: Model): { writes: keyof Model & Write }

export async function fedModel(es: EsClient) {
  expectType(await es.novel.findMany({ where: { shop: 'a' } })).toBe<Novel[]>()
  await es.novel.refresh()
  es.novel.inspect('search', { query: 'a' })
  // @ts-expect-error: there is no such write to inspect
  es.novel.inspect('deleteMany')

  const scoped = es.$scope({ novel: { shop: 'a' } })
  const extended = scoped.$extends({
    query: { novel: { findMany: ({ args, query }) => query(args) } },
    result: { novel: { url: { needs: { id: true }, compute: ({ id }) => `/${id}` } } },
  })
  expectType(await extended.novel.findMany({ select: { url: true } })).toBe<{ url: string }[]>()
  // @ts-expect-error: no write reaches a hook
  es.$extends({ query: { novel: { deleteMany: () => null } } })

  expectType(writesOf(es.page)).toBe<{ writes: Write }>()
  expectType(writesOf(extended.page)).toBe<{ writes: Write }>()
  expectType(writesOf(es.novel)).toBe<{ writes: never }>()
  expectType(writesOf(es.novel.withIndex('old'))).toBe<{ writes: never }>()
  expectType(writesOf(es.novel.withIndex('old-*').withIndex('old'))).toBe<{ writes: never }>()
  expectType(writesOf(scoped.novel)).toBe<{ writes: never }>()
  expectType(writesOf(scoped.novel.withIndex('old'))).toBe<{ writes: never }>()
  expectType(writesOf(extended.novel)).toBe<{ writes: never }>()

  // A program may give the model a `create` of its own, which writes to the database.
  const own = es.$extends({ model: { novel: { create: (title: string) => title } } })
  expectType(writesOf(own.$scope({ novel: { shop: 'a' } }).novel)).toBe<{ writes: 'create' }>()
}

export async function fedModelInTests() {
  const es = createTestClient(EsClient)
  const data = { id: 1, shop: 'a', title: 'Emma' }
  expectType(await es.$writable.novel.create({ data })).toBe<Novel>()
  expectType(writesOf(es.novel)).toBe<{ writes: never }>()
  // @ts-expect-error: the title is missing
  await es.$writable.novel.create({ data: { id: 1, shop: 'a' } })
  await fedModel(es)
}
