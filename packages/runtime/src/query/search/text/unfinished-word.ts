import type { Query } from '../../where/condition.js'
import type { SearchedField } from '../searched-fields.js'
import { matchIn, perList } from '../text-clauses.js'
import type { ParsedText } from '../text-query.js'
import { bare, fold } from './typed-words.js'

/** What the English stemmers take off. */
const ENDINGS = `ing ed ies ly ness ful fully ment able ably ible ibly ance ence ant ent ently er ic
  ical ically al ally ate ation ator ion ism ity ive ively ize ous ously`.split(/\s+/)
const SHORTEST_STEM = 3
const LONGEST_WORD = 40

/**
 * Finds the last word of the mode `'prefix'` where the index has only its stem, so that no term
 * starts with what was typed: "runn", when "running" is indexed as "run". It tries the word with
 * each ending that it may have begun, and leaves it to the field's analyzer to stem those.
 */
export function unfinishedWord({ fields, words, reading }: ParsedText): Query[] {
  const word = bare(words.at(-1)?.text ?? '').toLowerCase()
  if (!/^[\p{L}\p{M}]+$/u.test(word) || word.length > LONGEST_WORD) return []
  const stemmed = fields.filter(hasOnlyStems)
  const completions = completionsOf(word)
  const stem = word.slice(0, -1)
  const cuts = Array.from(stem, (_, at) => stem.slice(0, at + 1)).slice(SHORTEST_STEM - 1)
  const joined = fields.flatMap((field) =>
    field.forms ? { ...field, path: field.forms.joined } : [],
  )
  const cuttable = stemmed.filter(mayNeedCuts)
  const isWidened = reading.isWidened === true
  return [
    // An analyzer would drop the "the" of "theory".
    ...termsStartingWith(stemmed, word),
    ...(stemmed.length > 0 && completions.length > 0
      ? [matchIn(stemmed, completions.join(' '))]
      : []),
    ...(isWidened ? termsStartingWith(joined, fold(word)) : []),
    ...(isWidened && cuttable.length > 0 && cuts.length > 0
      ? [matchIn(cuttable, cuts.join(' '), { type: 'bool_prefix' })]
      : []),
  ]
}

/**
 * Whether a wider reading of the last word is worth a try, once no row has all the words: "wif" as the
 * start of "Wi-Fi", or a word cut back to its stem in a language whose endings we do not list.
 */
export function canWiden({ mode, fields, hasLanguage }: ParsedText): boolean {
  return mode === 'prefix' && (hasLanguage || fields.filter(hasOnlyStems).some(mayNeedCuts))
}

function hasOnlyStems({ forms, analyzer }: SearchedField): boolean {
  return !forms && analyzer.stems
}

function mayNeedCuts({ analyzer }: SearchedField): boolean {
  return analyzer.name !== 'english'
}

function completionsOf(word: string): string[] {
  const begun = ENDINGS.flatMap((ending) =>
    Array.from(ending.slice(1), (_, at) => at + 1)
      .filter((typed) => word.length > typed + 1 && word.endsWith(ending.slice(0, typed)))
      .map((typed) => word + ending.slice(typed)),
  )
  // A consonant is doubled before an ending.
  return [...new Set(/([^aeiou])\1$/.test(word) ? [...begun, `${word}ing`] : begun)]
}

function termsStartingWith(fields: readonly SearchedField[], value: string): Query[] {
  if (fields.length === 0) return []
  return [perList(fields, (some) => some.map(({ path }) => ({ prefix: { [path]: { value } } })))]
}
