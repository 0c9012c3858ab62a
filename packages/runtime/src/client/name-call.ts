import { EsError, isCallDrift, isEsError } from '@es-schema/core'
import type { QueryContext } from '../query/query-context.js'

/**
 * The error with the name of the call that it fails. It is a copy, since one error can reach many
 * calls, of any model: those that share a connect, a refresh or a batch. The copy is made where the
 * call ends, so its stack has the function that made the call or that awaits it.
 */
export function nameCall(error: unknown, { model }: QueryContext, method: string): unknown {
  if (!isEsError(error) || error.meta.model !== undefined) return error
  const isOfSync = /^(SYNC|SCHEMA)_/.test(error.code) && !isCallDrift(error)
  const named = new EsError(
    error.code,
    isOfSync ? error.message : `${model.name}.${method}: ${error.message}`,
    isOfSync ? error.meta : { ...error.meta, model: model.name, method },
    'cause' in error ? { cause: error.cause } : {},
  )
  Error.captureStackTrace(named, nameCall)
  return named
}
