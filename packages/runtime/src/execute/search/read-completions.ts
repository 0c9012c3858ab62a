import { storedValue, type Stored, type StoredObject } from '@es-schema/core'
import { isRecord } from '@es-schema/schema'
import type { CheckedResponse, ScoredText } from '../../query/request/search-response.js'
import type { CompletionQuery } from '../../query/search/completions.js'

interface Option {
  readonly text: string
  readonly _score: number
  readonly _source?: StoredObject
}

interface CompletionResponse {
  readonly found?: readonly { readonly options: readonly Option[] }[]
}

export function readCompletions(
  { field }: CompletionQuery,
  { suggest }: CheckedResponse,
): ScoredText[] {
  const options = (suggest as CompletionResponse | undefined)?.found?.[0]?.options ?? []
  return options.map((option) => ({
    text: wholeText(option, field.storedPath),
    score: option._score,
  }))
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
