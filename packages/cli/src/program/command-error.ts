/** An expected failure: printed as a sentence and a next step, with no stack trace. */
export class CommandError extends Error {
  override readonly name = 'CommandError'

  constructor(
    message: string,
    readonly nextStep?: string,
    options?: ErrorOptions,
  ) {
    super(message, options)
  }
}
