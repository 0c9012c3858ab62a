import { codecOf, expectInstant, memoize } from '@es-schema/core'
import { parseIso, type ResolvedField } from '@es-schema/schema'
import { DateTime, IANAZone } from 'luxon'
import { TransferError } from '../../transfer-error.js'
import type { ImportOptions } from '../import-options.js'
import { BadValue, unexpectedValue } from './bad-value.js'
import type { Conventions } from './conventions.js'
import { dateParts, type DateParts } from './date-parts.js'

const ISO = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/
const UTC_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d{3})?Z$/
const POSTGRES_TIME = /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d(?:\.\d+)?[+-]\d\d$/
const BELOW_MILLISECONDS = /(:\d\d[.,]\d{3})(0*[1-9]\d*)/
const DAY = 86_400_000
/**
 * Spreadsheets store a date as days since `start`. They count a 29 February 1900 that never was, so
 * this holds only from day 61 on.
 */
const EXCEL = { start: Date.UTC(1899, 11, 30), firstTrueDay: 61 }

export function checkDateOptions({ timeZone }: ImportOptions): void {
  if (timeZone === undefined || IANAZone.isValidZone(timeZone)) return
  throw new TransferError(`"${timeZone}" is not a time zone.`, 'Give a name such as Europe/Paris.')
}

/**
 * Reads a date by the first of these that fits: --date-format, ISO 8601, the field's @format, a
 * plain number, or a date as people write it.
 */
export function readDate(value: unknown, field: ResolvedField, conventions: Conventions): Date {
  if (typeof value !== 'string' && typeof value !== 'number') throw unexpectedValue('a date', value)
  const { options } = conventions
  // A fast path for the form that an export and most programs write, which no option changes.
  const plain = options.dateFormat === undefined && isUtcTime(value) ? parseIso(value) : undefined
  if (plain !== undefined) return new Date(plain)
  const text = toMilliseconds(String(value), conventions)
  conventions.arrays.isPostgres ||= text[10] === ' ' && POSTGRES_TIME.test(text)
  const time =
    byFlag(text, field, options) ??
    asIso(text, options) ??
    byOwnFormat(text, field, options) ??
    (/^-?[\d]+(?:\.\d+)?$/.test(text)
      ? asNumber(text, options)
      : asHumanDate(text, field, conventions))
  if (time === undefined)
    throw unexpectedValue('a date', value, 'If it is one, give its pattern with --date-format.')
  return new Date(time)
}

function isUtcTime(value: string | number): value is string {
  return typeof value === 'string' && UTC_TIME.test(value)
}

/** Zeros take the place of the finer digits, so that a format which counts them still fits. */
function toMilliseconds(text: string, conventions: Conventions): string {
  if (!BELOW_MILLISECONDS.test(text)) return text
  conventions.cut.times++
  return text.replace(
    BELOW_MILLISECONDS,
    (_, kept: string, cut: string) => kept + '0'.repeat(cut.length),
  )
}

function byFlag(text: string, field: ResolvedField, options: ImportOptions): number | undefined {
  if (options.dateFormat === undefined) return undefined
  if (options.dateFormat !== 'excel')
    return byFormat(text, withDateFormatOption(options)(field), options)
  const days = /^\d+(?:[.,]\d+)?$/.test(text) ? Number(text.replace(',', '.')) : 0
  if (days < EXCEL.firstTrueDay) return undefined
  return inZone(EXCEL.start + Math.round(days * DAY), options)
}

const withDateFormatOption = memoize(({ dateFormat: format = '' }: ImportOptions) =>
  memoize((field: ResolvedField): ResolvedField => ({ ...field, mapping: { format } })),
)

function byOwnFormat(
  text: string,
  field: ResolvedField,
  options: ImportOptions,
): number | undefined {
  const isOverruled = options.dateOrder !== undefined && /^\d+\W\d+\W\d/.test(text)
  return field.mapping.format === undefined || isOverruled
    ? undefined
    : byFormat(text, field, options)
}

