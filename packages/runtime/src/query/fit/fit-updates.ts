import {
  driftError,
  fieldDriftError,
  isCallDrift,
  type Stored,
  type StoredObject,
} from '@es-schema/core'
import {
  fieldSetOf,
  integerRange,
  largestFloat,
  ownField,
  undeclaredIn,
  type FieldSet,
  type ResolvedField,
  type ResolvedModel,
} from '@es-schema/schema'
import type { FieldUpdate } from '../update/update-script.js'
import { fitElement, fitObject, fitValue } from './fit-source.js'

type ArithmeticUpdate = Extract<FieldUpdate, { max: string }>

/** Updates that were encoded by the client's own schema, in the form that the index has now. */
export function fitUpdates(
  model: ResolvedModel,
  updates: readonly FieldUpdate[],
): readonly FieldUpdate[] {
  if (!model.drift) return updates
  const fitted = fitWithin(model, updates, Date.now())
  const { key } = model.drift
  if (key && fitted.some(({ name }) => name === key.path))
    throw driftError(key.path, `${key.reason}, so this client cannot change it`)
  return fitted
}

function fitWithin(set: FieldSet, updates: readonly FieldUpdate[], now: number): FieldUpdate[] {
  return updates.flatMap((update) => {
    const field = set.fields.find((one) => ownField(one).storedName === update.name)
    return field?.drift
      ? (fitUpdate(field, { ...update, name: field.storedName }, now) ?? [])
      : update
  })
}

function fitUpdate(
  field: ResolvedField,
  update: FieldUpdate,
  now: number,
): FieldUpdate | undefined {
  const stored = field.drift?.writes === 'none' ? undefined : field.drift?.stored
  if (update.op === 'set') {
    const value = fitValue(field, update.value, now)
    const erased =
      [update.value].flat().some((one) => one !== null) &&
      undeclaredIn(field.embedded).find(({ isInUse }) => isInUse)
    if (erased) {
      const problem = `is in the index, but not in this client's schema, so replacing \`${field.path}\` whole would erase it`
      throw driftError(erased.path, problem)
    }
    if (!stored && field.drift?.reads === 'none')
      throw fieldDriftError(field, 'this client cannot write it')
    return value === undefined ? undefined : { ...update, value }
  }
  if (!stored || (stored.arity === 'list') !== (field.arity === 'list'))
    throw fieldDriftError(
      field,
      `this client cannot ${update.op === 'merge' ? 'update' : update.op} it`,
    )
  const fitAll = (values: readonly Stored[]) => values.map((value) => fitElement(field, value, now))
  switch (update.op) {
    case 'push':
      return { ...update, value: fitAll(update.value), start: fitAll(update.start) }
    case 'remove': {
      const value = update.value.map((one) => fitElement(declaredPart(field), one, now))
      return { ...update, value, start: fitAll(update.start) }
    }
    case 'merge': {
      const set = field.embedded ?? fieldSetOf('', [])
      return {
        ...update,
        value: fitWithin(set, update.value, now),
        start: fitStart(set, update.start, now),
      }
    }
    case 'increment':
    case 'decrement':
    case 'multiply':
    case 'divide':
      return fitArithmetic(field, stored, update, now)
  }
}

/** Elements to remove are compared by the fields that the client knows, and need no others. */
function declaredPart(field: ResolvedField): ResolvedField {
  if (!field.embedded) return field
  const fields = field.embedded.fields.map(declaredPart)
  return { ...field, embedded: { ...field.embedded, fields, undeclared: [] } }
}

/** Null makes the script refuse a row that has no such object yet. */
function fitStart(set: FieldSet, start: StoredObject | null, now: number): StoredObject | null {
  try {
    return start && fitObject(set, start, now, {}, true)
  } catch (error) {
    if (isCallDrift(error)) return null
    throw error
  }
}

/** The result must lie within what both the schema and the index allow. */
function fitArithmetic(
  field: ResolvedField,
  stored: ResolvedField,
  update: ArithmeticUpdate,
  now: number,
): FieldUpdate {
  const start = update.start === null ? null : fitElement(field, update.start, now)
  if (stored.traits.kind === 'text' && field.declared.scale === undefined)
    return { ...update, start }
  const isAlike = stored.declared.scale === field.declared.scale
  if (stored.traits.kind !== 'number' || !isAlike)
    throw fieldDriftError(field, `this client cannot ${update.op} it`)
  if (stored.traits.number === 'floating') {
    const largest = update.min === undefined ? largestFloat(stored) : Number.MAX_SAFE_INTEGER
    if (update.min === undefined)
      return { ...update, start, max: String(Math.min(Number(update.max), largest)) }
    return { ...update, start, ...within(update, -BigInt(largest), BigInt(largest)) }
  }
  const { min, max } = integerRange(stored)
  return { ...update, start, ...within(update, min, max) }
}

/** With a `min`, the script computes exactly, and refuses a result that is not whole. */
function within(update: ArithmeticUpdate, min: bigint, max: bigint) {
  if (update.min === undefined) return { min: String(min), max: String(max) }
  const [ownMin, ownMax] = [BigInt(update.min), BigInt(update.max)]
  return { min: String(ownMin > min ? ownMin : min), max: String(ownMax < max ? ownMax : max) }
}
