import type { StoredRow } from '@es-schema/core'
import type { ResolvedModel } from '@es-schema/schema'
import { storesValue } from '../stored-row.js'
import type { FieldUpdate } from './update-script.js'

/** Whether making the changes twice gives the same row as making them once. */
export function areRepeatable(changes: readonly FieldUpdate[]): boolean {
  return changes.every((change) =>
    change.op === 'merge' ? areRepeatable(change.value) : ['set', 'remove'].includes(change.op),
  )
}

/** Whether the changes only set values, and the row has them all. */
export function areApplied(
  model: ResolvedModel,
  changes: readonly FieldUpdate[],
  row: StoredRow,
): boolean {
  return changes.every((change) => {
    const field = model.fields.find(({ storedName }) => storedName === change.name)
    return change.op === 'set' && field && storesValue(model, row, field, change.value)
  })
}
