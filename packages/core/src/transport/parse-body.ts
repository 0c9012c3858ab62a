import { foreignResponseError } from './connection-error.js'
import type { Endpoint } from './endpoint.js'
import { parseExact } from './exact-json.js'
import type { RawResponse } from './exchange.js'
import { errorBodyOf, isAwsSignInFailure, serverError } from './server-error.js'
import { isResponseTooLarge } from './size-limit.js'
import { unexpandedHint } from './unexpanded.js'

export interface BodyOptions {
  readonly allow?: readonly number[] | undefined
  /** A response with one of the statuses in `allow` need not be JSON. Its body is then undefined. */
  readonly takesAnyBody?: boolean
}

/** A proxy may send these statuses with a page of its own, and they mean the same. */
const CLEAR_STATUSES = [401, 407, 413, 429]

/** The JSON of a response, or the error that it stands for. */
export function parseBody(
  { url, status, text }: RawResponse,
  { allow = [], takesAnyBody }: BodyOptions,
  endpoint: Endpoint | undefined,
): unknown {
  // A caller that allows 403 can do without a privilege, but not without valid keys.
  const isAllowed = allow.includes(status) && !(status === 403 && isAwsSignInFailure(text))
  let body: unknown
  try {
    body = text === '' ? undefined : parseExact(text)
  } catch (error) {
    if (isResponseTooLarge(error)) throw error
    if (!CLEAR_STATUSES.includes(status) && !(takesAnyBody && isAllowed))
      throw foreignResponseError(url(), status, text)
  }
  if (status < 300 || isAllowed) return body
  const error = serverError(status, errorBodyOf(body))
  const login =
    status === 401 ? endpoint?.auth : status === 407 ? endpoint?.proxy?.login : undefined
  if (login) error.message += unexpandedHint(Object.values(login).join(' '), 'One of them')
  throw error
}
