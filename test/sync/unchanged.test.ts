import { parseSchema } from '@es-schema/parser'
import { resolveModel } from '@es-schema/schema'
import { expect, test } from 'vitest'
import { isUnchanged } from '../../packages/sync/src/plan/is-unchanged.js'
import { liveIndexes } from '../../packages/sync/src/state/live-index.js'
import { http } from '../support/client.js'
import { indexWith, item } from './support/indexes.js'

const fields = (count = 'Int') =>
  `name String; tag Keyword; count ${count}; place Place?; stops Place[]; @@alias("things"); @@settings({ max_result_window: 500 })`
const PLACE = 'type Place {\n  city Keyword\n}'
const SCHEMA = item(fields(), PLACE)

async function takesShortcut({ prefix, name }, text) {
  const { schema } = parseSchema(text)
  const [live] = liveIndexes((await http('GET', `/${name}?flat_settings=true`)).body)
  return isUnchanged({ model: resolveModel(schema, schema.models[0]), prefix, live })
}

test('an index that nobody has changed is known as such, but not to another definition', async () => {
  const place = await indexWith(SCHEMA)
  expect(await takesShortcut(place, SCHEMA)).toBe(true)
  // The mapping is the same; only the record tells them apart.
  expect(await takesShortcut(place, item(fields('Int?'), PLACE))).toBe(false)
})

const limited = { type: 'keyword', ignore_above: 5 }
test.concurrent.each([
  ['a root parameter', 'PUT', '_mapping', { dynamic: true }, /dynamic/],
  ['a field', 'PUT', '_mapping', { properties: { tag: limited } }, /tag.*ignore_above/],
  [
    'an inner field',
    'PUT',
    '_mapping',
    { properties: { place: { properties: { city: limited } } } },
    /place\.city.*ignore_above/,
  ],
  ['a setting', 'PUT', '_settings', { max_result_window: 600 }, /max_result_window/],
  ['an alias', 'DELETE', '_alias/*things', undefined, /things/],
])('a connect tells of a change by hand to %s', async (_, method, path, body, told) => {
  const place = await indexWith(SCHEMA)
  expect((await http(method, `/${place.name}_v1/${path}`, body)).status).toBe(200)
  const es = place.client(SCHEMA, { sync: 'verify' })
  const said = await es.$connect().then(
    () => es.warnings.join(),
    (error) => error.message,
  )
  expect(said).toMatch(told)
})
