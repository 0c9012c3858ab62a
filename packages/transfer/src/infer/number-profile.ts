import type { ValueShape } from './field-shape.js'

const PARTS = /^-?(\d*)(?:\.(\d*))?(e.+)?$/i
const MAX_DECIMAL_DIGITS = 18

/** What kind of number a column needs in order to hold all its values exactly. */
export class NumberProfile {
  count = 0
  min = Infinity
  max = -Infinity
  #hasFraction = false
  /** Whether a double would change a value, and whether 64 bits are too few for one. */
  #isInexact = false
  #isHuge = false
  #hasExponent = false
  #wholeDigits = 0
  #scale = 0

  /** `text` is the number as JavaScript spells it, with all the digits that the file has. */
  add(text: string): void {
    const number = Number(text)
    const [, whole = '', fraction, exponent] = PARTS.exec(text) ?? []
    this.count++
    this.min = Math.min(this.min, number)
    this.max = Math.max(this.max, number)
    this.#wholeDigits = Math.max(this.#wholeDigits, whole.length)
    this.#scale = Math.max(this.#scale, fraction?.length ?? 0)
    this.#hasExponent ||= exponent !== undefined
    if (fraction !== undefined || exponent !== undefined) this.#hasFraction = true
    else if (whole.length > 18) this.#isHuge ||= BigInt.asIntN(64, BigInt(text)) !== BigInt(text)
    this.#isInexact ||= (text.length > 15 || exponent !== undefined) && !survivesDouble(text)
  }

  /** Undefined if no type holds them all. */
  shape(prefersDecimal = false): ValueShape | undefined {
    const fitsDecimal = !this.#hasExponent && this.#wholeDigits + this.#scale <= MAX_DECIMAL_DIGITS
    if (fitsDecimal && (prefersDecimal || (this.#hasFraction && this.#isInexact)))
      return { type: 'Decimal', scale: this.#scale }
    if (this.#hasFraction) return this.#isInexact ? undefined : { type: 'Float' }
    if (this.#isHuge) return undefined
    return { type: this.min >= -(2 ** 31) && this.max < 2 ** 31 ? 'Int' : 'BigInt' }
  }

  get hasFraction(): boolean {
    return this.#hasFraction
  }
}

/** Some programs write a double with 17 digits where fewer would do, which is still that double. */
function survivesDouble(text: string): boolean {
  const digitsOf = (number: string) => number.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '')
  const [number, digits] = [Number(text), digitsOf(text)]
  if (digits === digitsOf(String(number))) return Number.isFinite(number)
  const isFraction = Math.abs(number) < Number.MAX_SAFE_INTEGER
  return (
    isFraction &&
    digits.length > 0 &&
    digits.length <= 17 &&
    digits === digitsOf(number.toPrecision(digits.length))
  )
}
