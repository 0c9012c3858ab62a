import { expect, test } from 'vitest'
import { idsOf } from '../read/rows.js'
import { clientFor, failureOf } from '../support/client.js'

const es = clientFor('model Order { id Int @id  status Keyword  tenant Keyword? }')

class OfTenant {
  status = 'open'
  readonly #tenant

  constructor(tenant, id?) {
    this.#tenant = tenant
    if (id !== undefined) Object.assign(this, { id })
  }

  get tenant() {
    return this.#tenant
  }
}

test('a getter is stored, filters a read, and stops a write by filter', async () => {
  await es.order.create({ data: new OfTenant('a', 1) })
  await es.order.createMany({ data: [new OfTenant('b', 2), new OfTenant('b', 3)] })
  expect(await es.order.findMany({ where: new OfTenant('a') })).toEqual([
    { id: 1, status: 'open', tenant: 'a' },
  ])

  expect(await failureOf(es.order.deleteMany({ where: new OfTenant('a') }))).toMatchObject({
    code: 'VALIDATION',
    message: expect.stringContaining('`tenant`'),
  })
  expect((await failureOf(es.order.delete({ where: new OfTenant('a', 2) }))).code).toBe('CONFLICT')
  expect(idsOf(await es.order.findMany())).toEqual([1, 2, 3])
})
