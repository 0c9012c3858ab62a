import { codecOf } from '@es-schema/core'
import { formatDecimal, parseDecimal, type ResolvedField } from '@es-schema/schema'
import { unexpectedValue } from './bad-value.js'
import type { Conventions } from './conventions.js'
import { JsonNumber } from './exact-decimals.js'

/** Groups of three, or as in India, of two before the last. */
const grouped = (mark: string) =>
  String.raw`\d*|[1-9]\d{0,2}(?:[${mark} '’]\d{3})+|[1-9]\d?(?:[${mark}]\d\d)+[${mark}]\d{3}`
const NUMBER_PATTERNS = {
  point: new RegExp(String.raw`^([+-]?)(${grouped(',')})(?:\.(\d*))?(e[+-]?\d{1,3})?$`, 'i'),
  comma: new RegExp(String.raw`^([+-]?)(${grouped('.')})(?:,(\d*))?(e[+-]?\d{1,3})?$`, 'i'),
}

/** With any number of places but three, the point cannot be a thousands separator. */
export const POINT_NUMBER = /^-?\d+\.(?:\d\d?|\d{4,})$/

/** The sign, whole part, fraction and exponent of what `plainNumber` gives. */
const NUMBER_PARTS = /^(-?)(\d*)(?:\.(\d*))?(?:e(.+))?$/i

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
  const [, sign = '', whole, fraction = '', exponent = '0'] = NUMBER_PARTS.exec(plain ?? '') ?? []
  const digits = `${whole ?? ''}${fraction}`
  const length = Math.max(0, (whole ?? '').length + Number(exponent))
  if (digits === '' || /[1-9]/.test(digits.slice(length)))
    throw unexpectedValue('a whole number', value)
  refuseIfRounded(plain ?? '', 'a whole number', value)
  const integer = BigInt(`${sign}0${digits.slice(0, length).padEnd(length, '0')}`)
  if (Number.isSafeInteger(Number(integer))) return Number(integer)
  if (field.traits.jsType === 'bigint') return integer
  throw unexpectedValue('a number that an Int can hold', value, 'Declare the field as BigInt.')
}

/** Gives a decimal string, whose places and range the client then checks. */
export function readDecimal(
  value: unknown,
  field: ResolvedField,
  conventions: Conventions,
): string {
  const plain =
    typeof value === 'string' ? plainNumber(value, field, conventions) : jsonDigits(value)
  const number = parseDecimal(plain ?? '')
  if (!number) throw unexpectedValue('a number', value instanceof JsonNumber ? value.text : value)
  if (typeof value === 'string') refuseIfRounded(plain ?? '', 'a number', value)
  const major = formatDecimal(number.units, number.scale)
  if (!conventions.isStored) return major
  const stored =
    major.includes('.') || /[.]\d/.test(plain ?? '')
      ? undefined
      : codecOf(field).decode(BigInt(major))
  const minor = typeof stored === 'string' ? stored : undefined
  const { decimalUnits } = conventions.options
  if (number.units === 0n || decimalUnits === 'major') return major
  if (decimalUnits === undefined) {
    const ambiguous = { flag: '--decimal-units', field, text: major } as const
    return conventions.choose(ambiguous, { major, minor }) ?? major
  }
  if (minor === undefined) throw unexpectedValue('a whole number of minor units', major)
  return minor
}

function jsonDigits(value: unknown): string | undefined {
  if (value instanceof JsonNumber) return value.text
  return typeof value === 'number' || typeof value === 'bigint' ? String(value) : undefined
}

/** Refuses a long number whose exponent stands for digits that are not written. */
function refuseIfRounded(plain: string, wanted: string, value: unknown): void {
  const [, , whole = '', fraction = '', exponent = '0'] = NUMBER_PARTS.exec(plain) ?? []
  if (Number(exponent) <= fraction.length || whole.length + Number(exponent) < ROUNDED_DIGITS)
    return
  throw unexpectedValue(
    `${wanted} with all its digits`,
    value,
    'A spreadsheet may have rounded it.',
  )
}

/** The number as JavaScript spells it, or undefined if the text is none. */
function plainNumber(
  text: string,
  field: ResolvedField,
  conventions: Conventions,
): string | undefined {
  if (text.length > 400) return undefined
  if (/^-?\d+$/.test(text)) return text
  const { decimal } = conventions
  if (decimal !== 'comma' && POINT_NUMBER.test(text)) {
    conventions.noteChoice('--decimal', field, 'point')
    return text
  }
  const tidy = /^-?[\d.,]+$/.test(text) ? text : normalizeNumber(text)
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
