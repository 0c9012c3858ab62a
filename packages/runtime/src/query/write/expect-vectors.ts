import { childPath, invalid, isPlainObject, memoize, propertyOf } from '@es-schema/core'
import { allFields, type FieldSet } from '@es-schema/schema'

const fieldsWithVectors = memoize((set: FieldSet) =>
  set.fields.filter(
    (field) =>
      field.writable &&
      [field, ...(field.embedded ? allFields(field.embedded) : [])].some(
        ({ traits }) => traits.kind === 'vector',
      ),
  ),
)

/** Reads leave vectors out, so saving a row as it was read would erase them without a word. */
export function expectVectors(set: FieldSet, data: unknown, path: string): void {
  if (!isPlainObject(data)) return
  for (const { name, embedded, arity } of fieldsWithVectors(set)) {
    const [value, fieldPath] = [propertyOf(data, name), childPath(path, name)]
    if (embedded && Array.isArray(value))
      value.forEach((item, position) => expectVectors(embedded, item, `${fieldPath}[${position}]`))
    else if (embedded) expectVectors(embedded, value, fieldPath)
    else if (value === undefined) {
      const none = arity === 'list' ? '[]' : 'null'
      throw invalid(
        fieldPath,
        `Saving replaces the whole row, and would erase this vector. Pass it, pass ${none} to go without, or use \`update\`.`,
      )
    }
  }
}
