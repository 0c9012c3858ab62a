import { encodeValue, expectInstant } from '@es-schema/core'
import { OPERATORS, type ResolvedField } from '@es-schema/schema'
import { compareToIndexed } from './compare-to-indexed.js'
import { and, clause, type Condition } from './condition.js'
import { orDefault } from './constant-default.js'
import { exactPath } from './exact-path.js'

type Bounds<Value> = Partial<Record<(typeof OPERATORS.range)[number], Value>>

/** Whether a value is within each kind of bound, given how it compares to that bound. */
export const PASSES_BOUND: Required<Bounds<(order: number) => boolean>> = {
  lt: (order) => order < 0,
  lte: (order) => order <= 0,
  gt: (order) => order > 0,
  gte: (order) => order >= 0,
}

/** All bounds of a filter as one clause, so that one and the same value must lie within them. */
export function inRange(
  field: ResolvedField,
  filter: Record<string, unknown>,
  path: string,
): Condition {
  function boundsOf<Value>(encode: (value: unknown, path: string) => Value): Bounds<Value>[] {
    const bounds: Bounds<Value> = {}
    for (const name of OPERATORS.range)
      if (filter[name] !== undefined) bounds[name] = encode(filter[name], `${path}.${name}`)
    // The server keeps only the last bound on each side.
    const { gt, gte, lt, lte } = bounds
    const isDoubled =
      (gt !== undefined && gte !== undefined) || (lt !== undefined && lte !== undefined)
    return isDoubled ? Object.entries(bounds).map(([name, bound]) => ({ [name]: bound })) : [bounds]
  }

  const passes = (value: unknown) =>
    OPERATORS.range.every(
      (name) =>
        filter[name] === undefined ||
        PASSES_BOUND[name](compareToIndexed(field, value, filter[name])),
    )
  if (field.traits.kind === 'date') {
    const ranges = boundsOf(expectInstant).map((bounds) => inDateRange(field, bounds))
    return orDefault(field, and(ranges), passes)
  }
  const ranges = boundsOf((value, operandPath) => encodeValue(field, value, operandPath))
  const clauses = ranges.map((bounds) => clause({ range: { [exactPath(field)]: bounds } }))
  return orDefault(field, and(clauses), passes)
}

/** The format is named, since the field's own may be unable to write these instants. */
export function inDateRange(field: ResolvedField, bounds: Bounds<number>): Condition {
  const hasNanos = field.exact?.mapping.type === 'date_nanos'
  const range: Record<string, string> = { format: 'strict_date_optional_time_nanos' }
  for (const [name, time] of Object.entries(bounds)) {
    // A row reads as the millisecond that it lies in, and so it must filter.
    const endOfMillisecond = hasNanos && (name === 'lte' || name === 'gt')
    range[name] = new Date(time).toISOString().replace('Z', endOfMillisecond ? '999999Z' : 'Z')
  }
  return clause({ range: { [exactPath(field)]: range } })
}
