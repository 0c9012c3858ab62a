import type { Query } from '../where/condition.js'
import {
  anyOf,
  matchIn,
  phraseIn,
  wholeValue,
  type CompiledText,
  type Settings,
} from './text-clauses.js'
import type { ParsedText } from './text-query.js'
import { ALL_WORDS, enoughWords } from './text/enough-words.js'
import { wholeKeyword } from './text/keywords.js'
import { allOtherMatches } from './text/other-matches.js'

/** More than one word can score in a field of weight 1, however rare it is. */
const HIGHEST_WORD_SCORE = 100
/** Enough for "Water", typed in full, to stay ahead of "Waterloo". */
const FINISHED_VALUE = 3
const AS_PREFIX = { type: 'bool_prefix' }

/** Rows with every word as typed come first: by relevance, with more for a phrase or a whole value. */
export function rankedWords(query: ParsedText, maxExpansions: number): CompiledText {
  const { fields, text, tokens } = query
  const fuzzy = fuzzySettings(query, maxExpansions)
  const asTyped = anyWord(query, {})
  const marks = anyWord(query, fuzzy)
  const needed = neededWords(query)
  const loose = needed === undefined ? marks : enoughWords(query, needed, fuzzy)
  const ranks = tokens.length > 1 ? [asTyped, phraseIn(fields, text)] : [asTyped]
  return {
    query: anyOf([
      lowerTier(query, loose, asTyped),
      upperTier(enoughWords(query, ALL_WORDS), ranks),
      ...wholeValue(query, 'term'),
      ...wholeKeyword(query),
    ]),
    marks,
  }
}

/** The last word may be unfinished. Values that start with the text come first. */
export function rankedPrefix(query: ParsedText, maxExpansions: number): CompiledText {
  const fuzzy = fuzzySettings(query, maxExpansions)
  const fuzzyPrefix = { ...fuzzy, ...AS_PREFIX }
  const asTyped = anyWord(query, AS_PREFIX)
  const loose = enoughWords(query, neededWords(query) ?? 1, fuzzy, fuzzyPrefix)
  return {
    query: anyOf([
      lowerTier(query, loose, asTyped),
      upperTier(enoughWords(query, ALL_WORDS, {}, AS_PREFIX), [asTyped]),
      ...startsWithText(query, maxExpansions),
      ...wholeKeyword(query),
    ]),
    marks: anyWord(query, fuzzyPrefix),
  }
}

/** Scores the values that start with the text, and once more those that end there. */
export function startsWithText(query: ParsedText, maxExpansions: number): Query[] {
  // A prefix scores the same everywhere. Its completions score higher in a shorter value.
  const completed = { type: 'phrase_prefix', max_expansions: maxExpansions, lenient: true }
  return [
    ...wholeValue(query, 'prefix', AS_PREFIX),
    ...wholeValue(query, 'prefix', completed),
    ...wholeValue(query, 'term', { boost: FINISHED_VALUE }),
  ]
}

/** For a long text in many fields. With `maxExpansions` 0 it tolerates no typos. */
export function roughlyRanked(query: ParsedText, maxExpansions: number): CompiledText {
  const needed = neededWords(query)
  function matching(settings: Settings): Query {
    const last = query.mode === 'prefix' ? { ...settings, ...AS_PREFIX } : settings
    return needed === undefined ? anyWord(query, last) : enoughWords(query, needed, settings, last)
  }
  const asTyped = anyOf([matching({}), ...wholeKeyword(query)])
  if (maxExpansions < 1) return { query: asTyped, marks: asTyped }
  const marks = matching(fuzzySettings(query, maxExpansions))
  return { query: anyOf([asTyped, marks]), marks }
}

function anyWord(query: ParsedText, settings: Settings): Query {
  return anyOf([matchIn(query.fields, query.text, settings), ...allOtherMatches(query)])
}

/** Rows that have every word as it was typed. They score 1 and more. */
export function upperTier(filter: Query, ranks: readonly Query[]): Query {
  return { bool: { must: { constant_score: { filter } }, should: ranks } }
}

function lowerTier(query: ParsedText, loose: Query, asTyped: Query): Query {
  return { bool: { must: loose, should: asTyped, boost: lowerTierBoost(query) } }
}

/** Brings a score below 1, so that no weight lifts a misspelt or partial match over an exact one. */
export function lowerTierBoost({ fields, keywords, tokens }: ParsedText): number {
  const weight = [...fields, ...keywords].reduce((sum, searched) => sum + searched.weight, 0)
  return 1 / (HIGHEST_WORD_SCORE * Math.max(1, tokens.length) * Math.max(1, weight))
}

export function neededWords({
  operator,
  minimumShouldMatch,
}: ParsedText): number | string | undefined {
  return operator === 'and' ? ALL_WORDS : minimumShouldMatch
}

function fuzzySettings({ fuzziness = 'AUTO' }: ParsedText, maxExpansions: number) {
  return fuzziness === 0 ? {} : { fuzziness, max_expansions: maxExpansions }
}
