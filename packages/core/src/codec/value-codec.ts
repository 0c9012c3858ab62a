import type { ResolvedField } from '@es-schema/schema'
import { invalid } from '../arguments/invalid.js'

/** A value as `_source` holds it. Integers beyond 2^53 are bigints. */
export type Stored = string | number | bigint | boolean | null | Stored[] | StoredObject

export interface StoredObject {
  [key: string]: Stored
}

/** Converts one value of one field: never null, and for a list, one element. */
export interface ValueCodec {
  /** Throws `VALIDATION`. */
  encode(value: unknown, path: string): Stored
  /** Reads a value of `_source` in any form that the server accepts. Undefined for anything else. */
  decode(stored: Stored): unknown
  /**
   * Reads a bucket key, sort value or doc value, for types whose form there is not that of
   * `_source`.
   */
  decodeIndexed?(indexed: Stored): unknown
  /** For types whose single value can itself be a list: whether this list is one value. */
  isOneValue?(stored: Stored[]): boolean
}

export type CodecFactory = (field: ResolvedField) => ValueCodec

/** Throws `VALIDATION` if a value rule has found a problem. */
export function throwIfProblem(problem: string | undefined, path: string): void {
  if (problem !== undefined) throw invalid(path, problem)
}
