import { randomUUID } from 'node:crypto'
import type { TestContext } from 'vitest'

const url = process.env.ES_SCHEMA_TEST_URL!
const { version } = await (await fetch(url)).json()

/** The server that the tests run on. */
export const server = {
  url,
  engine: version.distribution === 'opensearch' ? 'opensearch' : 'elasticsearch',
  version: version.number as string,
  major: Number.parseInt(version.number),
}

const probes = new Map<string, Promise<boolean>>()

/** Whether the server has a field type, such as `geo_shape` or `dense_vector`. */
export function hasFeature(fieldType: string): Promise<boolean> {
  if (!probes.has(fieldType)) probes.set(fieldType, probe(fieldType))
  return probes.get(fieldType)!
}

/** Whether a schema can have a `Vector`. */
export function hasVectors(): Promise<boolean> {
  return hasFeature(server.engine === 'opensearch' ? 'knn_vector' : 'dense_vector')
}

export async function requireVectors(context: Pick<TestContext, 'skip'>) {
  if (!(await hasVectors())) context.skip(`this build of ${server.engine} has no vectors`)
}

/** Skips the running test, naming the feature, on a server that lacks it. */
export async function requireFeature(context: Pick<TestContext, 'skip'>, fieldType: string) {
  if (await hasFeature(fieldType)) return
  context.skip(`this build of ${server.engine} ${server.version} has no ${fieldType}`)
}

/** A simulated template is checked like a mapping, and creates nothing. */
async function probe(type: string) {
  const answer = await fetch(`${url}/_index_template/_simulate`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({
      index_patterns: [`probe-${randomUUID()}`],
      template: { mappings: { properties: { probe: { type } } } },
    }),
  })
  const text = await answer.text()
  if (answer.status >= 500) throw new Error(`Could not probe for ${type}: ${text}`)
  return !/No handler for type|does not exist|not supported/i.test(text)
}

/** Whether the server has the common ingest processors. */
export async function hasIngest() {
  const answer = await fetch(`${url}/_ingest/pipeline/_simulate`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({
      pipeline: { processors: [{ trim: { field: 'a' } }] },
      docs: [{ _source: { a: '' } }],
    }),
  })
  return !(await answer.text()).includes('No processor type exists')
}
