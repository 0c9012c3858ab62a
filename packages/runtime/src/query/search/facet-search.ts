import { expectText, invalid } from '@es-schema/core'
import { isKeywordType, mappingType, type ResolvedField } from '@es-schema/schema'
import { ACCENTS, foldText, PLAIN_LETTERS } from '../fold-text.js'
import { asRanges } from '../where/fold-case.js'

/** The default of `index.max_regex_length`. */
const MAX_REGEX_LENGTH = 1000
/** The server's work to build a pattern grows with the square of its characters, and has a limit. */
const MAX_UNITS = 24
/** A word starts after anything but a digit or a letter of an alphabet, so anywhere in Chinese. */
const WORD_BREAK = '[^0-9A-Za-z\u00c0-\u0dff\u1000-\u1fff]'
const IS_WORD_BREAK = new RegExp(WORD_BREAK)
/** The blocks of Latin, Greek and Cyrillic letters, which are those that have accents. */
const ACCENTED_BLOCKS = [
  [0xc0, 0x24f],
  [0x370, 0x52f],
  [0x1e00, 0x1fff],
] as const
const PAIRS = Object.values(PLAIN_LETTERS).filter((plain) => plain.length > 1)
/** A pair of letters that can be written as one, or else any one character. */
const UNIT = new RegExp(`${PAIRS.join('|')}|.`, 'gsu')

let spellings: Map<string, number[]> | undefined

/** The values of a facet that have a word which starts with a text, whatever its case and accents. */
export interface ValueSearch {
  /** For the `terms` aggregation. */
  readonly include: string | readonly string[]
  /** Set where the text was too long for `include`, which then lets more values through. */
  readonly recheck?: string
}

export function parseValueSearch(
  field: ResolvedField,
  input: unknown,
  path: string,
): ValueSearch | undefined {
  const isText = field.traits.kind === 'text' || field.traits.kind === 'enum'
  if (!isText || !isKeywordType(mappingType(field.exact?.mapping ?? {})))
    throw invalid(path, `Only text and enum values can be searched, not those of ${field.path}.`)
  const text = foldText(expectText(input, path)).trim()
  if (text === '') return undefined
  if (field.enum) {
    const found = field.enum.values.filter(({ name }) => hasWordStart(name, text))
    // An empty list would not narrow anything, and `#` is the pattern that nothing matches.
    return { include: found.length > 0 ? found.map((each) => each.storedName ?? each.name) : '#' }
  }
  const units = text.match(UNIT) ?? []
  let include = `(.*${WORD_BREAK})?`
  for (const [position, unit] of units.entries()) {
    const pattern = unitPattern(unit, position === units.length - 1)
    if (position === MAX_UNITS || include.length + pattern.length + 2 > MAX_REGEX_LENGTH)
      return { include: `${include}.*`, recheck: text }
    include += pattern
  }
  return { include: `${include}.*` }
}

/** `text` is folded. */
export function hasWordStart(value: string, text: string): boolean {
  const folded = foldText(value)
  for (let at = folded.indexOf(text); at !== -1; at = folded.indexOf(text, at + 1))
    if (at === 0 || IS_WORD_BREAK.test(folded.charAt(at - 1))) return true
  return false
}

/** The last letter may be the first half of one such as `ß`, since the user is still typing. */
function unitPattern(unit: string, isLast: boolean): string {
  if (PAIRS.includes(unit)) {
    const apart = unitPattern(unit.charAt(0), false) + unitPattern(unit.charAt(1), isLast)
    return `(${apart}|[${asRanges(spellingsOf(unit))}])`
  }
  if (!/\p{Cased}/u.test(unit)) return /[\p{L}\p{N}]/u.test(unit) ? unit : `\\${unit}`
  const cases = [unit, unit.toUpperCase()].filter((each) => [...each].length === 1)
  const begun = isLast ? PAIRS.filter((pair) => pair.startsWith(unit)) : []
  const codes = [
    ...cases.map((each) => each.codePointAt(0) ?? 0),
    ...[unit, ...begun].flatMap(spellingsOf),
  ]
  return `[${asRanges([...new Set(codes)])}][${ACCENTS}]*`
}

/** The code points, outside ASCII, of the letters that fold to this. */
function spellingsOf(folded: string): number[] {
  if (!spellings) {
    spellings = new Map()
    for (const [first, last] of ACCENTED_BLOCKS) {
      for (let code = first; code <= last; code++) {
        const plain = foldText(String.fromCodePoint(code))
        spellings.set(plain, [...(spellings.get(plain) ?? []), code])
      }
    }
  }
  return spellings.get(folded) ?? []
}