function byFormat(text: string, field: ResolvedField, options: ImportOptions): number | undefined {
  const date = codecOf(field).decode(text)
  if (!(date instanceof Date)) return undefined
  const isEpoch = /^-?[\d.]+$/.test(text) && JSON.stringify(field.mapping.format).includes('epoch')
  const hasZone =
    isEpoch || /\d:?\d\d(?:[.,]\d+)? ?(?:Z|UTC|GMT|(?<=[:T].*)[+-]\d\d(?::?\d\d)?)$/.test(text)
  return hasZone ? date.getTime() : inZone(date.getTime(), options)
}

function asIso(text: string, options: ImportOptions): number | undefined {
  const parts = ISO.exec(text)
  if (!parts && !/^\d{4}-\d\d$/.test(text)) return undefined
  const time = expectInstant(text, '')
  return parts?.[1] ? time : inZone(time, options)
}

function asNumber(text: string, options: ImportOptions): number | undefined {
  // 12 or 13 digits are milliseconds: as seconds they would be past the year 5000. Those that look
  // like `yyyyMMddHHmm` are excepted.
  if (/^-?\d{12,13}$/.test(text) && !/^(19|20)\d\d[01]\d[0-3]\d{5}$/.test(text)) return Number(text)
  const [, year, month = '01', day = '01'] =
    /^([12]\d{3})(?:(0\d|1[0-2])([0-3]\d))?$/.exec(text) ?? []
  if (year) return asIso(`${year}-${month}-${day}`, options)
  throw new BadValue(
    `As a date, ${text.slice(0, 40)} could count seconds, milliseconds or a spreadsheet's days. Use --date-format epoch_second, epoch_millis or excel.`,
  )
}

function asHumanDate(
  text: string,
  field: ResolvedField,
  conventions: Conventions,
): number | undefined {
  const parts = dateParts(text)
  const day = parts && dayOf(text, parts, field, conventions)
  if (!parts || day === undefined) return undefined
  const time = expectInstant(`${day}T${parts.time}${parts.offset ?? ''}`, '')
  return parts.offset ? time : inZone(time, conventions.options)
}

function dayOf(
  text: string,
  { numbers, month }: DateParts,
  field: ResolvedField,
  conventions: Conventions,
): string | undefined {
  const { dateOrder, firstYear } = conventions.options
  const [a = '', b = '', c = ''] = numbers
  const isYearFirst =
    a.length === 4 || (dateOrder === 'ymd' && numbers.every(({ length }) => length <= 2))
  const written = isYearFirst ? a : month ? b : c
  if (written.length % 2 === 1) return undefined
  if (written.length === 2 && firstYear === undefined)
    conventions.reportAmbiguous({ flag: '--first-year', field, text })
  const from = firstYear ?? 2000
  const year =
    written.length === 4 ? Number(written) : from + ((Number(written) + 100 - (from % 100)) % 100)
  if (month) return isoDay(year, month, isYearFirst ? b : a)
  if (isYearFirst) return isoDay(year, b, c)
  const readings = { dmy: isoDay(year, b, a), mdy: isoDay(year, a, b), ymd: undefined }
  return dateOrder
    ? readings[dateOrder]
    : conventions.choose({ flag: '--date-order', field, text }, readings)
}

function isoDay(year: number, month: string | number, day: string): string | undefined {
  return DateTime.utc(year, Number(month), Number(day)).toISODate() ?? undefined
}

/**
 * Takes `time` as a wall-clock time that was parsed as UTC, and returns the instant that it means
 * in --time-zone.
 */
function inZone(time: number, { timeZone }: ImportOptions): number {
  if (timeZone === undefined) return time
  const local = DateTime.fromMillis(time, { zone: 'utc' }).setZone(timeZone, {
    keepLocalTime: true,
  })
  const isSkipped = local.toMillis() + local.offset * 60_000 !== time
  if (!isSkipped && local.getPossibleOffsets().length === 1) return local.toMillis()
  throw new BadValue(
    `The clocks of ${timeZone} ${isSkipped ? 'skipped this time' : 'showed this time twice'}. Add its offset, such as +01:00.`,
  )
}
