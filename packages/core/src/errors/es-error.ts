import type { ErrorCode, ErrorMeta } from './error-meta.js'

/** A global symbol, so that the check holds with two copies of the package, or ESM beside CommonJS. */
const BRAND = Symbol.for('es-schema.error')

/**
 * A failure of the client. `code` says what kind it is, and `meta` holds the details.
 *
 * @example
 * if (error instanceof EsError) console.log(error.code, error.message)
 */
export class EsError<Code extends ErrorCode = ErrorCode> extends Error {
  /** The name is the same for all kinds of failure. Use `code` to tell them apart. */
  override readonly name = 'EsError'
  /** What kind of failure this is, such as `'NOT_FOUND'` or `'CONFLICT'`. */
  readonly code: Code
  /** The details, which depend on `code`. `isEsError(error, code)` gives them their type. */
  readonly meta: ErrorMeta<Code>

  constructor(code: Code, message: string, meta: ErrorMeta<Code>, options?: { cause?: unknown }) {
    super(message, options)
    this.code = code
    this.meta = meta
  }

  /** Makes `instanceof` hold for the errors of another copy of the package too. */
  static override [Symbol.hasInstance](value: unknown): value is EsError {
    return typeof value === 'object' && value !== null && BRAND in value
  }
}

Object.defineProperty(EsError.prototype, BRAND, { value: true })

/** One member for each code, so that checking `error.code` narrows `error.meta`. */
export type EsErrorOf<Code extends ErrorCode> = Code extends ErrorCode ? EsError<Code> : never

/**
 * Tells whether an error is an `EsError`, and has this code if one is given. It narrows the type of
 * `error.meta` to that code's details.
 *
 * @example
 * if (isEsError(error, 'BULK_FAILED')) console.log(error.meta.failures)
 */
export function isEsError<Code extends ErrorCode = ErrorCode>(
  error: unknown,
  code?: Code,
): error is EsErrorOf<Code> {
  return error instanceof EsError && (code === undefined || error.code === code)
}
