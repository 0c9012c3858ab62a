import type { AggregatedFields, ElementOf, FieldsWith, IfDecimal, TraitOf } from './fields.js'
import type { DateInput, DateInterval, DecimalInput, Inherited, InputOf } from './values.js'

/** A range of values. An end that is left out is open. */
export interface FacetRange<Value> {
  /** The start of the range, which is included. */
  from?: Value | undefined
  /** The end of the range, which is not included. */
  to?: Value | undefined
}

type FacetOption =
  'take' | 'selected' | 'search' | 'ranges' | 'interval' | 'timeZone' | 'stats' | 'by' | 'keys'

/** A kind of facet has these options, and none of the other kinds'. */
type Only<Own> = { [Option in FacetOption as Option extends Own ? never : Option]?: undefined }

/** Counts the most frequent values. */
export interface ValuesFacet<Value, Search = never> extends Only<'take' | 'selected' | 'search'> {
  /** How many of the most frequent values to give. The default is 10. */
  take?: number | undefined
  /**
   * The values that the user ticked. They narrow the hits and the other facets, but not this facet,
   * which always lists them.
   */
  selected?: readonly Value[] | undefined
  /** Keeps the values in which a word starts with this text, whatever the case and accents. */
  search?: Search | undefined
}

export interface RangesFacet<Value, Stats = never> extends Only<'ranges' | 'selected' | 'stats'> {
  /** The ranges to count rows in. The result has all of them, in this order. */
  ranges: readonly FacetRange<Value>[]
  /**
   * The ranges that the user ticked. They narrow the hits and the other facets, but not this one.
   */
  selected?: readonly FacetRange<Value>[] | undefined
  /** `true` also gives the lowest and highest value, in `facetStats`. */
  stats?: Stats | undefined
}

export interface IntervalFacet<Interval, TimeZone = never> extends Only<'interval' | 'timeZone'> {
  /** Counts rows in steps of this width: a number, or for dates `'month'`, `'15m'` and the like. */
  interval: Interval
  /** The zone in which days start, such as `'Europe/Paris'`. The default is UTC. */
  timeZone?: TimeZone | undefined
}

/** The lowest and highest value, in `facetStats`. With an `interval` it has buckets too. */
export interface StatsFacet<Value, Interval = never, TimeZone = never> extends Only<
  'stats' | 'selected' | 'interval' | 'timeZone'
> {
  /** Gives the lowest and highest value among the matching rows, in `facetStats`. */
  stats: true
  /** The ends of a slider, both included. They narrow the hits and the other facets. */
  selected?:
    | {
        /** The lowest value that a hit may have. */
        min?: Value | null | undefined
        /** The highest value that a hit may have. */
        max?: Value | null | undefined
      }
    | undefined
  /** Also counts rows in steps of this width. */
  interval?: Interval | undefined
  /** The zone in which days start, such as `'Europe/Paris'`. The default is UTC. */
  timeZone?: TimeZone | undefined
}

/** A facet for each of some keys of a key/value list. */
export interface KeyedFacet<KeyField, Facet> extends Only<'by' | 'keys'> {
  /** The field that holds an element's key. */
  by: KeyField
  /** A facet for each key. The result has it under the field's path, a dot and the key. */
  keys: { readonly [key: string]: Facet | undefined }
}

type Facet<Value, Trait> =
  | boolean
  | ValuesFacet<InputOf<Value>, Value extends string ? string : never>
  | (Value extends Date ? RangesFacet<DateInput> : never)
  | ('noMath' extends Trait ? never : ComputedFacet<Value, Trait>)

type ComputedFacet<Value, Trait> = Value extends Date
  ? MeasuredFacet<DateInput, DateInterval, string>
  : Value extends number | bigint
    ? MeasuredFacet<InputOf<Value>, 'noIntervals' extends Trait ? never : number>
    : never

type MeasuredFacet<Value, Interval, TimeZone = never> =
  | RangesFacet<Value, boolean>
  | IntervalFacet<Interval, TimeZone>
  | StatsFacet<Value, Interval, TimeZone>

type DecimalFacet = boolean | ValuesFacet<DecimalInput> | MeasuredFacet<DecimalInput, DecimalInput>

type FacetOf<Fields, Name> = IfDecimal<
  Fields,
  Name,
  DecimalFacet,
  Facet<ElementOf<Fields, Name>, TraitOf<Fields, Name>>
>

type ParentOf<Path> = Path extends `${infer First}.${infer Rest}`
  ? `${First}.${ParentOf<Rest>}`
  : ''

/** Those of the `Key` paths that can name the elements which hold the field `Name`. */
type KeysBeside<Fields, Name, Key> = Key extends Name
  ? never
  : Name extends `${ParentOf<Key>}${string}`
    ? ElementOf<Fields, Key> extends string | number | bigint
      ? Key
      : never
    : never

type KeyedFacetOf<Fields, Name> =
  'nested' extends TraitOf<Fields, Name>
    ? KeyedFacet<
        KeysBeside<
          Fields,
          Name,
          Extract<AggregatedFields<Fields, 'noGroups' | 'decimal'>, FieldsWith<Fields, 'nested'>>
        >,
        FacetOf<Fields, Name>
      >
    : never

export type Facets<Fields> = {
  [Name in AggregatedFields<Fields, 'noGroups'>]?:
    FacetOf<Fields, Name> | KeyedFacetOf<Fields, Name> | Inherited<Name> | undefined
}
