import type { AggregationResponse } from '../../query/aggregate/aggregation.js'
import type { CheckedResponse, ScoredText } from '../../query/request/search-response.js'
import type { CorrectionQuery } from '../../query/search/corrections.js'

/** One word of the text, as the field's analyzer cut it. */
interface Token {
  readonly offset: number
  readonly length: number
  readonly options: readonly ScoredText[]
}

export function readCorrections(
  { text, words }: CorrectionQuery,
  { suggest, aggregations }: CheckedResponse,
  take: number,
): ScoredText[] {
  const counts = (aggregations as AggregationResponse | undefined)?.inner?.buckets ?? []
  const known = words.filter((_, position) => counts[position]?.doc_count)
  const isKnown = (token: Token) =>
    known.some(
      ({ word, offset }) =>
        offset <= token.offset && token.offset + token.length <= offset + word.length,
    )
  const tokens = (suggest as { found?: Token[] } | undefined)?.found ?? []
  const misspelt = tokens.filter((token) => token.options.length > 0 && !isKnown(token))
  return misspelt.length === 0 ? [] : bestTexts(text, misspelt, take)
}

/** From left to right, keeping the best `take` texts so far. A text's score is its words' product. */
function bestTexts(text: string, tokens: readonly Token[], take: number): ScoredText[] {
  let texts: ScoredText[] = [{ text: '', score: 1 }]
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
