import { EsError, indexPath, isEsError, serverName } from '@es-schema/core'
import type { JsonObject } from '@es-schema/schema'
import { fetchBody, send, type SyncContext } from '../job/sync-job.js'
import { ingestOf, liveIndexes, type GetIndexResponse } from '../state/live-index.js'
import {
  livePipeline,
  withPipelineRecord,
  type LivePipeline,
  type PipelineRecord,
} from '../state/pipeline-record.js'

const PATH = '/_ingest/pipeline'
const UNKNOWN_PROCESSOR = /No processor type exists with name \[([^\]]+)\]/

/** The pipelines with these names or patterns. */
export async function readPipelines(
  context: SyncContext,
  names: readonly string[],
): Promise<LivePipeline[]> {
  const request = { method: 'GET', path: PATH + indexPath(names) } as const
  const { status, body } = await send<Record<string, JsonObject>>(context, request, {
    allow: [404],
  }).catch(explainPrivilege)
  return status === 404 ? [] : Object.entries(body).map(([name, one]) => livePipeline(name, one))
}

/** Has the server compile a body without storing it, so that a bad one fails before any change. */
export async function checkPipeline(
  context: SyncContext,
  name: string,
  pipeline: JsonObject,
): Promise<void> {
  try {
    const body = { pipeline, docs: [{ _source: {} }] }
    await send(context, { method: 'POST', path: `${PATH}/_simulate`, body })
  } catch (error) {
    if (!isEsError(error, 'SERVER') || error.meta.status !== 400) throw error
    const type = UNKNOWN_PROCESSOR.exec(error.message)?.[1]
    if (type === undefined) {
      const message = `The pipeline "${name}" is not valid, so nothing was changed. ${error.message}`
      throw new EsError('SYNC_REFUSED', message, {}, { cause: error })
    }
    const server = serverName(await context.session.connection.server())
    const message = `The pipeline "${name}" needs the processor "${type}", which this server (${server}) does not have. Check its spelling, or use a server that has it.`
    throw new EsError('UNSUPPORTED', message, { feature: `${type} processor` }, { cause: error })
  }
}

export async function putPipeline(
  context: SyncContext,
  { body, record }: { readonly body: JsonObject; readonly record: PipelineRecord },
): Promise<void> {
  const { hasPipelineMeta } = await context.session.connection.server()
  await send(context, {
    method: 'PUT',
    path: PATH + indexPath(record.name),
    body: withPipelineRecord(body, record, hasPipelineMeta),
  }).catch(explainPrivilege)
}

/** False if it stays, as Elasticsearch keeps the pipeline of an index that this user cannot see. */
export async function deletePipeline(context: SyncContext, name: string): Promise<boolean> {
  const request = { method: 'DELETE', path: PATH + indexPath(name) } as const
  const { status } = await send(context, request, { allow: [400, 404] }).catch(explainPrivilege)
  return status !== 400
}

/** The default and final pipelines of each index that has any. */
export async function readPipelineUses(context: SyncContext) {
  const response = await fetchBody<GetIndexResponse>(context, {
    method: 'GET',
    path: '/*/_settings/index.*_pipeline',
    query: { flat_settings: true, expand_wildcards: 'all' },
  })
  return liveIndexes(response).map((live) => ({ index: live.index, ...ingestOf(live) }))
}

function explainPrivilege(error: unknown): never {
  if (!isEsError(error, 'AUTH') || error.meta.status !== 403) throw error
  const fix = `Comparing pipelines with the schema needs the cluster privilege "read_pipeline", and changing them "manage_pipeline".`
  throw new EsError('AUTH', `${error.message} ${fix}`, error.meta)
}
