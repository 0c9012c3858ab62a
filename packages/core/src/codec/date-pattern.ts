import { DateTime } from 'luxon'

/** One of the formats in a mapping's `format`. Times are milliseconds since 1970. */
export interface DateFormat {
  format(time: number): string | number
  parse(text: string): number | undefined
}

const OPTIONS = { zone: 'utc', locale: 'en-US' }

/** The tokens of Java's patterns for which Luxon has other letters. */
const LUXON_TOKENS = new Map(
  Object.entries({
    ...{ u: 'y', uu: 'yy', uuuu: 'yyyy', YYYY: 'kkkk', YY: 'kk', w: 'W', ww: 'WW', e: 'E' },
    ...{ D: 'o', DDD: 'ooo', E: 'EEE', EE: 'EEE', S: 'uuu', SS: 'uu' },
    ...{ XX: 'ZZZ', xx: 'ZZZ', Z: 'ZZZ', ZZ: 'ZZZ', XXX: 'ZZ', xxx: 'ZZ', ZZZZZ: 'ZZ', VV: 'z' },
  }),
)
const TOKEN = /'(?:[^']|'')*'|([a-zA-Z])\1*/g

/** A date format given as a Java pattern, such as `dd/MM/yyyy[ HH:mm]`. */
export function patternFormat(pattern: string): DateFormat {
  const variants = withAndWithoutOptionalParts(pattern)
  const written = toLuxon(variants[0] ?? pattern, 'write')
  const parsers = variants.map((variant) =>
    DateTime.buildFormatParser(toLuxon(variant, 'read'), OPTIONS),
  )
  const hasOffset = /[XxZ]/.test(pattern.replace(/'[^']*'/g, ''))
  return {
    format: (time) => DateTime.fromMillis(time, OPTIONS).toFormat(written),
    parse(stored) {
      const text = hasOffset
        ? stored.replace(/Z$/, '+00:00').replace(/(?<=\d\s?[+-]\d\d)(?=\d\d$)/, ':')
        : stored
      for (const parser of parsers) {
        const date = DateTime.fromFormatParser(text, parser, OPTIONS)
        if (!date.isValid) continue
        // Java reads every two-digit year as one of this century.
        const isShortYear = /(?<![yu])(yy|uu)(?![yu])/.test(pattern) && date.year < 2000
        return (isShortYear ? date.plus({ years: 100 }) : date).toMillis()
      }
      return undefined
    },
  }
}

/** The fullest variant comes first. */
function withAndWithoutOptionalParts(pattern: string): string[] {
  const optional = /\[([^[\]]*)\]/
  if (!optional.test(pattern)) return [pattern]
  return [pattern.replace(optional, '$1'), pattern.replace(optional, '')].flatMap(
    withAndWithoutOptionalParts,
  )
}

function toLuxon(pattern: string, purpose: 'read' | 'write'): string {
  return pattern.replace(TOKEN, (token) => {
    if (purpose === 'read' && /^S+$/.test(token)) return 'u'
    if (purpose === 'read' && /^[XxZ]+$/.test(token)) return 'ZZ'
    if (/^S{4,}$/.test(token)) return `SSS'${'0'.repeat(token.length - 3)}'`
    if (token === 'X' || token === 'x') return "'+00'"
    return LUXON_TOKENS.get(token) ?? token
  })
}
