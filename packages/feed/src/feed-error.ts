/** Why the feed cannot go on. The message names the cause, and what to do about it. */
export class FeedError extends Error {
  override readonly name = 'FeedError'

  /**
   * @param code `SOURCE`: the schema does not fit the database. `PRIVILEGE`: the database's user may
   * not do what is needed. `CONNECTION`: the database cannot be reached for now. `DATABASE`: any
   * other error from it. `REFUSED`: going on would lose data, or disturb another feed.
   */
  constructor(
    readonly code: 'SOURCE' | 'PRIVILEGE' | 'CONNECTION' | 'DATABASE' | 'REFUSED',
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options)
  }
}

export function isFeedError(error: unknown, code?: FeedError['code']): error is FeedError {
  return error instanceof FeedError && (code === undefined || error.code === code)
}
