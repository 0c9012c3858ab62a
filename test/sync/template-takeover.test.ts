import { describe, expect, onTestFinished, test } from 'vitest'
import { failureOf, http, newPrefix } from '../support/client.js'
import { item, placeAt, store } from './support/indexes.js'

const templated = (pattern, fields = 'n Int') => item(`${fields}; @@template("${pattern}")`)

async function putTheirs({ prefix }, pattern, more = {}) {
  const body = { index_patterns: [prefix + pattern], priority: 100, ...more }
  expect((await http('PUT', `/_index_template/${prefix}theirs`, body)).status).toBe(200)
}

async function expectRefusal(place, pattern, what) {
  const error = await failureOf(place.client(templated(pattern)).$connect())
  expect(error.code).toBe('SYNC_REFUSED')
  expect(error.message).toContain(`take over ${what} of the template "${place.prefix}theirs"`)
  expect(error.message).toContain('a name of your own')
}

describe("@@template, beside another's template", () => {
  test('is refused for any name of its data streams', async () => {
    const place = await placeAt(newPrefix())
    await putTheirs(place, 'logs-*-*', { data_stream: {} })
    for (const pattern of ['logs-*', 'log*', 'logs-*-prod', '*-app'])
      await expectRefusal(place, pattern, 'data streams')
    expect(await place.indexes()).toEqual({})
    expect((await http('GET', `/_index_template/${place.name}_es_schema`)).status).toBe(404)

    await place.push(templated('app-logs-*'))
    await expectRefusal(place, 'logs-*', 'data streams')
  })

  test('may single out names of its indexes, unless they are in use', async () => {
    const place = await placeAt(newPrefix())
    await putTheirs(place, 'beat-*')
    await store(`${place.prefix}beat-web-1`, [{ id: 'a' }])
    for (const pattern of ['be*', 'beat-*', 'beat-web-*'])
      await expectRefusal(place, pattern, 'indexes')
    expect(await place.plan(templated('beat-ours-*'))).toMatchObject({ action: 'create' })

    await putTheirs(place, 'beat-*', { priority: 500 })
    expect(await place.plan(templated('be*'))).toMatchObject({ action: 'create' })
  })

  test('counts a legacy template too', async () => {
    const place = await placeAt(newPrefix())
    const path = `/_template/${place.prefix}theirs`
    await http('PUT', path, { index_patterns: [`${place.prefix}logstash-*`] })
    onTestFinished(async () => void (await http('DELETE', path)))
    await expectRefusal(place, 'log*', 'indexes')
  })

  test('goes on with a warning if it is there already', async () => {
    const place = await placeAt(newPrefix())
    await place.push(templated('logs-*'))
    await putTheirs(place, 'logs-*-*', { data_stream: {} })
    await place.client(templated('logs-*'), { sync: 'verify' }).$connect()
    const es = place.client(templated('logs-*', 'n Int; more Int?'))
    await es.$connect()
    expect(es.warnings).toEqual([expect.stringContaining('takes over data streams')])
  })
})
