import type { Exactly, IfOff, IfOn } from './exactly.js'
import type { FieldsWith, InnerOf, Lacks, ModelTypes, ValueOf } from './fields.js'
import type { Inherited } from './values.js'

type RowFields<Fields> = {
  [Name in keyof Fields]: Name & Lacks<Fields[Name], 'inner' | 'virtual'>
}[keyof Fields]

type Choices<Fields, Names extends keyof Fields> = {
  [Name in Names]?: ChoiceOf<Fields[Name]> | Inherited<Name>
}

/** The `select` or the `omit` of a model or an embedded type. */
export type FieldChoice<Fields> = Choices<Fields, RowFields<Fields>>

type ChoiceOf<Line> = Line extends { inner: infer Inner }
  ? boolean | InnerChoice<Inner> | undefined
  : never

type InnerChoice<Fields> = Fields extends object
  ? | FieldChoice<Fields>
    | {
        /** Gives only these fields of the object. */
        select: FieldChoice<Fields>
        omit?: undefined
      }
    | {
        /** Gives all fields of the object but these. */
        omit: FieldChoice<Fields>
        select?: undefined
      }
  : never

// It is no interface, for the reason given at `Plain`.
export type SelectionArgs<Select, Omit> = {
  /** Gives only these fields, such as `{ id: true, author: { select: { name: true } } }`. */
  select?: Select | undefined
  /**
   * Gives all fields but these. `false` adds a vector or a runtime field, which rows lack by
   * default.
   */
  omit?: Omit | undefined
}

export type AnySelection<Model extends ModelTypes> = SelectionArgs<Model['select'], Model['omit']>

export type SelectOf<Model extends ModelTypes> = Model['select'] | undefined
export type OmitOf<Model extends ModelTypes> = Model['omit'] | undefined

/** `select` and `omit` as a method takes them, with their types inferred. */
export type Selecting<Model extends ModelTypes, Select, Omit> = SelectionArgs<
  Exactly<Select, Model['select']>,
  // A `select` whose keys are all optional comes from a declared type, and may well be absent.
  undefined extends Select
    ? Exactly<Omit, Model['omit']>
    : object extends Select
      ? Omit
      : 'Use `select` or `omit`, not both'
>

/** A row as a call with this `select` or `omit` gives it. */
export type Row<
  Model extends ModelTypes,
  Select = undefined,
  Omit = undefined,
> = Select extends Absent
  ? Omit extends Absent
    ? Model['row']
    : Known<Omit, Chosen<Model['fields'], Omit, 'omit'>>
  : Known<Select, Chosen<Model['fields'], Select, 'select'>>

/** Without `strictNullChecks` these extend `object`, so absence is what has to be asked for. */
type Absent = undefined | null

/** `any` takes both branches above, and without `strict` a literal `undefined` is inferred as `any`. */
type Known<Choice, Result> = 0 extends 1 & Choice ? never : Result

/** A row as a call with these arguments gives it. */
export type Payload<Model extends ModelTypes, Args> = Row<
  Model,
  'select' extends keyof Args ? Args['select'] : undefined,
  'omit' extends keyof Args ? Args['omit'] : undefined
>

type Chosen<Fields, Choice, Mode> = Mode extends 'select'
  ? {
      -readonly [Name in keyof Choice as IfOn<Name, Choice[Name]>]:
        ChosenValue<Fields, Name, Choice[Name], Mode> | IfOff<Choice[Name]>
    }
  : {
      [Name in keyof Fields as KeptKey<Fields, Name, Choice>]: Name extends keyof Choice
        ? ChosenValue<Fields, Name, Choice[Name], Mode> | IfOmitted<Choice[Name]>
        : ValueOf<Fields, Name>
    }

type KeptKey<Fields, Name, Omit> = Name extends keyof Omit
  ? Omit[Name] extends true
    ? never
    : Name
  : Exclude<Name, FieldsWith<Fields, 'inner' | 'virtual' | 'extra'>>

type IfOmitted<Flag> = Flag extends true ? undefined : never

type ChosenValue<Fields, Name, Choice, Mode> = [InnerOf<Fields, Name>] extends [never]
  ? ValueOf<Fields, Name>
  : Choice extends object
    ? InPlaceOf<ValueOf<Fields, Name>, ChosenObject<InnerOf<Fields, Name>, Choice, Mode>>
    : ValueOf<Fields, Name>

type ChosenObject<Fields, Choice, Mode> = Choice extends { select: infer Select extends object }
  ? Chosen<Fields, Select, 'select'>
  : Choice extends { omit: infer Omit extends object }
    ? Chosen<Fields, Omit, 'omit'>
    : Chosen<Fields, Choice, Mode>

type InPlaceOf<Value, Item> = Value extends null ? null : Value extends unknown[] ? Item[] : Item
