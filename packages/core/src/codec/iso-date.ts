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
