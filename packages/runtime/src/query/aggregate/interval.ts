import {
  expected,
  expectInteger,
  expectMinorUnits,
  expectNumber,
  expectString,
  holdsOnlyDays,
  invalid,
  optional,
} from '@es-schema/core'
import { formatDecimal, scaleOf, type NumberKind, type ResolvedField } from '@es-schema/schema'
import { exactPath } from '../where/exact-path.js'
import { byWidth, type Bucketing } from './bucketing.js'

const CALENDAR_UNITS = ['second', 'minute', 'hour', 'day', 'week', 'month', 'quarter', 'year']
const DURATION = /^[1-9]\d{0,9}(ms|s|m|h|d)$/
const UNIT_MILLISECONDS: Record<string, number> = {
  s: 1000,
  m: 60_000,
  h: 3_600_000,
  d: 86_400_000,
}
const UTC_OFFSET = /^[+-](0\d|1[0-7]):[0-5]\d$/

/** The script that finds an interval's start adds two widths, and that must fit a long. */
const MAX_WIDTH = 2n ** 62n

const WIDTH_CHECKS: Record<
  NumberKind,
  (value: unknown, path: string, field: ResolvedField) => number | bigint
> = {
  whole: (value, path) => expectInteger(value, path, 1),
  floating: expectPositive,
  decimal: expectDecimalWidth,
}

export function parseInterval(
  field: ResolvedField,
  { interval, timeZone }: { readonly interval?: unknown; readonly timeZone?: unknown },
  path: string,
): Bucketing {
  if (!field.hasIntervals)
    throw invalid(
      `${path}.interval`,
      field.computable
        ? `${field.path} is mapped as a date, so it has no intervals of numbers.`
        : `Only numbers and dates have intervals, not ${field.path}.`,
    )
  const { number } = field.traits
  if (number === undefined) {
    const zone = optional(timeZone, `${path}.timeZone`, expectTimeZone)
    const settings = {
      field: exactPath(field),
      ...dateInterval(interval, `${path}.interval`),
      // The index holds a day as its midnight in UTC, which a zone in the west would move to the day before.
      time_zone: holdsOnlyDays(field.drift?.own ?? field) ? undefined : zone,
    }
    return { type: 'date_histogram', settings }
  }
  if (timeZone !== undefined) throw invalid(`${path}.timeZone`, 'Only a date has a time zone.')
  return byWidth(field, number, WIDTH_CHECKS[number](interval, `${path}.interval`, field))
}

export function expectDuration(value: unknown, path: string): string {
  if (typeof value === 'string' && DURATION.test(value)) return value
  throw expected(path, 'a whole number with the unit ms, s, m, h or d, such as "30d"', value)
}

/** Of a duration that `expectDuration` has checked. */
export function millisecondsOf(duration: string): number {
  return Number.parseInt(duration) * (UNIT_MILLISECONDS[duration.replace(/\d+/, '')] ?? 1)
}

export function expectPositive(value: unknown, path: string): number {
  const number = expectNumber(value, path)
  if (number <= 0) throw expected(path, 'a number above 0', value)
  return number
}

/** A distance between two values of a Decimal, in minor units. */
export function expectDecimalWidth(value: unknown, path: string, field: ResolvedField): bigint {
  const scale = scaleOf(field)
  const units = expectMinorUnits(value, path, scale)
  if (units > 0n && units <= MAX_WIDTH) return units
  throw expected(path, `a number above 0, up to ${formatDecimal(MAX_WIDTH, scale)}`, value)
}

function dateInterval(value: unknown, path: string): Record<string, string> {
  if (typeof value === 'string') {
    if (CALENDAR_UNITS.includes(value)) return { calendar_interval: value }
    if (DURATION.test(value)) return { fixed_interval: value }
  }
  throw expected(path, `${CALENDAR_UNITS.join(', ')}, or a length such as "15m" or "7d"`, value)
}

function expectTimeZone(value: unknown, path: string): string {
  const timeZone = expectString(value, path)
  if (UTC_OFFSET.test(timeZone)) return timeZone
  try {
    return new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone
  } catch {
    throw expected(path, 'a time zone such as "Europe/Paris" or "+02:00"', value)
  }
}
