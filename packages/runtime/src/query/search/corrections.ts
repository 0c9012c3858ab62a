import { invalid, type Arguments } from '@es-schema/core'
import type { ResolvedField, ResolvedModel } from '@es-schema/schema'
import { expectFieldAt, FULL_TEXT, outsideLists } from '../field-at-path.js'
import type { SearchBody } from '../request/search-request.js'
import { expectSearchText } from './text-query.js'

const WORD = /[\p{L}\p{M}\p{N}]+/gu
/** Looking up the misspellings of longer words can fail. */
const LONGEST_WORD = 40
/** A size, a year or a model number with another digit is another thing, so it is never corrected. */
const DIGIT = /\p{N}/u
const CORRECTABLE = outsideLists(FULL_TEXT)

/** The whole of a text with its unknown words replaced. */
export interface CorrectionQuery {
  readonly kind: 'correction'
  readonly field: ResolvedField
  readonly text: string
  readonly words: readonly { readonly word: string; readonly offset: number }[]
}

export function parseCorrection(
  model: ResolvedModel,
  args: Arguments<['field', 'text', 'fuzziness']>,
): CorrectionQuery {
  const field = expectFieldAt(model, args.field, 'field', CORRECTABLE)
  if (args.fuzziness !== undefined) throw invalid('fuzziness', 'It applies to `prefix` only.')
  const text = expectSearchText(args.text, 'text')
  const words = Array.from(text.matchAll(WORD), (match) => ({
    word: match[0],
    offset: match.index,
  }))
  return { kind: 'correction', field, text, words }
}

/**
 * Each shard knows only its own words and would correct the others, so the same request also counts
 * the rows that have each word.
 */
export function correctionBody({ field, text, words }: CorrectionQuery, take: number): SearchBody {
  const path = field.textPath ?? field.storedPath
  const filters = words.map(({ word }) => ({ match: { [path]: { query: word, operator: 'and' } } }))
  const term = { field: path, size: take, prefix_length: 0, min_word_length: 3 }
  const blanked = text.replace(WORD, (word) =>
    word.length > LONGEST_WORD || DIGIT.test(word) ? ' '.repeat(word.length) : word,
  )
  return {
    size: 0,
    track_total_hits: false,
    suggest: { found: { text: blanked, term } },
    aggs: { inner: { filters: { filters } } },
  }
}
