import { Info } from 'luxon'

/** A date as people write it, taken apart but not yet understood. */
export interface DateParts {
  /** The numbers of the date, in their order: three, or two beside a month's name. */
  readonly numbers: readonly string[]
  readonly month: number | undefined
  /** In ISO 8601, such as `13:05:00.25`. */
  readonly time: string
  /** `Z` or `+0200`, if the text has one. */
  readonly offset: string | undefined
}

const TIME =
  /(?:^|[\sT,]+)(?:at |@ )?(\d\d?)(?:(:\d\d(?::\d\d(?:[.,]\d{1,9})?)?) ?([ap]\.?m\.?)?| ?([ap]\.?m\.?))/i
const ZONE = /^(?:Z|UTC?|GMT)?([+-]\d\d(?::?\d\d)?)?(?: \(.*\))?$/i
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i
const LOCALES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl']

let months: Map<string, number> | undefined

export function dateParts(written: string): DateParts | undefined {
  if (written.length > 100) return undefined
  const text = written.replace(/\s+/g, ' ').replace(WEEKDAY, '')
  const clock = TIME.exec(text)
  const zoneText = clock ? text.slice(clock.index + clock[0].length).trim() : ''
  const [zone, time] = [ZONE.exec(zoneText), clock ? isoTime(clock) : '00:00']
  const words = text
    .slice(0, clock?.index)
    .replace(/(?<=\d)(?:st|nd|rd|th|er)\b| (?:of|de)(?= )/gi, '')
    .split(/[\s,./\-年月日]+/)
    .filter((word) => word !== '')
  const numbers = words.filter((word) => /^\d{1,4}$/.test(word))
  const name = words.find((word) => !numbers.includes(word))
  const month = name === undefined ? undefined : monthNamed(name)
  const isWhole = words.length === 3 && numbers.length === (month ? 2 : 3)
  if (!isWhole || !zone || !time) return undefined
  return { numbers, month, time, offset: zoneText === '' ? undefined : (zone[1] ?? 'Z') }
}

function isoTime([, hours, rest = ':00', after, alone]: RegExpExecArray): string | undefined {
  const [hour, half] = [Number(hours), after ?? alone]
  if (half && (hour < 1 || hour > 12)) return undefined
  const ofDay = half ? (hour % 12) + (/^p/i.test(half) ? 12 : 0) : hour
  return `${String(ofDay).padStart(2, '0')}${rest.replace(',', '.')}`
}

function monthNamed(name: string): number | undefined {
  months ??= new Map([
    ...LOCALES.flatMap((locale) =>
      (['long', 'short'] as const).flatMap((length) =>
        Info.months(length, { locale }).map(
          (month, position) => [month.toLowerCase().replace('.', ''), position + 1] as const,
        ),
      ),
    ),
  ])
  return months.get(name.toLowerCase().normalize())
}
