import { constants } from 'node:buffer'
import { EsError, isEsError } from '../errors/es-error.js'

/** A JSON body is parsed from one string, or written to one, so it can be no longer than a string. */
export const MAX_BODY_BYTES = constants.MAX_STRING_LENGTH

const LIMIT = `${Math.round(MAX_BODY_BYTES / 2 ** 20)} MB`
const LARGE_RESPONSE = 'a response larger than the longest string'

/**
 * Whether the server's response was too large to read. The server did act on the request, so a write
 * may have been applied, and the same request would fail again.
 */
export function isResponseTooLarge(error: unknown): boolean {
  return isEsError(error, 'UNSUPPORTED') && error.meta.feature === LARGE_RESPONSE
}

export function responseTooLargeError(): EsError<'UNSUPPORTED'> {
  const problem = `The server's answer is too large to read: a JavaScript string holds at most ${LIMIT}.`
  const fix =
    'Read the rows with `stream`, leave out large fields with `select`, or lower `take` or `batchSize`.'
  return new EsError('UNSUPPORTED', `${problem} ${fix}`, { feature: LARGE_RESPONSE })
}

export function jsonTooLargeError(): EsError<'UNSUPPORTED'> {
  const problem = `The data is too large to write as JSON: a JavaScript string holds at most ${LIMIT}.`
  return new EsError('UNSUPPORTED', `${problem} Split it into smaller rows or calls.`, {
    feature: 'JSON larger than the longest string',
  })
}

/** The error of a string that would grow past the limit, in the words of Node.js and of Bun. */
export function isStringTooLong(error: unknown): boolean {
  return error instanceof RangeError && /string length|out of memory/i.test(error.message)
}
