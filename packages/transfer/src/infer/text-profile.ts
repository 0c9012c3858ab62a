import { isValidPosition } from '@es-schema/schema'
import { NO_VALUE } from '../import/rows/blanks.js'
import { DateProfile } from './date-profile.js'
import { NumberProfile } from './number-profile.js'

/** Stricter than import: a leading zero or a plus is part of a code or a phone number. */
const NUMBERS = {
  point:
    /^-?(?=\.?\d)(?:0|[1-9]\d*|[1-9]\d{0,2}(?:,\d{3})+)?(?:\.\d+(?:e\d\d?)?)?(?:e[+-]\d{1,3})?$/i,
  comma: /^-?(?:0|[1-9]\d*|[1-9]\d{0,2}(?:\.\d{3})+)(?:,\d+)?$/,
}
const LAT_LON = /^(-?\d+\.\d+), ?(-?\d+\.\d+)$/
const WKT_POINT = /^POINT ?\((-?[\d.]+) (-?[\d.]+)\)$/
const MAX_DISTINCT = 100

export type DecimalMark = keyof typeof NUMBERS

/** What the cells or the JSON strings of a column are like, and what else they could all be. */
export class TextProfile {
  count = 0
  /** The cells such as `NA`, which are no value unless the column is text, and one of them. */
  blanks = 0
  blankWord: string | undefined
  maxBytes = 0
  totalLength = 0
  withSpaces = 0
  withDigits = 0
  hasEmpty = false
  isDigits = true
  /** Up to a limit, at which it stops growing. */
  readonly distinct = new Set<string>()
  /** These readings are dropped at the first text that does not fit. */
  readonly numbers = new Map<DecimalMark, NumberProfile>([
    ['point', new NumberProfile()],
    ['comma', new NumberProfile()],
  ])
  hasDot = false
  hasComma = false
  readonly dates = new DateProfile()
  isBoolean = true
  isWktPoint = true
  isLatLon = true

  /** `mayBeBlank` is for a whole cell. Elsewhere a word such as `NA` is text like any other. */
  add(text: string, mayBeBlank: boolean): void {
    this.count++
    this.totalLength += text.length
    this.hasEmpty ||= text === ''
    if (text.length * 3 > this.maxBytes)
      this.maxBytes = Math.max(this.maxBytes, Buffer.byteLength(text))
    if (/\s/.test(text)) this.withSpaces++
    if (/\d/.test(text)) this.withDigits++
    if (!this.hasManyValues) this.distinct.add(Buffer.from(text.slice(0, 100)).toString())
    if (mayBeBlank && text.length < 10 && NO_VALUE.test(text)) {
      this.blanks++
      if (text.trim() !== '') this.blankWord ??= text
      return
    }
    this.#addNumber(text)
    this.dates.add(text)
    this.isDigits &&= /^\d+$/.test(text)
    this.isBoolean &&= /^(?:true|false|TRUE|FALSE|True|False|t|f)$/.test(text)
    this.isWktPoint &&= isValidPosition(WKT_POINT.exec(text)?.slice(1).map(Number))
    this.isLatLon &&= isValidPosition(LAT_LON.exec(text)?.slice(1).map(Number).reverse())
  }

  get hasManyValues(): boolean {
    return this.distinct.size >= MAX_DISTINCT
  }

  #addNumber(text: string): void {
    for (const [mark, numbers] of this.numbers) {
      if (text.length > 100 || !NUMBERS[mark].test(text)) this.numbers.delete(mark)
      else if (mark === 'point') numbers.add(text.replaceAll(',', ''))
      else numbers.add(text.replaceAll('.', '').replace(',', '.'))
    }
    if (this.numbers.size === 0) return
    this.hasDot ||= text.includes('.')
    this.hasComma ||= text.includes(',')
  }
}
