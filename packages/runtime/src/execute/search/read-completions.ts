import { storedValue, type Stored, type StoredObject } from '@es-schema/core'
import { isRecord } from '@es-schema/schema'
import type { QueryContext } from '../../query/query-context.js'
import type { CheckedResponse, ScoredText } from '../../query/request/search-response.js'
import {
  DIGIT_CANDIDATES,
  isOnlyDigits,
  type CompletionQuery,
} from '../../query/search/completions.js'

interface Option {
  readonly text: string
  readonly _score: number
  readonly _source?: StoredObject
}

interface CompletionResponse {
  readonly found?: readonly { readonly options: readonly Option[] }[]
}

export function readCompletions(
  context: QueryContext,
  query: CompletionQuery,
  { suggest }: CheckedResponse,
  take: number,
): ScoredText[] {
  const { storedPath, path } = query.field
  const options = (suggest as CompletionResponse | undefined)?.found?.[0]?.options ?? []
  if (!query.checksDigits)
    return options.map((option) => ({ text: wholeText(option, storedPath), score: option._score }))
  const found = new Map<string, ScoredText>()
  for (const option of options) {
    // The server gives one value of a row, and to it those that differ in their digits are alike.
    const others = inputsOf(storedValue(option._source ?? {}, storedPath))
    const text = [
      wholeText(option, storedPath),
      ...others.filter((each) => startsAsTyped(each, query)),
    ].find((each) => hasDigitsOf(each, query))
    if (text !== undefined && !found.has(text)) found.set(text, { text, score: option._score })
  }
  if (found.size < take && (options.length === DIGIT_CANDIDATES || isOnlyDigits(query))) {
    context.warn(
      `The index keeps no digits of \`${path}\`, so \`suggest\` can miss completions of a prefix that has some. Give the model a @@language, or the field @analyzer(standard).`,
    )
  }
  return [...found.values()].slice(0, take)
}

/** Under `fuzziness` the letters may have typos, and the digits still may not. */
function hasDigitsOf(text: string, query: CompletionQuery): boolean {
  if (!query.fuzziness || isOnlyDigits(query)) return startsAsTyped(text, query)
  const numbersOf = (each: string) => each.replace(/^\P{N}+/u, '').replace(/\P{N}+/gu, ' ')
  return `${numbersOf(text)} `.startsWith(numbersOf(query.prefix))
}

function startsAsTyped(text: string, { prefix }: CompletionQuery): boolean {
  const bare = (each: string) => each.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')
  return bare(text).startsWith(bare(prefix))
}

/** The server gives only as much of a long value as it indexed. */
function wholeText({ text, _source = {} }: Option, path: string): string {
  const inputs = inputsOf(storedValue(_source, path))
  return inputs.includes(text) ? text : (inputs.find((input) => input.startsWith(text)) ?? text)
}

function inputsOf(stored: Stored | undefined): string[] {
  if (Array.isArray(stored)) return stored.flatMap(inputsOf)
  if (isRecord(stored)) return inputsOf(stored.input)
  return typeof stored === 'string' ? [stored] : []
}
