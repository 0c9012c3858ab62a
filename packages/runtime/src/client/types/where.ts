import type { RawFilter } from '../../query/where/raw.js'
import type {
  EmptyOperator,
  EqualsOperators,
  GeoPointOperators,
  GeoShapeOperators,
  IpOperators,
  KeywordOperators,
  ListOperators,
  NullOperators,
  OrRaw,
  RangeOperators,
  StringListOperators,
  StringOperators,
  TextOperators,
} from './operators.js'
import type { OneOrMany } from './values.js'

export type { RawFilter }

/** What `AND` and `NOT` take. */
export type AllOf<Filter> = OneOrMany<Filter> | undefined

/** What `OR` takes. An empty list matches no rows. */
export type AnyOf<Filter> = readonly Filter[] | undefined

/** What every filter on a model or an embedded type has besides its fields. */
export interface Logic<Filter> extends OrRaw {
  /** Matches if all of these filters do. */
  AND?: AllOf<Filter>
  /** Matches if at least one of these filters does. An empty list matches no rows. */
  OR?: AnyOf<Filter>
  /** Matches if this filter does not, or if none of a list of filters does. */
  NOT?: AllOf<Filter>
}

type Filter<Operators, Bare> = Bare | Operators | undefined

export type EqualsFilter<Value, Null = never> = Filter<EqualsOperators<Value, Null>, Value | Null>
export type RangeFilter<Value, Null = never> = Filter<RangeOperators<Value, Null>, Value | Null>
export type KeywordFilter<Null = never> = Filter<KeywordOperators<Null>, string | Null>
export type IpFilter<Null = never> = Filter<IpOperators<Null>, string | Null>
export type StringFilter<Null = never, Subfield = never> = Filter<
  StringOperators<Null, Subfield>,
  string | Null
>
export type TextFilter<Null = never, Subfield = never> = Filter<TextOperators<Null, Subfield>, Null>
export type ListFilter<Item> = Filter<ListOperators<Item>, never>
export type StringListFilter<Subfield = never> = Filter<StringListOperators<Subfield>, never>
export type GeoPointFilter<Null = never> = Filter<GeoPointOperators<Null>, Null>
export type GeoShapeFilter<Null = never> = Filter<GeoShapeOperators<Null>, Null>
/** A list of texts, points or shapes, which has no `has`. */
export type OrEmpty<ItemFilter> = Filter<ItemFilter & EmptyOperator, never>
export type NullFilter = Filter<NullOperators<null>, null>

export interface ObjectOperators<Inner, Null = never> extends OrRaw {
  /** Matches if the object meets this filter. `null` matches rows without the object. */
  is?: Inner | Null | undefined
  /** Matches if the object does not meet this filter, which includes rows without the object. */
  isNot?: Inner | Null | undefined
  /** `null` matches rows that have the object. */
  not?: Null
}

/** For an embedded type with a field named like an operator, where the short form could mean either. */
export type LongObjectFilter<Inner, Null = never> = Filter<ObjectOperators<Inner, Null>, Null>

/** The inner filter alone means `is`. */
export type ObjectFilter<Inner, Null = never> = Filter<ObjectOperators<Inner, Null>, Inner | Null>

export interface FlatListOperators<Inner> extends OrRaw {
  /** Matches if at least one element meets this filter. */
  some?: Inner | undefined
  /** Matches if no element meets this filter, which includes an empty list. */
  none?: Inner | undefined
  /** `true` matches an empty list, and `false` a list with any element. */
  isEmpty?: boolean | undefined
}

/** All conditions of one operator hold for one and the same element. */
export interface ObjectListOperators<Inner> extends FlatListOperators<Inner> {
  /** Matches if all elements meet this filter, which includes an empty list. */
  every?: Inner | undefined
}

export type ObjectListFilter<Inner> = Filter<ObjectListOperators<Inner>, never>

/** A list that is not `nested`, whose index does not know which values belong to one element. */
export type FlatListFilter<Inner> = Filter<FlatListOperators<Inner>, never>
