import { invalid } from '@es-schema/core'
import type { ResolvedModel } from '@es-schema/schema'
import type { AggregationResponse } from '../aggregate/aggregation.js'
import { expectFieldAt, FULL_TEXT, outsideLists } from '../field-at-path.js'
import type { CheckedResponse } from '../request/search-response.js'
import type { Suggester, Suggestion } from './suggester.js'
import { expectTypedText } from './text-query.js'

const WORD = /[\p{L}\p{M}\p{N}]+/gu
/** Looking up the misspellings of longer words can fail. */
const LONGEST_WORD = 40
const CORRECTABLE = outsideLists(FULL_TEXT)

/** One word of the text, as the field's analyzer cut it. */
interface Token {
  readonly offset: number
  readonly length: number
  readonly options: readonly Suggestion[]
}

/**
 * The whole text with its unknown words replaced. Each shard knows only its own words and would
 * correct the others, so the same request also counts the rows that have each word.
 */
export function corrections(
  model: ResolvedModel,
  args: { readonly field?: unknown; readonly text?: unknown; readonly fuzziness?: unknown },
  take: number,
): Suggester {
  const field = expectFieldAt(model, args.field, 'field', CORRECTABLE).textPath ?? ''
  if (args.fuzziness !== undefined) throw invalid('fuzziness', 'It applies to `prefix` only.')
  const text = expectTypedText(args.text, 'text')
  const words = [...text.matchAll(WORD)]
  const filters = words.map(([word]) => ({ match: { [field]: { query: word, operator: 'and' } } }))
  const term = { field, size: take, prefix_length: 0, min_word_length: 3 }
  const blanked = text.replace(WORD, (word) =>
    word.length > LONGEST_WORD ? ' '.repeat(word.length) : word,
  )

  function read({ suggest, aggregations }: CheckedResponse): Suggestion[] {
    const counts = (aggregations as AggregationResponse | undefined)?.inner?.buckets ?? []
    const known = words.filter((_, position) => counts[position]?.doc_count)
    const isKnown = ({ offset, length }: Token) =>
      known.some(({ index, 0: word }) => index <= offset && offset + length <= index + word.length)
    const tokens = (suggest as { found?: Token[] } | undefined)?.found ?? []
    const misspelt = tokens.filter((token) => token.options.length > 0 && !isKnown(token))
    return misspelt.length === 0 ? [] : bestTexts(text, misspelt, take)
  }

  return {
    isEmpty: words.length === 0,
    body: {
      size: 0,
      track_total_hits: false,
      suggest: { found: { text: blanked, term } },
      aggs: { inner: { filters: { filters } } },
    },
    read,
  }
}

/** From left to right, keeping the best `take` texts so far. A text's score is its words' product. */
function bestTexts(text: string, tokens: readonly Token[], take: number): Suggestion[] {
  let texts: Suggestion[] = [{ text: '', score: 1 }]
  let done = 0
  for (const { offset, length, options } of tokens.toSorted((a, b) => a.offset - b.offset)) {
    // An analyzer can make several tokens of one word.
    if (offset < done) continue
    const between = text.slice(done, offset)
    texts = texts
      .flatMap((start) =>
        options.map((word) => ({
          text: start.text + between + word.text,
          score: start.score * word.score,
        })),
      )
      .sort((a, b) => b.score - a.score)
      .slice(0, take)
    done = offset + length
  }
  return texts.map((start) => ({ ...start, text: start.text + text.slice(done) }))
}
