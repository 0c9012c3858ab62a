import type { ResolvedField } from '@es-schema/schema'

/** Where the index keeps the field's whole values: for a `String`, its keyword sub-field. */
export function exactPath(field: ResolvedField): string {
  return field.exact?.path ?? field.storedPath
}
