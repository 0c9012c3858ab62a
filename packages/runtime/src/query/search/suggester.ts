import type { CheckedResponse, SearchBody } from '../request/search-response.js'

export interface Suggestion {
  readonly text: string
  readonly score: number
}

/** One kind of suggestion: what to ask the server, and what to make of its answer. */
export interface Suggester {
  /** Nothing was typed, so there is nothing to ask. */
  readonly isEmpty: boolean
  readonly body: SearchBody
  read(response: CheckedResponse): Suggestion[]
}
