import type { ResolvedField } from '@es-schema/schema'

/** A value as `_source` holds it. Integers beyond 2^53 are bigints. */
export type Stored = string | number | bigint | boolean | null | Stored[] | StoredObject

export interface StoredObject {
  [key: string]: Stored
}

/** Converts one value of one field: never null, and for a list, one element. */
export interface ValueCodec {
  /** Throws `VALIDATION`. */
  encode(value: unknown, path: string): Stored
  /** Takes every spelling that the server accepts. Gives undefined for anything else. */
  decode(stored: Stored): unknown
  /** For types whose single value can itself be a list: whether this list is one value. */
  isOneValue?(stored: Stored[]): boolean
}

export type CodecFactory = (field: ResolvedField) => ValueCodec
