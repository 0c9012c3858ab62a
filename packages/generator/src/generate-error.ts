/** A reason not to generate that the user can remove. Nothing has been written. */
export class GenerateError extends Error {
  override readonly name = 'GenerateError'

  constructor(
    message: string,
    readonly nextStep: string,
  ) {
    super(message)
  }
}
