import { expect, test } from 'vitest'
import { clientFor, failureOf } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'

const SCHEMA = 'model Post { id Int @id }\nmodel User { id Int @id }'
const REFUSAL = { answer: { status: 401, body: { error: { reason: 'no' } } } }

/** Each call is `Model.method`. */
async function expectOwnNames(es, calls) {
  const errors = await Promise.all(
    Object.entries(calls).map(([name, args]) => {
      const [model, method] = name.split('.')
      return failureOf(es[model.toLowerCase()][method](args))
    }),
  )
  const names = Object.keys(calls)
  expect(errors.map(({ meta }) => `${meta.model}.${meta.method}`)).toEqual(names)
  for (const [position, { code, message, stack }] of errors.entries()) {
    expect(code).toBe('AUTH')
    expect(message).toMatch(new RegExp(`^${names[position]}: The server`))
    expect(stack).toContain(message)
  }
}

test('calls that share a failed connect each name themselves', async () => {
  await using proxy = await startFaultProxy()
  proxy.rule = () => REFUSAL
  const es = clientFor(SCHEMA, { url: proxy.url })
  const connecting = failureOf(es.$connect())
  await expectOwnNames(es, {
    'Post.count': {},
    'User.findMany': {},
    'User.create': { data: { id: 1 } },
  })
  expect((await connecting).meta.model).toBeUndefined()
  expect(proxy.requests).toHaveLength(1)
})

test.each([
  [
    '_mget',
    { 'Post.findUnique': { where: { id: 1 } }, 'Post.findUniqueOrThrow': { where: { id: 2 } } },
  ],
  ['_bulk', { 'Post.create': { data: { id: 1 } }, 'Post.save': { data: { id: 2 } } }],
  ['_refresh', { 'Post.count': {}, 'Post.findMany': {} }],
])('calls that share a failed %s each name themselves', async (endpoint, calls) => {
  await using proxy = await startFaultProxy()
  const es = clientFor(SCHEMA, { url: proxy.url })
  await es.post.create({ data: { id: 0 } })
  void proxy.once(new RegExp(endpoint), REFUSAL)
  await expectOwnNames(es, calls)
  await es.$disconnect()
})
