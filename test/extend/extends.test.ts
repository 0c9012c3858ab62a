import { inspect } from 'node:util'
import { EsClientBase } from 'es-schema/runtime'
import { beforeAll, describe, expect, test } from 'vitest'
import { collect } from '../read/rows.js'
import { clientFor, clientOn, failureOf, schemaOf } from '../support/client.js'
import { requireFeature, server } from '../support/server-features.js'

const hasRuntimeFields = server.engine !== 'opensearch'
const SCHEMA = `
model User {
  id     String  @id
  tenant Keyword @default("a")
  first  String
  last   String
  ${hasRuntimeFields ? 'double Int? @runtime("emit(2)")' : ''}

  @@map("users")
}

model Tag {
  id String @id
}`
const es = clientFor(SCHEMA)
const ADA = { id: 'ada', tenant: 'a', first: 'Ada', last: 'Lovelace' }
const where = { id: 'ada' }

beforeAll(() => es.user.createMany({ data: [ADA, { ...ADA, id: 'bob', tenant: 'b' }] }))

describe('query', () => {
  test('a hook changes the arguments and the result, but not the caller’s objects', async () => {
    const db = es.$extends({
      query: {
        user: {
          async findMany({ args, query }) {
            args.where.tenant = 'b'
            return (await query(args)).map(({ id }) => id)
          },
        },
      },
    })
    const args = { where: { first: 'Ada' } }
    expect(await db.user.findMany(args)).toEqual(['bob'])
    expect(args).toEqual({ where: { first: 'Ada' } })
    expect(await es.user.findMany(args)).toHaveLength(2)
    // As GraphQL and NestJS give them.
    for (const where of [Object.create(null), new (class Where {})()]) {
      expect(await db.user.findMany({ where })).toEqual(['bob'])
      expect(Object.keys(where)).toEqual([])
    }
  })

  test('a hook loses no condition, and lets bad arguments get their own error', async () => {
    const { user } = es.$extends({ query: { $allOperations: ({ args, query }) => query(args) } })
    const hidden = Object.defineProperty({}, 'tenant', { value: 'b' })
    expect(await user.count({ where: hidden })).toBe(1)
    const circular = {}
    circular.NOT = circular
    for (const where of [hidden, circular])
      expect((await failureOf(user.deleteMany({ where }))).code).toBe('VALIDATION')
  })

  test('hooks run from the first extension to the last, and from specific to general', async () => {
    const seen = []
    const hook = (name) => (call) => {
      seen.push(`${name} ${call.model}.${call.operation} ${JSON.stringify(call.args)}`)
      return call.query(call.args)
    }
    const db = es
      .$extends({
        query: {
          $allOperations: hook('all'),
          $allModels: { $allOperations: hook('models'), count: hook('counts') },
          user: { $allOperations: hook('users'), count: hook('own') },
        },
      })
      .$extends((client) => client.$extends({ query: { $allOperations: hook('second') } }))
    expect(await db.user.withIndex('users').count()).toBe(2)
    const names = ['own', 'users', 'counts', 'models', 'all', 'second']
    expect(seen).toEqual(names.map((name) => `${name} User.count {}`))
  })

  test('an async $allOperations serves a stream, a bulk and a writer too', async () => {
    const seen = []
    const db = es.$extends({
      query: {
        async $allOperations({ operation, args, query }) {
          seen.push([operation, Object.keys(args)])
          return await query(args)
        },
      },
    })
    await db.tag.bulk([{ create: { data: { id: '1' } } }])
    const writer = db.tag.writer()
    await writer.create({ data: { id: '2' } })
    await writer.close()
    expect(await collect(db.tag.stream())).toHaveLength(2)
    expect(seen).toEqual([
      ['bulk', ['operations']],
      ['writer.create', ['data']],
      ['stream', []],
    ])
  })

  test('a hook that throws rejects the call', async () => {
    const deny = () => {
      throw new Error('Denied')
    }
    const db = es.$extends({ query: { user: { delete: deny } } })
    await expect(db.user.delete({ where })).rejects.toThrow('Denied')
  })

  test('no hook can lift a scope, whichever came first', async () => {
    const extension = { query: { user: { count: ({ query }) => query({}) } } }
    const scope = { user: { tenant: 'b' } }
    expect(await es.$extends(extension).$scope(scope).user.count()).toBe(1)
    expect(await es.$scope(scope).$extends(extension).user.count()).toBe(1)
  })
})

