import { expect } from 'vitest'
import { clientFor, http, newPrefix } from '../../support/client.js'

export const FENCE = /_EsSchema_Renamed_Def_/

/** A schema with the model `Item`, which has a `String` id and these fields. */
export function item(fields = '', rest = '') {
  return `${rest}\nmodel Item {\n  id String @id\n${fields.split(';').join('\n')}\n}`
}

/** Stores sources as another program would. `_id` is their `id`, unless they bring one. */
export async function store(name, rows, query = 'refresh=true') {
  const lines = rows.flatMap(({ _id, _routing, _version, ...source }) => [
    {
      index: {
        _id: _id ?? String(source.id),
        routing: _routing,
        ...(_version !== undefined && { version: _version, version_type: 'external' }),
      },
    },
    source,
  ])
  const { body } = await http('POST', `/${name}/_bulk?${query}`, lines)
  expect(body.items.flatMap(({ index }) => index.error ?? [])).toEqual([])
}

/** An index that es-schema created from the schema, with these sources in it. */
export async function indexWith(schema, rows = []) {
  const prefix = newPrefix()
  await clientFor(schema, { prefix }).$schema.push()
  return placeAt(prefix, rows)
}

/** A plain index that someone else created. */
export async function foreignIndex(body, rows = []) {
  const prefix = newPrefix()
  expect((await http('PUT', `/${prefix}item`, body)).status).toBe(200)
  return placeAt(prefix, rows)
}

export async function placeAt(prefix, rows = []) {
  const name = `${prefix}item`
  if (rows.length > 0) await store(name, rows)
  // On a busy machine a hold can overrun the default budget, which few tests are about.
  const roomy = (sync) => ({
    maxBlock: 60_000,
    ...(typeof sync === 'string' ? { mode: sync } : sync),
  })
  const client = (schema, { sync, ...options } = {}) =>
    clientFor(schema, { prefix, sync: roomy(sync), ...options })
  return {
    prefix,
    name,
    client,
    push: (schema, args = {}) => client(schema).$schema.push(args),
    plan: async (schema) => (await client(schema).$schema.plan()).models[0],
    hits: () => hitsOf(name),
    sources: async () => (await hitsOf(name)).map((hit) => hit._source),
    /** Every index under the prefix, hidden ones too, but for that of the locks. */
    async indexes() {
      const { status, body } = await http(
        'GET',
        `/${prefix}*?expand_wildcards=all&flat_settings=true`,
      )
      expect(status).toBe(200)
      delete body[`${prefix}es_schema_locks`]
      return body
    },
    async live() {
      const { body } = await http('GET', `/${name}?flat_settings=true`)
      const [[index, about]] = Object.entries(body)
      return { index: index.slice(prefix.length), ...about }
    },
    /** The aliases that a user has made or declared. */
    async aliases() {
      return Object.keys((await this.live()).aliases).filter((alias) => !FENCE.test(alias))
    },
    /** One index serves, unblocked and visible, and nothing else is left. */
    async expectTidy() {
      const [only, ...others] = Object.values(await this.indexes())
      expect(others).toEqual([])
      const hidden = Object.keys(only.aliases).filter((alias) => /[A-Z]/.test(alias))
      expect(hidden).toEqual(
        only.mappings._meta?.es_schema?.definition ? [expect.stringMatching(FENCE)] : [],
      )
      const leftovers = /blocks|hidden|gc_deletes|refresh_interval|verified/
      expect(Object.keys(only.settings).filter((key) => leftovers.test(key))).toEqual([])
      expect((await http('GET', `/${prefix}es_schema_locks/_doc/${name}`)).status).toBe(404)
    },
  }
}

export async function hitsOf(name) {
  await http('POST', `/${name}/_refresh`)
  const search = { size: 10_000, version: true, _source: { includes: ['*'] } }
  const { body } = await http('POST', `/${name}/_search`, search)
  return body.hits.hits.sort((a, b) => (a._id + a._routing < b._id + b._routing ? -1 : 1))
}

export function numbered(count, fields = (n) => ({ n })) {
  return Array.from({ length: count }, (_, n) => ({
    id: `r${String(n).padStart(5, '0')}`,
    ...fields(n),
  }))
}
