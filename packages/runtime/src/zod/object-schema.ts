import { expectObject } from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import { z } from 'zod'
import { runCheck, type ClientCheck } from './client-check.js'

interface Definition extends z.core.$ZodObjectDef {
  readonly checkWhole?: ClientCheck | undefined
}

/**
 * Zod's object would take a `Date` or a `Map` for an empty object, and the inherited `constructor`
 * for the value of a field. Its refinements would make `pick` and `partial` throw.
 */
const FieldsObject = z.core.$constructor<z.ZodObject, Definition>('FieldsObject', (schema, def) => {
  z.ZodObject.init(schema, def)
  const parse = schema._zod.parse.bind(schema._zod)
  schema._zod.parse = (payload, context) => {
    const known = payload.issues.length
    let fields = {}
    runCheck(
      (value, path) =>
        (fields = expectObject(value, path, (name) => Object.hasOwn(def.shape, name))),
      payload,
    )
    if (payload.issues.length > known) return payload
    payload.value = Object.assign(Object.create(null) as object, fields)
    const finish = (parsed: z.core.ParsePayload) => {
      if (def.checkWhole && parsed.issues.length === known) runCheck(def.checkWhole, parsed)
      return parsed
    }
    const result = parse(payload, context)
    return result instanceof Promise ? result.then(finish) : finish(result)
  }
})

/** An object with these fields and no others. `checkWhole` must allow for any of them to be absent. */
export function objectSchema(
  fields: readonly ResolvedField[],
  schemaOf: (field: ResolvedField) => z.ZodType,
  checkWhole?: ClientCheck,
): z.ZodObject {
  const shape = Object.fromEntries(fields.map((field) => [field.name, schemaOf(field)]))
  return new FieldsObject({ type: 'object', shape, catchall: z.never(), checkWhole })
}
