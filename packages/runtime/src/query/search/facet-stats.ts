import { expectKeys, invalid } from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import type { Metric } from '../aggregate/metric.js'
import type { Condition } from '../where/condition.js'
import { inRange } from '../where/range.js'
import { rowValue } from './facet-buckets.js'

/** The lowest and the highest value. */
export function statsMetrics(field: ResolvedField, path: string): Metric[] {
  if (!field.computable || !field.hasMinMax)
    throw invalid(path, `Only numbers and dates have a minimum and maximum, not ${field.path}.`)
  return [
    { kind: '_min', field },
    { kind: '_max', field },
  ]
}

/** The ends of a slider, which are both included. Undefined if neither is set. */
export function selectedBounds(
  field: ResolvedField,
  input: unknown,
  path: string,
): Condition | undefined {
  if (input === undefined) return undefined
  const ends = expectKeys(input, path, ['min', 'max'], 'end of a selection')
  // Null is what `facetStats` has where there are no values, so it can be passed back.
  const [gte, lte] = [ends.min ?? undefined, ends.max ?? undefined]
  if (gte === undefined && lte === undefined) return undefined
  if (gte !== undefined) rowValue(field, gte, `${path}.min`)
  if (lte !== undefined) rowValue(field, lte, `${path}.max`)
  return inRange(field, { gte, lte }, path)
}
