import { isJsonObject, type JsonObject, type JsonValue } from '@es-schema/schema'
import { refuseLaterFormat } from './sync-record.js'

const FORMAT = 1
/** Where a pipeline takes no `_meta`, the record is JSON at the end of its description. */
const IN_DESCRIPTION = /^(?:([^]*) )?\[es-schema (\{"format":.*\})\]$/

/** What marks an ingest pipeline as ours. Stored on the server: add keys, never change one. */
export interface PipelineRecord {
  /** The pipeline that it was written to. A copy under another name is not ours. */
  readonly name: string
  readonly hash: string
  /** The hashes of earlier bodies, oldest first. A client with one of them is an old instance. */
  readonly earlier: readonly string[]
  /** For each schema that declares the pipeline, the name of one of its indexes. */
  readonly of: readonly string[]
}

/** One ingest pipeline, as the server has it. */
export interface LivePipeline {
  /** With the prefix. */
  readonly name: string
  /** The keys that a schema can declare, without the record. */
  readonly body: JsonObject
  /** Undefined if es-schema did not create it. */
  readonly record: PipelineRecord | undefined
}

export function livePipeline(name: string, stored: JsonObject): LivePipeline {
  const { description, processors = [], on_failure, _meta } = stored
  const marked = typeof description === 'string' ? IN_DESCRIPTION.exec(description) : null
  const own = marked ? marked[1] : description
  const body = {
    ...(own !== undefined && { description: own }),
    processors,
    ...(on_failure !== undefined && { on_failure }),
  }
  const found = isJsonObject(_meta) ? _meta.es_schema : parseJson(marked?.[2])
  if (!isJsonObject(found) || found.name !== name) return { name, body, record: undefined }
  refuseLaterFormat(found.format, FORMAT, `The pipeline "${name}"`)
  const { hash, earlier, of } = found
  const isWhole = typeof hash === 'string' && isTextList(earlier) && isTextList(of)
  return { name, body, record: isWhole ? { name, hash, earlier, of } : undefined }
}

/** The body of `PUT _ingest/pipeline`. */
export function withPipelineRecord(
  body: JsonObject,
  record: PipelineRecord,
  hasMeta: boolean,
): object {
  const es_schema = { format: FORMAT, ...record }
  if (hasMeta) return { ...body, _meta: { es_schema } }
  const own = typeof body.description === 'string' ? `${body.description} ` : ''
  return { ...body, description: `${own}[es-schema ${JSON.stringify(es_schema)}]` }
}

function parseJson(text: string | undefined): JsonValue | undefined {
  try {
    return text === undefined ? undefined : (JSON.parse(text) as JsonValue)
  } catch {
    return undefined
  }
}

function isTextList(value: JsonValue | undefined): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string')
}
