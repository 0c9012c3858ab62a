import type { SearchBody } from '../../request/search-request.js'
import type { Query } from '../../where/condition.js'
import { inForms, onePerAnalyzer, type SearchedField } from '../searched-fields.js'
import { anyOf } from '../text-clauses.js'
import type { ParsedText, Reading } from '../text-query.js'
import { wholeKeyword } from './keywords.js'
import { MAX_TRACKED_WORDS, wordBits } from './word-bits.js'
import { wordClause } from './word-clauses.js'

/** For a request that only has suggesters. */
export const NO_ROWS = { size: 0, track_total_hits: false, query: { match_none: {} } }

/** How many of the rows that meet the filter have which words. */
export interface WordCounts {
  /** The positions of the words that count, which stop words do not. */
  readonly counted: readonly number[]
  /** `words` are the positions of those that the rows have. In a longer text it is only their number. */
  readonly groups: readonly { words?: readonly number[]; size: number; rows: number }[]
  /** See `Reading`. Unknown in a longer text. */
  readonly joined?: readonly number[]
}

/**
 * Scores each row by the set of words that it has, and counts the rows by score: see `wordBits`.
 * That answers in one request what each step of loosening would give. The answer also says which
 * words are stop words, unless there are too many to track: then pass the others as `counted`, and
 * a score is only the number of words.
 */
export function wordCountsBody(
  query: ParsedText,
  where: Query,
  counted: readonly number[] = [...query.words.keys()],
): SearchBody {
  const isTracked = query.words.length <= MAX_TRACKED_WORDS
  const parts = isTracked
    ? wordBits(query)
    : counted.map((at) => ({ clauses: [wordClause(query, at)], value: 1, isJoined: false }))
  const should = parts.map(({ clauses, value }) => scored(anyOf(clauses), value))
  // A row whose keyword is the whole text has all the words.
  const ofAll = parts.reduce((sum, { value, isJoined }) => sum + (isJoined ? 0 : value), 0)
  const whole = wholeKeyword(query).map((filter) => scored(filter, ofAll))
  const sets = { bool: { should, minimum_should_match: 1 } }
  const must = whole.length > 0 ? { dis_max: { queries: [sets, ...whole] } } : sets
  const texts = query.words.map(({ text }) => text)
  return {
    size: 0,
    track_total_hits: false,
    query: 'match_all' in where ? must : { bool: { filter: where, must } },
    aggs: { sets: { histogram: { script: '_score', interval: 1, min_doc_count: 1 } } },
    ...(isTracked && analysisBody(query.fields, texts)),
  }
}

function scored(filter: Query, boost: number): Query {
  return { constant_score: { filter, boost } }
}

/**
 * Has the server analyse some words, by a suggester that suggests nothing: its answer lists their
 * terms. `_analyze` would need more than the privilege to read.
 */
export function analysisBody(fields: readonly SearchedField[], words: readonly string[]) {
  const text = words.join(' ')
  const suggesters = onePerAnalyzer(inForms(fields, 'stems')).map(({ path }, number) => [
    `terms${number}`,
    { text, term: { field: path, min_word_length: text.length + 1000 } },
  ])
  return { suggest: Object.fromEntries(suggesters) as object }
}

/**
 * The strictest reading that gives `enough` rows. If none does, the strictest that gives as many
 * as any. It is the text as typed where all the words do that.
 */
export function loosen(
  { words }: ParsedText,
  { counted, groups }: WordCounts,
  enough: number,
): Reading {
  const rowsWith = (needed: number) =>
    groups.reduce((sum, { size, rows }) => sum + (size >= needed ? rows : 0), 0)
  const goal = Math.min(enough, rowsWith(1))
  let needed = counted.length
  while (needed > 1 && rowsWith(needed) < goal) needed--
  if (needed === counted.length) return {}

  const hits = groups.filter(({ size }) => size >= needed)
  const isHadBy = (position: number) => (group: (typeof hits)[number]) =>
    group.words?.includes(position)
  const isTracked = words.length <= MAX_TRACKED_WORDS
  const ignored = isTracked ? counted.filter((position) => !hits.some(isHadBy(position))) : []
  const kept = counted.filter((position) => !ignored.includes(position))
  return {
    needed,
    isAlwaysPartial: rowsWith(counted.length) === 0,
    skipped: [...words.keys()].filter((position) => !kept.includes(position)),
    ignored,
    optional: kept.filter((position) => !hits.every(isHadBy(position))),
  }
}
