import { stringifyExact, type RowKey, type Selection, type StoredObject } from '@es-schema/core'
import { isRecord } from '@es-schema/schema'
import { actionLine } from '../write/action-line.js'
import { UPDATE_SCRIPT, type FieldUpdate, type ScriptParameters } from './update-script.js'

const SCRIPT_JSON = JSON.stringify(UPDATE_SCRIPT)
/** The server's own retries need no round trip, and keep an update ahead of later ones in its request. */
const RETRIES_ON_SERVER = 1000

export interface UpdateExtras {
  /** Asks for the resulting row. */
  readonly selection?: Selection | undefined
  /** The row to create if there is none, and the pipeline for that. */
  readonly upsert?: StoredObject | undefined
  readonly pipeline?: string | undefined
}

/** One `update` action of `_bulk`. */
export function updateLines(
  key: RowKey,
  parameters: ScriptParameters,
  { selection, upsert, pipeline }: UpdateExtras = {},
): string {
  const action = actionLine('update', key, { pipeline, retry_on_conflict: RETRIES_ON_SERVER })
  const doc = partialDocument(parameters)
  const update = doc
    ? `"doc":${stringifyExact(doc)},"detect_noop":false`
    : `"script":{"source":${SCRIPT_JSON},"params":${stringifyExact(parameters)}}`
  const create = upsert ? `,"upsert":${stringifyExact(upsert)}` : ''
  const source = selection ? `,"_source":${stringifyExact(selection.source ?? true)}` : ''
  return `${action}{${update}${create}${source}}\n`
}

/** Plain values need no script. The server would merge objects, and knows nothing of dotted keys. */
function partialDocument({ changes, guards, routing, index }: ScriptParameters) {
  if (!changes || guards?.length || routing !== undefined || index !== undefined) return undefined
  const isPlain = (update: FieldUpdate) =>
    update.op === 'set' && !update.object && !update.name.includes('.') && !isRecord(update.value)
  if (!changes.every(isPlain)) return undefined
  return Object.fromEntries(changes.map(({ name, value }) => [name, value]))
}
