import type { LanguageForm } from '@es-schema/schema'
import type { Query } from '../../where/condition.js'
import { dropsAllOf } from '../../where/language-match.js'
import { inForms, stopWordAnalyzers } from '../searched-fields.js'
import { matchIn } from '../text-clauses.js'
import type { ParsedText } from '../text-query.js'
import { bare, hasCjk } from './typed-words.js'
import { writtenWordIn } from './word-forms.js'

/** The server would take a word as finished if punctuation follows it, as in the "1." of "1.5". */
export function prefixIn(
  { fields }: ParsedText,
  word: string,
  form: LanguageForm = 'words',
): Query {
  const settings = hasCjk(word)
    ? { type: 'phrase_prefix', lenient: true }
    : { type: 'bool_prefix', operator: 'and' }
  return matchIn(inForms(fields, form), bare(word), settings)
}

/**
 * Once the mode `'prefix'` has found no row with all the words, the last one may also start a stem
 * ("wh10" of "WH-1000", "kue" of "Kühl"), or go on from the word before it ("note b" of "Notebook").
 */
export function widerPrefixes(query: ParsedText): { alone: Query[]; joined: Query[] } {
  const { words, reading, mode, isSimplified } = query
  const [last, before] = [words.at(-1), words.at(-2)]
  if (mode !== 'prefix' || !reading.isWidened || isSimplified || !last)
    return { alone: [], joined: [] }
  return {
    alone: [prefixIn(query, last.text, 'stems')],
    joined: before ? [prefixIn(query, bare(before.text) + bare(last.text))] : [],
  }
}

/** A last word that is a stop word is then not wanted, since "d" may be the start of "d'olive". */
export function widerMatches(query: ParsedText, position: number): Query[] {
  const { words, fields } = query
  const { alone, joined } = widerPrefixes(query)
  if (position < words.length - 1) return position === words.length - 2 ? joined : []
  const [last, before] = [words.at(-1), words.at(-2)]
  if (!last || !before || alone.length === 0) return alone
  const excused = stopWordAnalyzers(fields).map(({ path }) => ({
    bool: { filter: [dropsAllOf(path, last.text), writtenWordIn(query, before.text)] },
  }))
  return [...alone, ...joined, ...excused]
}
