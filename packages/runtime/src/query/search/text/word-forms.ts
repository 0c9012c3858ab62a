import type { LanguageForm } from '@es-schema/schema'
import type { Query } from '../../where/condition.js'
import { inForms } from '../searched-fields.js'
import { anyOf, matchIn, type Settings } from '../text-clauses.js'
import type { ParsedText } from '../text-query.js'
import { bare, hasCjk, isOneCharacter } from './typed-words.js'

const SHORTEST_JOINED = 3
/** Any two numbers in a row join, so only a long one is likely to be meant. */
const SHORTEST_JOINED_NUMBER = 6

/** Leaves a word that the analyzer drops out of a list of words that are all wanted. */
export const EXCUSE_DROPPED = { zero_terms_query: 'all' }

/** Rows that have one word in some field, with any ending. */
export function wordIn(query: ParsedText, word: string, settings: Settings = {}): Query {
  return inSomeForm(query, word, formsFor(query, word), settings)
}

/** Rows that have the word written apart: "Wi-Fi" for "wifi". No clause where none can have. */
export function partsIn(query: ParsedText, word: string): Query[] {
  if (!query.hasLanguage || !mayBeApart(query, word)) return []
  const fields = query.fields.filter(({ forms }) => forms)
  return [inSomeForm({ ...query, fields }, word, ['joined'])]
}

/** Rows that have the word in any form, even if it is a stop word of the fields' language. */
export function writtenWordIn(query: ParsedText, word: string, settings: Settings = {}): Query {
  const forms = hasCjk(word) ? formsFor(query, word) : (['stems', 'words'] as const)
  return anyOf([inSomeForm(query, word, forms, settings), ...partsIn(query, word)])
}

function inSomeForm(
  query: ParsedText,
  word: string,
  forms: readonly LanguageForm[],
  settings: Settings = {},
): Query {
  const must = matchIn(inForms(query.fields, ...forms), word, { operator: 'and', ...settings })
  const filter = shortParts(query, word).map((part) =>
    matchIn(inForms(query.fields, 'words', 'stems'), part, { operator: 'and' }),
  )
  return filter.length > 0 ? { bool: { must, filter } } : must
}

/** Stems have no stop words, but one that is a part of a word is wanted: "USB-A", "AT&T". */
function shortParts({ fields, isSimplified }: ParsedText, word: string): string[] {
  const parts = bare(word).split(/[-&]/)
  if (parts.length < 2 || isSimplified || hasCjk(word) || fields.some(({ forms }) => !forms))
    return []
  return parts.filter((part) => /^\p{L}{1,3}$/u.test(part))
}

/** Each form costs the server time, so `words` is left out where the others have all that it has. */
function formsFor(query: ParsedText, word: string): LanguageForm[] {
  if (hasCjk(word)) return [isOneCharacter(word) ? 'words' : 'stems']
  if (query.isSimplified) return ['stems']
  const needsWords =
    !mayBeApart(query, word) || query.fields.some(({ analyzer }) => analyzer.dropsAccented)
  return needsWords ? ['stems', 'words'] : ['stems']
}

function mayBeApart({ isSimplified }: ParsedText, word: string): boolean {
  const shortest = /\d/.test(word) ? SHORTEST_JOINED_NUMBER : SHORTEST_JOINED
  return !isSimplified && !hasCjk(word) && bare(word).length >= shortest
}
