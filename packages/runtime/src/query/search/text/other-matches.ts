import type { Query } from '../../where/condition.js'
import { inForms } from '../searched-fields.js'
import { matchIn } from '../text-clauses.js'
import type { ParsedText } from '../text-query.js'
import { keywordIs } from './keywords.js'
import type { FoundSynonyms } from './synonyms.js'
import { bare, hasCjk, isOneCharacter, segmentedWords } from './typed-words.js'
import { unfinishedWord } from './unfinished-word.js'

/** A row with the typed word comes before an equal one with a synonym. */
const SYNONYM_WEIGHT = 0.7
const SHORTEST_JOINED = 3
/** Any two numbers in a row join, so only a long one is likely to be meant. */
const SHORTEST_JOINED_NUMBER = 6

/** Leaves a word that the analyzer drops out of a list of words that are all wanted. */
export const EXCUSE_DROPPED = { zero_terms_query: 'all' }

/** Rows that have one word in some field, in any form that the mapping keeps. */
export function wordIn(query: ParsedText, word: string, settings = {}): Query {
  const fields = inForms(query.fields, ...formsFor(query, word))
  const must = matchIn(fields, word, { operator: 'and', ...settings })
  const filter = shortParts(query, word).map((part) =>
    matchIn(inForms(query.fields, 'words', 'stems'), part, { operator: 'and' }),
  )
  return filter.length > 0 ? { bool: { must, filter } } : must
}

/** Stems have no stop words, but one that is a part of a word is wanted: "USB-A", "AT&T". */
function shortParts({ fields, isSimplified }: ParsedText, word: string): string[] {
  const parts = bare(word).split(/[-&]/)
  if (parts.length < 2 || isSimplified || hasCjk(word) || fields.some(({ forms }) => !forms))
    return []
  return parts.filter((part) => /^\p{L}{1,3}$/u.test(part))
}

function formsFor({ isSimplified }: ParsedText, word: string) {
  if (hasCjk(word)) return isOneCharacter(word) ? (['words'] as const) : (['stems'] as const)
  if (isSimplified) return ['stems'] as const
  const shortest = /\d/.test(word) ? SHORTEST_JOINED_NUMBER : SHORTEST_JOINED
  const mayBeJoined = bare(word).length >= shortest
  return mayBeJoined ? (['stems', 'words', 'joined'] as const) : (['stems', 'words'] as const)
}

/** What else counts as having the word at this position: a synonym, a keyword or a completion. */
export function otherMatches(query: ParsedText, position: number): Query[] {
  const { words, synonyms, keywords, mode } = query
  const word = words[position]?.text ?? ''
  const isPrefix = mode === 'prefix' && position === words.length - 1
  return [
    ...synonyms
      .filter(({ first, last }) => first <= position && position <= last)
      .flatMap((found) => synonymMatches(query, found)),
    ...keywordIs(keywords, word, { isPrefix }),
    ...(isPrefix ? unfinishedWord(query) : []),
  ]
}

/** `otherMatches` of all the words, each once. */
export function allOtherMatches(query: ParsedText): Query[] {
  const { words, synonyms, keywords, mode } = query
  const distinct = [...new Set(words.map(({ text }) => text))]
  return [
    ...synonyms.flatMap((found) => synonymMatches(query, found)),
    ...(words.length > 1 ? distinct.flatMap((word) => keywordIs(keywords, word)) : []),
    ...(mode === 'prefix' ? unfinishedWord(query) : []),
  ]
}

/** Each term's words may be in different fields, as the typed ones may. */
function synonymMatches(query: ParsedText, { first, last, terms }: FoundSynonyms): Query[] {
  return terms.map((term) => {
    const words = segmentedWords(term)
    const boost = (SYNONYM_WEIGHT * (last - first + 1)) / Math.max(1, words.length)
    if (words.length < 2) return { bool: { must: wordIn(query, term), boost } }
    const must = matchIn(inForms(query.fields, 'stems'), term, { type: 'cross_fields' })
    const filter = words.map(({ text }) => wordIn(query, text, EXCUSE_DROPPED))
    return { bool: { must, filter, boost } }
  })
}
