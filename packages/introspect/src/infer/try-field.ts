import { codecOf, decodeRow, isEsError, parseSelection, type Stored } from '@es-schema/core'
import { resolveModel, type EnumType, type Field, type ResolvedField } from '@es-schema/schema'

/** What a field's mapping and values depend on, beyond the field. */
export interface FieldContext {
  readonly enums: readonly EnumType[]
  /** The field is part of the id, or is the routing field. */
  readonly isKey: boolean
}

/**
 * A model with only this field, so that the client's own rules can be tried on it. The field must
 * not be an embedded object.
 */
function singleFieldModel(declared: Field, { enums, isKey }: FieldContext) {
  const { copyTo, searchOnly, ...field } = declared
  const model = {
    name: 'Trial',
    indexName: 'trial',
    fields: [field],
    id: [],
    ...(isKey && { routing: field.name }),
  }
  const schema = { datasource: {}, generator: {}, enums, types: [], models: [], analysis: [] }
  return resolveModel(schema, model)
}

export function resolveAlone(field: Field, fieldContext: FieldContext): ResolvedField {
  return singleFieldModel(field, fieldContext).fields[0] as ResolvedField
}

/** Whether the client reads each of these values, `undefined` being a row without one. */
export function readsAll(
  field: Field,
  values: readonly (Stored | undefined)[],
  fieldContext: FieldContext,
): boolean {
  const model = singleFieldModel(field, fieldContext)
  if (model.fields[0]?.origin !== 'source') return true
  const selection = parseSelection(model, { select: { [field.name]: true } })
  try {
    for (const value of new Set(values)) {
      const _source = value === undefined ? {} : { [field.storedName]: value }
      decodeRow(model, selection, { _index: '', _id: '', _source })
    }
    return true
  } catch (error) {
    if (isEsError(error, 'DECODE')) return false
    throw error
  }
}

/**
 * Whether some value is a list. Any array counts, even of one element, unless it is how a single
 * point or vector is written.
 */
export function hasListValue(
  field: ResolvedField,
  values: readonly (Stored | undefined)[],
): boolean {
  if (field.traits.kind === 'json' || field.traits.kind === 'vector') return false
  const codec = codecOf(field)
  return values.some((value) => Array.isArray(value) && !codec.isOneValue?.(value))
}

/** The single values in these, however deep their lists are. */
export function singleValues(values: readonly (Stored | undefined)[]): Stored[] {
  return values.flatMap((value) => (Array.isArray(value) ? singleValues(value) : (value ?? [])))
}
