// format-1/ is a client as the first release generated it, and must never be generated again.
// test/types compiles it too.
import { EsClientBase } from 'es-schema/runtime'
import { expect, onTestFinished, test } from 'vitest'
import { newPrefix } from '../support/client.js'
import { definition } from './format-1/definition.js'
import { EsClient, Status } from './format-1/index.js'
import { ArticleCreateInputSchema, ArticleSchema } from './format-1/zod.js'

test('a client of format 1 still writes, reads and validates', async () => {
  const es = new EsClient({ prefix: newPrefix() })
  onTestFinished(() => es.$disconnect())
  const data = { tenant: 't', title: 'Café', day: '2026-01-02', comments: [{ body: 'Good' }] }
  await es.article.create({ data: ArticleCreateInputSchema.parse(data) })
  const rows = await es.article.findMany({
    where: { title: { match: { query: 'cafe', subfield: 'plain' } }, status: Status.DRAFT },
  })
  expect(rows).toMatchObject([
    { views: 0n, day: new Date('2026-01-02'), comments: [{ body: 'Good', stars: null }] },
  ])
  expect(ArticleSchema.parse(rows[0])).toEqual(rows[0])
})

test('a client of a later format is told to upgrade', () => {
  expect(() => new EsClientBase({ ...definition, format: 1000 })).toThrow(/Upgrade es-schema/)
})
