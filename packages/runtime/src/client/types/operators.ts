import type { RawFilter } from '../../query/where/raw.js'
import type { Distance, GeoPoint, GeoShape } from './values.js'

/**
 * Lets `raw()` stand in a filter's place. A union would do that too, but the compiler suggests no
 * spellings for the keys of a union.
 */
export interface OrRaw {
  /** Only `raw()` sets this. Call that function to filter with the server's query DSL. */
  readonly $raw?: RawFilter['$raw']
}

/** No value has this type. Its text shows in the compiler's message. */
export interface Refused<Reason> {
  readonly reason: Reason
  readonly value: never
}

// `Null` is `null` for an optional field, and `never` for any other.

export interface EqualsOperators<Value, Null = never> extends OrRaw {
  /** Matches this value exactly. A bare value means the same. */
  equals?: Value | Null | undefined
  /**
   * Matches what this value or filter does not. Unlike in SQL, that includes rows in which the
   * field is null, unless you pass `null`.
   */
  not?: Value | Null | this | undefined
  /** Matches any of these values. An empty list matches no rows. */
  in?: readonly Value[] | undefined
  /** Matches all but these values, including rows in which the field is null. */
  notIn?: readonly Value[] | undefined
}

export interface RangeOperators<Value, Null = never> extends EqualsOperators<Value, Null> {
  /** Matches values that are less than this. */
  lt?: Value | undefined
  /** Matches values that are less than or equal to this. */
  lte?: Value | undefined
  /** Matches values that are greater than this. */
  gt?: Value | undefined
  /** Matches values that are greater than or equal to this. */
  gte?: Value | undefined
}

export interface KeywordOperators<Null = never> extends RangeOperators<string, Null> {
  /** Matches values that contain this text, taken literally. It is slow on a large index. */
  contains?: string | undefined
  /** Matches values that start with this text, taken literally. */
  startsWith?: string | undefined
  /** Matches values that end with this text, taken literally. It is slow on a large index. */
  endsWith?: string | undefined
  /** Matches a pattern in which `*` stands for any text, and `?` for one character. */
  wildcard?: string | undefined
  /** Matches the whole value against a Lucene regular expression, which takes no `^` or `$`. */
  regex?: string | undefined
  /** `'insensitive'` makes the operators beside it ignore case. It cannot go with a range. */
  mode?: 'default' | 'insensitive' | undefined
}

export interface IpOperators<Null = never> extends RangeOperators<string, Null> {
  /** Matches addresses in this subnet, such as `'10.0.0.0/8'`. */
  inSubnet?: string | undefined
}

export interface NullOperators<Null> extends OrRaw {
  /** `null` matches rows without a value. The index cannot compare this field with any other. */
  equals?: Null | Refused<'The index keeps no exact values of this field'> | undefined
  /** `null` matches rows that have a value. */
  not?: Null | undefined
}

/** How many edits a word may be away. `'AUTO'` goes by its length. */
export type Fuzziness = 0 | 1 | 2 | 'auto' | 'AUTO' | `AUTO:${number},${number}`

export interface TextOptions<Subfield> {
  /** The text to look for. */
  query: string
  /** Multiplies the score that this condition gives. */
  boost?: number | undefined
  /** The name of a `@subfield` to look in, in place of the field itself. */
  subfield?: Subfield | undefined
}

export interface MatchOptions<Subfield> extends TextOptions<Subfield> {
  /** `'and'` wants all of the words. The default, `'or'`, wants any of them. */
  operator?: 'and' | 'or' | undefined
  /** How many typos a word may have: 0, 1, 2, or `'AUTO'` to go by its length. */
  fuzziness?: Fuzziness | undefined
  /** How many of the words must match: a number, or a share such as `'75%'`. */
  minimumShouldMatch?: number | string | undefined
  /** The most words of the index that a word with typos may stand for. */
  maxExpansions?: number | undefined
}

export interface PhraseOptions<Subfield> extends TextOptions<Subfield> {
  /** How many places the words may be moved and still match. The default is 0. */
  slop?: number | undefined
}

export interface PhrasePrefixOptions<Subfield> extends PhraseOptions<Subfield> {
  /** The most words of the index that the unfinished word may stand for. */
  maxExpansions?: number | undefined
}

/** The only operators that score. */
export interface MatchOperators<Subfield = never> {
  /**
   * Matches text that has any of these words, and scores it. For what a user typed, use `search`.
   */
  match?: string | MatchOptions<Subfield> | undefined
  /** Matches text that has these words in this order, and scores it. */
  matchPhrase?: string | PhraseOptions<Subfield> | undefined
  /** Matches text that has these words in this order. The last of them may be unfinished. */
  matchPhrasePrefix?: string | PhrasePrefixOptions<Subfield> | undefined
}

export interface TextOperators<Null = never, Subfield = never>
  extends MatchOperators<Subfield>, NullOperators<Null> {}

export interface StringOperators<Null = never, Subfield = never>
  extends KeywordOperators<Null>, MatchOperators<Subfield> {}

export interface EmptyOperator {
  /** `true` matches an empty list, and `false` a list with any value. */
  isEmpty?: boolean | undefined
}

export interface ListOperators<Item> extends OrRaw, EmptyOperator {
  /** Matches lists that hold this value. */
  has?: Item | undefined
  /** Matches lists that hold at least one of these values. */
  hasSome?: readonly Item[] | undefined
  /** Matches lists that hold all of these values. */
  hasEvery?: readonly Item[] | undefined
}

export interface StringListOperators<Subfield = never>
  extends ListOperators<string>, MatchOperators<Subfield> {}

export interface GeoPointOperators<Null = never> extends NullOperators<Null> {
  /** Matches points within a distance of a place. */
  near?:
    | {
        /** The latitude of the place, in degrees. */
        lat: number
        /** The longitude of the place, in degrees. */
        lon: number
        /** The greatest distance, in metres or with a unit, such as `'5km'`. */
        within: Distance
      }
    | undefined
  /** Matches points inside a rectangle. */
  inBox?:
    | {
        /** The north-western corner. */
        topLeft: GeoPoint
        /** The south-eastern corner. */
        bottomRight: GeoPoint
      }
    | undefined
  /** Matches points inside this GeoJSON shape. */
  inShape?: GeoShape | undefined
}

export interface GeoShapeOperators<Null = never> extends NullOperators<Null> {
  /** Matches shapes that share any point with this GeoJSON shape. */
  intersects?: GeoShape | undefined
  /** Matches shapes that lie wholly inside this GeoJSON shape. */
  within?: GeoShape | undefined
  /** Matches shapes that wholly contain this GeoJSON shape. */
  contains?: GeoShape | undefined
  /** Matches shapes that share no point with this GeoJSON shape. */
  disjoint?: GeoShape | undefined
}
