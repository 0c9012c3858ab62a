import type { RawFilter } from '../../query/where/raw.js'
import type { Distance, GeoPoint, GeoShape } from './values.js'

/**
 * Lets `raw()` stand in a filter's place. A union would do that too, but the compiler suggests no
 * spellings for the keys of a union.
 */
export interface OrRaw {
  /** Set by `raw()`, and only by it. */
  readonly $raw?: RawFilter['$raw']
}

/** No value has this type. Its text shows in the compiler's message. */
export interface Refused<Reason> {
  readonly reason: Reason
  readonly value: never
}

// `Null` is `null` for an optional field, and `never` for any other.

export interface EqualsOperators<Value, Null = never> extends OrRaw {
  equals?: Value | Null | undefined
  /** Rows in which the field is null match too, unless this is `null`. */
  not?: Value | Null | this | undefined
  in?: readonly Value[] | undefined
  notIn?: readonly Value[] | undefined
}

export interface RangeOperators<Value, Null = never> extends EqualsOperators<Value, Null> {
  lt?: Value | undefined
  lte?: Value | undefined
  gt?: Value | undefined
  gte?: Value | undefined
}

export interface KeywordOperators<Null = never> extends RangeOperators<string, Null> {
  /** Every character is literal. */
  contains?: string | undefined
  startsWith?: string | undefined
  endsWith?: string | undefined
  /** `*` stands for any text, and `?` for one character. */
  wildcard?: string | undefined
  /** Matches the whole value, and takes no anchors. */
  regex?: string | undefined
  /** `'insensitive'` ignores case. It cannot be combined with a range. */
  mode?: 'default' | 'insensitive' | undefined
}

export interface IpOperators<Null = never> extends RangeOperators<string, Null> {
  /** Such as `'10.0.0.0/8'`. */
  inSubnet?: string | undefined
}

export interface NullOperators<Null> extends OrRaw {
  equals?: Null | Refused<'The index keeps no exact values of this field'> | undefined
  not?: Null | undefined
}

/** How many edits a word may be away. `'AUTO'` goes by its length. */
export type Fuzziness = 0 | 1 | 2 | 'auto' | 'AUTO' | `AUTO:${number},${number}`

export interface TextOptions<Subfield> {
  query: string
  boost?: number | undefined
  /** The name of a `@subfield` to look in. */
  subfield?: Subfield | undefined
}

export interface MatchOptions<Subfield> extends TextOptions<Subfield> {
  operator?: 'and' | 'or' | undefined
  fuzziness?: Fuzziness | undefined
  /** A number of words, or a share such as `'75%'`. */
  minimumShouldMatch?: number | string | undefined
  maxExpansions?: number | undefined
}

export interface PhraseOptions<Subfield> extends TextOptions<Subfield> {
  /** How far the words may be moved. */
  slop?: number | undefined
}

export interface PhrasePrefixOptions<Subfield> extends PhraseOptions<Subfield> {
  maxExpansions?: number | undefined
}

/** The only operators that score. */
export interface MatchOperators<Subfield = never> {
  /** Any of the words. */
  match?: string | MatchOptions<Subfield> | undefined
  /** The words in this order. */
  matchPhrase?: string | PhraseOptions<Subfield> | undefined
  /** The words in this order, the last of them cut short. */
  matchPhrasePrefix?: string | PhrasePrefixOptions<Subfield> | undefined
}

export interface TextOperators<Null = never, Subfield = never>
  extends MatchOperators<Subfield>, NullOperators<Null> {}

export interface StringOperators<Null = never, Subfield = never>
  extends KeywordOperators<Null>, MatchOperators<Subfield> {}

export interface EmptyOperator {
  isEmpty?: boolean | undefined
}

export interface ListOperators<Item> extends OrRaw, EmptyOperator {
  has?: Item | undefined
  hasSome?: readonly Item[] | undefined
  hasEvery?: readonly Item[] | undefined
}

export interface StringListOperators<Subfield = never>
  extends ListOperators<string>, MatchOperators<Subfield> {}

export interface GeoPointOperators<Null = never> extends NullOperators<Null> {
  near?: { lat: number; lon: number; within: Distance } | undefined
  inBox?: { topLeft: GeoPoint; bottomRight: GeoPoint } | undefined
  inShape?: GeoShape | undefined
}

export interface GeoShapeOperators<Null = never> extends NullOperators<Null> {
  intersects?: GeoShape | undefined
  within?: GeoShape | undefined
  contains?: GeoShape | undefined
  disjoint?: GeoShape | undefined
}
