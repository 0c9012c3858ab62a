import type { Query } from '../../where/condition.js'
import { dropsAllOf } from '../../where/language-match.js'
import { inForms, stopWordAnalyzers } from '../searched-fields.js'
import { anyOf, matchIn, phraseIn, wholeValue } from '../text-clauses.js'
import type { ParsedText } from '../text-query.js'
import { allOtherMatches, otherMatches } from './other-matches.js'
import { prefixIn, widerMatches } from './prefixes.js'
import { bare, hasCjk } from './typed-words.js'
import { EXCUSE_DROPPED, partsIn, wordIn } from './word-forms.js'

/** Rows that have the word at this position, in any way. */
export function wordClause(query: ParsedText, position: number, settings = {}): Query {
  return anyOf([...plainMatches(query, position, settings), ...joinedMatches(query, position)])
}

/** The ways to have the word at this position that leave the spaces where they were typed. */
export function plainMatches(query: ParsedText, position: number, settings = {}): Query[] {
  const others = [...widerMatches(query, position), ...otherMatches(query, position)]
  const word = query.words[position]?.text ?? ''
  if (isUnfinished(query, position)) return [wordIn(query, word), prefixIn(query, word), ...others]
  if (!isAlwaysWanted(query, position)) return [wordIn(query, word, settings), ...others]
  // A letter that is a stop word is in most rows, so it counts only behind its word.
  const pair = partsIn(query, letterPair(query, position) ?? '')
  return [matchIn(inForms(query.fields, 'stems'), word), ...pair, ...others]
}

/** The other ways: "Wi-Fi" for "wifi", and "Dishwasher" for either word of "dish washer". */
export function joinedMatches(query: ParsedText, position: number): Query[] {
  if (!mayBeJoined(query, position)) return []
  const stems = inForms(
    query.fields.filter(({ forms }) => forms),
    'stems',
  )
  const joined = joinedForms(query, position)
  return [
    ...partsIn(query, query.words[position]?.text ?? ''),
    ...joined.map((form) => matchIn(stems, form, { operator: 'and' })),
    ...(isUnfinished(query, position) ? joined.map((start) => prefixIn(query, start)) : []),
  ]
}

/** The last word counts, stop word or not, if it is unfinished or is one letter, as in "vitamin a". */
export function isAlwaysWanted(query: ParsedText, position: number): boolean {
  const isLast = position === query.words.length - 1
  return isLast && (query.mode === 'prefix' || letterPair(query, position) !== undefined)
}

/** Stop words are not wanted, unless there are no others: then the text is wanted as a phrase. */
export function allWords(query: ParsedText): Query {
  const { words, fields, text, mode, reading } = query
  const each = words.map((_, position) => wordClause(query, position, EXCUSE_DROPPED))
  const isKnownToHaveOthers = reading.joined !== undefined
  if ((mode === 'prefix' || isKnownToHaveOthers) && words.length > 0)
    return { bool: { filter: each } }
  const phrase = phraseIn(inForms(fields, 'words'), text)
  if (words.length === 0)
    return anyOf([phrase, ...allOtherMatches(query), ...wholeValue(query, 'term')])
  const analyzed = stopWordAnalyzers(fields)
  const hasOthers = { bool: { must_not: analyzed.map(({ path }) => dropsAllOf(path, text)) } }
  return { bool: { filter: [...each, anyOf([hasOthers, phrase, ...allOtherMatches(query)])] } }
}

/** The words to look for in the form `joined`, to rank and to mark. */
export function wordsForJoined(query: ParsedText): string {
  const terms = query.words.flatMap(
    ({ text }, position) =>
      letterPair(query, position) ?? (mayBeJoined(query, position) && !hasCjk(text) ? text : []),
  )
  return terms.join(' ')
}

export function allJoinedForms(query: ParsedText): string {
  return [...new Set(query.words.flatMap((_, position) => joinedForms(query, position)))].join(' ')
}

/** What a word is as one with either neighbour, or without its hyphens: "dish washer", "wi-fi". */
function joinedForms(query: ParsedText, position: number): string[] {
  const { words, isSimplified } = query
  if (isSimplified || !mayBeJoined(query, position)) return []
  const [before = '', word = '', after = ''] = [-1, 0, 1].map((step) =>
    bare(words[position + step]?.text ?? ''),
  )
  const pairs = [`${before} ${word}`, `${word} ${after}`].filter((pair) =>
    /^(?!a )\p{L}+ \p{L}{2,}$/iu.test(pair),
  )
  const parted = /^[\p{L}\p{N}]+(?:[-'’][\p{L}\p{N}]+)+$/u.test(word) ? [word] : []
  return [...pairs, ...parted]
    .filter((form) => !hasCjk(form))
    .map((form) => form.replace(/[-'’ ]/g, ''))
}

/** A single letter belongs to the word before it, and the form `joined` has the two as one term. */
function letterPair({ words, isSimplified }: ParsedText, position: number): string | undefined {
  const pair = [position - 1, position].map((at) => bare(words[at]?.text ?? '')).join(' ')
  const isPair = /^\p{L}{2,} \p{L}$/u.test(pair) && !hasCjk(pair) && !isSimplified
  return isPair ? pair.replace(' ', '') : undefined
}

function mayBeJoined({ reading }: ParsedText, position: number): boolean {
  return reading.joined?.includes(position) ?? true
}

function isUnfinished({ mode, words }: ParsedText, position: number): boolean {
  return mode === 'prefix' && position === words.length - 1
}
