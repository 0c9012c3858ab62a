import type { AggregatedFields, ElementOf, FieldsWith, IfDecimal, TraitOf } from './fields.js'
import type { DateInput, DateInterval, DecimalInput, Inherited, InputOf } from './values.js'

/** `to` is excluded. */
export interface FacetRange<Value> {
  from?: Value | undefined
  to?: Value | undefined
}

type FacetOption =
  'take' | 'selected' | 'search' | 'ranges' | 'interval' | 'timeZone' | 'stats' | 'by' | 'keys'

/** A kind of facet has these options, and none of the other kinds'. */
type Only<Own> = { [Option in FacetOption as Option extends Own ? never : Option]?: undefined }

/** The most frequent values. */
export interface ValuesFacet<Value, Search = never> extends Only<'take' | 'selected' | 'search'> {
  /** Default 10. */
  take?: number | undefined
  /** Narrows the hits and the other facets to these values, but not this facet, which always lists them. */
  selected?: readonly Value[] | undefined
  /** Only values with a word that starts with this text, whatever the case and accents. */
  search?: Search | undefined
}

export interface RangesFacet<Value, Stats = never> extends Only<'ranges' | 'selected' | 'stats'> {
  ranges: readonly FacetRange<Value>[]
  selected?: readonly FacetRange<Value>[] | undefined
  stats?: Stats | undefined
}

export interface IntervalFacet<Interval, TimeZone = never> extends Only<'interval' | 'timeZone'> {
  interval: Interval
  timeZone?: TimeZone | undefined
}

/** The lowest and highest value, in `facetStats`. With an `interval` it has buckets too. */
export interface StatsFacet<Value, Interval = never, TimeZone = never> extends Only<
  'stats' | 'selected' | 'interval' | 'timeZone'
> {
  stats: true
  /** The ends of a slider, both included. They narrow the hits and the other facets. */
  selected?: { min?: Value | null | undefined; max?: Value | null | undefined } | undefined
  interval?: Interval | undefined
  timeZone?: TimeZone | undefined
}

/** A facet for each of some keys of a key/value list. */
export interface KeyedFacet<KeyField, Facet> extends Only<'by' | 'keys'> {
  /** The field that holds an element's key. */
  by: KeyField
  /** The result has each under the field's path, a dot and the key. */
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
