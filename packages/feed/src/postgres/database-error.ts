import { FeedError } from '../feed-error.js'

/**
 * Classes and codes of errors that go away by themselves: a lost connection, a server that is
 * starting, stopping or full, a session that timed out, and a primary that has become a replica.
 */
const PASSING = /^(08|53|57P0[1235]|25P03|25006)/
const NOT_ALLOWED = /^(28|42501)/

/** Postgres's five-character code for the error, if it came from the server. */
export function sqlStateOf(error: unknown): string | undefined {
  const cause = error instanceof FeedError ? error.cause : error
  const isFromServer = cause instanceof Error && 'severity' in cause && 'code' in cause
  return isFromServer ? String(cause.code) : undefined
}

/** A value could not be read as its column's type. */
export function isBadData(error: unknown): boolean {
  return sqlStateOf(error)?.startsWith('22') ?? false
}

/** `place` is the database's host, port and name. */
export function databaseError(cause: unknown, place: string): FeedError {
  const state = sqlStateOf(cause)
  const first: unknown = cause instanceof AggregateError ? cause.errors[0] : cause
  const reason = (first instanceof Error ? first.message : String(first)).replace(/\.$/, '')
  if (state === undefined || PASSING.test(state))
    return new FeedError('CONNECTION', `Postgres at ${place} cannot be used: ${reason}.`, { cause })
  const code = NOT_ALLOWED.test(state) ? 'PRIVILEGE' : 'DATABASE'
  return new FeedError(code, `Postgres at ${place} says: ${reason}.`, { cause })
}
