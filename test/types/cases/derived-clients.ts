import { EsClient, type Article, type Order, type OrderWhereInput } from './es-client/index.js'
import { expectType } from './expect-type.js'

export async function scopes(es: EsClient, tenant: string, maybe: string | undefined) {
  const db = es.$scope({ order: { tenant }, article: { kind: null, status: { in: ['DRAFT'] } } })
  expectType(await db.order.create({ data: { id: 1, version: 1 } })).toBe<Order>()
  expectType(await db.order.findUnique({ where: { id: 1 } })).toBe<Order | null>()
  expectType(await db.article.findMany()).toBe<Article[]>()
  await db.order.upsert({ where: { id: 1 }, create: { version: 1 }, update: {} })
  await db.$scope({ order: { version: 1 } }).order.createMany({ data: [{ id: 1 }] })
  await db.$disconnect()
  const whole: EsClient = db
  await whole.line.count()
  const declared: OrderWhereInput = { tenant }
  await es.$scope({ order: declared }).order.count()

  // @ts-expect-error: the scope does not fix `version`
  await db.order.create({ data: { id: 1 } })
  // @ts-expect-error: a list of tenants fixes none
  await es.$scope({ order: { tenant: { in: [tenant] } } }).order.findUnique({ where: { id: 1 } })
  // @ts-expect-error: it may be undefined
  es.$scope({ order: { tenant: maybe } })
  // @ts-expect-error: no such field
  es.$scope({ order: { tenant, tenent: tenant } })
  // @ts-expect-error: no such model
  es.$scope({ order: { tenant }, orders: { tenant } })
  // @ts-expect-error: a number
  es.$scope({ order: { version: 'one' } })
}

export function hooks(es: EsClient): EsClient {
  // @ts-expect-error: no such operation
  es.$extends({ query: { order: { findAll: () => 1 } } })
  return es.$extends({
    query: {
      order: {
        async findMany({ args, query, operation }) {
          expectType(operation).toBe<'findMany'>()
          args.where = { ...args.where, version: { gt: 1 } }
          // @ts-expect-error: a number
          args.where = { version: 'one' }
          return (await query(args)).filter(({ id }) => id !== 0)
        },
      },
      $allModels: { findMany: ({ args, query }) => query({ take: 100, ...args }) },
      $allOperations: ({ operation, args, query }) =>
        query(operation === 'count' ? { ...args, where: { ...args.where } } : args),
    },
  })
}

export async function results(es: EsClient) {
  const db = es.$extends({
    result: {
      order: {
        label: {
          needs: { tenant: true, id: true },
          compute(order) {
            expectType(order).toBe<{ tenant: string; id: number }>()
            return `${order.tenant}/${order.id}`
          },
        },
      },
      $allModels: { loadedAt: { compute: () => Date.now() } },
    },
  })
  const [order] = await db.order.findMany()
  expectType(order!.label).toBe<string>()
  expectType(order!.loadedAt).toBe<number>()
  expectType(await db.order.findMany({ select: { label: true } })).toBe<{ label: string }[]>()
  const longer = db.$scope({ order: { tenant: 'a' } }).$extends({
    result: { order: { size: { needs: { label: true }, compute: ({ label }) => label.length } } },
  })
  expectType((await longer.order.create({ data: { id: 1, version: 1 } })).size).toBe<number>()

  // @ts-expect-error: it was left out
  void (await db.order.findFirstOrThrow({ omit: { label: true } })).label
  // @ts-expect-error: the index does not have it
  await db.order.findMany({ where: { label: 'a' } })
  // @ts-expect-error: nor can it sort by it
  await db.order.findMany({ orderBy: { label: 'asc' } })
  // @ts-expect-error: the first client is as it was
  void (await es.order.findFirstOrThrow()).label
  // @ts-expect-error: no such field
  es.$extends({ result: { order: { a: { needs: { id: true, nope: true }, compute: () => 1 } } } })
  // @ts-expect-error: `needs` does not name it
  es.$extends({ result: { order: { a: { needs: { id: true }, compute: (row) => row.version } } } })
}

export async function members(es: EsClient) {
  const db = es.$extends({
    model: {
      order: {
        async latest(tenant: string): Promise<Order | null> {
          return this.findFirst({ where: { tenant }, orderBy: { id: 'desc' } })
        },
      },
      $allModels: {
        async describe() {
          return `${this.$name}: ${await this.count()}`
        },
      },
    },
    client: {
      orders(): Promise<number> {
        return this.order.count()
      },
    },
  })
  const scoped = db.$scope({ order: { tenant: 'a' } })
  expectType(await scoped.order.latest('a')).toBe<Order | null>()
  expectType(await scoped.line.describe()).toBe<string>()
  expectType(await scoped.orders()).toBe<number>()
  // @ts-expect-error: only orders have it
  await db.line.latest('a')
  // @ts-expect-error: no such model
  es.$extends({ model: { orders: { a() {} } } })
}

/** Its type goes into the declarations. */
export function exported(es: EsClient) {
  return es
    .$extends({ result: { order: { one: { needs: { id: true }, compute: ({ id }) => id } } } })
    .$scope({ order: { tenant: 'a' } })
}

export class Service extends EsClient {
  forTenant(tenant: string): EsClient {
    return this.$scope({ order: { tenant } })
  }
  orders(tenant: string) {
    return this.$scope({ order: { tenant } }).order.count()
  }
}

export const extended = (es: EsClient) =>
  es.$scope({ order: { tenant: 'a' } }).$extends((client) => client.$scope({ order: { id: 1 } }))
