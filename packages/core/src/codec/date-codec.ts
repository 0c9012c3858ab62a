import { isDate } from 'node:util/types'
import type { ResolvedField } from '@es-schema/schema'
import { expected, invalid } from '../arguments/invalid.js'
import { dateFormats, DEFAULT_DATE_FORMAT } from './date-format.js'
import { formatIso, parseIso } from './iso-date.js'
import type { CodecFactory } from './value-codec.js'

/** The years 0000 to 9999: the server's strict formats take four digits. */
const [EARLIEST, LATEST] = [-62_167_219_200_000, 253_402_300_799_999]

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
  if (typeof value === 'string' && /[.,]\d{3}0*[1-9]/.test(value)) {
    throw invalid(path, 'A DateTime holds milliseconds, and this value is more precise.')
  }
  if (time < EARLIEST || time > LATEST) throw invalid(path, 'The year must be from 0000 to 9999.')
  return time
}

/** The present, as precisely as the field's format can hold it. */
export function nowFor(field: ResolvedField, now: number): Date {
  if (field.mapping.format === undefined) return new Date(now)
  const [format] = dateFormats(formatOf(field))
  return new Date(format?.parse(String(format.format(now))) ?? now)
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
    decode(stored) {
      const date = new Date((typeof stored === 'object' ? undefined : parse(String(stored))) ?? NaN)
      return Number.isNaN(date.getTime()) ? undefined : date
    },
  }
}

function formatOf({ mapping }: ResolvedField): string {
  return typeof mapping.format === 'string' ? mapping.format : DEFAULT_DATE_FORMAT
}
