/** A character class, a quoted string, or one character, which may be escaped. */
const REGEX_TOKEN = /\[(\^?)((?:\\.|[^\\])(?:\\.|[^\\\]])*)\]|"([^"]*)"|\\?./gsu
const CLASS_ITEM = /(\\?.)(?:-(\\?.))?/gsu
/** The letters with case all lie below this. */
const LAST_CASED = 0x1e943
/** A range this wide is looked up among the few thousand letters with case, which are listed once. */
const WIDE_RANGE = 1000
let casedLetters: string[] | undefined

/** Letters with more than one lower case, which no conversion leads back to. */
const FURTHER_CASES = new Map([
  ['Σ', 'ς'],
  ['Μ', 'µ'],
  ['ß', 'ẞ'],
])

export function hasCaseBeyondAscii(text: string): boolean {
  return [...text].some((letter) => !isAscii(letter) && casesOf(letter).length > 1)
}

/**
 * A Lucene regex with every case of its letters spelled out. Single ASCII letters are left to the
 * server's `case_insensitive`, which keeps the pattern short.
 */
export function foldCase(regex: string): string {
  return regex.replace(REGEX_TOKEN, (token, negation?: string, items?: string, quoted?: string) => {
    if (items !== undefined) return `[${negation}${items.replace(CLASS_ITEM, foldClassItem)}]`
    if (quoted !== undefined) return `(${foldCase(quoted.replace(/[^\p{L}\p{N}]/gu, '\\$&'))})`
    const cases = isAscii(token) ? [] : casesOf(unescaped(token))
    return cases.length > 1 ? `[${cases.join('')}]` : token
  })
}

function foldClassItem(item: string, from: string, to = from): string {
  if (/^\\[a-z]$/i.test(from)) return item
  const [first = 0, last = 0] = [from, to].map((end) => unescaped(end).codePointAt(0))
  const others = lettersBetween(first, last)
    .flatMap(casesOf)
    .map((letter) => letter.codePointAt(0) ?? 0)
  return item + asRanges([...new Set(others)].filter((code) => code < first || code > last))
}

function lettersBetween(first: number, last: number): string[] {
  const letters = (from: number, to: number) =>
    Array.from({ length: to - from + 1 }, (_, position) => String.fromCodePoint(from + position))
  if (last - first < WIDE_RANGE) return letters(first, last)
  casedLetters ??= letters(0, LAST_CASED).filter((letter) => /\p{CWCM}/u.test(letter))
  return casedLetters.filter((letter) => {
    const code = letter.codePointAt(0) ?? 0
    return code >= first && code <= last
  })
}

/** The inside of a character class, with runs of code points as ranges. */
export function asRanges(codes: readonly number[]): string {
  const present = new Set(codes)
  return codes
    .toSorted((a, b) => a - b)
    .map((code) => {
      if (!present.has(code - 1)) return String.fromCodePoint(code)
      return present.has(code + 1) ? '' : `-${String.fromCodePoint(code)}`
    })
    .join('')
}

/** Only cases of one character count: `ß` does not become `SS`. */
function casesOf(letter: string): string[] {
  const [lower, upper] = [letter.toLowerCase(), letter.toUpperCase()]
  const further = FURTHER_CASES.get(upper) ?? FURTHER_CASES.get(lower) ?? letter
  const cases = new Set([letter, lower, upper, upper.toLowerCase(), further])
  return [...cases].filter((each) => [...each].length === 1)
}

function unescaped(token: string): string {
  return token.length > 1 && token.startsWith('\\') ? token.slice(1) : token
}

function isAscii(text: string): boolean {
  return Buffer.byteLength(text) === text.length
}
