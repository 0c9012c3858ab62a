import { constantDefault, encodeField, nowFor } from '@es-schema/core'
import type { FieldDefault, ResolvedField } from '@es-schema/schema'
import { canonical, shapeOf, type FieldShape } from '../state/definition.js'
import { conversionTo } from './conversion.js'
import type { Fill } from './value-rule.js'

/** What the rows that lack a field get, if this change gives them anything. */
export function fillOf(
  before: FieldShape | undefined,
  field: ResolvedField,
  now: number,
): Fill | undefined {
  const after = shapeOf(field)
  const becomesRequired = after.arity === 'required' && before?.arity !== 'required'
  if (before && !becomesRequired && canonical(before.default) === canonical(after.default))
    return undefined

  // Rows without a value have been reading as the old default, and must go on doing so.
  const isSameType =
    before?.type === after.type && (before.arity === 'list') === (after.arity === 'list')
  const former =
    isSameType && before.default?.kind === 'constant' && constant(field, before.default)
  if (former) return former

  const { default: input } = after
  if (!input) return undefined
  if (input.kind === 'constant') return constant(field, input)
  // Unlike a constant, these do not apply on read, so an optional field that was there stays null.
  if (before && !becomesRequired) return undefined
  if (input.kind !== 'now') return { make: input.kind }
  return { make: 'constant', value: encodeField(field, nowFor(field, now), field.path) }
}

/** Other writers often keep the id in `_id` only. */
export function idFill(field: ResolvedField): Fill {
  return { make: 'id', as: conversionTo(field, false) }
}

function constant(field: ResolvedField, input: FieldDefault): Fill | undefined {
  const value = constantDefault({ ...field, declared: { ...field.declared, default: input } })
  if (value === null || (field.arity === 'list' && Array.isArray(value) && value.length === 0))
    return undefined
  try {
    return { make: 'constant', value: encodeField(field, value, field.path) }
  } catch (error) {
    // An earlier default need not be valid any more, as when it left the enum.
    if (input === field.declared.default) throw error
    return undefined
  }
}
