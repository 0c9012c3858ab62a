import type { FieldSet, ResolvedField, ResolvedModel, UndeclaredField } from './resolved-model.js'

/** Whether every call that works with the schema's field still works. */
export function fitsFully({ drift }: ResolvedField): boolean {
  if (!drift) return true
  return [drift.reads, drift.writes, drift.queries, drift.writeFilters].every(
    (one) => one === 'all',
  )
}

/** The model as the schema has it, whether or not it has been fitted to an index. */
export function ownModel(model: ResolvedModel): ResolvedModel {
  return model.drift?.own ?? model
}

export function ownField(field: ResolvedField): ResolvedField {
  return field.drift?.own ?? field
}

/** Whether a row that lacks the field cannot be read, and no default could fill it. */
export function needsValue({ arity, origin, declared, embedded, traits }: ResolvedField): boolean {
  if (arity !== 'required' || origin !== 'source' || declared.default || declared.updatedAt)
    return false
  return embedded ? embedded.fields.some(needsValue) : traits.kind !== 'json'
}

/** Whether another program relies on the field's values, and this schema is not about to drop it. */
export function isNeededElsewhere({ isInUse, isLeftOut }: UndeclaredField): boolean {
  return isInUse && !isLeftOut
}

/** Whether a client refuses to make a row without this field of the index. */
export function blocksNewRows(field: UndeclaredField): boolean {
  return isNeededElsewhere(field) && needsValue(field)
}

export const REQUIRED_ELSEWHERE = "is required in the index, but is not in this client's schema"

/** The index's fields that the client does not know, at every depth. */
export function undeclaredIn(set: FieldSet | undefined): UndeclaredField[] {
  const inner = set?.fields.flatMap(({ embedded }) => undeclaredIn(embedded)) ?? []
  return [...(set?.undeclared ?? []), ...inner]
}
