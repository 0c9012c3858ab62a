import type { Query } from '../where/condition.js'
import { languagePhrase } from '../where/language-match.js'
import { neededWords, rankedPrefix, rankedWords, roughlyRanked } from './ranked-text.js'
import { inForms, weightedPaths } from './searched-fields.js'
import { anyOf, perList, phraseIn, wholeValue, type CompiledText } from './text-clauses.js'
import type { ParsedText } from './text-query.js'
import { ALL_WORDS, enoughWords, mayDropWords } from './text/enough-words.js'
import { wholeKeyword } from './text/keywords.js'
import { expandSyntax, wordingsOf } from './text/rewrite-text.js'
import { CLAUSE_BUDGET, similarRows } from './text/simplified.js'
import { stemmedText } from './text/stemmed-text.js'
import { allWords } from './text/word-clauses.js'

/** What ranking takes for each word in each field, besides the word's misspellings. */
const RANKING_CLAUSES = 7
/** And what it takes to excuse the words that an analyzer drops. */
const STOP_WORD_CLAUSES = 4
const MAX_EXPANSIONS = 50
/** The server can fail to build the automaton for the misspellings of a longer word. */
const LONGEST_FUZZY_WORD = 40

/** No `~`: a slop or an edit distance that the user types can be out of range. */
const SIMPLE_SYNTAX = 'AND|OR|NOT|PHRASE|PRECEDENCE|PREFIX|WHITESPACE|ESCAPE'

/** What the mapping has decides how words match: by their stems and then corrected, or with typos. */
export function compileText(text: ParsedText): CompiledText {
  switch (text.mode) {
    case 'words':
    case 'prefix':
      if (text.similarTo !== undefined) return similarRows(text, text.similarTo)
      if (text.hasLanguage) return stemmedText(text)
      return typoTolerant(text, text.isSimplified ? 0 : clausesPerWord(text))
    case 'phrase': {
      const marks = anyOf(wordingsOf(text).map((wording) => phraseOf(text, wording)))
      return { query: anyOf([marks, ...wholeValue(text, 'term'), ...wholeKeyword(text)]), marks }
    }
    case 'simple': {
      const settings = { ...withSyntax(text, 'simple'), flags: SIMPLE_SYNTAX, lenient: true }
      return unranked(text, { simple_query_string: settings }, ...withoutSyntax(text))
    }
    case 'lucene':
      return unranked(text, {
        query_string: { ...withSyntax(text, 'lucene'), fuzziness: text.fuzziness },
      })
  }
}

/** Matches with typos. As the clauses run short, it gives up fine ranking first, and then typos. */
function typoTolerant(text: ParsedText, clauses: number): CompiledText {
  const isPrefix = text.mode === 'prefix'
  const matches = neededWords(text) === undefined ? 1 : 2
  const maxExpansions = (left: number, uses: number) =>
    Math.min(MAX_EXPANSIONS, Math.floor(left / uses))
  const ranked = maxExpansions(
    clauses - RANKING_CLAUSES - (mayDropWords(text) ? STOP_WORD_CLAUSES : 0),
    isPrefix ? 3 : matches,
  )
  if (ranked > 0) return (isPrefix ? rankedPrefix : rankedWords)(text, ranked)
  return roughlyRanked(text, maxExpansions(clauses - matches, matches))
}

/** How many clauses each word may take in each field. */
function clausesPerWord({ tokens, fields }: ParsedText): number {
  if (tokens.some((token) => token.length > LONGEST_FUZZY_WORD)) return 0
  return CLAUSE_BUDGET / (Math.max(1, tokens.length) * Math.max(1, fields.length))
}

function phraseOf({ fields, hasLanguage }: ParsedText, query: string): Query {
  if (!hasLanguage) return phraseIn(fields, query)
  return perList(fields, (some) =>
    some.map((searched) => {
      const { field, forms, weight } = searched
      if (forms) return languagePhrase(field, forms, { query, boost: weight })
      return {
        multi_match: { query, fields: weightedPaths([searched]), type: 'phrase', lenient: true },
      }
    }),
  )
}

function withSyntax(text: ParsedText, mode: 'simple' | 'lucene') {
  return {
    query: expandSyntax(text, mode),
    fields: weightedPaths([...inForms(text.fields, 'words', 'stems'), ...text.keywords]),
    default_operator: text.operator,
    minimum_should_match: text.minimumShouldMatch,
  }
}

/** Plain words also match as in the mode `'words'`, which knows more ways to have all of them. */
function withoutSyntax(text: ParsedText): Query[] {
  const isPlain = !/["|*()+\\]|(^|\s)-/.test(text.text) && text.words.length > 0
  if (!isPlain || text.operator !== 'and' || text.isSimplified) return []
  if (text.hasLanguage) return [allWords(text)]
  return mayDropWords(text) || text.keywords.length > 0 ? [enoughWords(text, ALL_WORDS)] : []
}

function unranked(text: ParsedText, marks: Query, ...others: Query[]): CompiledText {
  const filters = others.map((filter) => ({ constant_score: { filter } }))
  return { query: anyOf([marks, ...filters, ...wholeKeyword(text)]), marks }
}
