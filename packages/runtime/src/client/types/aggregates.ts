import type { Exactly, IfOff, IfOn } from './exactly.js'
import type { AggregatedFields, ElementOf, FieldsWith, IfDecimal, NumberFields } from './fields.js'
import type { SomeOf } from './values.js'

export type CountedFields<Fields> = FieldsWith<Fields, 'agg' | 'text'>

export type CountOf<Fields> = boolean | SomeOf<'_all' | CountedFields<Fields>, boolean> | undefined
export type NumbersOf<Fields> = SomeOf<NumberFields<Fields>, boolean> | undefined
export type ValuesOf<Fields> = SomeOf<FieldsWith<Fields, 'agg'>, boolean> | undefined
export type ExtremesOf<Fields> = SomeOf<AggregatedFields<Fields, 'noMinMax'>, boolean> | undefined
export type PercentsOf<Fields> = SomeOf<NumberFields<Fields>, readonly number[]> | undefined

/** The aggregates of a call. Each has a type parameter, so that the other arguments need none. */
export interface Aggregating<Fields, Count, Sum, Avg, Min, Max, Percents, Distinct> {
  /** `true` counts rows; a field counts the rows in which it has a value. */
  _count?: Exactly<Count, CountOf<Fields>> | undefined
  _sum?: Exactly<Sum, NumbersOf<Fields>> | undefined
  _avg?: Exactly<Avg, NumbersOf<Fields>> | undefined
  _min?: Exactly<Min, ExtremesOf<Fields>> | undefined
  _max?: Exactly<Max, ExtremesOf<Fields>> | undefined
  /** Estimates, such as `{ views: [50, 99] }`. */
  _percentiles?: Exactly<Percents, PercentsOf<Fields>> | undefined
  /** An estimate of the number of different values. */
  _approxDistinct?: Exactly<Distinct, ValuesOf<Fields>> | undefined
}

export interface AnyAggregates<Fields> {
  _count?: CountOf<Fields>
  _sum?: NumbersOf<Fields>
  _avg?: NumbersOf<Fields>
  _min?: ExtremesOf<Fields>
  _max?: ExtremesOf<Fields>
  _percentiles?: PercentsOf<Fields>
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
  _count: Each<Count, number>
  _sum: Totals<Fields, Sum>
  _avg: Totals<Fields, Avg>
  _min: Extremes<Fields, Min>
  _max: Extremes<Fields, Max>
  _percentiles: Percentiles<Percents>
  _approxDistinct: Each<Distinct, number>
}
