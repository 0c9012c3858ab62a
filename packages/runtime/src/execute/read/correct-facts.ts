import { isEsError } from '@es-schema/core'
import type { IndexFacts, QueryContext } from '../../query/query-context.js'

const WINDOW_TOO_LARGE = /Result window is too large.*?equal to: \[(\d+)\]/

/**
 * Learns from a failed search what the schema does not declare about the index. `assumed` is what
 * the search was compiled with. True if the search would now be another, and is worth sending.
 */
export function correctFacts(
  { facts }: QueryContext,
  assumed: Readonly<IndexFacts>,
  error: unknown,
): boolean {
  const message = isEsError(error) ? error.message : ''
  const window = Number(WINDOW_TOO_LARGE.exec(message)?.[1])
  if (window < assumed.resultWindow) facts.resultWindow = Math.min(window, facts.resultWindow)
  else if (assumed.hasSequenceNumbers && message.includes('[_seq_no]'))
    facts.hasSequenceNumbers = false
  else return false
  return true
}
