import { expect, test } from 'vitest'
import { createProject } from '../support/project.js'
import { describeEachRelease, today } from '../support/release.js'

const SCHEMA = `datasource db {
  prefix = env("INDEX_PREFIX")
}
model Item {
  id    String @id
  title String
  size  BigInt
}`

const model = 'Item'
const row = { id: 'a', title: 'Hello World', size: ['bigint', '9007199254740993'] }
const changed = { ...row, title: 'Changed' }

/** A route, its input, and the status and part of the body that it gives. Lists start with a tag. */
const CALLS = [
  ['describe', {}, 200, { readOnly: false, schema: { models: ['list', { name: model }] } }],
  ['plan', {}, 200, { hasChanges: false }],
  ['create', { model, data: row }, 200, null],
  ['create', { model, data: { id: 'b' } }, 400, { code: 'VALIDATION', path: 'data.title' }],
  ['get', { model, key: { id: 'a' } }, 200, row],
  ['status', {}, 200, { models: ['list', { model, rows: 1 }] }],
  ['search', { model, args: { query: 'helo' } }, 200, { total: 1, hits: ['list', { item: row }] }],
  ['aggregate', { model, args: { _max: { size: true } } }, 200, { _max: { size: row.size } }],
  ['analyze', { model, field: 'title', text: 'Hi' }, 200, ['list', { token: 'hi', position: 0 }]],
  ['update', { model, seen: row, data: { title: 'Changed' } }, 200, null],
  ['delete', { model, seen: row }, 409, { code: 'CONFLICT' }],
  ['delete', { model, seen: changed }, 200, null],
  ['get', { model, key: { id: 'a' } }, 200, null],
]

describeEachRelease('Studio', (release) => {
  test.each([release, today])('answers on every route, on $name', async (build) => {
    const es = release.clientFor(SCHEMA)
    await es.$connect()
    const project = await createProject({ 'schema.es': SCHEMA })
    const studio = build.start(project, ['studio', '--no-open', '--port', '0'], {
      env: { INDEX_PREFIX: es.prefix },
    })
    const [, origin, token] = await studio.waitFor(/(http:\S+)\/\?token=(\S+)\n/)

    for (const [path, type] of Object.entries({
      '': 'html',
      'app.js': 'script',
      'app.css': 'css',
    })) {
      const response = await fetch(`${origin}/${path}?token=${token}`)
      expect(response.status, path).toBe(200)
      expect(response.headers.get('content-type')).toContain(type)
      expect(await response.text()).not.toBe('')
    }
    for (const [route, input, status, body] of CALLS) {
      const response = await fetch(`${origin}/api/${route}`, {
        method: 'POST',
        headers: { authorization: `Bearer ${token}` },
        body: JSON.stringify(input),
      })
      const outcome = { status: response.status, body: await response.json() }
      expect(outcome, route).toMatchObject({ status, body })
    }
    await studio.stop()
  })
})
