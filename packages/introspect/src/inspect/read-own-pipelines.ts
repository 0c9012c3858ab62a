import { indexPath, type Connection } from '@es-schema/core'
import { reachedFrom, renameCalls, type JsonObject, type Pipeline } from '@es-schema/schema'
import { livePipeline } from '@es-schema/sync'
import type { SourceIndex, Warn } from '../pulled-index.js'

/**
 * The pipelines that es-schema made for these indexes' schemas, as a schema declares them. Anyone
 * else's stays its owner's: an index that uses it names it in `@@settings`.
 */
export async function readOwnPipelines(
  connection: Connection,
  prefix: string,
  sources: readonly SourceIndex[],
  warn: Warn,
): Promise<Pipeline[]> {
  const defaults = sources.flatMap(({ settings: { default_pipeline: name } }) =>
    typeof name === 'string' ? name : [],
  )
  const { status, body } = await connection.send<Record<string, JsonObject>>(
    { method: 'GET', path: `/_ingest/pipeline${indexPath(`${prefix}*`)}` },
    { allow: [400, 403, 404] },
  )
  if (status === 403 && defaults.length > 0)
    warn('This user may not read ingest pipelines, so none was pulled. Grant "read_pipeline".')
  if (status !== 200) return []

  const ours = Object.entries(body)
    .map(([name, stored]) => livePipeline(name, stored))
    .filter(({ record }) => record)
  const declared = ours.filter(({ record }) =>
    sources.some(({ name }) => record?.of.includes(prefix + name)),
  )
  const used = reachedFrom(ours, [...defaults, ...declared.map(({ name }) => name)])
  const pulled = ours.filter(({ name }) => used.has(name))
  const unprefixed = (id: string) =>
    pulled.some(({ name }) => name === id) ? id.slice(prefix.length) : id
  return pulled.map((one) => ({
    name: unprefixed(one.name),
    body: renameCalls(one.body, unprefixed),
  }))
}
