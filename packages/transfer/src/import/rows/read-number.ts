import type { ResolvedField } from '@es-schema/schema'
import { unexpectedValue } from './bad-value.js'
import type { Conventions } from './conventions.js'

/** Groups of three, or as in India, of two before the last. */
const grouped = (mark: string) =>
  String.raw`\d*|[1-9]\d{0,2}(?:[${mark} '’]\d{3})+|[1-9]\d?(?:[${mark}]\d\d)+[${mark}]\d{3}`
const NUMBER_PATTERNS = {
  point: new RegExp(String.raw`^([+-]?)(${grouped(',')})(?:\.(\d*))?(e[+-]?\d{1,3})?$`, 'i'),
  comma: new RegExp(String.raw`^([+-]?)(${grouped('.')})(?:,(\d*))?(e[+-]?\d{1,3})?$`, 'i'),
}

/** From here on a spreadsheet shows, and saves, a whole number rounded: 1.23457E+11. */
const ROUNDED_DIGITS = 12

export function readFloat(value: unknown, field: ResolvedField, conventions: Conventions): number {
  const plain = typeof value === 'string' ? plainNumber(value, field, conventions) : value
  const number = ['string', 'number', 'bigint'].includes(typeof plain) ? Number(plain) : NaN
  if (!Number.isFinite(number)) throw unexpectedValue('a number', value)
  return number
}

/** Works on the digits as text, so that nothing is rounded on the way. */
export function readInteger(
  value: unknown,
  field: ResolvedField,
  conventions: Conventions,
): number | bigint {
  if (typeof value === 'bigint' && field.traits.jsType === 'bigint') return value
  if (typeof value === 'number' && Number.isSafeInteger(value)) return value
  if (typeof value === 'string' && /^-?\d{1,15}$/.test(value)) return Number(value)
  const plain =
    typeof value === 'string'
      ? plainNumber(value, field, conventions)
      : typeof value === 'bigint'
        ? String(value)
        : ''
  const [, sign = '', whole, fraction = '', exponent = '0'] =
    /^(-?)(\d*)(?:\.(\d*))?(?:e(.+))?$/i.exec(plain ?? '') ?? []
  const digits = `${whole ?? ''}${fraction}`
  const length = Math.max(0, (whole ?? '').length + Number(exponent))
  if (digits === '' || /[1-9]/.test(digits.slice(length)))
    throw unexpectedValue('a whole number', value)
  if (length > digits.length && length >= ROUNDED_DIGITS) {
    throw unexpectedValue(
      'a whole number with all its digits',
      value,
      'A spreadsheet may have rounded it.',
    )
  }
  const integer = BigInt(`${sign}0${digits.slice(0, length).padEnd(length, '0')}`)
  if (Number.isSafeInteger(Number(integer))) return Number(integer)
  if (field.traits.jsType === 'bigint') return integer
  throw unexpectedValue('a number that an Int can hold', value, 'Declare the field as BigInt.')
}

/** The number as JavaScript spells it, or undefined if the text is none. */
function plainNumber(
  text: string,
  field: ResolvedField,
  conventions: Conventions,
): string | undefined {
  if (text.length > 400) return undefined
  if (/^-?\d+$/.test(text)) return text
  const tidy = /^-?[\d.,]+$/.test(text) ? text : normalizeNumber(text)
  const { decimal } = conventions.options
  if (decimal) return parseWithDecimalMark(decimal, tidy)
  // Locales with a decimal comma separate cells with semicolons, so the delimiter hints at the
  // decimal mark.
  const { delimiter = ',' } = conventions
  const isUsual = text.includes(',')
    ? delimiter === ',' && !mayHaveFraction(field)
    : delimiter !== ';'
  return conventions.choose(
    { flag: '--decimal', field, text, defaultChoice: isUsual ? 'point' : undefined },
    { point: parseWithDecimalMark('point', tidy), comma: parseWithDecimalMark('comma', tidy) },
  )
}

function mayHaveFraction({ traits }: ResolvedField): boolean {
  return traits.kind === 'number' ? traits.number !== 'whole' : traits.kind === 'geoPoint'
}

/** With plain digits and spaces, and the minus in front where accounts write `(5)` or `5-`. */
function normalizeNumber(text: string): string {
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\u2212/, '-')
    .replace(/\s/g, ' ')
    .replace(/^\((.+)\)$|^(.+)-$/, '-$1$2')
}

function parseWithDecimalMark(mark: 'point' | 'comma', text: string): string | undefined {
  const [, sign, whole = '', fraction = '', exponent = ''] = NUMBER_PATTERNS[mark].exec(text) ?? []
  if (whole === '' && fraction === '') return undefined
  return `${sign === '-' ? '-' : ''}${whole.replace(/\D/g, '')}.${fraction}${exponent}`
}
