import { expect, test } from 'vitest'
import { offlineModel } from '../../../../../test/support/offline-model.js'

const post = offlineModel()
const data = { id: 'a', title: 'b' }
const stored = { ...data, tenant_id: 'a', status: 'DRAFT', tags: [], views: 0, comments: [] }
const where = { id: 'a' }
const scriptOf = (args) => post.lines('update', args)[1].script.params

test('create sends the row with its defaults, under its stored names', () => {
  expect(post.lines('create', { data })).toEqual([{ create: { _id: 'a' } }, stored])
})

test('a write goes through the alias, and never creates an index', () => {
  expect(post.request('create', { data, refresh: true })).toMatchObject({
    path: '/post/_bulk',
    query: { require_alias: true, refresh: true },
  })
})

test('a large integer keeps its digits', () => {
  expect(post.request('create', { data: { ...data, size: 2n ** 62n + 1n } }).body).toContain(
    '"size":4611686018427387905',
  )
})

test('save and delete carry an external version', () => {
  const action = { _id: 'a', version: 7, version_type: 'external' }
  expect(post.lines('save', { data, externalVersion: 7 })).toEqual([{ index: action }, stored])
  expect(post.lines('delete', { where, externalVersion: 7 })).toEqual([{ delete: action }])
})

test('an update of plain values needs no script', () => {
  expect(post.lines('update', { where, data: { status: 'LIVE' } })[1]).toMatchObject({
    doc: { status: 'live' },
  })
})

test('operators and conditions are parameters of the script', () => {
  const text = "'); ctx.op = 'delete"
  const args = {
    where: { id: 'a', tenant: 'b' },
    data: { views: { increment: 2 }, tags: { push: text } },
  }
  expect(scriptOf(args)).toMatchObject({
    changes: [
      { op: 'increment', name: 'views', value: '2', max: '2147483647', start: 0 },
      { op: 'push', name: 'tags', value: [text] },
    ],
    guards: [{ name: 'tenant_id', value: 'b' }],
  })
  expect(post.lines('update', args)[1].script.source).not.toContain(text)
})

test('upsert takes the id of its new row from where', () => {
  const [, body] = post.lines('upsert', { where, create: { title: 'b' }, update: { views: 1 } })
  expect(body).toMatchObject({ doc: { views: 1 }, upsert: stored })
})

test.each([
  ['create', { data, pipeline: 'p' }],
  ['save', { data, externalVersion: 3 }],
  ['update', { where, data: { tags: { push: 'a' } } }],
  ['upsert', { where, create: data, update: { views: 1 } }],
  ['delete', { where }],
])('%s is the same write alone and in bulk, but for the row that it gives back', (name, args) => {
  const alone = post.operation(name, args).write
  const [inBulk] = post.operation('bulk', [{ [name]: args }]).input.head
  expect({ ...inBulk, selection: undefined }).toEqual({ ...alone, selection: undefined })
})

test('the first request of a load ends before a second write to one row', () => {
  const rows = ['a', 'b', 'a', 'c'].map((id) => ({ id, title: 'b' }))
  const actions = post.lines('saveMany', { data: rows }).filter((line) => line.index)
  expect(actions).toEqual([{ index: { _id: 'a' } }, { index: { _id: 'b' } }])
})

test('deleteMany first scans for the versions of the matching rows', () => {
  expect(post.body('deleteMany', { where: { views: 1 } })).toMatchObject({
    query: { bool: { filter: [{ term: { views: 1 } }] } },
    _source: false,
    seq_no_primary_term: true,
  })
})

test.each([
  ['create', { data: { id: 'a' } }, 'data.title'],
  ['create', { data: { ...data, views: 2 ** 31 } }, 'data.views'],
  ['createMany', { data: [data, { ...data, tags: [1] }] }, 'data[1].tags[0]'],
  ['createMany', { data: new Set([data]) }, 'data'],
  ['update', { where, data: { id: 'b' } }, 'data.id'],
  ['update', { where, data: { views: { increment: 1, set: 2 } } }, 'data.views'],
  ['update', { where, data: {}, pipeline: 'p' }, 'pipeline'],
  ['bulk', [{ delete: { where: {} } }], '[0].delete.where.id'],
  ['bulk', { operations: [{ delete: { where: {} } }] }, 'operations[0].delete.where.id'],
  ['deleteMany', null, ''],
  ['deleteMany', { where: undefined }, 'where'],
  ['updateMany', { where: { views: undefined }, data: {} }, 'where.views'],
])('%s refuses %j', (method, args, path) => {
  expect(post.refusedAt(method, args)).toBe(path)
})
