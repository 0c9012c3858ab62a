import type { ElementOf } from './fields.js'

/** One choice of a facet. */
export interface Bucket<Value> {
  /** The value, the range, or the start of the interval. */
  value: Value
  /** How many matching rows have it. */
  count: number
}

/** The ends of a field's values among the matching rows. */
export interface MinMax<Value> {
  /** The lowest value, or null if no matching row has one. */
  min: Value | null
  /** The highest value, or null if no matching row has one. */
  max: Value | null
}

/** `Then` if this facet has buckets. One that is off, has keys, or has only `stats`, has none. */
type IfBuckets<Asked, Then, Else = never> = Asked extends false | undefined | { keys: object }
  ? Else
  : Asked extends { stats: true; ranges?: undefined; interval?: undefined }
    ? Else
    : Then

type IfStats<Asked, Then, Else = never> = Asked extends object
  ? 'stats' extends keyof Asked
    ? Asked['stats'] extends infer Flag
      ? Flag extends true
        ? Then
        : Else
      : never
    : Else
  : Else

type BucketValue<Value, Asked> = Asked extends { ranges: object }
  ? {
      /** The start of the range, which is included. It is absent if the range has none. */
      from?: Value
      /** The end of the range, which is not included. It is absent if the range has none. */
      to?: Value
    }
  : IfBuckets<Asked, Value>

type BucketsOf<Value, Asked> =
  Bucket<BucketValue<Value, Asked>>[] | IfBuckets<Asked, never, undefined>
type StatsOf<Value, Asked> = IfStats<Asked, MinMax<Value>, undefined>

/** The facet of one key of a key/value list. */
export interface KeyEntry {
  name: string
  field: unknown
  asked: unknown
}

type KeyEntries<Asked> = { [Name in keyof Asked]-?: EntriesOf<Name, Asked[Name]> }[keyof Asked]

type EntriesOf<Name, Facet> = Facet extends { keys: infer Keys extends object }
  ? {
      [Key in keyof Keys]-?: {
        name: `${Name & string}.${Key & (string | number)}`
        field: Name
        asked: Keys[Key]
      }
    }[keyof Keys]
  : never

type With<Plain, Entry, Keyed> = [Entry] extends [never] ? Plain : Plain & Keyed

export type FacetResults<Fields, Asked, Entry = KeyEntries<Asked>> = With<
  {
    -readonly [Name in keyof Asked as IfBuckets<Asked[Name], Name>]: BucketsOf<
      ElementOf<Fields, Name>,
      Asked[Name]
    >
  },
  Entry,
  {
    [One in Extract<Entry, KeyEntry> as IfBuckets<One['asked'], One['name']>]: BucketsOf<
      ElementOf<Fields, One['field']>,
      One['asked']
    >
  }
>

export type FacetStats<Fields, Asked, Entry = KeyEntries<Asked>> = With<
  {
    -readonly [Name in keyof Asked as IfStats<Asked[Name], Name>]: StatsOf<
      ElementOf<Fields, Name>,
      Asked[Name]
    >
  },
  Entry,
  {
    [One in Extract<Entry, KeyEntry> as IfStats<One['asked'], One['name']>]: StatsOf<
      ElementOf<Fields, One['field']>,
      One['asked']
    >
  }
>
