const ISO =
  /^([+-]\d{4,6}|\d{4})(?:-(\d\d?)(?:-(\d\d?)(?:[T ](\d\d?)(?::(\d\d?)(?::(\d\d?)(?:[.,](\d{1,9}))?)?)?\s?(?:Z|UTC|([+-])(\d\d)(?::?(\d\d))?)?)?)?)?$/i

/**
 * A fast path: the form that we write, on a day that every month has. `Date.parse` can be trusted
 * with these, whereas it would read 30 February as a day in March.
 */
const CANONICAL =
  /^[1-9]\d{3}-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])T([01]\d|2[0-3]):[0-5]\d:[0-5]\d\.\d{3}Z$/

/** Milliseconds of an ISO 8601 date. No zone means UTC, and a day that does not exist is undefined. */
export function parseIso(text: string): number | undefined {
  if (CANONICAL.test(text)) return Date.parse(text)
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

function daysIn(year: number, month: number): number {
  if (month !== 2) return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28
}

const DAY = 86_400_000
const [HYPHEN, POINT, ZERO, COLON, T, Z] = [45, 46, 48, 58, 84, 90]

/** The character of the digit that counts `unit`s in a number. */
function digit(number: number, unit: number, base = 10): number {
  return ZERO + (((number / unit) | 0) % base)
}

/**
 * As `toISOString` for the years 0000 to 9999. It is a fast path for bulk loads, and builds the
 * string in one piece, since one joined from parts would be copied again when it is sent.
 */
export function formatIso(time: number): string {
  const days = Math.floor(time / DAY)
  const { year, month, day } = calendarDay(days)
  const clock = time - days * DAY
  const hour = (clock / 3_600_000) | 0
  // prettier-ignore
  return String.fromCharCode(
    digit(year, 1000), digit(year, 100), digit(year, 10), digit(year, 1), HYPHEN,
    digit(month, 10), digit(month, 1), HYPHEN, digit(day, 10), digit(day, 1), T,
    digit(hour, 10), digit(hour, 1), COLON, digit(clock, 600_000, 6), digit(clock, 60_000), COLON,
    digit(clock, 10_000, 6), digit(clock, 1000), POINT, digit(clock, 100), digit(clock, 10), digit(clock, 1), Z,
  )
}

/** A `Date` would take longer for this than all else in `formatIso`. */
function calendarDay(daysSince1970: number): { year: number; month: number; day: number } {
  // Years are counted from 1 March of the year -400, so that a leap day is the last of its year.
  const quarters = 4 * (daysSince1970 + 865_565) + 3
  const centuries = (quarters / 146_097) | 0
  const inCentury = (quarters % 146_097) | 3
  const inYear = (inCentury % 1461) >> 2
  // From March on, every five months have 153 days.
  const months = ((5 * inYear + 2) / 153) | 0
  const year = 100 * centuries + ((inCentury / 1461) | 0) - 400
  const day = inYear - (((153 * months + 2) / 5) | 0) + 1
  return months < 10 ? { year, month: months + 3, day } : { year: year + 1, month: months - 9, day }
}
