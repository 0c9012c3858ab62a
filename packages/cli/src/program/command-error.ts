/** An expected failure: printed as a sentence and a next step, with no stack trace. */
export class CommandError extends Error {
  override readonly name = 'CommandError'
  /** What `--json` reports. */
  readonly code: string | undefined

  constructor(
    message: string,
    readonly nextStep?: string,
    options?: ErrorOptions & { readonly code?: string },
  ) {
    super(message, options)
    this.code = options?.code
  }
}
