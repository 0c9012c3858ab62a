import { codecOf, decodeRow, parseSelection, type Stored } from '@es-schema/core'
import { isEsError } from '@es-schema/runtime'
import { resolveModel, type EnumType, type Field, type ResolvedField } from '@es-schema/schema'

/** What a field's mapping and values depend on, beyond the field. */
export interface Surroundings {
  readonly enums: readonly EnumType[]
  /** The field is part of the id, or routes. */
  readonly isKey: boolean
}

/** A field that is not an embedded object, alone in a model, as the client would see it. */
function alone(declared: Field, { enums, isKey }: Surroundings) {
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

export function resolveAlone(field: Field, surroundings: Surroundings): ResolvedField {
  return alone(field, surroundings).fields[0] as ResolvedField
}

/** Whether the client reads each of these values, `undefined` being a row without one. */
export function readsAll(
  field: Field,
  values: readonly (Stored | undefined)[],
  surroundings: Surroundings,
): boolean {
  const model = alone(field, surroundings)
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

/** Brackets mean a list, even around one value, unless they spell a point or a vector. */
export function showsList(field: ResolvedField, values: readonly (Stored | undefined)[]): boolean {
  if (field.type.name === 'Json' || field.type.name === 'Vector') return false
  const codec = codecOf(field)
  return values.some((value) => Array.isArray(value) && !codec.isOneValue?.(value))
}

/** The single values in these, however deep their lists are. */
export function singleValues(values: readonly (Stored | undefined)[]): Stored[] {
  return values.flatMap((value) => (Array.isArray(value) ? singleValues(value) : (value ?? [])))
}
