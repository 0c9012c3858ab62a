import type { Query } from '../where/index.js'
import { neededWords, rankedPrefix, rankedWords, roughlyRanked } from './ranked-text.js'
import { anyOf, phraseIn, wholeValue } from './text-clauses.js'
import type { TextQuery } from './text-query.js'
import { weightedPaths } from './text-targets.js'

/** Servers allow at least 1,024 clauses in a query. The rest is left for `where`. */
const CLAUSE_BUDGET = 900
/** What ranking takes for each word in each field, besides the word's misspellings. */
const RANKING_CLAUSES = 7
const MAX_EXPANSIONS = 50
/** The server can fail to build the automaton for the misspellings of a longer word. */
const LONGEST_FUZZY_WORD = 40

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
    case 'prefix':
      return forgiving(text, plain ? 0 : clausesPerWord(text))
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

/** As the clauses run short, fine ranking goes first, and then typos. */
function forgiving(text: TextQuery, clauses: number): CompiledText {
  const isPrefix = text.mode === 'prefix'
  const matches = neededWords(text) === undefined ? 1 : 2
  const maxExpansions = (left: number, uses: number) =>
    Math.min(MAX_EXPANSIONS, Math.floor(left / uses))
  const ranked = maxExpansions(clauses - RANKING_CLAUSES, isPrefix ? 3 : matches)
  if (ranked > 0) return (isPrefix ? rankedPrefix : rankedWords)(text, ranked)
  return roughlyRanked(text, maxExpansions(clauses - matches, matches))
}

/** For each word in each field. */
function clausesPerWord({ tokens, targets }: TextQuery): number {
  if (tokens.some((token) => token.length > LONGEST_FUZZY_WORD)) return 0
  return CLAUSE_BUDGET / (Math.max(1, tokens.length) * targets.length)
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
