import type { IfOff, IfOn } from './exactly.js'
import type { AggregatedFields, ElementOf, IfDecimal, TraitOf } from './fields.js'
import type { DateInput, DateInterval, DecimalInput, Inherited, InputOf } from './values.js'

/** `to` is excluded. */
export interface FacetRange<Value> {
  from?: Value | undefined
  to?: Value | undefined
}

/** The most frequent values. */
export interface ValuesFacet<Value> {
  /** Default 10. */
  take?: number | undefined
  /** Narrows the hits and the other facets to these values, but not this facet. */
  selected?: readonly Value[] | undefined
  ranges?: undefined
  interval?: undefined
  timeZone?: undefined
}

export interface RangesFacet<Value> {
  ranges: readonly FacetRange<Value>[]
  selected?: readonly FacetRange<Value>[] | undefined
  take?: undefined
  interval?: undefined
  timeZone?: undefined
}

export interface IntervalFacet<Interval, TimeZone = never> {
  interval: Interval
  timeZone?: TimeZone | undefined
  take?: undefined
  ranges?: undefined
  selected?: undefined
}

type Facet<Value, Trait> =
  | boolean
  | ValuesFacet<InputOf<Value>>
  | (Value extends Date ? RangesFacet<DateInput> : never)
  | ('noMath' extends Trait ? never : ComputedFacet<Value, Trait>)

type ComputedFacet<Value, Trait> =
  | (Value extends Date ? IntervalFacet<DateInterval, string> : never)
  | (Value extends number | bigint ? RangesFacet<InputOf<Value>> | NumberIntervals<Trait> : never)

type NumberIntervals<Trait> = 'noIntervals' extends Trait ? never : IntervalFacet<number>

type DecimalFacet =
  boolean | ValuesFacet<DecimalInput> | RangesFacet<DecimalInput> | IntervalFacet<DecimalInput>

export type Facets<Fields> = {
  [Name in AggregatedFields<Fields, 'noGroups'>]?:
    | IfDecimal<Fields, Name, DecimalFacet, Facet<ElementOf<Fields, Name>, TraitOf<Fields, Name>>>
    | Inherited<Name>
    | undefined
}

export interface Bucket<Value> {
  value: Value
  count: number
}

type BucketValue<Value, Asked> = Asked extends { ranges: object }
  ? { from?: Value; to?: Value }
  : Asked extends false | undefined
    ? never
    : Value

export type FacetResults<Fields, Asked> = {
  -readonly [Name in keyof Asked as IfOn<Name, Asked[Name]>]:
    Bucket<BucketValue<ElementOf<Fields, Name>, Asked[Name]>>[] | IfOff<Asked[Name]>
}
