import type { Query } from '../../where/condition.js'
import { inForms } from '../searched-fields.js'
import { matchIn } from '../text-clauses.js'
import type { ParsedText } from '../text-query.js'
import { keywordIs } from './keywords.js'
import type { FoundSynonyms } from './synonyms.js'
import { segmentedWords } from './typed-words.js'
import { unfinishedWord } from './unfinished-word.js'
import { EXCUSE_DROPPED, writtenWordIn } from './word-forms.js'

/** A row with the typed word comes before an equal one with a synonym. */
const SYNONYM_WEIGHT = 0.7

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
  // A field with no language may have dropped a stop word for good.
  const mayBeLost = query.fields.some(({ forms, analyzer }) => !forms && analyzer.drops)
  const excuse = mayBeLost ? EXCUSE_DROPPED : {}
  return terms.map((term) => {
    const words = segmentedWords(term)
    const boost = (SYNONYM_WEIGHT * (last - first + 1)) / Math.max(1, words.length)
    if (words.length < 2) return { bool: { must: writtenWordIn(query, term), boost } }
    const should = matchIn(inForms(query.fields, 'stems'), term, { type: 'cross_fields' })
    const filter = words.map(({ text }) => writtenWordIn(query, text, excuse))
    return { bool: { filter, should, boost } }
  })
}
