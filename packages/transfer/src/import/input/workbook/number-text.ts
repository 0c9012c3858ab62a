const DAY = 86_400_000

/** What a cell's format makes of its number. A count pads it with zeros, as `00000` does a postcode. */
export type NumberStyle = 'plain' | 'date' | 'time' | 'duration' | number

/** `id` names a built-in format, unless the workbook gives a `code` for it. */
export function numberStyle(id: number, code: string | undefined): NumberStyle {
  if (code === undefined) {
    const within = (first: number, last: number) => id >= first && id <= last
    if (id === 46) return 'duration'
    if (within(18, 21) || within(32, 33) || within(45, 47)) return 'time'
    return within(14, 22) || within(27, 36) || within(50, 58) || within(71, 81) ? 'date' : 'plain'
  }
  if (/^0{2,30}$/.test(code)) return code.length
  const unquoted = code.replace(/"[^"]*"|[\\_*]./g, '')
  if (/\[(?:h+|m+|s+)\]/i.test(unquoted)) return 'duration'
  const letters = unquoted.replace(/\[[^[\]]*\]|General/gi, '')
  if (/[dy]/i.test(letters)) return 'date'
  return /[hs]/i.test(letters) ? 'time' : /m/i.test(letters) ? 'date' : 'plain'
}

/** A number of a workbook as a CSV file would have it, with dates in ISO 8601 and with no zone. */
export function numberText(written: string, style: NumberStyle, is1904: boolean): string {
  const number = Number(written)
  if (!Number.isFinite(number)) return written
  if (style === 'duration' || (style === 'time' && number < 1)) return clockText(number)
  if (style === 'date' || style === 'time') return dateText(number, is1904) ?? written
  // A long number keeps its digits, or the exponent that shows it was rounded.
  const text = Math.abs(number) >= 1e15 ? written : String(number)
  return typeof style === 'number' && /^\d+$/.test(text) ? text.padStart(style, '0') : text
}

function dateText(days: number, is1904: boolean): string | undefined {
  if (days < 0 || days > 2_950_000) return undefined
  if (!is1904 && days < 1) return clockText(days)
  // Excel counts a 29 February 1900, which never was, as day 60.
  if (!is1904 && Math.floor(days) === 60) return '1900-02-29'
  const start = is1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, days < 60 ? 31 : 30)
  const iso = new Date(start + Math.round(days * DAY)).toISOString()
  return iso.replace(/(?:(?:T00:00:00)?\.000)?Z$/, '')
}

function clockText(days: number): string {
  const time = Math.round(Math.abs(days) * DAY)
  const hours = String(Math.floor(time / 3_600_000)).padStart(2, '0')
  const rest = new Date(time % 3_600_000).toISOString().slice(13, -1).replace('.000', '')
  return `${days < 0 ? '-' : ''}${hours}${rest}`
}
