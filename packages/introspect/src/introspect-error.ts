import type { Diagnostic } from '@es-schema/parser'

interface IntrospectErrorOptions {
  readonly code?: 'INVALID_SCHEMA' | 'INDEX_MISSING'
  readonly diagnostics?: readonly Diagnostic[]
}

/** An expected failure to pull a schema, with what the user can do about it. */
export class IntrospectError extends Error {
  override readonly name = 'IntrospectError'
  readonly code: IntrospectErrorOptions['code']
  /** The errors in the schema's text that the message refers to. Show them above it. */
  readonly diagnostics: readonly Diagnostic[]

  constructor(
    message: string,
    readonly nextStep?: string,
    { code, diagnostics = [] }: IntrospectErrorOptions = {},
  ) {
    super(message)
    this.code = code
    this.diagnostics = diagnostics
  }
}
