import { encodeValue, expectInstant } from '@es-schema/core'
import { OPERATORS, type ResolvedField } from '@es-schema/schema'
import { and, clause, type Condition } from './condition.js'
import { exactPath } from './exact-path.js'

type Bounds<Value> = Partial<Record<(typeof OPERATORS.range)[number], Value>>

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

  if (field.traits.kind === 'date')
    return and(boundsOf(expectInstant).map((bounds) => inDateRange(field, bounds)))
  const ranges = boundsOf((value, operandPath) => encodeValue(field, value, operandPath))
  return and(ranges.map((bounds) => clause({ range: { [exactPath(field)]: bounds } })))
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
