import type { Exactly, IfOff, IfOn } from './exactly.js'
import type { AggregatedFields, ElementOf, FieldsWith, IfDecimal, NumberFields } from './fields.js'
import type { SomeOf } from './values.js'

export type CountedFields<Fields> = FieldsWith<Fields, 'agg' | 'text'>

/** What can be counted: all rows, or those with a value in a field. */
export type Countable<Fields, Value> = SomeOf<CountedFields<Fields>, Value> & {
  /** Stands for all rows, whatever values they have. */
  _all?: Value | undefined
}

export type CountOf<Fields> = boolean | Countable<Fields, boolean> | undefined
export type NumbersOf<Fields> = SomeOf<NumberFields<Fields>, boolean> | undefined
export type ValuesOf<Fields> = SomeOf<FieldsWith<Fields, 'agg'>, boolean> | undefined
export type ExtremesOf<Fields> = SomeOf<AggregatedFields<Fields, 'noMinMax'>, boolean> | undefined
export type PercentsOf<Fields> = SomeOf<NumberFields<Fields>, readonly number[]> | undefined

/** The aggregates of a call. Each has a type parameter, so that the other arguments need none. */
export interface Aggregating<Fields, Count, Sum, Avg, Min, Max, Percents, Distinct> {
  /**
   * `true` counts the rows. `{ _all: true, rating: true }` also counts those that have a rating.
   */
  _count?: Exactly<Count, CountOf<Fields>> | undefined
  /** Adds up each of these fields, such as `{ views: true }`. */
  _sum?: Exactly<Sum, NumbersOf<Fields>> | undefined
  /** Computes the mean of each of these fields. */
  _avg?: Exactly<Avg, NumbersOf<Fields>> | undefined
  /** Finds the lowest value of each of these fields. */
  _min?: Exactly<Min, ExtremesOf<Fields>> | undefined
  /** Finds the highest value of each of these fields. */
  _max?: Exactly<Max, ExtremesOf<Fields>> | undefined
  /** Estimates these percentiles of each field, such as `{ views: [50, 99] }`. */
  _percentiles?: Exactly<Percents, PercentsOf<Fields>> | undefined
  /** Estimates how many different values each of these fields has. */
  _approxDistinct?: Exactly<Distinct, ValuesOf<Fields>> | undefined
}

export interface AnyAggregates<Fields> {
  /** `true` counts the rows. A field counts those in which it has a value. */
  _count?: CountOf<Fields>
  /** Adds up each of these fields. */
  _sum?: NumbersOf<Fields>
  /** Computes the mean of each of these fields. */
  _avg?: NumbersOf<Fields>
  /** Finds the lowest value of each of these fields. */
  _min?: ExtremesOf<Fields>
  /** Finds the highest value of each of these fields. */
  _max?: ExtremesOf<Fields>
  /** Estimates these percentiles of each field. */
  _percentiles?: PercentsOf<Fields>
  /** Estimates how many different values each of these fields has. */
  _approxDistinct?: ValuesOf<Fields>
}

type Each<Asked, Value> = Asked extends object
  ? { -readonly [Name in keyof Asked as IfOn<Name, Asked[Name]>]: Value | IfOff<Asked[Name]> }
  : Asked extends true
    ? Value
    : undefined

type Extremes<Fields, Asked> = Asked extends object
  ? {
      -readonly [Name in keyof Asked as IfOn<Name, Asked[Name]>]:
        ElementOf<Fields, Name> | null | IfOff<Asked[Name]>
    }
  : undefined

type Totals<Fields, Asked> = Asked extends object
  ? {
      -readonly [Name in keyof Asked as IfOn<Name, Asked[Name]>]:
        IfDecimal<Fields, Name, string, number> | null | IfOff<Asked[Name]>
    }
  : undefined

type Percentiles<Asked> = Asked extends object
  ? {
      -readonly [Name in keyof Asked]: Asked[Name] extends readonly number[] | undefined
        ? { [Percent in NonNullable<Asked[Name]>[number]]: number | null }
        : never
    }
  : undefined

/** The same object, without the keys that can hold nothing but `undefined`. */
export type Present<Result> = Result extends object
  ? { [Name in keyof Result as Result[Name] extends undefined ? never : Name]: Result[Name] }
  : never

export interface Aggregates<Fields, Count, Sum, Avg, Min, Max, Percents, Distinct> {
  /** The number of rows, or for each field the number of rows that have a value. */
  _count: Each<Count, number>
  /** The sum of each field, or null if it has no values. That of a `Decimal` is a string. */
  _sum: Totals<Fields, Sum>
  /** The mean of each field, or null if it has no values. That of a `Decimal` is a string. */
  _avg: Totals<Fields, Avg>
  /** The lowest value of each field, or null if it has none. */
  _min: Extremes<Fields, Min>
  /** The highest value of each field, or null if it has none. */
  _max: Extremes<Fields, Max>
  /** An estimate for each field and percentile, as in `_percentiles.views[99]`. */
  _percentiles: Percentiles<Percents>
  /** The number of different values of each field. It is close to exact up to 3,000. */
  _approxDistinct: Each<Distinct, number>
}
