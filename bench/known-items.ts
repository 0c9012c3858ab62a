// How often a search for a name puts that name first. The airports guard against fitting the films.
import { randomUUID } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { parseSchema } from '@es-schema/parser'
import { parse } from 'csv-parse/sync'
import { EsClientBase, raw } from 'es-schema/runtime'
import { readFilms } from '../examples/movies/films.js'
import { cutShort, exactly, seededRandom, withOneTypo } from './known-item-queries.js'
import type { BenchContext, BenchRow } from './measure.js'

const AT_ONCE = 8

/** `tuned` is what someone who knows `multi_match` would add for that kind of text. */
const CASES = [
  { what: 'as it is', typing: exactly, mode: 'words', goal: 0.98 },
  {
    what: 'with one typo',
    typing: withOneTypo,
    mode: 'words',
    goal: 0.9,
    tuned: { fuzziness: 'AUTO' },
  },
  {
    what: 'cut short',
    typing: cutShort,
    mode: 'prefix',
    goal: 0.85,
    tuned: { type: 'bool_prefix' },
  },
]

export async function knownItems({ url, scale }: BenchContext): Promise<BenchRow[]> {
  return [...(await measure(url, scale, films())), ...(await measure(url, scale, airports()))]
}

function films() {
  return {
    label: 'film first for its title',
    schema: readFileSync(new URL('../schema.es', import.meta.url), 'utf8'),
    model: 'movie',
    rows: readFilms(),
    name: 'title',
    fields: ['title^3', 'director'],
  }
}

function airports() {
  const file = new URL('../node_modules/vega-datasets/data/airports.csv', import.meta.url)
  const records = parse(readFileSync(file), { columns: true })
  return {
    label: 'airport first for its name',
    schema:
      'model Airport {\n id Keyword @id\n name String @boost(3)\n city String\n @@language(none)\n}',
    model: 'airport',
    rows: records.map(({ iata, name, city }) => ({ id: iata, name, city })),
    name: 'name',
    fields: ['name^3', 'city'],
  }
}

/** All rows are always loaded. A smaller scale asks for fewer of them. */
async function measure(url: string, scale: number, data): Promise<BenchRow[]> {
  const prefix = `bench-${randomUUID().slice(0, 8)}-`
  const { schema } = parseSchema(data.schema)
  const es = new EsClientBase({ format: 1, schema }, { url, prefix })
  const model = es[data.model]
  const step = Math.max(1, Math.round(1 / scale))
  const names = data.rows.flatMap((row, at) => (at % step === 0 && row[data.name]) || [])
  try {
    await model.createMany({ data: data.rows })
    const results: BenchRow[] = []
    for (const { what, typing, mode, goal, tuned } of CASES) {
      const random = seededRandom()
      const queries = names
        .map((name) => ({ name, text: typing(name, random) }))
        .filter(({ text }) => text !== undefined)
      const share = (argsOf) => shareFirst(model, data.name, queries, argsOf)
      const multiMatch = (settings) =>
        share((query) => ({
          where: raw({ multi_match: { query, fields: data.fields, ...settings } }, { score: true }),
        }))
      const ours = await share((text) => ({ query: { text, mode } }))
      const others = [`${percent(await multiMatch({}))} plain`]
      if (tuned)
        others.push(
          `${percent(await multiMatch(tuned))} with ${Object.entries(tuned)[0].join(' ')}`,
        )
      results.push({
        work: `Right ${data.label} ${what} (share)`,
        beside: '`multi_match`',
        target: { atLeast: goal },
        ratio: ours,
        spread: [ours, ours],
        detail: `${percent(ours)} of ${queries.length} beside ${others.join(', ')}`,
      })
    }
    return results
  } finally {
    await es.$schema.drop({ models: schema.models.map(({ name }) => name) })
    await es.$disconnect()
  }
}

/** Rows of one name count as the same. */
async function shareFirst(model, field: string, queries, argsOf): Promise<number> {
  const waiting = queries.values()
  let right = 0
  async function work() {
    for (const { name, text } of waiting) {
      const { hits } = await model.search({ ...argsOf(text), pageSize: 1 })
      if (hits[0]?.item[field] === name) right++
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work))
  return right / queries.length
}

function percent(share: number): string {
  return `${(share * 100).toFixed(1)}%`
}
