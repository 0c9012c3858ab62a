import {
  expected,
  expectInteger,
  expectNumber,
  expectString,
  invalid,
  optional,
} from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import { NUMERIC } from '../field-at-path.js'
import { exactPath } from '../where/exact-path.js'
import { byWidth, type Bucketing } from './bucketing.js'

const CALENDAR_UNITS = ['second', 'minute', 'hour', 'day', 'week', 'month', 'quarter', 'year']
const DURATION = /^[1-9]\d{0,9}(ms|s|m|h|d)$/
const UTC_OFFSET = /^[+-](0\d|1[0-7]):[0-5]\d$/

export function parseInterval(
  field: ResolvedField,
  { interval, timeZone }: { readonly interval?: unknown; readonly timeZone?: unknown },
  path: string,
): Bucketing {
  if (field.type.name === 'DateTime') {
    const settings = {
      field: exactPath(field),
      ...dateInterval(interval, `${path}.interval`),
      time_zone: optional(timeZone, `${path}.timeZone`, expectTimeZone),
    }
    return { type: 'date_histogram', settings }
  }
  if (!NUMERIC.has(field))
    throw invalid(`${path}.interval`, `Only numbers and dates have intervals, not ${field.path}.`)
  if (timeZone !== undefined) throw invalid(`${path}.timeZone`, 'Only a date has a time zone.')
  return numberInterval(field, interval, `${path}.interval`)
}

export function expectDuration(value: unknown, path: string): string {
  if (typeof value === 'string' && DURATION.test(value)) return value
  throw expected(path, 'a whole number with the unit ms, s, m, h or d, such as "30d"', value)
}

export function expectPositive(value: unknown, path: string): number {
  const number = expectNumber(value, path)
  if (number <= 0) throw expected(path, 'a number above 0', value)
  return number
}

function dateInterval(value: unknown, path: string): Record<string, string> {
  if (typeof value === 'string') {
    if (CALENDAR_UNITS.includes(value)) return { calendar_interval: value }
    if (DURATION.test(value)) return { fixed_interval: value }
  }
  throw expected(path, `${CALENDAR_UNITS.join(', ')}, or a length such as "15m" or "7d"`, value)
}

function numberInterval(field: ResolvedField, value: unknown, path: string): Bucketing {
  const width =
    field.type.name === 'Float' ? expectPositive(value, path) : expectInteger(value, path, 1)
  return byWidth(field, width)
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
