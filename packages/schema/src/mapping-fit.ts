import type { MappingFamily } from './mapping-types.js'
import { OPERATORS, type Operator } from './operators.js'
import type { ValueKind } from './type-traits.js'

/** What still gives right results when a kind of value is indexed by a family of mapping types. */
export interface MappingFit {
  /** A field offers those of its type's operators that are listed here. */
  readonly operators: readonly Operator[]
  /** The index orders the values rightly. A keyword puts 10 before 9. */
  readonly keepsOrder: boolean
  /** A bucket key or a sort value can be turned back into the value that was written. */
  readonly keepsValues: boolean
}

const FULL: MappingFit = {
  operators: Object.values(OPERATORS).flat(),
  keepsOrder: true,
  keepsValues: true,
}
const NONE: MappingFit = { operators: [], keepsOrder: false, keepsValues: false }
const EQUALITY_ONLY = { ...FULL, operators: OPERATORS.equality, keepsOrder: false }
/** Only keywords take patterns. Text is mapped as numbers or addresses in order to sort as such. */
const NO_PATTERNS = { ...FULL, operators: [...OPERATORS.equality, ...OPERATORS.range] }
/** A filter sends `true` or an ISO date, which the server cannot read as a number. */
const NO_FILTERS = { ...FULL, operators: [] }

const TEXT_FITS = {
  keyword: FULL,
  number: NO_PATTERNS,
  ip: NO_PATTERNS,
  boolean: NO_PATTERNS,
  // The index keeps milliseconds, and not the text that was written.
  date: { ...NO_PATTERNS, keepsValues: false },
}

/** A family that is not listed for a kind supports nothing. */
const FITS: Record<ValueKind, Partial<Record<MappingFamily, MappingFit>>> = {
  text: TEXT_FITS,
  enum: TEXT_FITS,
  number: { number: FULL, date: FULL, keyword: EQUALITY_ONLY },
  boolean: { boolean: FULL, keyword: FULL, number: NO_FILTERS },
  // The client writes dates in UTC and at a fixed width, so they sort rightly as text too.
  date: { date: FULL, keyword: FULL, number: NO_FILTERS },
  ip: { ip: FULL, keyword: EQUALITY_ONLY },
  geoPoint: { geo: FULL },
  geoShape: { geo: FULL },
  vector: {},
  completion: {},
  bytes: {},
  json: {},
  query: {},
  object: {},
}

export function mappingFit(kind: ValueKind, family: MappingFamily | undefined): MappingFit {
  return (family && FITS[kind][family]) ?? NONE
}
