import type { Countable, CountedFields } from './aggregates.js'
import type { Exactly } from './exactly.js'
import type {
  AggregatedFields,
  DateFields,
  DecimalFields,
  ElementOf,
  FieldsWith,
  IfDecimal,
  ModelTypes,
  NotNested,
  NumberFields,
  ValueOf,
} from './fields.js'
import type { Sort } from './order-by.js'
import type { FilterArgs } from './read-args.js'
import type { DateInterval, DecimalInput, Inherited, InputOf, OneOrMany, SomeOf } from './values.js'

type ListFields<Fields> = {
  [Name in keyof Fields & string]: NonNullable<ValueOf<Fields, Name>> extends readonly unknown[]
    ? Name
    : never
}[keyof Fields & string]

/** The dates of which a row has at most one. */
type SingleDates<Fields> = Exclude<
  DateFields<Fields>,
  ListFields<Fields> | `${ListFields<Fields>}.${string}`
>

export type GroupKey<Fields> =
  | NotNested<Fields, AggregatedFields<Fields, 'noGroups'>>
  | {
      /** The number to group by. */
      field: Exclude<NumberFields<Fields>, FieldsWith<Fields, 'nested' | 'noIntervals'>>
      /** The width of a group. Its key is the number at which it starts. */
      interval: number
      timeZone?: undefined
    }
  | {
      /** The `Decimal` to group by. */
      field: NotNested<Fields, DecimalFields<Fields>>
      /** The width of a group. Its key is the amount at which it starts. */
      interval: DecimalInput
      timeZone?: undefined
    }
  | {
      /** The date to group by. */
      field: NotNested<Fields, SingleDates<Fields>>
      /** The length of a group, such as `'month'` or `'15m'`. Its key is its start. */
      interval: DateInterval
      /** The zone in which days start, such as `'Europe/Paris'`. The default is UTC. */
      timeZone?: string | undefined
    }

type NamesIn<By> = By extends readonly (infer Key)[]
  ? NamesIn<Key>
  : By extends { field: infer Name }
    ? Name & string
    : By & string

/** Rows with no value form a group whose key is null, and an empty list has no value. */
export type GroupKeys<Fields, By> = {
  [Name in NamesIn<By>]:
    | ElementOf<Fields, Name>
    | ([ValueOf<Fields, Name>] extends [ElementOf<Fields, Name>] ? never : null)
}

export type Comparison<Value> = Value | null | ComparisonOperators<Value> | undefined

export interface ComparisonOperators<Value> {
  /** Keeps groups with exactly this value. */
  equals?: Value | null | undefined
  /** Keeps the groups that this value or comparison does not. */
  not?: Comparison<Value>
  /** Keeps groups with any of these values. */
  in?: readonly Value[] | undefined
  /** Keeps groups with none of these values. */
  notIn?: readonly Value[] | undefined
  /** Keeps groups whose value is less than this. */
  lt?: Value | undefined
  /** Keeps groups whose value is less than or equal to this. */
  lte?: Value | undefined
  /** Keeps groups whose value is greater than this. */
  gt?: Value | undefined
  /** Keeps groups whose value is greater than or equal to this. */
  gte?: Value | undefined
}

type Operand<Fields, Name> = IfDecimal<Fields, Name, DecimalInput, InputOf<ElementOf<Fields, Name>>>
type TotalComparison<Fields, Name> = Comparison<IfDecimal<Fields, Name, DecimalInput, number>>

type MeasuresOf<Fields, Name, Value> = {
  /** Tests how many rows of the group have a value in this field. */
  _count?: Comparison<number>
} & (Name extends FieldsWith<Fields, 'agg'>
  ? {
      /** Tests the estimated number of different values in the group. */
      _approxDistinct?: Comparison<number>
    }
  : unknown) &
  (Name extends AggregatedFields<Fields, 'noMinMax'>
    ? {
        /** Tests the lowest value in the group. */
        _min?: Comparison<Value>
        /** Tests the highest value in the group. */
        _max?: Comparison<Value>
      }
    : unknown) &
  (Name extends NumberFields<Fields>
    ? {
        /** Tests the sum over the group. */
        _sum?: TotalComparison<Fields, Name>
        /** Tests the mean over the group. */
        _avg?: TotalComparison<Fields, Name>
      }
    : unknown)

/** Conditions on a group's keys and on its aggregates. */
export type Having<Fields, Key> = {
  /** Keeps groups that meet all of these conditions. */
  AND?: OneOrMany<Having<Fields, Key>> | undefined
  /** Keeps groups that meet at least one of these conditions. */
  OR?: readonly Having<Fields, Key>[] | undefined
  /** Keeps groups that meet none of these conditions. */
  NOT?: OneOrMany<Having<Fields, Key>> | undefined
  /** Tests the number of rows in the group. */
  _count?: Comparison<number>
} & {
  [Name in CountedFields<Fields>]?:
    | MeasuresOf<Fields, Name, Operand<Fields, Name>>
    | (Name extends Key ? Comparison<Operand<Fields, Name>> : undefined)
    | Inherited<Name>
}

export type GroupOrder<Fields, Key extends string> = SomeOf<Key, Sort> & {
  /** Orders groups by their number of rows, or by how many have a value in a field. */
  _count?: Sort | Countable<Fields, Sort> | undefined
  /** Orders groups by the sum of a field. */
  _sum?: SomeOf<NumberFields<Fields>, Sort> | undefined
  /** Orders groups by the mean of a field. */
  _avg?: SomeOf<NumberFields<Fields>, Sort> | undefined
  /** Orders groups by the lowest value of a field. */
  _min?: SomeOf<AggregatedFields<Fields, 'noMinMax'>, Sort> | undefined
  /** Orders groups by the highest value of a field. */
  _max?: SomeOf<AggregatedFields<Fields, 'noMinMax'>, Sort> | undefined
  /** Orders groups by the estimated number of different values of a field. */
  _approxDistinct?: SomeOf<FieldsWith<Fields, 'agg'>, Sort> | undefined
}

export interface GroupByArgs<Model extends ModelTypes, By> extends FilterArgs<Model> {
  /**
   * The fields to group by. `{ field, interval }` groups numbers or dates in steps. Rows without a
   * value form a group whose key is null.
   */
  by: Exactly<By, OneOrMany<GroupKey<Model['fields']>>>
  /**
   * Keeps only the groups whose keys or aggregates meet these conditions. The client may have to
   * read every group for that, so put what you can in `where`.
   */
  having?: Having<Model['fields'], NamesIn<By>> | undefined
  /** The order of the groups, by keys or aggregates. By default the keys ascend. */
  orderBy?: OneOrMany<GroupOrder<Model['fields'], NamesIn<By>>> | undefined
  /** The most groups to give. By default it gives all of them. */
  take?: number | undefined
  /** How many groups to pass over first. */
  skip?: number | undefined
}
