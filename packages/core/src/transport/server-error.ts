import { isRecord } from '@es-schema/schema'
import { EsError } from '../errors/es-error.js'

/** The `error` of a response, or of one item of a `_bulk` or `_mget`. */
export interface ServerErrorBody {
  readonly type?: string
  readonly reason?: string | null
  readonly index?: string
  readonly caused_by?: ServerErrorBody
  readonly root_cause?: readonly ServerErrorBody[]
}

/** The server's reasons from the outermost to the deepest, each once. */
export function serverReason(error: ServerErrorBody): string {
  const reasons = new Set(causesOf(error).flatMap((cause) => cause.reason ?? cause.type ?? []))
  return [...reasons].join(': ')
}

/** The `error` inside a response's body, whatever its shape. */
export function errorBodyOf(body: unknown): ServerErrorBody {
  const error = isRecord(body) ? (body.error ?? body.message) : body
  if (isRecord(error)) return error
  return typeof error === 'string' && error !== '' ? { reason: error.slice(0, 500) } : {}
}

export function serverError(status: number, error: ServerErrorBody): EsError {
  const reason = serverReason(error) || 'no reason was given'
  const meta = { status, ...(error.type !== undefined && { type: error.type }) }
  if (status === 401) {
    const fix =
      'Check `username` and `password`, or `apiKey`, in the datasource or the client options.'
    return new EsError(
      'AUTH',
      `The server did not accept the credentials (${reason}). ${fix}`,
      meta,
    )
  }
  if (status === 403 && error.type !== 'cluster_block_exception') {
    const fix = 'Grant the privilege to this user or API key.'
    return new EsError('AUTH', `A privilege is missing: ${reason}. ${fix}`, meta)
  }
  const missing = causesOf(error).find((cause) => cause.type === 'index_not_found_exception')
  if (missing) {
    const index = missing.index ?? ''
    const message = `The index "${index}" does not exist. Run \`es-schema push\` to create it.`
    return new EsError('INDEX_MISSING', message, { index })
  }
  const hint =
    error.type === 'strict_dynamic_mapping_exception'
      ? '. The index does not have this field. Run `es-schema push`, or if the field was renamed or removed, deploy a client generated from the current schema.'
      : ''
  return new EsError('SERVER', `The server answered ${status}: ${reason}${hint}`, meta, {
    cause: error,
  })
}

function causesOf(error: ServerErrorBody): ServerErrorBody[] {
  const inner = error.caused_by ?? error.root_cause?.[0]
  return inner ? [error, ...causesOf(inner)] : [error]
}
