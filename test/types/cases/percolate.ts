import type {
  EsClient,
  Watch,
  Watched,
  WatchedWhereInput,
  WatchPercolateArgs,
} from './es-client/index.js'
import { expectType } from './expect-type.js'

export async function storedQueries(es: EsClient, row: Watched, args: WatchPercolateArgs) {
  const watch = await es.watch.create({
    data: { id: 'w', user: 'a', wanted: { views: { gt: 1 } } },
  })
  expectType(watch.wanted).toBe<WatchedWhereInput>()
  await es.watched.findMany({ where: watch.wanted })
  expectType(await es.watch.percolate({ row, where: { user: 'a' } })).toBe<Watch[]>()
  const users = await es.watch.percolate({
    rows: [{ id: 'a', at: new Date() }],
    select: { user: true },
  })
  expectType(users).toBe<{ user: string }[][]>()
  await es.watch.percolate(args)
  await es.watch.withIndex('old-*').percolate({ row })
  await es.watched.percolate({ field: 'other', row: watch })
  expectType(await es.$scope({ watch: { user: 'a' } }).watch.percolate({ row })).toBe<Watch[]>()

  // @ts-expect-error: a filter of the other model
  await es.watch.create({ data: { id: 'w', user: 'a', wanted: { user: 'a' } } })
  // @ts-expect-error: a row of the other model
  await es.watch.percolate({ row: watch })
  // @ts-expect-error: one or the other
  await es.watch.percolate({ row, rows: [row] })
  // @ts-expect-error: there are two Query fields
  await es.watched.percolate({ row })
  // @ts-expect-error: there is none
  await es.order.percolate({ row })
}
