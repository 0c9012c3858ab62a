import { readFile } from 'node:fs/promises'
import { isEsError, raw } from 'es-schema/runtime'
import { zodSchemas } from 'es-schema/zod'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { clientFor, schemaOf } from '../support/client.js'

const text = await readFile(new URL('../types/schema.es', import.meta.url), 'utf8')
const schema = schemaOf(text)
const schemas = zodSchemas({ format: 1, schema })
const es = clientFor(text)

const point = { lat: 1, lon: 2 }
const comment = { author: 'a', body: 'b' }
const VALUES = [
  ...[undefined, null, true, false, 0, 1, 1.5, NaN, 2 ** 31, 2 ** 60, 1n, 2n ** 63n],
  ...['', 'a', 'é'.repeat(200), 'x'.repeat(600), 'x'.repeat(40_000), '\ud83d', 'DRAFT', 'class'],
  ...['published', 'asc', '2026-01-01', '2026-02-30', '10.0.0.1', new Date(0), new Date(NaN)],
  ...[new Uint8Array(1), new Map(), {}, [], ['a'], [null], [1, 2, 3], [0, 0, 0], point, comment],
  ...[{ lat: 91, lon: 0 }, { type: 'Point', coordinates: [1, 2] }, [comment], [{ author: 'a' }]],
  ...[{ name: 'a' }, { is: true }, { at: '2026-01-01' }, raw({ match_all: {} })],
]
const OPERATORS = `equals not in gt contains match has isEmpty is some set increment push update
  select omit sort near name stars`.split(/\s+/)

const plain = fc.constantFrom(...VALUES)
const keyed = (keys, value) => fc.dictionary(fc.constantFrom(...keys), value, { maxKeys: 2 })
const value = fc.oneof(plain, keyed(OPERATORS, fc.oneof(plain, keyed(OPERATORS, plain))))

const MODELS = {
  Article: { key: { id: 'a' }, data: { title: 'a', body: 'b' } },
  Order: { key: { tenant: 't', id: 1 }, data: { tenant: 't', id: 1, version: 1 } },
  Line: { key: { order: 'o', at: 1 }, data: { order: 'o', at: 1 } },
  class: { key: { id: 'a' }, data: { id: 'a' } },
}

function clientAccepts(model, method, args) {
  try {
    model.inspect(method, args)
    return true
  } catch (error) {
    if (isEsError(error, 'VALIDATION')) return false
    throw error
  }
}

describe.each(Object.entries(MODELS))('for %s, zod and the client agree', (name, { key, data }) => {
  const model = es[name.toLowerCase()]
  const fields = schema.models.find((each) => each.name === name).fields.map((field) => field.name)
  const changes = keyed([...fields, 'unknown', 'NOT'], value)

  /** Update data may repeat the key that `where` names, if that is a key at all. */
  function keyIn(given) {
    const repeated = Object.keys(key).map((field) => {
      const part = given?.[field]?.set ?? given?.[field]
      return [field, typeof part === typeof key[field] ? part : key[field]]
    })
    const where = Object.fromEntries(repeated)
    fc.pre(clientAccepts(model, 'findUnique', { where }))
    return where
  }

  test.each([
    ['create', data, (given) => ['create', { data: given }]],
    ['update', {}, (given) => ['update', { where: keyIn(given), data: given }]],
    ['where', {}, (given) => ['findMany', { where: given }]],
    ['unique', key, (given) => ['findUnique', { where: given }]],
    ['select', { [fields[0]]: true }, (given) => ['findMany', { select: given }]],
    ['omit', {}, (given) => ['findMany', { omit: given }]],
    ['orderBy', {}, (given) => ['findMany', { orderBy: [given] }]],
  ])('on %s', (kind, valid, callOf) => {
    const checker = schemas.model(name)[kind]
    const verdicts = { true: 0, false: 0 }
    const input = fc.oneof(
      { weight: 9, arbitrary: changes.map((changed) => ({ ...valid, ...changed })) },
      { weight: 1, arbitrary: plain.filter((given) => given !== undefined) },
    )
    const property = fc.property(input, (given) => {
      const { success, data: parsed } = checker.safeParse(given)
      expect(success).toBe(clientAccepts(model, ...callOf(given)))
      if (success) expect(parsed).toEqual(given)
      verdicts[success]++
    })
    fc.assert(property, { seed: 1, numRuns: 1000 })
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(100)
  })
})

const article = schemas.model('Article')

test("an issue has the path and the client's own sentence", () => {
  expect(article.where.safeParse({ OR: [{}, { titel: 'a' }] }).error.issues).toMatchObject([
    { path: ['OR', 1, 'titel'], message: expect.stringMatching(/^"titel".*`title`\?$/) },
  ])
  const { error } = article.create.safeParse({ body: 'b', comments: [{ ...comment, stars: 0.5 }] })
  expect(error.issues.map(({ path }) => path)).toEqual([['title'], ['comments', 0, 'stars']])
  const update = article.update.safeParse({ views: { increment: 'a' } })
  expect(update.error.issues.map(({ path }) => path)).toEqual([['views', 'increment']])
})

test('the schemas of data compose as any zod object does', async () => {
  const form = article.create.pick({ title: true, views: true }).extend({ agreed: z.literal(true) })
  expect(await form.parseAsync({ title: 'a', agreed: true })).toEqual({ title: 'a', agreed: true })
  expect(form.safeParse({ title: 'a', agreed: true, views: 0.5 }).success).toBe(false)
  expect(article.create.partial().parse({})).toEqual({})
  expect(z.toJSONSchema(form)).toMatchObject({
    properties: { title: { type: 'string' }, views: { type: 'number' } },
    required: ['title', 'agreed'],
  })
  expect(schemas.enum('Status').options).toEqual(['DRAFT', 'PUBLISHED'])
})

test('a row has every field, as a read gives it', () => {
  const { row } = schemas.model('Promise')
  expect(row.safeParse({ id: 'a', at: new Date(0) }).success).toBe(true)
  expect(row.safeParse({ id: 'a', at: '2026-01-01' }).success).toBe(false)
  expect(row.safeParse({ id: 'a' }).success).toBe(false)
})
