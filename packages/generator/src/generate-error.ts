/** A problem that stops generation and that the user can fix. Nothing has been written. */
export class GenerateError extends Error {
  override readonly name = 'GenerateError'

  constructor(
    message: string,
    readonly nextStep: string,
  ) {
    super(message)
  }
}
