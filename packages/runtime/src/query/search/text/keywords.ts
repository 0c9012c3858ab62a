import type { Query } from '../../where/condition.js'
import { foldCase, hasCaseBeyondAscii } from '../../where/fold-case.js'
import type { SearchedField } from '../searched-fields.js'
import { LONGEST_WHOLE_VALUE, perList } from '../text-clauses.js'
import type { ParsedText } from '../text-query.js'

/** More than the words of a short text score, so that a row with this very code comes first. */
const WHOLE_TEXT_SCORE = 100
const BEGUN_SCORE = 5

/** Rows in which a `Keyword` is the whole text or, in the mode `'prefix'`, starts with it. */
export function wholeKeyword({ keywords, text, mode }: ParsedText): Query[] {
  return [
    ...keywordIs(keywords, text, { score: WHOLE_TEXT_SCORE }),
    ...(mode === 'prefix' ? keywordIs(keywords, text, { score: BEGUN_SCORE, isPrefix: true }) : []),
  ]
}

/** In any case. It gives no clause where there is no field. */
export function keywordIs(
  keywords: readonly SearchedField[],
  value: string,
  { score = 1, isPrefix = false } = {},
): Query[] {
  if (keywords.length === 0) return []
  const clauseOf = ({ path, weight }: SearchedField) => ({
    constant_score: { filter: lookUp(path, value, isPrefix), boost: score * weight },
  })
  return [perList(keywords, (some) => some.map(clauseOf))]
}

function lookUp(path: string, value: string, isPrefix: boolean): Query {
  if (value.length > LONGEST_WHOLE_VALUE) return { term: { [path]: value } }
  if (!hasCaseBeyondAscii(value))
    return { [isPrefix ? 'prefix' : 'term']: { [path]: { value, case_insensitive: true } } }
  const pattern = foldCase(value.replace(/[^\p{L}\p{N}]/gu, '\\$&')) + (isPrefix ? '.*' : '')
  return { regexp: { [path]: { value: pattern, case_insensitive: true } } }
}
