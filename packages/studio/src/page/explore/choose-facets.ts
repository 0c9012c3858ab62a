import {
  allFields,
  formatDecimal,
  isRecord,
  own,
  parseMinorUnits,
  scaleOf,
  type ResolvedField,
  type ResolvedModel,
} from '@es-schema/schema'
import { callApi } from '../data/call-api.js'

/** Each facet is one more aggregation in every search. */
const MAX_FACETS = 12
const BARS = 24
const DAY = 86_400_000
const DATE_UNITS = {
  second: 1000,
  minute: 60_000,
  hour: 3_600_000,
  day: DAY,
  week: 7 * DAY,
  month: 30 * DAY,
  quarter: 91 * DAY,
  year: 365 * DAY,
}

/** A field to show as bars. With an interval it is a histogram. */
export interface FacetChoice {
  readonly field: ResolvedField
  readonly interval?: number | string
}

/**
 * Aggregates the rows to find which fields make useful facets, and how wide a histogram's bars
 * should be.
 */
export async function chooseFacets(
  model: ResolvedModel,
  signal: AbortSignal,
): Promise<FacetChoice[]> {
  const isOnlyId = (field: ResolvedField) =>
    model.idFields.length === 1 && model.idFields[0] === field
  const fields = allFields(model)
    .filter((field) => field.groupable && field.origin === 'source' && !isOnlyId(field))
    .slice(0, 3 * MAX_FACETS)
  const ranged = fields.filter((field) => field.computable)
  const categorical = fields.filter((field) => !field.computable)
  const all = (some: readonly ResolvedField[]) =>
    some.length > 0 ? Object.fromEntries(some.map(({ path }) => [path, true])) : undefined
  const args = {
    _count: true,
    _approxDistinct: all(categorical),
    _min: all(ranged),
    _max: all(ranged),
  }
  const response = await callApi('aggregate', { model: model.name, args }, signal)
  const metric = (name: string, { path }: ResolvedField) => {
    const metrics = response[name]
    return Number((isRecord(metrics) ? own(metrics, path) : undefined) ?? NaN)
  }

  // A field where nearly every row has its own value, such as a title, makes a useless facet.
  const terms = categorical
    .map((field) => ({ field, distinct: metric('_approxDistinct', field) }))
    .filter(({ distinct }) => distinct > 0 && distinct <= Math.max(20, Number(response._count) / 4))
    .sort((a, b) => a.distinct - b.distinct)
    .map(({ field }) => ({ field }))
  const histograms = ranged
    .map((field) => ({ field, span: metric('_max', field) - metric('_min', field) }))
    .filter(({ span }) => span > 0 && span < Number.MAX_SAFE_INTEGER)
    .map(({ field, span }) => ({ field, interval: intervalFor(field, span) }))
  // Alternate the two kinds, so that the limit leaves some of each.
  const pairs = Array.from({ length: MAX_FACETS }, (_, position) => [
    terms[position],
    histograms[position],
  ])
  return pairs
    .flat()
    .filter((choice) => choice !== undefined)
    .slice(0, MAX_FACETS)
}

/** Where the bar that starts at `start` ends. */
export function endOfBar(start: unknown, interval: number | string): unknown {
  if (typeof start === 'bigint') return start + BigInt(interval)
  if (typeof start === 'string') return addDecimals(start, String(interval))
  if (!(start instanceof Date)) return Number((Number(start) + Number(interval)).toPrecision(15))
  const months = own({ month: 1, quarter: 3, year: 12 }, String(interval))
  if (months === undefined)
    return new Date(start.getTime() + (own(DATE_UNITS, String(interval)) ?? 0))
  return new Date(new Date(start).setUTCMonth(start.getUTCMonth() + months))
}

function addDecimals(one: string, other: string): string {
  const scale = one.split('.')[1]?.length ?? 0
  const unitsOf = (text: string) => parseMinorUnits(text, scale) ?? 0n
  return formatDecimal(unitsOf(one) + unitsOf(other), scale)
}

function intervalFor(field: ResolvedField, span: number): number | string {
  const { traits } = field
  if (traits.kind === 'date')
    return Object.entries(DATE_UNITS).find(([, unit]) => span / unit <= 3 * BARS)?.[0] ?? 'year'
  const power = Math.floor(Math.log10(span / BARS))
  const width =
    [1, 2, 5, 10].map((step) => Number(`${step}e${power}`)).find((step) => step >= span / BARS) ??
    span
  return traits.number === 'floating' ? width : Math.max(Number(`1e-${scaleOf(field)}`), width)
}
