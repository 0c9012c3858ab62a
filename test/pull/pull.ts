import { join } from 'node:path'
import { expect, vi } from 'vitest'
import { runPull } from '../../packages/cli/src/commands/pull/run-pull.js'
import { clientFor, http, newPrefix, serverUrl } from '../support/client.js'
import { createProject } from '../support/project.js'

export const datasource = (prefix) => `datasource search {\n  prefix = "${prefix}"\n}\n`

/** An index as another program would make it. A row's `_id` and `_routing` go to its action line. */
export async function createIndex(name, body = {}, rows = []) {
  const settings = { 'index.number_of_replicas': 0, ...body.settings }
  const { status, body: answer } = await http('PUT', `/${name}`, { ...body, settings })
  if (status !== 200) throw new Error(JSON.stringify(answer.error))
  if (rows.length > 0) await load(name, rows)
}

export async function load(name, rows) {
  const lines = rows.flatMap(({ _id, _routing, ...source }) => [
    { create: { _id, routing: _routing } },
    source,
  ])
  const { body } = await http('POST', `/${name}/_bulk`, lines)
  expect(body.items.find(({ create }) => create.error)).toBeUndefined()
}

/** Runs the command without the cost of starting the CLI. */
export async function pullInto(project, { names = [], schema = 'schema.es', ...options } = {}) {
  const [out, err] = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockReturnValue(true),
  )
  const notes = () => err.mock.calls.map(([text]) => text).join('')
  try {
    await runPull(names, {
      url: serverUrl,
      timeLimit: 60,
      schema: join(project.dir, schema),
      json: true,
      ...options,
    })
    return JSON.parse(out.mock.calls.map(([text]) => text).join(''))
  } catch (error) {
    throw Object.assign(error, { message: `${error.message}\n${notes()}` })
  } finally {
    out.mockRestore()
    err.mockRestore()
  }
}

/** Pulls all under a prefix. `lines` are the schema's, without their alignment. */
export async function pull(prefix, { earlier = '', ...options } = {}) {
  const project = await createProject({ 'schema.es': datasource(prefix) + earlier })
  const result = await pullInto(project, options)
  const text = await project.read('schema.es')
  const lines = text.split('\n').map((line) => line.trim().replace(/ +/g, ' '))
  return { ...result, project, text, lines, es: clientFor(text, { prefix, sync: 'verify' }) }
}

export async function mappingOf(name) {
  const { _meta: { es_schema, ...meta } = {}, ...mapping } = Object.values(
    (await http('GET', `/${name}/_mapping`)).body,
  )[0].mappings
  return { ...mapping, meta }
}

export async function analysisOf(name) {
  return Object.values((await http('GET', `/${name}/_settings`)).body)[0].settings.index.analysis
}

export async function expectNoChanges(es) {
  const plan = await es.$schema.plan()
  expect(plan.models.flatMap(({ changes }) => changes)).toEqual([])
  expect(plan.hasChanges).toBe(false)
}

/** The plan is empty, a second pull changes nothing, and a push elsewhere makes the same indexes. */
export async function expectRoundTrip(prefix, { text, es, project, models }) {
  await expectNoChanges(es)
  await pullInto(project)
  expect(await project.read('schema.es')).toBe(text)
  const copy = clientFor(text, { prefix: newPrefix(), sync: 'manual' })
  await copy.$schema.push()
  for (const { index } of models) {
    expect(await mappingOf(copy.prefix + index)).toEqual(await mappingOf(prefix + index))
    expect(await analysisOf(copy.prefix + index)).toEqual(await analysisOf(prefix + index))
  }
}
