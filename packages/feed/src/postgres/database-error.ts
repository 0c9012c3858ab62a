import { FeedError } from '../feed-error.js'

/**
 * Classes and codes of errors that go away by themselves: a lost connection, a server that is
 * starting, stopping or full, a session that timed out, and a primary that has become a replica.
 */
const PASSING = /^(08|53|57P0[1235]|25P03|25006)/
const NOT_ALLOWED = /^(28|42501)/
const NO_TLS = /does not support SSL/
/** What to do about errors whose own words do not say. */
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [NO_TLS, 'To connect without TLS, put sslmode=disable in the address.'],
  [/pg_hba.*no encryption/, 'If it takes only TLS, put sslmode=require in the address.'],
  [/password must be a/, 'It asks for a password, and the address has none.'],
  [
    /self.signed certificate|unable to .* certificate/,
    "Name its authority's certificate in the address with sslrootcert=FILE, or skip the check with sslmode=no-verify.",
  ],
  [
    /altnames/,
    'To check only who signed it, put sslmode=verify-ca and sslrootcert=FILE in the address.',
  ],
]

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

/** Stored text has bytes that are no characters of the database's encoding, or none of Unicode. */
export function isBadText(error: unknown): boolean {
  return ['22021', '22P05'].includes(sqlStateOf(error) ?? '')
}

export function lacksTls(error: unknown): boolean {
  return error instanceof FeedError && NO_TLS.test(error.message)
}

/** `place` is the database's host, port and name. */
export function databaseError(cause: unknown, place: string): FeedError {
  const state = sqlStateOf(cause)
  const first: unknown = cause instanceof AggregateError ? cause.errors[0] : cause
  const reason = (first instanceof Error ? first.message : String(first)).replace(/\.$/, '')
  const advice = ADVICE.find(([pattern]) => pattern.test(reason))?.[1]
  const said = advice ? `${reason}. ${advice}` : `${reason}.`
  if (state === undefined || PASSING.test(state))
    return new FeedError('CONNECTION', `Postgres at ${place} cannot be used: ${said}`, { cause })
  const code = NOT_ALLOWED.test(state) ? 'PRIVILEGE' : 'DATABASE'
  return new FeedError(code, `Postgres at ${place} says: ${said}`, { cause })
}
