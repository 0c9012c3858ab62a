import type { Query } from '../../where/condition.js'
import { dropsAllOf } from '../../where/language-match.js'
import { onePerAnalyzer } from '../searched-fields.js'
import { anyOf, matchIn, type Settings } from '../text-clauses.js'
import type { ParsedText } from '../text-query.js'
import { otherMatches } from './other-matches.js'
import { EXCUSE_DROPPED, wordIn } from './word-forms.js'

export const ALL_WORDS = '100%'

/**
 * Rows that have `needed` of the words, each in any field. `cross_fields` cannot do this: it
 * tolerates no typos and does not cross analyzers. The match within one field covers a text with
 * words that only this field's analyzer drops, such as "the".
 */
export function enoughWords(
  query: ParsedText,
  needed: number | string,
  settings: Settings = {},
  lastSettings = settings,
): Query {
  const { fields, text, words } = query
  const inOneField = matchIn(fields, text, { ...lastSettings, minimum_should_match: needed })
  const others = words.map((_, position) => otherMatches(query, position))
  const isSimple = words.length < 2 || fields.length < 2
  if (isSimple && others.every((clauses) => clauses.length === 0)) return inOneField
  const excuses = needed === ALL_WORDS && mayDropWords(query)
  const eachWord = words.map((word, position) => {
    const own = position === words.length - 1 ? lastSettings : settings
    const asTyped = wordIn(query, word.text, { ...own, ...(excuses && EXCUSE_DROPPED) })
    return anyOf([asTyped, ...(others[position] ?? [])])
  })
  const filter = excuses ? { filter: mayHaveDroppedWords(query, others.flat()) } : {}
  return anyOf([
    inOneField,
    { bool: { should: eachWord, minimum_should_match: needed, ...filter } },
  ])
}

export function mayDropWords({ fields, words }: ParsedText): boolean {
  return words.length > 1 && fields.some(({ analyzer }) => analyzer.drops)
}

/**
 * No index says whether a row has a word that its field's analyzer drops. So it is taken to be
 * there if such a field has another word of the text. Otherwise another field must have it.
 */
function mayHaveDroppedWords(query: ParsedText, others: readonly Query[]): Query {
  const { fields, text, words, mode } = query
  const dropping = fields.filter(({ analyzer }) => analyzer.drops)
  const settings = mode === 'prefix' ? { type: 'bool_prefix' } : {}
  const isKept = (word: string) => ({
    bool: { must_not: onePerAnalyzer(dropping).map(({ path }) => dropsAllOf(path, word)) },
  })
  const filter = words.map((word) => anyOf([isKept(word.text), wordIn(query, word.text, settings)]))
  return anyOf([matchIn(dropping, text, settings), ...others, { bool: { filter } }])
}
