import type { ErrorCode, ErrorMeta } from './error-meta.js'

/** A global symbol, so that the check holds with two copies of the package, or ESM beside CommonJS. */
const BRAND = Symbol.for('es-schema.error')

/** Every failure of the client. `code` says what kind, and `meta` holds the details of that kind. */
export class EsError<Code extends ErrorCode = ErrorCode> extends Error {
  override readonly name = 'EsError'
  readonly code: Code
  readonly meta: ErrorMeta<Code>

  constructor(code: Code, message: string, meta: ErrorMeta<Code>, options?: { cause?: unknown }) {
    super(message, options)
    this.code = code
    this.meta = meta
  }

  static override [Symbol.hasInstance](value: unknown): value is EsError {
    return typeof value === 'object' && value !== null && BRAND in value
  }
}

Object.defineProperty(EsError.prototype, BRAND, { value: true })

/** One member for each code, so that checking `error.code` narrows `error.meta`. */
export type EsErrorOf<Code extends ErrorCode> = Code extends ErrorCode ? EsError<Code> : never

/**
 * @example
 * if (isEsError(error, 'BULK_FAILED')) console.log(error.meta.failures)
 */
export function isEsError<Code extends ErrorCode = ErrorCode>(
  error: unknown,
  code?: Code,
): error is EsErrorOf<Code> {
  return error instanceof EsError && (code === undefined || error.code === code)
}
