import {
  entriesOf,
  LANGUAGE_SUBFIELDS,
  type LanguagePaths,
  type ResolvedField,
} from '@es-schema/schema'
import { hasCjk, isOneCharacter, spacedWords, tokensOf } from '../search/text/typed-words.js'
import type { Query } from './condition.js'

/** Each word takes two clauses, and a longer phrase is most likely a quotation. */
const LONGEST_STEMMED_PHRASE = 10

type MatchParameters = Readonly<Record<string, unknown>> & { readonly query: string }

/**
 * Matches every row if the field's analyzer drops all of the text, as it does stop words, and else
 * none. The server reduces it to one or the other before it reads a row.
 */
export function dropsAllOf(path: string, query: string): Query {
  return {
    bool: {
      filter: { match: { [path]: { query, operator: 'and', zero_terms_query: 'all' } } },
      must_not: { match: { [path]: { query, operator: 'and' } } },
    },
  }
}

/** `match` on a field with a language: by stems, and by the words as they are where those fail. */
export function languageMatch(paths: LanguagePaths, parameters: MatchParameters): Query {
  const { query, fuzziness, max_expansions, boost, ...counting } = parameters
  const byWords = { match: { [paths.words]: { query, fuzziness, max_expansions, ...counting } } }
  const needsWords = (fuzziness ?? 0) !== 0 || (hasCjk(query) && isOneCharacter(query))
  const should = [
    { match: { [paths.stems]: { query, ...counting } } },
    needsWords ? byWords : { bool: { filter: dropsAllOf(paths.stems, query), must: byWords } },
    ...writtenApart(paths, query),
  ]
  return { bool: { should, boost } }
}

/** A phrase of these words or of their stems. Stems have no stop words, so those are checked apart. */
export function languagePhrase(
  { mapping }: ResolvedField,
  paths: LanguagePaths,
  { boost, ...parameters }: MatchParameters,
): Query {
  const { words, stems } = paths
  const analyzer = new Map(entriesOf(mapping.fields)).get(LANGUAGE_SUBFIELDS.stems)?.analyzer
  const byWords = { match_phrase: { [words]: parameters } }
  const typed = [...new Set(spacedWords(parameters.query).map(({ text }) => text))]
  if (tokensOf(parameters.query).length > LONGEST_STEMMED_PHRASE)
    return { bool: { must: byWords, boost } }
  const filter = typed.map((query) => ({
    multi_match: { query, fields: [words, stems], operator: 'and' },
  }))
  const byStems = {
    bool: { must: { match_phrase: { [stems]: { ...parameters, analyzer } } }, filter },
  }
  return { bool: { should: [byWords, byStems, ...writtenApart(paths, parameters.query)], boost } }
}

/** Finds "T-Shirt" for "tshirt". The form `joined` has no positions, so this is for a lone word only. */
function writtenApart({ joined }: LanguagePaths, query: string): Query[] {
  return /^\p{L}{3,}$/u.test(query) && !hasCjk(query) ? [{ match: { [joined]: query } }] : []
}
