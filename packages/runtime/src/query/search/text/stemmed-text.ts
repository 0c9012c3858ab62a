import type { Query } from '../../where/condition.js'
import { lowerTierBoost, upperTier } from '../ranked-text.js'
import { inForms } from '../searched-fields.js'
import { anyOf, matchIn, type CompiledText } from '../text-clauses.js'
import type { ParsedText } from '../text-query.js'
import { wholeKeyword } from './keywords.js'
import { allOtherMatches } from './other-matches.js'
import { prefixIn, widerPrefixes } from './prefixes.js'
import { byStems, ranksOf } from './stemmed-ranking.js'
import { hasCjk, isOneCharacter } from './typed-words.js'
import { allJoinedForms, allWords, wordClause, wordsForJoined } from './word-clauses.js'
import { wordIn } from './word-forms.js'

/**
 * The query for one reading of a text in the mode `'words'` or `'prefix'`, where the mapping has a
 * language. A filter says which rows match, and the other clauses only rank them.
 */
export function stemmedText(query: ParsedText): CompiledText {
  const { reading, words, wanted, minimumShouldMatch } = query
  const marks = marksOf(query)
  if (wanted === 'many')
    return { query: byStems(query, { minimum_should_match: minimumShouldMatch }), marks }

  const isCounted = wanted === 'some' && words.length > 0
  const { needed = isCounted ? (minimumShouldMatch ?? 1) : 'all', skipped = [] } = reading
  const kept = [...words.keys()].filter((position) => !skipped.includes(position))
  const clausesAt = (positions: readonly number[]) => positions.map((at) => wordClause(query, at))
  const enough =
    needed === 'all' || kept.length === 0
      ? allWords(query)
      : { bool: { should: clausesAt(kept), minimum_should_match: needed } }
  const ranked = upperTier(anyOf([enough, ...wholeKeyword(query)]), ranksOf(query))

  const weight = lowerTierBoost(query)
  const functions = []
  if (needed !== 'all' && needed !== kept.length && !reading.isAlwaysPartial) {
    const hasAll = {
      bool: { filter: clausesAt(reading.optional?.length ? reading.optional : kept) },
    }
    functions.push({ filter: { bool: { must_not: [hasAll, ...wholeKeyword(query)] } }, weight })
  }
  if (reading.corrections?.length || reading.isAlwaysPartial) functions.push({ weight })
  return {
    query: functions.length > 0 ? { function_score: { query: ranked, functions } } : ranked,
    marks,
  }
}

/** Finds what the rows were matched by. Stop words are marked only if the text has no others. */
function marksOf(query: ParsedText): Query {
  const { text, fields, mode, reading } = query
  const words = query.words.map((word) => word.text)
  const isRough = query.wanted === 'many' || query.isSimplified
  const lone = words.filter((word) => hasCjk(word) && isOneCharacter(word))
  const { alone, joined } = widerPrefixes(query)
  return anyOf([
    matchIn(inForms(fields, 'stems'), isRough ? text : `${text} ${allJoinedForms(query)}`),
    ...(isRough ? [] : [matchIn(inForms(fields, 'joined'), wordsForJoined(query))]),
    ...(reading.needed === 'all' ? [matchIn(inForms(fields, 'words'), text)] : []),
    ...lone.map((word) => wordIn(query, word)),
    ...(mode === 'prefix' ? [prefixIn(query, words.at(-1) ?? text)] : []),
    ...alone,
    ...joined,
    ...allOtherMatches(query),
  ])
}
