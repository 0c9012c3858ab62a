import {
  childPath,
  constantDefault,
  defaultValue,
  encodeField,
  encodeValue,
  expectKeys,
  expectWritableField,
  expectWritableFields,
  invalid,
  isPlainObject,
  nowFor,
  type Stored,
  type StoredObject,
} from '@es-schema/core'
import type { FieldSet, ResolvedField } from '@es-schema/schema'
import { ARITHMETIC, arithmeticUpdate } from './arithmetic-update.js'
import type { FieldUpdate } from './update-script.js'

const LIST_OPERATORS = ['set', 'push', 'remove'] as const
const OBJECT_OPERATORS = ['set', 'update'] as const
const NUMBER_OPERATORS = ['set', ...ARITHMETIC] as const

type UpdateOperator = (typeof LIST_OPERATORS | typeof OBJECT_OPERATORS | typeof ARITHMETIC)[number]

/** The data of an update, checked and encoded, with the present for each `@updatedAt` it leaves out. */
export function parseUpdates(
  set: FieldSet,
  value: unknown,
  path: string,
  now: number,
): FieldUpdate[] {
  const data = expectWritableFields(set, value, path)
  const updates = Object.entries(data).flatMap(([name, input]) => {
    const fieldPath = childPath(path, name)
    const field = expectWritableField(set, name, fieldPath)
    return input === undefined ? [] : (parseUpdate(field, input, fieldPath, now) ?? [])
  })
  for (const field of set.fields) {
    if (field.declared.updatedAt && !updates.some(({ name }) => name === field.storedName))
      updates.push(setUpdate(field, nowFor(field, now), path, now))
  }
  return updates
}

function parseUpdate(
  field: ResolvedField,
  input: unknown,
  path: string,
  now: number,
): FieldUpdate | undefined {
  if (!isPlainObject(input) || isLiteral(field, input)) return setUpdate(field, input, path, now)
  const operators = operatorsOf(field)
  const operands = expectKeys(input, path, operators, `way to update ${field.name}`)
  const [operator, second] = operators.filter((name) => operands[name] !== undefined)
  if (second) throw invalid(path, `Use \`${operator}\` or \`${second}\`, not both.`)
  if (!operator) return undefined
  const [operand, operandPath] = [operands[operator], `${path}.${operator}`]
  switch (operator) {
    case 'set':
      return setUpdate(field, operand, operandPath, now)
    case 'push':
    case 'remove':
      return listUpdate(field, operator, operand, operandPath, now)
    case 'update':
      return field.embedded && mergeUpdate(field, field.embedded, operand, operandPath, now)
    case 'increment':
    case 'decrement':
    case 'multiply':
    case 'divide':
      return (
        field.traits.number &&
        arithmeticUpdate(field, field.traits.number, operator, operand, operandPath)
      )
  }
}

function operatorsOf({ arity, embedded, traits }: ResolvedField): readonly UpdateOperator[] {
  if (arity === 'list') return LIST_OPERATORS
  if (embedded) return OBJECT_OPERATORS
  return traits.kind === 'number' ? NUMBER_OPERATORS : ['set']
}

/** Whether an object is the field's new value, as opposed to operators. */
function isLiteral(field: ResolvedField, input: Record<string, unknown>): boolean {
  const { arity, embedded, traits } = field
  if (arity === 'list') return false
  if (embedded) {
    const isOperator = (name: string) => embedded.fieldsByName.has(name) || name in input
    return !OBJECT_OPERATORS.some(isOperator)
  }
  if (field.target) return !('set' in input) || field.target.fieldsByName.has('set')
  const isPlace = traits.kind === 'geoPoint' || traits.kind === 'geoShape'
  return traits.kind === 'json' || (isPlace && !('set' in input))
}

function storedFieldOf({ storedName: name, embedded, target, traits }: ResolvedField) {
  return embedded || target || traits.kind === 'json' ? { name, object: true as const } : { name }
}

function setUpdate(field: ResolvedField, value: unknown, path: string, now: number): FieldUpdate {
  return { op: 'set', ...storedFieldOf(field), value: encodeField(field, value, path, now) }
}

function listUpdate(
  field: ResolvedField,
  op: 'push' | 'remove',
  operand: unknown,
  path: string,
  now: number,
): FieldUpdate {
  const encodeAll = (list: unknown) => encodeField(field, list, path, now) as Stored[]
  return {
    op,
    ...storedFieldOf(field),
    value: Array.isArray(operand) ? encodeAll(operand) : [encodeValue(field, operand, path, now)],
    start: encodeAll(constantDefault(field) ?? []),
    ...(field.traits.kind === 'geoPoint' && { point: true }),
  }
}

function mergeUpdate(
  field: ResolvedField,
  set: FieldSet,
  operand: unknown,
  path: string,
  now: number,
): FieldUpdate {
  const value = parseUpdates(set, operand, path, now)
  const start = blankObject(set, value, now)
  return { op: 'merge', ...storedFieldOf(field), path, value, start }
}

/** What a merge starts from where there is no object; null if it would lack a required field. */
function blankObject(
  set: FieldSet,
  updates: readonly FieldUpdate[],
  now: number,
): StoredObject | null {
  const blank: StoredObject = {}
  for (const field of set.fields.filter(({ writable }) => writable)) {
    const fallback = defaultValue(field, now)
    if (fallback !== undefined)
      blank[field.storedName] = encodeField(field, fallback, field.path, now)
    else if (field.arity === 'required' && !updates.some(({ name }) => name === field.storedName))
      return null
  }
  return blank
}
