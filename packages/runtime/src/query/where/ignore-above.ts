import { invalid } from '@es-schema/core'
import { ignoreAboveOf, type ResolvedField } from '@es-schema/schema'
import type { FilterState, StrictUse } from './filter-state.js'

const FIX = 'Use `match` where the field has it, or remove `ignore_above` from its mapping.'

const IF_MEANT: Record<StrictUse, string> = {
  write: 'Use a `raw` query if that is meant.',
  scope: 'Remove `ignore_above` from its mapping, or confine the client by another field.',
}

/** The server stores a value over `ignore_above` but does not index it, so equality cannot find it. */
export function refuseIgnoredValue(field: ResolvedField, value: unknown, path: string): void {
  const limit = ignoreAboveOf(field)
  if (typeof value !== 'string' || value.length <= limit) return
  throw invalid(
    path,
    `The value has ${value.length} characters, but \`${field.path}\` has ignore_above: ${limit}, so no exact filter finds it. ${FIX}`,
  )
}

/** A pattern or a range misses the longer values. Negated, it takes them in, which a write or a scope must not. */
export function notePartialIndex(state: FilterState, field: ResolvedField, path: string): void {
  const limit = ignoreAboveOf(field)
  if (limit === Infinity) return
  const cause = `\`${field.path}\` has ignore_above: ${limit}, so patterns and ranges miss values longer than ${limit} characters.`
  if (state.strict && state.negated)
    throw invalid(
      path,
      `${cause} Negated, this one would let the ${state.strict} reach those rows. ${FIX}`,
    )
  state.context.warn(`${cause} ${FIX}`)
}

/** OpenSearch, and any server inside a nested list, keeps no trace of an ignored value. */
export function noteIgnoredAsNull(state: FilterState, field: ResolvedField, path: string): void {
  if (field.mapping.ignore_above === undefined) return
  const cause = `\`${field.path}\` has ignore_above: ${ignoreAboveOf(field)}, so on OpenSearch and in nested lists a longer value filters as no value.`
  if (state.strict && !state.negated)
    throw invalid(
      path,
      `${cause} The ${state.strict} could reach those rows. ${IF_MEANT[state.strict]}`,
    )
  state.context.warn(cause)
}
