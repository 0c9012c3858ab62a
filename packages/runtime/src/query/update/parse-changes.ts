import {
  childPath,
  constantDefault,
  defaultValue,
  encodeField,
  encodeValue,
  expectKeys,
  expectObject,
  expectWritableField,
  invalid,
  isPlainObject,
  nowFor,
  type Stored,
  type StoredObject,
} from '@es-schema/core'
import type { FieldSet, ResolvedField } from '@es-schema/schema'
import { ARITHMETIC, arithmeticChange } from './arithmetic-change.js'
import type { FieldUpdate } from './update-script.js'

const LIST_OPERATORS = ['set', 'push', 'remove'] as const
const OBJECT_OPERATORS = ['set', 'update'] as const
const NUMBER_OPERATORS = ['set', ...ARITHMETIC] as const
const NUMBER_TYPES = ['Int', 'Float', 'BigInt']

type UpdateOperator = (typeof LIST_OPERATORS | typeof OBJECT_OPERATORS | typeof ARITHMETIC)[number]

/** The data of an update, checked and encoded, with the present for each `@updatedAt` it leaves out. */
export function parseUpdates(
  set: FieldSet,
  value: unknown,
  path: string,
  now: number,
): FieldUpdate[] {
  const data = expectObject(value, path)
  const changes = Object.entries(data).flatMap(([name, input]) => {
    const fieldPath = childPath(path, name)
    const field = expectWritableField(set, name, fieldPath)
    return input === undefined ? [] : (parseChange(field, input, fieldPath, now) ?? [])
  })
  for (const field of set.fields) {
    if (field.declared.updatedAt && !changes.some(({ name }) => name === field.storedName))
      changes.push(setChange(field, nowFor(field, now), path, now))
  }
  return changes
}

function parseChange(
  field: ResolvedField,
  input: unknown,
  path: string,
  now: number,
): FieldUpdate | undefined {
  if (!isPlainObject(input) || isLiteral(field, input)) return setChange(field, input, path, now)
  const operators = operatorsOf(field)
  const operands = expectKeys(input, path, operators, `way to update ${field.name}`)
  const [operator, second] = operators.filter((name) => operands[name] !== undefined)
  if (second) throw invalid(path, `Use \`${operator}\` or \`${second}\`, not both.`)
  if (!operator) return undefined
  const [operand, operandPath] = [operands[operator], `${path}.${operator}`]
  switch (operator) {
    case 'set':
      return setChange(field, operand, operandPath, now)
    case 'push':
    case 'remove':
      return listChange(field, operator, operand, operandPath, now)
    case 'update':
      return field.embedded && mergeChange(field, field.embedded, operand, operandPath, now)
    default:
      return arithmeticChange(field, operator, operand, operandPath)
  }
}

function operatorsOf({ arity, embedded, type }: ResolvedField): readonly UpdateOperator[] {
  if (arity === 'list') return LIST_OPERATORS
  if (embedded) return OBJECT_OPERATORS
  return type.kind === 'scalar' && NUMBER_TYPES.includes(type.name) ? NUMBER_OPERATORS : ['set']
}

/** Whether an object is the field's new value, as opposed to operators. */
function isLiteral(field: ResolvedField, input: Record<string, unknown>): boolean {
  const { arity, embedded, type } = field
  if (arity === 'list') return false
  if (embedded) {
    const isOperator = (name: string) => embedded.fieldsByName.has(name) || name in input
    return !OBJECT_OPERATORS.some(isOperator)
  }
  return type.name === 'Json' || (type.name.startsWith('Geo') && !('set' in input))
}

function placeOf({ storedName: name, embedded, type }: ResolvedField) {
  return embedded || type.name === 'Json' ? { name, object: true as const } : { name }
}

function setChange(field: ResolvedField, value: unknown, path: string, now: number): FieldUpdate {
  return { op: 'set', ...placeOf(field), value: encodeField(field, value, path, now) }
}

function listChange(
  field: ResolvedField,
  op: 'push' | 'remove',
  operand: unknown,
  path: string,
  now: number,
): FieldUpdate {
  const encodeAll = (list: unknown) => encodeField(field, list, path, now) as Stored[]
  return {
    op,
    ...placeOf(field),
    value: Array.isArray(operand) ? encodeAll(operand) : [encodeValue(field, operand, path, now)],
    start: encodeAll(constantDefault(field) ?? []),
    ...(field.type.name === 'GeoPoint' && { point: true }),
  }
}

function mergeChange(
  field: ResolvedField,
  set: FieldSet,
  operand: unknown,
  path: string,
  now: number,
): FieldUpdate {
  const value = parseUpdates(set, operand, path, now)
  const start = blankObject(set, value, now)
  return { op: 'merge', ...placeOf(field), path, value, start }
}

/** What a merge starts from where there is no object; null if it would lack a required field. */
function blankObject(
  set: FieldSet,
  changes: readonly FieldUpdate[],
  now: number,
): StoredObject | null {
  const blank: StoredObject = {}
  for (const field of set.fields.filter(({ writable }) => writable)) {
    const fallback = defaultValue(field, now)
    if (fallback !== undefined)
      blank[field.storedName] = encodeField(field, fallback, field.path, now)
    else if (field.arity === 'required' && !changes.some(({ name }) => name === field.storedName))
      return null
  }
  return blank
}
