import { expect, test } from 'vitest'
import { offlineModel, POST } from '../../../../test/support/offline-model.js'
import { METHOD_TABLE } from './method-table.js'

const post = offlineModel(POST)
const alert = offlineModel(
  `model Alert {\n id String @id\n title String\n wanted Query? @for(Alert)\n}`,
)
const data = { id: 'a', title: 'b' }
const one = { where: { id: 'a', views: 1 } }
const filtered = { where: { OR: [{ views: { gt: 1 } }, { comments: { some: { stars: 5 } } }] } }
const ordered = { ...filtered, orderBy: { views: 'desc' }, select: { id: true } }

const ARGUMENTS = {
  findUnique: one,
  findUniqueOrThrow: one,
  findFirst: ordered,
  findFirstOrThrow: ordered,
  findMany: { ...ordered, cursor: { id: 'a' }, distinct: 'status' },
  count: filtered,
  exists: filtered,
  paginate: ordered,
  stream: ordered,
  search: {
    ...ordered,
    query: 'a',
    boost: [{ field: 'views' }],
    highlight: { title: true },
    facets: { tags: { selected: ['a'] }, views: { ranges: [{ to: 5 }] } },
  },
  percolate: { rows: [data], take: 1 },
  suggest: { field: 'title', text: 'a' },
  aggregate: { ...filtered, _count: true, _sum: { views: true } },
  groupBy: { by: 'status', having: { _count: { in: [1] } }, orderBy: { _max: { views: 'asc' } } },
  create: { data },
  save: { data },
  update: { ...one, data: { views: { increment: 1 } } },
  upsert: { ...one, create: data, update: {} },
  delete: one,
  createMany: { data: [data] },
  saveMany: { data: [data] },
  bulk: [{ delete: one }],
  updateMany: { ...filtered, data: { views: 0 } },
  deleteMany: filtered,
  refresh: {},
  writer: { maxRows: 5 },
  reload: { data: [data] },
}

test.each(Object.keys(METHOD_TABLE))('%s parses to plain data, with no connection', (name) => {
  expect(ARGUMENTS).toHaveProperty(name)
  const operation = (name === 'percolate' ? alert : post).operation(name, ARGUMENTS[name])
  // Cloning fails on a function, and loses a class.
  expect(structuredClone(operation)).toStrictEqual(operation)
})

test.each(Object.keys(METHOD_TABLE))('%s refuses a key that it does not know', (name) => {
  expect(post.refusedAt(name, { unknown: 1 })).toBe('unknown')
})
