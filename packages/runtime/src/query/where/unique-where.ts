import {
  childPath,
  constantDefault,
  encodeField,
  encodeKey,
  expectField,
  expectFields,
  expectKeys,
  fieldDriftError,
  invalid,
  isPlainObject,
  storedValue,
  type Selection,
  type Stored,
  type StoredObject,
  type StoredRow,
} from '@es-schema/core'
import type { ResolvedField, ResolvedModel } from '@es-schema/schema'
import type { ScopedKey } from '../scope/scope.js'
import { storesValue } from '../stored-row.js'
import type { Guard } from '../update/update-script.js'

/** A field must have this value for the row to be the one that is meant. */
export interface FieldEquality {
  readonly field: ResolvedField
  readonly value: Stored
}

/** The key of one row, and the values that it must have besides. */
export interface UniqueWhere extends ScopedKey {
  readonly conditions: readonly FieldEquality[]
}

export function parseUniqueWhere(model: ResolvedModel, value: unknown, path: string): UniqueWhere {
  const where = expectFields(model, value, path)
  const conditions: FieldEquality[] = []
  for (const name of Object.keys(where)) {
    if (model.keyFields.some((field) => field.name === name)) continue
    const fieldPath = childPath(path, name)
    conditions.push(parseCondition(expectField(model, name, fieldPath), where[name], fieldPath))
  }
  const { id, routing } = encodeKey(model, where, path)
  return { id, routing, conditions }
}

/** The condition as the script checks it, in the form in which this client stores the value. */
export function conditionGuard({ field, value }: FieldEquality): Guard {
  const fallback = constantDefault(field)
  const whenAbsent = fallback === undefined ? null : encodeField(field, fallback, field.path)
  return { name: field.storedName, value, ...(value === whenAbsent && { absent: true }) }
}

/** Holds for as long as the field is stored exactly as in `source`. */
export function unchangedGuard({ storedName: name }: ResolvedField, source: StoredObject): Guard {
  const value = storedValue(source, name)
  return value === undefined ? { name, absent: true } : { name, value }
}

export function failedCondition(
  model: ResolvedModel,
  conditions: readonly FieldEquality[],
  row: StoredRow,
): FieldEquality | undefined {
  return conditions.find(({ field, value }) => !storesValue(model, row, field, value))
}

/** A condition is checked on the row's decoded value, so the client must be able to read that. */
export function expectComparable(field: ResolvedField): void {
  const { drift } = field
  if (drift && (drift.reads === 'none' || drift.stored?.arity === 'list'))
    throw fieldDriftError(field, 'this client cannot compare it')
}

function parseCondition(field: ResolvedField, input: unknown, path: string): FieldEquality {
  expectComparable(field)
  const isComparable = field.traits.docValues !== undefined
  if (!isComparable || field.arity === 'list' || field.origin !== 'source') {
    const problem = `Beside the id, a unique \`where\` can only compare fields that store one plain value. Use \`findFirst\`, \`updateMany\` or \`deleteMany\` to filter by ${field.name}.`
    throw invalid(path, problem)
  }
  const isLongForm = isPlainObject(input)
  const value = isLongForm
    ? expectKeys(input, path, ['equals'], 'operator of a unique `where`').equals
    : input
  if (value === undefined)
    throw invalid(path, 'It is undefined, which would leave the condition unchecked.')
  return { field, value: encodeField(field, value, isLongForm ? `${path}.equals` : path) }
}

/** A get takes no query, so the conditions are checked on the row, which must have their fields. */
export function sourceWithConditions(
  source: Selection['source'],
  { conditions }: UniqueWhere,
): Selection['source'] {
  if (conditions.length === 0) return source
  return sourceWithFields(
    source,
    conditions.map(({ field }) => field),
  )
}

export function sourceWithFields(
  source: Selection['source'],
  fields: readonly ResolvedField[],
): Selection['source'] {
  if (fields.length === 0 || !source) return source
  const paths = fields.map(({ storedPath }) => storedPath)
  const { includes, excludes = [] } = source
  if (excludes.includes('*')) return { includes: paths }
  return {
    ...(includes && { includes: [...new Set([...includes, ...paths])] }),
    excludes: excludes.filter((path) => !paths.includes(path)),
  }
}
