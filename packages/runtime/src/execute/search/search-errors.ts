import { invalid, isEsError, serverReason, type ServerErrorBody } from '@es-schema/core'
import type { SearchOperation } from '../../query/search/search.js'
import { TOO_MANY_CLAUSES } from '../read/search-failure.js'
import { tooManyBuckets } from './read-facets.js'

const TOO_COMPLEX = /too.complex|automaton/i
const BAD_SYNTAX = /query_shard_exception|parse_exception|illegal_argument_exception/

/** The server found the query too large to build. On one shard of several, that is a partial result. */
export function isQueryTooLarge(error: unknown): boolean {
  const details = serverDetails(error)
  return TOO_MANY_CLAUSES.test(details) || TOO_COMPLEX.test(details)
}

/** Turns a failure that the text or a facet caused into an error about that argument. */
export function toArgumentError({ text }: SearchOperation, error: unknown): unknown {
  if (!isEsError(error)) return error
  const details = serverDetails(error)
  const argumentError = (path: string, problem: string) =>
    Object.assign(invalid(path, problem), { cause: error.cause })
  if (details.includes('too_many_buckets')) return tooManyBuckets()
  if (text && isQueryTooLarge(error))
    return argumentError(
      'query',
      `The text, in ${text.fields.length} fields and with \`where\`, makes a larger query than the server allows. Shorten it, or name fewer \`fields\`.`,
    )
  if (text?.mode === 'lucene' && BAD_SYNTAX.test(details)) {
    const reason = serverReason(error.cause as ServerErrorBody).split('\n')[0]
    return argumentError('query', `The server cannot read it as a Lucene query: ${reason}`)
  }
  return error
}

function serverDetails(error: unknown): string {
  return isEsError(error) && ['SERVER', 'VALIDATION', 'PARTIAL_RESULT'].includes(error.code)
    ? JSON.stringify(error.cause ?? {})
    : ''
}
