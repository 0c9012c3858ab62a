import type { CallOptions } from '../transport/request.js'
import { expectInteger, optional } from './expect-argument.js'
import { expected } from './invalid.js'

/** The arguments that every call takes. */
export const CALL_KEYS = ['signal', 'timeout'] as const

export function callOptions(args: {
  readonly signal?: unknown
  readonly timeout?: unknown
}): CallOptions {
  return {
    signal: optional(args.signal, 'signal', expectSignal),
    timeout: optional(args.timeout, 'timeout', expectTimeout),
  }
}

/** A timer longer than 2^31 - 1 ms would fire at once. */
export function expectTimeout(value: unknown, path: string): number {
  return expectInteger(value, path, 1, 2 ** 31 - 1)
}

function expectSignal(value: unknown, path: string): AbortSignal {
  if (!(value instanceof AbortSignal)) throw expected(path, 'an AbortSignal', value)
  return value
}
