import { EsError } from '@es-schema/core'
import { fedModelNotice, type ModelSource } from '@es-schema/schema'
import type { Method } from './method.js'
import { nameCall } from './name-call.js'
import { WRITE_METHODS } from './write-methods.js'

/**
 * The writes of a model with `@@source`, each of which fails before it reads its argument. The types
 * leave them out, but a caller without types deserves more than "is not a function".
 */
export function refusedWrites(model: string, source: ModelSource): Record<string, Method> {
  const refusal = () =>
    new EsError('UNSUPPORTED', fedModelNotice(model, source), { feature: 'writes with @@source' })
  const refused = (method: Method): Method => ({
    ...method,
    prepare() {
      throw refusal()
    },
    call(context, name) {
      const fail = () => {
        throw nameCall(refusal(), context, name)
      }
      return method.returns === 'promise' ? Promise.resolve().then(fail) : fail()
    },
  })
  const { refresh, ...writes } = WRITE_METHODS
  return Object.fromEntries(Object.entries(writes).map(([name, method]) => [name, refused(method)]))
}
