import { allFields, isRecord, type FieldSet, type ResolvedField } from '@es-schema/schema'
import { EsError } from '../errors/es-error.js'

/** The `error` of a response, or of one item of a `_bulk` or `_mget`. */
export interface ServerErrorBody {
  readonly type?: string
  readonly reason?: string | null
  readonly index?: string
  readonly caused_by?: ServerErrorBody
  readonly root_cause?: readonly ServerErrorBody[]
}

/** Amazon goes on to quote the request that it expected, with the session token in it. */
const AWS_ECHO = /\s*The Canonical String[^]*/i
const AWS_STALE_KEYS = /security token included in the request is (expired|invalid)/i
const AWS_BAD_SIGNATURE =
  /request signature we calculated|Signature (expired|not yet current)|should be scoped to/i
const AWS_UNSIGNED = /User: anonymous is not authorized|Missing Authentication Token/i

/** Whether Amazon refused the keys, so that newer ones may do. It has not acted on the request. */
export function hasStaleAwsKey({ status, text }: { status: number; text: string }): boolean {
  return status === 403 && AWS_STALE_KEYS.test(text)
}

/** Whether a 403 is about who is asking, and not about what they may do. */
export function isAwsSignInFailure(text: string): boolean {
  return AWS_STALE_KEYS.test(text) || AWS_BAD_SIGNATURE.test(text)
}

/** The server's reasons from the outermost to the deepest, each once. */
export function serverReason(error: ServerErrorBody): string {
  const reasons = new Set(causesOf(error).flatMap((cause) => cause.reason ?? cause.type ?? []))
  return [...reasons].join(': ')
}

/** The field that a refusal of a document is about. The server names it only in its message. */
export function fieldNamedIn(message: string, model: FieldSet): ResolvedField | undefined {
  return allFields(model).findLast(({ storedPath }) =>
    [`[${storedPath}]`, `field="${storedPath}"`].some((name) => message.includes(name)),
  )
}

/** The `error` inside a response's body, whatever its shape. */
export function errorBodyOf(body: unknown): ServerErrorBody {
  const error = isRecord(body) ? (body.error ?? body.message ?? body.Message) : body
  if (isRecord(error)) return error
  return typeof error === 'string' && error !== ''
    ? { reason: error.replace(AWS_ECHO, '').slice(0, 500) }
    : {}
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
  if (status === 407)
    return new EsError(
      'AUTH',
      'The proxy did not accept the credentials. Check the login in `proxy`.',
      meta,
    )
  if (status === 403 && (isAwsSignInFailure(reason) || AWS_UNSIGNED.test(reason))) {
    const fix = AWS_UNSIGNED.test(reason)
      ? 'Set `awsRegion` to sign requests.'
      : "Check the AWS credentials, `awsRegion`, `awsService` and this machine's clock."
    return new EsError('AUTH', `Amazon refused the request (${reason}). ${fix}`, meta)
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
