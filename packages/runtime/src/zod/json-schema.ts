import type { z } from 'zod'

export type JsonSchema = z.core.JSONSchema.BaseSchema

/** Says what `z.toJSONSchema` gives for a schema on which it would throw, such as one of a date. */
export function describedAs(json: JsonSchema | undefined, schema: z.ZodType): z.ZodType {
  if (!json) return schema
  // Zod changes the object that it is given, and would look for the schema that this was made from.
  schema._zod.toJSONSchema = () => ({ ...json })
  schema._zod.parent = undefined
  return schema
}
