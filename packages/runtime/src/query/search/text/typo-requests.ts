import type { SearchBody } from '../../request/search-request.js'
import type { Query } from '../../where/condition.js'
import { exactPath } from '../../where/exact-path.js'
import { inForms, onlyMapped } from '../searched-fields.js'
import { matchIn, perList, withWholeValues } from '../text-clauses.js'
import type { ParsedText } from '../text-query.js'
import { withReading } from './reading.js'
import { bare, fold, hasCjk } from './typed-words.js'
import { wordClause } from './word-clauses.js'
import { NO_ROWS } from './word-counts.js'

/** The server can fail to build the automaton for the misspellings of a longer word. */
const LONGEST_WORD = 40

/** A word that may be what was meant by the one at `position`. */
export interface Candidate {
  readonly position: number
  readonly word: string
  readonly edits: number
}

/** Numbers, codes and addresses have none, since a near one is another's. */
export function mayHaveTypos(word: string): boolean {
  return !/[\p{N}@]|^\P{L}*\p{L}[+#]/u.test(word) && !hasCjk(word) && word.length <= LONGEST_WORD
}

/** How many typos a word may have. */
export function editsFor({ fuzziness = 'AUTO' }: ParsedText, word: string): number {
  const { length } = bare(word)
  if (!mayHaveTypos(word)) return 0
  if (typeof fuzziness === 'number') return fuzziness
  const [forOne = 3, forTwo = 6] = fuzziness.match(/\d+/g)?.map(Number) ?? []
  return length < forOne ? 0 : length < forTwo ? 1 : 2
}

/**
 * Asks for the terms near each word, in a suggester named `POSITION.FIELD`. A suggester reads the
 * whole index, whatever the filter, so nothing in its answer may be shown before it is checked.
 */
export function candidatesBody(
  query: ParsedText,
  positions: readonly number[],
  size: number,
): SearchBody {
  const suggesters = positions.flatMap((position) => {
    const text = query.words[position]?.text ?? ''
    // 'always', and whatever its frequency: the word itself may be in rows outside the filter.
    const settings = {
      suggest_mode: 'always',
      max_term_freq: 2 ** 30,
      size,
      max_edits: editsFor(query, text),
    }
    return inForms(onlyMapped(query.fields), 'words').map(({ path }, number) => [
      `${position}.${number}`,
      { text, term: { field: path, prefix_length: 0, min_word_length: 2, ...settings } },
    ])
  })
  return { ...NO_ROWS, suggest: Object.fromEntries(suggesters) }
}

/**
 * For each candidate: the rows within the filter that have it, and how well the best of them fits.
 * Each `known` word of the text scores 1, and a value that is the whole corrected text a half.
 */
export function candidateCheckBody(
  query: ParsedText,
  where: Query,
  candidates: readonly Candidate[],
  known: readonly number[],
): SearchBody {
  const fields = inForms(query.fields, 'words')
  const filters = candidates.map(({ word }) => matchIn(fields, word, { operator: 'and' }))
  const others = known.map((at) => ({ constant_score: { filter: wordClause(query, at) } }))
  const texts = candidates.flatMap(({ position, word }) =>
    spellingsOf(withReading(query, { corrections: [[position, word]] }).text),
  )
  const whole = perList(withWholeValues(query.fields), (some) =>
    some.map(({ field }) => ({ terms: { [exactPath(field)]: texts } })),
  )
  const should = [...others, { constant_score: { filter: whole, boost: 0.5 } }]
  return {
    size: 0,
    track_total_hits: false,
    query: { bool: { filter: [where, { bool: { should: filters } }], should } },
    aggs: { candidates: { filters: { filters }, aggs: { fit: { max: { script: '_score' } } } } },
  }
}

/** A lookup of many values cannot ignore case. */
function spellingsOf(text: string): string[] {
  const capitalised = text.replace(/(?<!\S)\p{L}/gu, (letter) => letter.toUpperCase())
  return [...new Set([text, capitalised, text.toLowerCase()])]
}

/** The index's term, with the case, accents and apostrophes of the letters that were typed right. */
export function respell(typed: string, term: string): string {
  const letters = [...typed]
  const plain = (letter = '') => fold(letter).replace(/['’.]/, '')
  let [head, tail, rest] = ['', '', term]
  while (letters.length > 0 && rest.startsWith(plain(letters[0]))) {
    rest = rest.slice(plain(letters[0]).length)
    head += letters.shift()
  }
  while (letters.length > 0 && rest.endsWith(plain(letters.at(-1)))) {
    rest = rest.slice(0, rest.length - plain(letters.at(-1)).length)
    tail = letters.pop() + tail
  }
  return head + (typed === typed.toUpperCase() ? rest.toUpperCase() : rest) + tail
}
