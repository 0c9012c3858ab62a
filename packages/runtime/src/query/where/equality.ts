import { encodeValue, expectInstant } from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import { compareToIndexed } from './compare-to-indexed.js'
import { clause, oneOf, or, type Condition } from './condition.js'
import { orDefault } from './constant-default.js'
import { exactPath } from './exact-path.js'
import { refuseIgnoredValue } from './ignore-above.js'
import { matchesPattern } from './pattern.js'
import { inDateRange } from './range.js'

/** The server makes a clause of each date, even in a `terms` query, and limits their number. */
const MAX_DATE_CLAUSES = 100
const IS_LISTED = `for (def date : doc[params.field]) {
  if (params.times.containsKey(String.valueOf(date.toInstant().toEpochMilli()))) return true;
}
return false;`

/** The field equals one of the values; for a list, some element does. */
export function equalsAny(
  field: ResolvedField,
  values: readonly unknown[],
  pathOf: (position: number) => string,
  insensitive: boolean,
): Condition {
  if (field.traits.kind === 'date') {
    const times = Array.from(values, (value, position) => expectInstant(value, pathOf(position)))
    const isListed = (date: unknown) => times.includes(Number(date))
    return orDefault(field, isAnyInstant(field, times), isListed)
  }
  const stored = Array.from(values, (value, position) => {
    refuseIgnoredValue(field, value, pathOf(position))
    return encodeValue(field, value, pathOf(position))
  })
  if (insensitive)
    return or(
      values.map((value, position) =>
        matchesPattern(field, 'equals', value, pathOf(position), true),
      ),
    )
  // No row has an empty id, and the server fails on a query for one.
  if (field.origin === 'id')
    return oneOf(
      exactPath(field),
      stored.filter((id) => id !== ''),
    )
  return orDefault(field, oneOf(exactPath(field), stored), (fallback) =>
    values.some((value) => compareToIndexed(field, fallback, value) === 0),
  )
}

function isAnyInstant(field: ResolvedField, times: readonly number[]): Condition {
  if (times.length <= MAX_DATE_CLAUSES)
    return or(times.map((time) => inDateRange(field, { gte: time, lte: time })))
  const params = {
    field: exactPath(field),
    times: Object.fromEntries(times.map((time) => [time, true])),
  }
  const exists = { exists: { field: params.field } }
  return clause({
    bool: { filter: [exists, { script: { script: { source: IS_LISTED, params } } }] },
  })
}
