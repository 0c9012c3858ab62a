import type { Query } from '../../where/condition.js'
import { inForms, type SearchedField } from '../searched-fields.js'
import { anyOf, matchIn, perList, type CompiledText } from '../text-clauses.js'
import { withText, type ParsedText } from '../text-query.js'
import { allOtherMatches } from './other-matches.js'
import { dampened } from './stemmed-ranking.js'
import { bare, tokensOf } from './typed-words.js'

/** Servers allow at least 1,024 clauses in a query. The rest is left for `where`. */
export const CLAUSE_BUDGET = 900
const LONGEST_TYPED = 1000
/** A longer piece is a sentence in a script without spaces, and is taken apart. */
const MAX_TOKENS_IN_WORD = 20

/** A pasted text is cut to size at once, though the server might allow it many more clauses. */
export function withinBudget(query: ParsedText): ParsedText {
  return query.text.length > LONGEST_TYPED ? simplified(query) : query
}

/**
 * For a text that is too large for the server: no typos and no fine ranking. If that is still too
 * much, each word counts once and the shortest are left out, since they tell the least. Where any
 * word will do, that shorter text serves only for highlights and synonyms: see `similarRows`.
 */
export function simplified(query: ParsedText): ParsedText {
  const { fields, keywords, words, tokens, mode } = query
  const text = { ...query, isSimplified: true }
  const budget = CLAUSE_BUDGET / ((fields.length + keywords.length) * clausesPerWord(query))
  if (tokens.length <= budget || (mode !== 'words' && mode !== 'prefix')) return text

  const pieces = words.flatMap(({ text: word }) => {
    const parts = tokensOf(word)
    return parts.length > MAX_TOKENS_IN_WORD ? parts : bare(word)
  })
  const distinct = [...new Map(pieces.map((word) => [word.toLowerCase(), word])).values()]
  let used = 0
  const longest = distinct.toSorted((a, b) => b.length - a.length)
  const kept = new Set(longest.filter((word) => (used += tokensOf(word).length) <= budget))
  if (kept.size === 0) return text
  const shortened = withText(text, distinct.filter((word) => kept.has(word)).join(' '))
  if (takesAnyWord(query)) return { ...shortened, similarTo: query.text }
  return { ...shortened, leftOut: distinct.filter((word) => !kept.has(word)) }
}

/** The server picks, for each field, those of the text's terms that best tell its rows apart. */
export function similarRows(query: ParsedText, like: string): CompiledText {
  const fields = inForms(query.hasLanguage ? dampened(query).fields : query.fields, 'stems')
  const max_query_terms = Math.floor(CLAUSE_BUDGET / (fields.length + query.keywords.length))
  const choice = { max_query_terms, min_term_freq: 1, min_doc_freq: 1, minimum_should_match: 1 }
  const clauseOf = ({ field, path, weight: boost }: SearchedField): Query =>
    field.mapping.type === 'text'
      ? { more_like_this: { fields: [path], like, ...choice, boost } }
      : { match: { [path]: { query: query.text, boost } } }
  const others = allOtherMatches(query)
  return {
    query: anyOf([perList(fields, (some) => some.map(clauseOf)), ...others]),
    marks: anyOf([matchIn(fields, query.text), ...others]),
  }
}

function takesAnyWord({ hasLanguage, wanted, operator, minimumShouldMatch }: ParsedText): boolean {
  return minimumShouldMatch === undefined && (hasLanguage ? wanted === 'many' : operator === 'or')
}

function clausesPerWord(query: ParsedText): number {
  if (takesAnyWord(query) || (query.wanted === 'many' && query.hasLanguage)) return 1
  return query.fields.some(({ analyzer }) => analyzer.drops) ? 6 : 2
}