describe('result', () => {
  const name = { needs: { first: true, last: true }, compute: (row) => `${row.first} ${row.last}` }
  const db = es.$extends({ result: { user: { name } } })
  const NAMED = { ...ADA, name: 'Ada Lovelace' }

  test('every method that gives rows has the field', async () => {
    const { user } = db
    const rows = [
      await user.findUnique({ where }),
      await user.findUniqueOrThrow({ where }),
      await user.findFirst({ where }),
      await user.findFirstOrThrow({ where }),
      ...(await user.findMany({ where })),
      ...(await user.paginate({ where })).items,
      (await user.search({ where })).hits[0].item,
      ...(await collect(user.stream({ where }))),
      await user.update({ where, data: {} }),
      await user.upsert({ where, create: ADA, update: {} }),
      await user.delete({ where }),
      await user.create({ data: ADA }),
      await user.save({ data: ADA }),
    ]
    expect(JSON.parse(JSON.stringify(rows))).toEqual(Array(13).fill(NAMED))
    expect(await user.findUnique({ where: { id: 'nobody' } })).toBeNull()
  })

  test.each([
    [{ select: { name: true } }, { name: NAMED.name }],
    [{ select: { name: true, first: true } }, { name: NAMED.name, first: 'Ada' }],
    [{ select: { id: true, name: false } }, where],
    [{ omit: { name: true } }, ADA],
    [{ omit: { last: true, tenant: true } }, { id: 'ada', first: 'Ada', name: NAMED.name }],
  ])('%j gives just that', async (selection, row) => {
    expect({ ...(await db.user.findUnique({ where, ...selection })) }).toStrictEqual(row)
  })

  test.runIf(hasRuntimeFields)(
    'a field can need a computed or a runtime one, replace a stored one, or need none',
    async () => {
      const { user } = db.$extends({
        result: {
          user: {
            badge: { needs: { name: true, double: true }, compute: (row) => row.name + row.double },
            last: { needs: { last: true }, compute: ({ last }) => last[0] },
          },
          $allModels: { kind: { compute: () => 'row' } },
        },
      })
      const all = { ...NAMED, badge: 'Ada Lovelace2', last: 'L', kind: 'row' }
      expect({ ...(await user.findUnique({ where })) }).toStrictEqual(all)
      for (const field of ['badge', 'last', 'kind']) {
        const row = await user.findUnique({ where, select: { [field]: true } })
        expect({ ...row }).toStrictEqual({ [field]: all[field] })
      }
    },
  )

  test('it is computed when it is first read', async () => {
    let calls = 0
    const { user } = es.$extends({ result: { user: { n: { compute: () => ++calls } } } })
    const row = await user.findUnique({ where })
    expect([calls, row.n, row.n]).toEqual([0, 1, 1])
  })

  test('it cannot be filtered by, and inspect shows what it needs', async () => {
    expect((await failureOf(db.user.count({ where: { name: 'x' } }))).code).toBe('VALIDATION')
    const { body } = db.user.inspect('findMany', { select: { name: true } })
    expect(body._source.includes).toEqual(['first', 'last'])
  })
})

describe('model and client', () => {
  const db = es.$extends({
    model: {
      $allModels: {
        async describe() {
          return `${this.$name}: ${await this.count()}`
        },
      },
      user: {
        async findMany(args) {
          return (await this.$parent.user.findMany(args)).length
        },
      },
    },
    client: {
      countUsers() {
        return this.user.count()
      },
    },
  })

  test('`this` has the scope of the client that is called', async () => {
    const scoped = db.$scope({ user: { tenant: 'b' } })
    const answers = (client) =>
      Promise.all([client.user.describe(), client.user.findMany(), client.countUsers()])
    expect(await answers(db)).toEqual(['User: 2', 2, 2])
    expect(await answers(scoped)).toEqual(['User: 1', 1, 1])
    expect([es.user.describe, es.countUsers]).toEqual([undefined, undefined])
  })

  test('the methods of a subclass stay, and see the scope', async () => {
    class Service extends EsClientBase {
      users() {
        return this.user.count()
      }
    }
    const service = clientOn(Service, schemaOf(SCHEMA), { prefix: es.prefix })
    expect(await service.$scope({ user: { tenant: 'b' } }).users()).toBe(1)
  })
})

test.each([
  [{ qurey: {} }, '$extends.qurey'],
  [{ query: { users: {} } }, '$extends.query.users'],
  [{ query: { user: { findAll() {} } } }, '$extends.query.user.findAll'],
  [{ query: { user: { count: 1 } } }, '$extends.query.user.count'],
  [{ result: { user: { a: { needs: { frist: true }, compute() {} } } } }, '.user.a.needs.frist'],
  [{ result: { user: { a: {} } } }, '$extends.result.user.a.compute'],
  [{ client: { user() {} } }, '$extends.client.user'],
])('%j is refused', (extension, path) => {
  expect(() => es.$extends(extension)).toThrow(`${path}\``)
})

const WITH_URL = {
  result: { user: { url: { needs: { id: true }, compute: ({ id }) => `/${id}` } } },
}

test('a logged row shows the values of its computed fields', async () => {
  const row = await es.$extends(WITH_URL).user.findUnique({ where, select: { url: true } })
  expect(inspect(row)).toBe("{ url: '/ada' }")
})

test('percolate takes a row that was read with computed fields', async (context) => {
  await requireFeature(context, 'percolator')
  const schema = `${SCHEMA}\nmodel Alert {\n id Int @id\n wanted Query @for(User)\n}`
  const { user, alert } = clientFor(schema, { prefix: es.prefix }).$extends(WITH_URL)
  const stored = await alert.create({ data: { id: 1, wanted: { tenant: 'a' } } })
  const row = await user.findUnique({ where })
  expect(await alert.percolate({ row })).toEqual([stored])
  expect(await alert.percolate({ rows: [row] })).toEqual([[stored]])
})
