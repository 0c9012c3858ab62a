import type { CountedFields } from './aggregates.js'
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
      field: Exclude<NumberFields<Fields>, FieldsWith<Fields, 'nested' | 'noIntervals'>>
      interval: number
      timeZone?: undefined
    }
  | {
      field: NotNested<Fields, DecimalFields<Fields>>
      interval: DecimalInput
      timeZone?: undefined
    }
  | {
      field: NotNested<Fields, SingleDates<Fields>>
      interval: DateInterval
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
  equals?: Value | null | undefined
  not?: Comparison<Value>
  in?: readonly Value[] | undefined
  notIn?: readonly Value[] | undefined
  lt?: Value | undefined
  lte?: Value | undefined
  gt?: Value | undefined
  gte?: Value | undefined
}

type Operand<Fields, Name> = IfDecimal<Fields, Name, DecimalInput, InputOf<ElementOf<Fields, Name>>>
type TotalComparison<Fields, Name> = Comparison<IfDecimal<Fields, Name, DecimalInput, number>>

type MeasuresOf<Fields, Name, Value> = { _count?: Comparison<number> } & (Name extends FieldsWith<
  Fields,
  'agg'
>
  ? { _approxDistinct?: Comparison<number> }
  : unknown) &
  (Name extends AggregatedFields<Fields, 'noMinMax'>
    ? { _min?: Comparison<Value>; _max?: Comparison<Value> }
    : unknown) &
  (Name extends NumberFields<Fields>
    ? { _sum?: TotalComparison<Fields, Name>; _avg?: TotalComparison<Fields, Name> }
    : unknown)

/** Conditions on a group's keys and on its aggregates. */
export type Having<Fields, Key> = {
  AND?: OneOrMany<Having<Fields, Key>> | undefined
  OR?: readonly Having<Fields, Key>[] | undefined
  NOT?: OneOrMany<Having<Fields, Key>> | undefined
  _count?: Comparison<number>
} & {
  [Name in CountedFields<Fields>]?:
    | MeasuresOf<Fields, Name, Operand<Fields, Name>>
    | (Name extends Key ? Comparison<Operand<Fields, Name>> : undefined)
    | Inherited<Name>
}

export type GroupOrder<Fields, Key extends string> = SomeOf<Key, Sort> & {
  _count?: Sort | SomeOf<'_all' | CountedFields<Fields>, Sort> | undefined
} & SomeOf<'_sum' | '_avg', SomeOf<NumberFields<Fields>, Sort>> &
  SomeOf<'_min' | '_max', SomeOf<AggregatedFields<Fields, 'noMinMax'>, Sort>> &
  SomeOf<'_approxDistinct', SomeOf<FieldsWith<Fields, 'agg'>, Sort>>

export interface GroupByArgs<Model extends ModelTypes, By> extends FilterArgs<Model> {
  /** Fields, or `{ field, interval }`, whose key is the start of the interval. */
  by: Exactly<By, OneOrMany<GroupKey<Model['fields']>>>
  having?: Having<Model['fields'], NamesIn<By>> | undefined
  orderBy?: OneOrMany<GroupOrder<Model['fields'], NamesIn<By>>> | undefined
  /** By default all groups. */
  take?: number | undefined
  skip?: number | undefined
}
