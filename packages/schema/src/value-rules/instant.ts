const ISO =
  /^([+-]\d{4,6}|\d{4})(?:-(\d\d?)(?:-(\d\d?)(?:[T ](\d\d?)(?::(\d\d?)(?::(\d\d?)(?:[.,](\d{1,9}))?)?)?\s?(?:Z|UTC|([+-])(\d\d)(?::?(\d\d))?)?)?)?)?$/i

const ZERO = '0'.charCodeAt(0)

/** A fast path: the form that the client writes, on a day that every month has. */
const CANONICAL =
  /^[1-9]\d{3}-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])T([01]\d|2[0-3]):[0-5]\d:[0-5]\d\.\d{3}Z$/

/** Milliseconds of an ISO 8601 date. No zone means UTC, and a day that does not exist is undefined. */
export function parseIso(text: string): number | undefined {
  if (CANONICAL.test(text)) return parseCanonical(text)
  const parts = ISO.exec(text)
  if (!parts) return undefined
  const part = (position: number, absent: number) =>
    parts[position] === undefined ? absent : Number(parts[position])
  const [month, day, hour, minute, second] = [
    part(2, 1),
    part(3, 1),
    part(4, 0),
    part(5, 0),
    part(6, 0),
  ]
  const year = part(1, 0)
  if (month < 1 || month > 12 || day < 1 || day > daysIn(year, month)) return undefined
  if (hour > 23 || minute > 59 || second > 59 || part(9, 0) > 18 || part(10, 0) > 59)
    return undefined
  const millisecond = Number((parts[7] ?? '').padEnd(3, '0').slice(0, 3))
  const offset = (parts[8] === '-' ? -1 : 1) * (part(9, 0) * 60 + part(10, 0))
  // Date.UTC reads the years 0 to 99 as 1900 to 1999; the calendar repeats every 400 years.
  const time = Date.UTC(
    year + (year < 100 ? 400 : 0),
    month - 1,
    day,
    hour,
    minute - offset,
    second,
    millisecond,
  )
  return Number.isNaN(time) ? undefined : time - (year < 100 ? 146_097 * 86_400_000 : 0)
}

/** Several times as fast as `Date.parse`. */
function parseCanonical(text: string): number {
  return Date.UTC(
    digitsAt(text, 0, 4),
    digitsAt(text, 5, 2) - 1,
    digitsAt(text, 8, 2),
    digitsAt(text, 11, 2),
    digitsAt(text, 14, 2),
    digitsAt(text, 17, 2),
    digitsAt(text, 20, 3),
  )
}

function digitsAt(text: string, start: number, length: number): number {
  let number = 0
  for (let at = start; at < start + length; at++) number = number * 10 + text.charCodeAt(at) - ZERO
  return number
}

function daysIn(year: number, month: number): number {
  if (month !== 2) return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28
}

/** The years 0000 to 9999: the server's strict formats take four digits. */
const [EARLIEST, LATEST] = [-62_167_219_200_000, 253_402_300_799_999]

/** Why a `DateTime` cannot hold this time, which was read from `text` if there is one. */
export function instantProblem(time: number, text?: string): string | undefined {
  if (text !== undefined && /[.,]\d{3}0*[1-9]/.test(text))
    return 'A DateTime holds milliseconds, and this value is more precise.'
  return time < EARLIEST || time > LATEST ? 'The year must be from 0000 to 9999.' : undefined
}
