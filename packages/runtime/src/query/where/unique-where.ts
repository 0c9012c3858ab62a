import {
  childPath,
  constantDefault,
  encodeField,
  encodeKey,
  expectField,
  expectKeys,
  expectObject,
  invalid,
  isPlainObject,
  storedValue,
  type RowKey,
  type Stored,
  type StoredObject,
  type StoredRow,
} from '@es-schema/core'
import type { ResolvedField, ResolvedModel } from '@es-schema/schema'
import { conflict } from '../../execute/bulk/row-errors.js'
import type { ModelContext } from '../../execute/model-context.js'
import { storesValue } from '../stored-row.js'
import type { Guard } from '../update/update-script.js'

const COMPARABLE = 'String Keyword Text Int Float BigInt Boolean DateTime Ip'.split(' ')

/** A field must have this value for the row to be the one that is meant. */
export interface FieldEquality {
  readonly field: ResolvedField
  readonly value: Stored
}

export interface UniqueWhere extends RowKey {
  readonly conditions: readonly FieldEquality[]
}

export function parseUniqueWhere(model: ResolvedModel, value: unknown, path: string): UniqueWhere {
  const where = expectObject(value, path)
  const conditions: FieldEquality[] = []
  for (const name of Object.keys(where)) {
    if (model.keyFields.some((field) => field.name === name)) continue
    const fieldPath = childPath(path, name)
    conditions.push(parseCondition(expectField(model, name, fieldPath), where[name], fieldPath))
  }
  const { id, routing } = encodeKey(model, where, path)
  return { id, routing, conditions }
}

/** The condition as the script checks it, in the spelling that this client writes. */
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

/** Throws `CONFLICT` unless the row meets every condition. */
export function expectConditions(context: ModelContext, where: UniqueWhere, row: StoredRow): void {
  const failed = failedCondition(context.model, where.conditions, row)
  if (!failed) return
  const problem = `does not have the \`${failed.field.name}\` that \`where\` asks for, so it was left alone. Read it again.`
  throw conflict(context, where.id, problem)
}

function parseCondition(field: ResolvedField, input: unknown, path: string): FieldEquality {
  const isComparable =
    field.enum !== undefined ||
    (field.type.kind === 'scalar' && COMPARABLE.includes(field.type.name))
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
