import type { StoredRow } from '@es-schema/core'
import type { ResolvedModel } from '@es-schema/schema'
import { storesValue } from '../stored-row.js'
import type { FieldUpdate } from './update-script.js'

/** Whether making the updates twice gives the same row as making them once. */
export function areIdempotent(updates: readonly FieldUpdate[]): boolean {
  return updates.every((update) =>
    update.op === 'merge' ? areIdempotent(update.value) : ['set', 'remove'].includes(update.op),
  )
}

/** Whether the updates only set values, and the row has them all. */
export function areApplied(
  model: ResolvedModel,
  updates: readonly FieldUpdate[],
  row: StoredRow,
): boolean {
  return updates.every((update) => {
    const field = model.fields.find(({ storedName }) => storedName === update.name)
    return update.op === 'set' && field && storesValue(model, row, field, update.value)
  })
}
