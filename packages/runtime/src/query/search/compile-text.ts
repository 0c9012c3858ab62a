import type { Query } from '../where/condition.js'
import { neededWords, rankedPrefix, rankedWords, roughlyRanked } from './ranked-text.js'
import { weightedPaths } from './searched-fields.js'
import { anyOf, phraseIn, wholeValue, type CompiledText } from './text-clauses.js'
import type { ParsedText } from './text-query.js'

/** Servers allow at least 1,024 clauses in a query. The rest is left for `where`. */
const CLAUSE_BUDGET = 900
/** What ranking takes for each word in each field, besides the word's misspellings. */
const RANKING_CLAUSES = 7
const MAX_EXPANSIONS = 50
/** The server can fail to build the automaton for the misspellings of a longer word. */
const LONGEST_FUZZY_WORD = 40

/** No `~`: a slop or an edit distance that the user types can be out of range. */
const SIMPLE_SYNTAX = 'AND|OR|NOT|PHRASE|PRECEDENCE|PREFIX|WHITESPACE|ESCAPE'

/** `isSimplified` gives up typos and fine ranking, for a text that proved too large for the server. */
export function compileText(text: ParsedText, isSimplified: boolean): CompiledText {
  switch (text.mode) {
    case 'words':
    case 'prefix':
      return typoTolerant(text, isSimplified ? 0 : clausesPerWord(text))
    case 'phrase': {
      const marks = phraseIn(text.fields, text.text)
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

/** Matches with typos. As the clauses run short, it gives up fine ranking first, and then typos. */
function typoTolerant(text: ParsedText, clauses: number): CompiledText {
  const isPrefix = text.mode === 'prefix'
  const matches = neededWords(text) === undefined ? 1 : 2
  const maxExpansions = (left: number, uses: number) =>
    Math.min(MAX_EXPANSIONS, Math.floor(left / uses))
  const ranked = maxExpansions(clauses - RANKING_CLAUSES, isPrefix ? 3 : matches)
  if (ranked > 0) return (isPrefix ? rankedPrefix : rankedWords)(text, ranked)
  return roughlyRanked(text, maxExpansions(clauses - matches, matches))
}

/** How many clauses each word may take in each field. */
function clausesPerWord({ tokens, fields }: ParsedText): number {
  if (tokens.some((token) => token.length > LONGEST_FUZZY_WORD)) return 0
  return CLAUSE_BUDGET / (Math.max(1, tokens.length) * fields.length)
}

function withSyntax({ text, fields, operator, minimumShouldMatch }: ParsedText) {
  return {
    query: text,
    fields: weightedPaths(fields),
    default_operator: operator,
    minimum_should_match: minimumShouldMatch,
  }
}

function unranked(query: Query): CompiledText {
  return { query, marks: query }
}
