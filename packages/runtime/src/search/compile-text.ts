import type { Query } from '../filter/index.js'
import { rankedPrefix, rankedWords } from './ranked-text.js'
import { anyOf, matchIn, phraseIn, wholeValue } from './text-clauses.js'
import type { TextQuery } from './text-query.js'
import { weightedPaths } from './text-targets.js'

/** Servers allow at least 1,024 clauses in a query. The rest is left for `where`. */
const CLAUSE_BUDGET = 900
/** What ranking takes for each word in each field, besides the word's misspellings. */
const RANKING_CLAUSES = 7
const MAX_SPELLINGS = 50
/** The server can fail to build the automaton for the misspellings of a longer word. */
const LONGEST_FUZZY_WORD = 40
/** An analyzer makes a word of each character in these scripts. */
const TOKEN =
  /[\p{sc=Han}\p{sc=Hiragana}\p{Extended_Pictographic}]|[^\s\p{P}\p{S}\p{sc=Han}\p{sc=Hiragana}]+/gu

/** No `~`: a slop or an edit distance that the user types can be out of range. */
const SIMPLE_SYNTAX = 'AND|OR|NOT|PHRASE|PRECEDENCE|PREFIX|WHITESPACE|ESCAPE'

export interface CompiledText {
  readonly query: Query
  /** Finds the same words at less cost, for highlighting. */
  readonly marks: Query
}

/** `plain` gives up typos and fine ranking, for a text that proved too large for the server. */
export function compileText(text: TextQuery, plain: boolean): CompiledText {
  switch (text.mode) {
    case 'words':
    case 'prefix': {
      const spellings = plain ? 0 : spellingsPerWord(text)
      if (spellings < 1) return unranked(plainMatch(text))
      return (text.mode === 'words' ? rankedWords : rankedPrefix)(text, spellings)
    }
    case 'phrase': {
      const marks = phraseIn(text.targets, text.text)
      return { query: anyOf([marks, ...wholeValue(text, 'term')]), marks }
    }
    case 'simple':
      return unranked({
        simple_query_string: { ...withSyntax(text), flags: SIMPLE_SYNTAX, lenient: true },
      })
    case 'lucene':
      return unranked({ query_string: { ...withSyntax(text), fuzziness: text.fuzziness } })
  }
}

function spellingsPerWord({
  text,
  targets,
  operator,
  minimumShouldMatch,
  mode,
}: TextQuery): number {
  const tokens = text.match(TOKEN) ?? []
  if (tokens.some((token) => token.length > LONGEST_FUZZY_WORD)) return 0
  const each = CLAUSE_BUDGET / (Math.max(1, tokens.length) * targets.length) - RANKING_CLAUSES
  const needsSeveral = operator === 'and' || minimumShouldMatch !== undefined
  const uses = mode === 'prefix' ? 3 : needsSeveral ? 2 : 1
  return Math.min(MAX_SPELLINGS, Math.floor(each / uses))
}

function plainMatch({ targets, text, mode, operator, minimumShouldMatch }: TextQuery): Query {
  return matchIn(targets, text, {
    ...(mode === 'prefix' && { type: 'bool_prefix' }),
    operator,
    minimum_should_match: minimumShouldMatch,
  })
}

function withSyntax({ text, targets, operator, minimumShouldMatch }: TextQuery) {
  return {
    query: text,
    fields: weightedPaths(targets),
    default_operator: operator,
    minimum_should_match: minimumShouldMatch,
  }
}

function unranked(query: Query): CompiledText {
  return { query, marks: query }
}
