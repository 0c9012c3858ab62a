import { childPath, encodeField, invalid, type StoredObject } from '@es-schema/core'
import { isRecord, type ResolvedField } from '@es-schema/schema'
import { decodedValue } from '../stored-row.js'
import type { FieldUpdate } from '../update/update-script.js'
import { LOGIC_KEYS } from '../where/filter-keys.js'
import type { FieldEquality } from '../where/unique-where.js'
import type { RowOperation, UpdateOperation } from '../write/row-operation.js'
import { comparesExactly, isInScope, passesFilter, type Verdict } from './passes-filter.js'
import { cannotKeepScope, type Scope, type Where } from './scope.js'

/**
 * The write, held to a scope: what it stores is checked here, and the row that it finds under its id
 * when it is sent. `dataPath` is that of the row's data, or for an upsert, of the call.
 */
export function confineWrite(scope: Scope, write: RowOperation, dataPath: string): RowOperation {
  if ('pipeline' in write && write.pipeline !== undefined)
    throw cannotKeepScope('`pipeline`', 'it could store the row outside the scope.')
  if ('externalVersion' in write && write.externalVersion !== undefined)
    throw cannotKeepScope('`externalVersion`', 'the server cannot check both in one write.')
  switch (write.kind) {
    case 'create':
    case 'save':
      expectNewRowInScope(scope, write.id, write.source, dataPath)
      return { ...write, scope }
    case 'update':
      return confineUpdate(scope, write, dataPath)
    case 'delete':
      return { ...write, scope }
  }
}

/**
 * No update may hand a row to someone else. A date or a flag says what state a row is in and not
 * whose it is, so an update may change one, as a soft delete does.
 */
export function expectSameOwner(scope: Scope, updates: readonly FieldUpdate[], path: string): void {
  const { model } = scope
  const changed = changedFields(scope, updates).filter(
    ({ traits }) => traits.kind !== 'date' && traits.kind !== 'boolean',
  )
  if (changed.length === 0) return
  const values: Record<string, unknown> = {}
  for (const field of scope.fields) {
    const update = updates.find(({ name }) => name === field.storedName)
    if (update?.op === 'set') values[field.name] = decodedValue(model, field, update.value)
  }
  for (const part of scope.wheres.flatMap(partsOf)) {
    const field = changed.find(({ name }) => namesField(part, name))
    if (!field || passesFilter(model, part, values) === true) continue
    const problem = `This update could move the row out of the client's scope. Leave \`${field.name}\` out, or set it to a value that is inside the scope.`
    throw invalid(childPath(path, field.name), problem)
  }
}

function confineUpdate(scope: Scope, update: UpdateOperation, path: string): UpdateOperation {
  const { id, updates, upsert, conditions } = update
  if (upsert) expectNewRowInScope(scope, id, upsert, childPath(path, 'create'))
  expectSameOwner(scope, updates, upsert ? childPath(path, 'update') : path)
  const equalities = equalitiesOf(scope)
  return {
    ...update,
    scope,
    conditions: [...conditions, ...(equalities ?? [])],
    confinement: {
      readsFirst: !equalities,
      ownConditions: conditions.length,
      mayLeave: changedFields(scope, updates).length > 0,
    },
  }
}

function expectNewRowInScope(scope: Scope, id: string, source: StoredObject, path: string): void {
  const row = { _id: id, _source: source }
  if (isInScope(scope, row)) return
  const parts = scope.wheres.flatMap(partsOf)
  const partWith = (verdict: Verdict) =>
    parts.find((part) => isInScope({ ...scope, wheres: [part] }, row) === verdict)
  const failed = partWith(false)
  const [key = ''] = Object.keys(failed ?? partWith(undefined) ?? {})
  if (!failed) {
    const reason = `only the server can tell whether it meets the condition on \`${key}\`.`
    throw cannotKeepScope('This row', reason)
  }
  throw invalid(
    scope.model.fieldsByName.has(key) ? childPath(path, key) : path,
    `The row would be outside the client's scope, whose condition on \`${key}\` it does not meet.`,
  )
}

/** The whole scope as conditions that the update script can check, if it is no more than that. */
function equalitiesOf({ wheres, fields, values }: Scope): FieldEquality[] | undefined {
  const keys = wheres.flatMap((where) => Object.keys(where))
  const isPlain = (field: ResolvedField) =>
    field.origin === 'source' && !field.embedded && comparesExactly(field)
  if (keys.length !== Object.keys(values).length || !fields.every(isPlain)) return undefined
  return fields.map((field) => ({
    field,
    value: encodeField(field, values[field.name], field.name),
  }))
}

function changedFields({ fields }: Scope, updates: readonly FieldUpdate[]): ResolvedField[] {
  return fields.filter(({ storedName }) => updates.some(({ name }) => name === storedName))
}

/** The conditions of a `where` that must all hold, each with one key. */
function partsOf(where: Where): Where[] {
  return Object.entries(where).flatMap(([key, filter]) =>
    key === 'AND' ? filtersIn(filter).flatMap(partsOf) : [{ [key]: filter }],
  )
}

function namesField(where: Where, name: string): boolean {
  return Object.entries(where).some(([key, filter]) =>
    LOGIC_KEYS.includes(key)
      ? filtersIn(filter).some((one) => namesField(one, name))
      : key === name,
  )
}

function filtersIn(operand: unknown): Where[] {
  return [operand].flat().filter(isRecord)
}
