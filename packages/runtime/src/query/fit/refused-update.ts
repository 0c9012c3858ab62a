import { fieldDriftError, isEsError, type EsError } from '@es-schema/core'
import type { FieldSet, ResolvedField } from '@es-schema/schema'
import type { FieldUpdate } from '../update/update-script.js'

/** The script's refusal of a result is drift where the index has a narrower number than the schema. */
export function refusedUpdate(
  set: FieldSet,
  updates: readonly FieldUpdate[],
  id: string,
  error: EsError,
): EsError {
  if (!isEsError(error, 'VALIDATION')) return error
  const field = computedField(set, updates, error.meta.path)
  const drift = field?.drift
  const isNarrower = drift?.writes === 'some' && drift.own.mapping.type !== field?.mapping.type
  return field && isNarrower
    ? fieldDriftError(field, `the index cannot hold the result for row "${id}"`)
    : error
}

/** The field of the arithmetic that has this path in the call's arguments. */
function computedField(
  set: FieldSet,
  updates: readonly FieldUpdate[],
  path: string,
): ResolvedField | undefined {
  const update = updates.find((one) => 'path' in one && `${path}.`.startsWith(`${one.path}.`))
  const field = set.fields.find(
    ({ storedName, drift }) => drift?.stored && storedName === update?.name,
  )
  if (update?.op !== 'merge') return field
  return field?.embedded && computedField(field.embedded, update.value, path)
}
