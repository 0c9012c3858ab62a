import { string as Words, type class as Class, type EsClient } from './es-client/index.js'
import { expectType } from './expect-type.js'

export async function awkwardNames(es: EsClient) {
  const row = await es.class.create({ data: { id: 'a', class: Words.constructor } })
  expectType(row).toBe<Class>()
  expectType(row.class).toBe<'class' | 'constructor' | null>()
  expectType(row.valueOf?.at).toBe<Date | undefined>()
  await es.class.update({ where: { id: 'a' }, data: { toString: { increment: 1 } } })
  await es.class.findMany({ where: { equals: { equals: 'x' } }, orderBy: { select: 'asc' } })
  await es.class.search({ query: { text: 'x' }, facets: { equals: true } })
  await es.class.groupBy({ by: 'constructor', having: { _count: 1 }, orderBy: { _count: 'asc' } })
  await es.class.aggregate({ _max: { select: true } })
  expectType(await es.class.findMany({ select: { id: true } })).toBe<{ id: string }[]>()
  const chosen = await es.class.findFirstOrThrow({ select: { constructor: true, select: true } })
  expectType(chosen).toBe<{ constructor: string | null; select: string | null }>()
  const rest = await es.class.findFirstOrThrow({ omit: { id: true } })
  expectType(rest.toString).toBe<number | null>()
  // @ts-expect-error such a field is checked like any other
  await es.class.findMany({ where: { constructor: 1 } })

  expectType((await es.promise.findFirstOrThrow()).at).toBe<Date>()
  expectType((await es.index.findFirstOrThrow()).kind).toBe<'A'>()
  expectType(await es.constructor.count()).toBe<number>()
  expectType(await es.record.exists()).toBe<boolean>()
  expectType((await es.aPIKey.findFirstOrThrow()).NAME).toBe<number>()
  expectType((await es.記事.findFirstOrThrow({ where: { 番号: 'a' } })).größe).toBe<number>()
}
