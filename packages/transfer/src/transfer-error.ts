/** An expected failure of a whole import or export, with what the user can do about it. */
export class TransferError extends Error {
  override readonly name = 'TransferError'
  readonly code: string | undefined

  constructor(
    message: string,
    readonly nextStep?: string,
    options?: { readonly code: string },
  ) {
    super(message)
    this.code = options?.code
  }
}
