import { EsError, isCallDrift, isEsError } from '@es-schema/core'
import type { QueryContext } from '../query/query-context.js'

/**
 * The error with the name of the call that it fails. It is a copy, since one error can reach many
 * calls, of any model: those that share a connect, a refresh or a batch.
 */
export function nameCall(error: unknown, { model }: QueryContext, method: string): unknown {
  if (!isEsError(error) || error.meta.model !== undefined) return error
  if (/^(SYNC|SCHEMA)_/.test(error.code) && !isCallDrift(error)) return error
  const message = `${model.name}.${method}: ${error.message}`
  const meta = { ...error.meta, model: model.name, method }
  const named = new EsError(
    error.code,
    message,
    meta,
    'cause' in error ? { cause: error.cause } : {},
  )
  if (error.stack) named.stack = error.stack.replace(error.message, () => message)
  return named
}
