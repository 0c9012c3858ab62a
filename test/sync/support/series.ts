import { expect } from 'vitest'
import { http, newPrefix } from '../../support/client.js'
import { placeAt } from './indexes.js'

export const MAPPINGS = {
  properties: { id: { type: 'keyword' }, n: { type: 'integer' }, tag: { type: 'keyword' } },
}

/** The model `Item`, as it fits `MAPPINGS`, with more lines. */
export const event = (more = '', n = 'Int') =>
  `model Item {\n id Keyword @id\n n ${n}\n tag Keyword?\n${more.replaceAll(';', '\n')}\n}`

/** Someone's first index behind the write alias `item`. With `template`, theirs maps the next ones. */
export async function seriesWith(rows, options = {}) {
  const {
    first = (name) => `${name}-000001`,
    template = true,
    body = { mappings: MAPPINGS },
  } = options
  const prefix = newPrefix()
  const name = `${prefix}item`
  if (template)
    await http('PUT', `/_index_template/${prefix}theirs`, {
      index_patterns: [`${name}-*`],
      template: body,
    })
  const aliases = { [name]: { is_write_index: true, ...options.alias } }
  const created = await http('PUT', `/${encodeURIComponent(first(name))}`, { ...body, aliases })
  expect(created.status).toBe(200)
  return asSeries(await placeAt(prefix, rows))
}

export function asSeries(place) {
  return {
    ...place,
    async roll(to = '') {
      const { body } = await http('POST', `/${place.name}/_rollover${to && `/${place.name}-${to}`}`)
      expect(body).toMatchObject({ rolled_over: true })
    },
    /** Each row as `id:n@index`, where the index is its last digit. */
    rows: async () =>
      (await place.hits()).map(
        ({ _id, _source, _index }) => `${_id}:${_source.n}@${_index.at(-1)}`,
      ),
    /** The type of a field in each index, oldest first. */
    typesOf: async (field) =>
      Object.entries(await place.indexes())
        .sort(
          ([, a], [, b]) => a.settings['index.creation_date'] - b.settings['index.creation_date'],
        )
        .map(([, { mappings }]) => mappings.properties?.[field]?.type),
  }
}
