import { formatDecimal, scaleOf, type ResolvedField } from '@es-schema/schema'
import { missingOption, missingValue } from '../missing-value.js'
import { exactPath } from '../where/exact-path.js'
import { numbered, type Aggregation, type AggregationResponse } from './aggregation.js'

// The server adds in doubles, which is exact only while every partial sum stays below 2^53. Past
// that, each value is cut into four slices of 16 bits, the server sums each slice, and the client
// joins the four sums. Those are exact for up to 2^37 values.

const SHIFTS = [0, 16, 32, 48]
const SUM_OF_SLICES = `long sum = 0;
def values = doc.containsKey(params.field) ? doc[params.field] : [];
for (def each : values.isEmpty() ? params.missing : values) {
  long value = ((Number) each).longValue();
  long shifted = value >> (int) params.shift;
  sum += params.shift == 48 ? shifted : shifted & 65535L;
}
return sum;`

/** An average has up to this many places more than its field. */
export const EXTRA_AVERAGE_PLACES = 4

/** What a Decimal's `_sum` and `_avg` are read from. With `exact`, it is the slower sum of slices. */
export function compileTotal(field: ResolvedField, exact: boolean): Aggregation {
  const path = exactPath(field)
  if (!exact) return { stats: { field: path, ...missingOption(field) } }
  const missing = [missingValue(field)?.indexed ?? []].flat()
  const slices = SHIFTS.map((shift) => ({
    sum: { script: { source: SUM_OF_SLICES, params: { field: path, shift, missing } } },
  }))
  return {
    filter: { match_all: {} },
    aggs: numbered([{ value_count: { field: path, ...missingOption(field) } }, ...slices]),
  }
}

/** Whether some partial sum of a `stats` aggregation may have been too large for a double. */
export function mayBeRounded({ count = 0, min, max }: AggregationResponse): boolean {
  const largest = Math.max(Math.abs(Number(min ?? 0)), Math.abs(Number(max ?? 0)))
  return count * largest > Number.MAX_SAFE_INTEGER
}

export function readSum(field: ResolvedField, response: AggregationResponse): string | null {
  const { count, sum } = totalOf(response)
  return count === 0n ? null : formatDecimal(sum, scaleOf(field))
}

/** Rounded half away from zero, and without zeros at the end of its extra places. */
export function readAverage(field: ResolvedField, response: AggregationResponse): string | null {
  const { count, sum } = totalOf(response)
  if (count === 0n) return null
  const doubled = 2n * sum * 10n ** BigInt(EXTRA_AVERAGE_PLACES)
  let units = (doubled + (sum < 0n ? -count : count)) / (2n * count)
  let extra = EXTRA_AVERAGE_PLACES
  for (; extra > 0 && units % 10n === 0n; extra--) units /= 10n
  return formatDecimal(units, scaleOf(field) + extra)
}

/** Reads either form of `compileTotal`. The sum is in minor units. */
function totalOf(response: AggregationResponse): { count: bigint; sum: bigint } {
  if (!response.a0) return { count: BigInt(response.count ?? 0), sum: BigInt(response.sum ?? 0) }
  const slices = SHIFTS.map(
    (shift, position) => BigInt(response[`a${position + 1}`]?.value ?? 0) << BigInt(shift),
  )
  return { count: BigInt(response.a0.value ?? 0), sum: slices.reduce((a, b) => a + b) }
}
