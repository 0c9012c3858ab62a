import { isDate } from 'node:util/types'
import {
  DEFAULT_DATE_FORMAT,
  instantProblem,
  parseIso,
  type ResolvedField,
} from '@es-schema/schema'
import { expected, invalid } from '../arguments/invalid.js'
import { dateFormats, dateSyntaxes } from './date-format.js'
import { formatIso } from './iso-date.js'
import { decodeNumber } from './number-codecs.js'
import { throwIfProblem, type CodecFactory, type Stored } from './value-codec.js'

/** The letters of a Java pattern that stand for a time of day or a zone. */
const TIME_LETTERS = /[aBhHkKmsSAnNVvzOXxZ]/

/** Milliseconds since 1970 of a `Date` or an ISO string. */
export function expectInstant(value: unknown, path: string): number {
  const time =
    value instanceof Date || isDate(value)
      ? value.getTime()
      : typeof value === 'string'
        ? parseIso(value)
        : undefined
  if (time === undefined || Number.isNaN(time))
    throw expected(path, 'a Date or an ISO 8601 string', value)
  throwIfProblem(instantProblem(time, typeof value === 'string' ? value : undefined), path)
  return time
}

/** The current time, as precisely as the field's format can hold it. */
export function nowFor(field: ResolvedField, now: number): Date {
  if (field.mapping.format === undefined) return new Date(now)
  const [format] = dateFormats(formatOf(field))
  return new Date(format?.parse(String(format.format(now))) ?? now)
}

/** Whether every format of the field writes a day, a month or a year, with no time and no zone. */
export function holdsOnlyDays(field: ResolvedField): boolean {
  return dateSyntaxes(formatOf(field)).every(
    (syntax) =>
      syntax.kind === 'pattern' && !TIME_LETTERS.test(syntax.pattern.replace(/'[^']*'/g, '')),
  )
}

export const dateCodec: CodecFactory = (field) => {
  const formats = dateFormats(formatOf(field))

  /** Like the server, takes the first format that fits. */
  function parse(text: string): number | undefined {
    for (const format of formats) {
      const time = format.parse(text)
      if (time !== undefined) return time
    }
    return undefined
  }

  function decode(stored: Stored): Date | undefined {
    const date = new Date((typeof stored === 'object' ? undefined : parse(String(stored))) ?? NaN)
    return Number.isNaN(date.getTime()) ? undefined : date
  }

  return {
    encode(value, path) {
      const time = expectInstant(value, path)
      if (field.mapping.format === undefined) return formatIso(time)
      const stored = formats
        .map((format) => format.format(time))
        .find((text) => parse(String(text)) === time)
      if (stored !== undefined) return stored
      throw invalid(
        path,
        `The format "${formatOf(field)}" cannot hold ${new Date(time).toISOString()} exactly. Pass a value that it can hold, in UTC, or change the field's @format.`,
      )
    },
    decode,
    decodeIndexed(indexed) {
      const time = decodeNumber(indexed)
      return time === undefined ? decode(indexed) : new Date(Math.floor(time))
    },
  }
}

function formatOf({ mapping }: ResolvedField): string {
  return typeof mapping.format === 'string' ? mapping.format : DEFAULT_DATE_FORMAT
}
