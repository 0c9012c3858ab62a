import { readFile } from 'node:fs/promises'
import { expect } from 'vitest'
import { hasFeature } from '../support/server-features.js'
import { articles } from './program/rows.js'

export { articles }

const read = (name) => readFile(new URL(`program/schema/${name}`, import.meta.url), 'utf8')

/** The schema with every field type that the server has, and every attribute. */
export const SHOP =
  (await read('shop.es')) + ((await hasFeature('geo_shape')) ? await read('shapes.es') : '')

/** Its first model alone, for the tests that need no more indexes than one. */
export const ARTICLES = SHOP.slice(0, SHOP.indexOf('model Order'))

export async function expectArticles(es) {
  await es.article.refresh()
  expect(await es.article.findMany({ omit: { embedding: false } })).toEqual(articles)
}
