const ISO =
  /^([+-]\d{4,6}|\d{4})(?:-(\d\d?)(?:-(\d\d?)(?:[T ](\d\d?)(?::(\d\d?)(?::(\d\d?)(?:[.,](\d{1,9}))?)?)?\s?(?:Z|UTC|([+-])(\d\d)(?::?(\d\d))?)?)?)?)?$/i

/** The form that we write, on a day that every month has. `Date.parse` is exact for it, and quick. */
const USUAL = /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])T([01]\d|2[0-3]):[0-5]\d:[0-5]\d\.\d{3}Z$/

/** Milliseconds of an ISO 8601 date. No zone means UTC, and a day that does not exist is undefined. */
export function parseIso(text: string): number | undefined {
  if (USUAL.test(text)) return Date.parse(text)
  const parts = ISO.exec(text)
  if (!parts) return undefined
  const part = (at: number, absent: number) =>
    parts[at] === undefined ? absent : Number(parts[at])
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
const TWO_DIGITS = Array.from({ length: 100 }, (_, number) => String(number).padStart(2, '0'))

/** As `toISOString` for the years 0000 to 9999. That method was the largest cost of a bulk load. */
export function formatIso(time: number): string {
  const date = new Date(time)
  const clock = time - Math.floor(time / DAY) * DAY
  const year = date.getUTCFullYear()
  const two = (number: number) => TWO_DIGITS[Math.floor(number)] ?? ''
  const day = `${two(year / 100)}${two(year % 100)}-${two(date.getUTCMonth() + 1)}-${two(date.getUTCDate())}`
  const second = `${two(clock / 3_600_000)}:${two((clock / 60_000) % 60)}:${two((clock / 1000) % 60)}`
  return `${day}T${second}.${two((clock % 1000) / 10)}${clock % 10}Z`
}
