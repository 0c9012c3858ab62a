import {
  allFields,
  blocksNewRows,
  fitsFully,
  REQUIRED_ELSEWHERE,
  undeclaredIn,
  type FieldSet,
  type ModelDrift,
  type ResolvedField,
  type ResolvedModel,
} from '@es-schema/schema'

/** A field with which some calls throw `SCHEMA_DRIFT`. */
export interface Misfit {
  /** In the client's names. */
  readonly path: string
  /** Where the client and the index store it. */
  readonly storedPaths: readonly string[]
  /** Follows the field's name in a sentence. */
  readonly reason: string
}

/** All that keeps fitted fields from working as their schema promises. */
export function misfitsOf(set: FieldSet, key: ModelDrift['key']): Misfit[] {
  const fields = allFields(set)
  const isInsideMisfit = ({ path }: ResolvedField) =>
    fields.some((outer) => outer.drift?.reads === 'none' && path.startsWith(`${outer.path}.`))
  const drifted = fields.flatMap((field) => {
    const { path, storedPath, drift } = field
    if (!drift || fitsFully(field) || isInsideMisfit(field)) return []
    return { path, storedPaths: [drift.own.storedPath, storedPath], reason: drift.reason }
  })
  const unfillable = undeclaredIn(set)
    .filter(blocksNewRows)
    .map(({ path, storedPath }) => ({
      path,
      storedPaths: [storedPath],
      reason: REQUIRED_ELSEWHERE,
    }))
  return [...(key ? [{ ...key, storedPaths: ['_id', '_routing'] }] : []), ...drifted, ...unfillable]
}

/** A sentence that names the fields of a fitted model that no longer work. Undefined if all do. */
export function misfitWarning(model: ResolvedModel): string | undefined {
  const list = misfitsOf(model, model.drift?.key).map(({ path, reason }) => `\`${path}\` ${reason}`)
  if (list.length === 0) return undefined
  return `Some calls that use these fields throw SCHEMA_DRIFT: ${list.join('; ')}.`
}
