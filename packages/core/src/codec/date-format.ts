import { parseIso } from '@es-schema/schema'
import { DateTime } from 'luxon'
import { patternFormat, type DateFormat } from './date-pattern.js'

const DATE = 'yyyy-MM-dd'
const TIMES = { time: "'T'HH:mm:ss.SSS'Z'", time_no_millis: "'T'HH:mm:ss'Z'" }
const CLOCKS = {
  hour: 'HH',
  hour_minute: 'HH:mm',
  hour_minute_second: 'HH:mm:ss',
  hour_minute_second_millis: 'HH:mm:ss.SSS',
  hour_minute_second_fraction: 'HH:mm:ss.SSS',
}
const DATES = { date: DATE, ordinal_date: 'yyyy-DDD', week_date: "YYYY-'W'ww-e" }

/** The server's named formats, without `strict_`, as the patterns that write them. */
const NAMED = new Map<string, string>([
  ...Object.entries({ year: 'yyyy', year_month: 'yyyy-MM', year_month_day: DATE }),
  ...Object.entries({ weekyear_week: "YYYY-'W'ww", weekyear_week_day: DATES.week_date }),
  ...Object.entries(CLOCKS).flatMap(
    ([name, clock]) =>
      [
        [name, clock],
        [`date_${name}`, `${DATE}'T'${clock}`],
      ] as const,
  ),
  ...Object.entries(DATES)
    .flatMap(([name, date]) => [
      [name, date] as const,
      ...Object.entries(TIMES).map(([suffix, time]) => [`${name}_${suffix}`, date + time] as const),
    ])
    .flatMap(
      ([name, pattern]) =>
        [
          [name, pattern],
          [`basic_${name}`, pattern.replace(/[-:]/g, '')],
        ] as const,
    ),
])

const ISO_FORMAT: DateFormat = { format: (time) => new Date(time).toISOString(), parse: parseIso }

/** How one format writes a date. `named` is set for the server's own names, such as `basic_date`. */
export type DateSyntax =
  | { readonly kind: 'epoch'; readonly unit: number }
  | { readonly kind: 'iso' }
  | { readonly kind: 'pattern'; readonly pattern: string; readonly named: boolean }

export function dateSyntaxes(format: string): DateSyntax[] {
  return format.split('||').map((name) => dateSyntax(name.trim()))
}

export function dateFormats(format: string): DateFormat[] {
  return dateSyntaxes(format).map((syntax) => {
    if (syntax.kind === 'iso') return ISO_FORMAT
    if (syntax.kind === 'epoch') return epochFormat(syntax.unit)
    return syntax.named ? namedFormat(syntax.pattern) : patternFormat(syntax.pattern)
  })
}

function dateSyntax(name: string): DateSyntax {
  if (name === 'epoch_millis') return { kind: 'epoch', unit: 1 }
  if (name === 'epoch_second') return { kind: 'epoch', unit: 1000 }
  if (/^((strict_)?date_optional_time(_nanos)?|iso8601|rfc3339_lenient)$/.test(name))
    return { kind: 'iso' }
  const pattern = NAMED.get(name.replace(/^strict_/, ''))
  return { kind: 'pattern', pattern: pattern ?? name, named: pattern !== undefined }
}

function namedFormat(pattern: string): DateFormat {
  const written = patternFormat(pattern)
  // The named formats also take other offsets and longer fractions than they write.
  const takesOffset = pattern.endsWith("'Z'")
  return {
    format: (time) => written.format(time),
    parse(text) {
      const date =
        takesOffset && text.includes('T') ? DateTime.fromISO(text, { zone: 'utc' }) : undefined
      return date?.isValid ? date.toMillis() : written.parse(text)
    },
  }
}

function epochFormat(unit: number): DateFormat {
  return {
    // An update has the server write a fraction again as 1.89E9, which it then cannot read as a date.
    format: (time) => (time % unit === 0 ? time / unit : String(time / unit)),
    // Rounded to microseconds first: 1.001 * 1000 is a hair under 1001.
    parse: (text) =>
      /^-?\d+(\.\d+)?$/.test(text)
        ? Math.floor(Number((Number(text) * unit).toFixed(3)))
        : undefined,
  }
}
