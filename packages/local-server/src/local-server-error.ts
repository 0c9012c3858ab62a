/** An expected failure to fetch or start a server, with what to do about it. */
export class LocalServerError extends Error {
  override readonly name = 'LocalServerError'

  constructor(
    message: string,
    readonly nextStep: string,
  ) {
    super(message)
  }
}

/** A download source (the vendor's archive or Maven) failed, so the next one is tried. */
export class SourceUnavailableError extends Error {}

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return error instanceof Error && 'code' in error && codes.includes(String(error.code))
}
