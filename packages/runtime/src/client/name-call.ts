import { isEsError } from '@es-schema/core'
import type { ModelContext } from '../execute/model-context.js'

/** Names the call in the error. One error can reach several calls of a batch; the first names it. */
export function withCall(error: unknown, { model }: ModelContext, method: string): unknown {
  if (!isEsError(error) || error.meta.model !== undefined || /^(SYNC|SCHEMA)_/.test(error.code))
    return error
  const message = `${model.name}.${method}: ${error.message}`
  Object.assign(error.meta, { model: model.name, method })
  return Object.assign(error, {
    message,
    stack: error.stack?.replace(error.message, () => message),
  })
}
