import type { ResolvedField } from '@es-schema/schema'
import type { ErrorMeta } from './error-meta.js'
import { EsError, isEsError } from './es-error.js'

const NO_PLAN = { hasChanges: true, models: [] }

const DRIFT_FIX =
  "Deploy a client generated from the index's schema, or, if this client's schema is the right one, run `es-schema push`."

/**
 * A call that cannot be made as the client's schema promises, since the index has another
 * definition. `problem` follows the field's name in a sentence.
 */
export function driftError(path: string, problem: string): EsError<'SCHEMA_DRIFT'> {
  return callDriftError(`The field \`${path}\` ${problem}. ${DRIFT_FIX}`, { field: path })
}

/** `SCHEMA_DRIFT` from a call, which unlike that from a connect has no plan to show. */
export function callDriftError(
  message: string,
  meta: Omit<ErrorMeta<'SCHEMA_DRIFT'>, 'plan'> = {},
): EsError<'SCHEMA_DRIFT'> {
  return new EsError('SCHEMA_DRIFT', message, { ...meta, plan: NO_PLAN })
}

export function isCallDrift(error: unknown): error is EsError<'SCHEMA_DRIFT'> {
  return isEsError(error, 'SCHEMA_DRIFT') && error.meta.plan === NO_PLAN
}

/** As `driftError`, with the reason that the field carries. `consequence` follows "so". */
export function fieldDriftError(
  { path, drift }: ResolvedField,
  consequence: string,
): EsError<'SCHEMA_DRIFT'> {
  return driftError(path, `${drift?.reason ?? 'differs in the index'}, so ${consequence}`)
}

/** For a field that a query names. What only some queries can do, its capabilities decide. */
export function expectQueryable(field: ResolvedField): void {
  if (field.drift?.queries === 'none')
    throw fieldDriftError(field, 'this client cannot filter, order, search or group by it')
}
