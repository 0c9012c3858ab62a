import type { Query } from '../../where/condition.js'
import { startsWithText } from '../ranked-text.js'
import { inForms } from '../searched-fields.js'
import { anyOf, matchIn, wholeValue, type Settings } from '../text-clauses.js'
import type { ParsedText } from '../text-query.js'
import { wholeKeyword } from './keywords.js'
import { allOtherMatches } from './other-matches.js'
import { bare } from './typed-words.js'
import { mayHaveTypos } from './typo-requests.js'
import { allJoinedForms, wordsForJoined } from './word-clauses.js'

/** Each word counts in full in its best field, and by this share in the others. */
const ACROSS_FIELDS = { type: 'cross_fields', tie_breaker: 0.6 }
/**
 * A `@boost` that multiplied the score would let one common word in a title outweigh all the rare
 * ones in a body. So for words, a field's weight is this power of it.
 */
const WEIGHT_POWER = 0.3
/** What a word adds to its stem's score when it is in the row as it was typed. */
const AS_TYPED = { boost: 0.2 }
const JOINED = { boost: 0.5 }
/** An unfinished word may be a whole one by chance, which must not decide the order. */
const BESIDE_PREFIX = { boost: 0.2 }
const NEAR = { type: 'best_fields', operator: 'and', fuzziness: 1, max_expansions: 20 }
const MAX_NEAR_WORDS = 2
const MAX_COMPLETIONS = 50

/** By stems, synonyms and keywords. It matches the rows that have any of the words. */
export function byStems(query: ParsedText, settings: Settings = {}): Query {
  return anyOf([
    ...across(query, 'stems', query.text, settings),
    ...allOtherMatches(dampened(query)),
    ...wholeKeyword(query),
  ])
}

/** What adds to the score of a row that has enough of the words. */
export function ranksOf(query: ParsedText): Query[] {
  const { text, fields, mode } = query
  if (query.isSimplified) return [byStems(query)]
  const shared = [
    ...across(query, 'joined', wordsForJoined(query), JOINED),
    ...across(query, 'stems', allJoinedForms(query)),
    ...across(query, 'words', missedWords(query), NEAR),
  ]
  if (mode === 'words')
    return [
      byStems(query),
      ...across(query, 'words', text, AS_TYPED),
      ...shared,
      ...(query.reading.isAlwaysPartial ? [] : wholeValue(query, 'term')),
    ]
  return [
    byStems(query, BESIDE_PREFIX),
    matchIn(inForms(fields, 'words'), text, { type: 'bool_prefix' }),
    ...(shared.length > 0 ? [{ bool: { should: shared, ...BESIDE_PREFIX } }] : []),
    ...startsWithText(query, MAX_COMPLETIONS),
  ]
}

/**
 * The words that hits lack, where none has all. A typo can make another real word, which is not corrected, but the row
 * that has a word like it comes first: "Robin Hood" for "robin hoot".
 */
function missedWords(query: ParsedText): string {
  const { optional = [], ignored = [], isAlwaysPartial } = query.reading
  if (!isAlwaysPartial || optional.length + ignored.length > MAX_NEAR_WORDS) return ''
  return [...optional, ...ignored]
    .map((position) => bare(query.words[position]?.text ?? ''))
    .filter((word) => query.fuzziness !== 0 && word.length > 1 && mayHaveTypos(word))
    .join(' ')
}

function across(
  query: ParsedText,
  form: 'words' | 'stems' | 'joined',
  text: string,
  settings: Settings = {},
): Query[] {
  if (text === '') return []
  const fields = dampened(query).fields.filter(({ forms }) => forms ?? form === 'stems')
  return [matchIn(inForms(fields, form), text, { ...ACROSS_FIELDS, ...settings })]
}

export function dampened(query: ParsedText): ParsedText {
  const fields = query.fields.map((field) => ({
    ...field,
    weight: Number((field.weight ** WEIGHT_POWER).toPrecision(3)),
  }))
  return { ...query, fields }
}
