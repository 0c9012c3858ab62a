import { constantDefault, encodeField, nowFor } from '@es-schema/core'
import { canonicalJson, type FieldDefault, type ResolvedField } from '@es-schema/schema'
import { shapeOf, type FieldShape } from '../state/definition.js'
import { conversionTo } from './conversion.js'
import type { FillRule } from './value-rule.js'

/** What the rows that lack a field get, if this change gives them anything. */
export function fillOf(
  before: FieldShape | undefined,
  field: ResolvedField,
  now: number,
): FillRule | undefined {
  const after = shapeOf(field)
  const becomesRequired = after.arity === 'required' && before?.arity !== 'required'
  if (before && !becomesRequired && canonicalJson(before.default) === canonicalJson(after.default))
    return undefined

  // Rows without a value have been reading as the old default, and must go on doing so.
  const isSameType =
    before?.type === after.type && (before.arity === 'list') === (after.arity === 'list')
  const former =
    isSameType && before.default?.kind === 'constant' && constant(field, before.default)
  if (former) return former

  const { default: fieldDefault } = after
  if (!fieldDefault) return undefined
  if (fieldDefault.kind === 'constant') return constant(field, fieldDefault)
  // Generated defaults such as `uuid()` do not apply on read. An optional field that existed has
  // been reading as null, so it stays null.
  if (before && !becomesRequired) return undefined
  if (fieldDefault.kind !== 'now') return { make: fieldDefault.kind }
  return { make: 'constant', value: encodeField(field, nowFor(field, now), field.path) }
}

/** Other writers often keep the id in `_id` only. */
export function idFill(field: ResolvedField): FillRule {
  return { make: 'id', as: conversionTo(field, false) }
}

function constant(field: ResolvedField, fieldDefault: FieldDefault): FillRule | undefined {
  const value = constantDefault({
    ...field,
    declared: { ...field.declared, default: fieldDefault },
  })
  if (value === null || (field.arity === 'list' && Array.isArray(value) && value.length === 0))
    return undefined
  try {
    return { make: 'constant', value: encodeField(field, value, field.path) }
  } catch (error) {
    // An earlier default need not be valid any more, as when it left the enum.
    if (fieldDefault === field.declared.default) throw error
    return undefined
  }
}
