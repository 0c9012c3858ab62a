/** What the final mapping lets a query do with a field, and where the field differs from most. */
export type FieldTrait =
  | 'sort' // `orderBy` and `distinct`
  | 'agg' // facets, aggregates and `groupBy`
  | 'text' // full-text search
  | 'keyword' // searched by its whole value, when `query.fields` names it
  | 'near' // distance from a point
  | 'knn'
  | 'complete'
  | 'query' // a stored query, whose line is a `QueryField`
  | 'decimal' // a number, though rows hold it as a string
  | 'subfield' // another analysis of a field, which only `query.fields` can name
  | 'inner' // within an embedded object, under its dotted path
  | 'nested' // within a `nested` list
  | 'extra' // in a row only when selected
  | 'virtual' // never in a row
  // What `sort` or `agg` would allow, but the field's mapping type gets wrong:
  | 'noOrder' // `orderBy`
  | 'noGroups' // facets and `groupBy`
  | 'noMinMax'
  | 'noMath' // sums, intervals and boosts
  | 'noIntervals'

/** A line of the table that generated code holds for each model and embedded type. */
export interface Field<Value, Trait extends FieldTrait = never, Inner = never> {
  value: Value
  trait: Trait
  /** The table of an embedded object. */
  inner: Inner
}

/** The types of one model, as generated code hands them to the generic ones. */
export interface ModelTypes {
  row: unknown
  fields: unknown
  where: unknown
  key: unknown
  unique: unknown
  create: unknown
  update: unknown
  select: unknown
  omit: unknown
  orderBy: unknown
}

export type Column<Line, Name extends keyof Field<unknown>> = Line[Name & keyof Line]

export type TraitOf<Fields, Name> = Column<Fields[Name & keyof Fields], 'trait'>
export type InnerOf<Fields, Name> = Column<Fields[Name & keyof Fields], 'inner'>
export type ValueOf<Fields, Name> = Column<Fields[Name & keyof Fields], 'value'>

type Element<Value> = Value extends readonly (infer Item)[] ? Item : NonNullable<Value>

/** One value of a field: never null, and for a list, one element. */
export type ElementOf<Fields, Name> = Element<ValueOf<Fields, Name>>

/** The first type for a Decimal, and the second for any other field. */
export type IfDecimal<Fields, Name, Then, Else> =
  'decimal' extends TraitOf<Fields, Name> ? Then : Else

// Many fields have the same line, and the compiler remembers what it made of each. So these ask
// about a line apart from its name, and intersect the answer, `unknown` or `never`, with the name.

export type Has<Line, Trait> = [Trait & Column<Line, 'trait'>] extends [never] ? never : unknown
export type Lacks<Line, Trait> = [Trait & Column<Line, 'trait'>] extends [never] ? unknown : never

/** The paths of the fields that have any of these traits. */
export type FieldsWith<Fields, Trait> = {
  [Name in keyof Fields]: Name & Has<Fields[Name], Trait>
}[keyof Fields]

/** The paths of the fields that can be aggregated, less those with this exception. */
export type AggregatedFields<Fields, Except> = Exclude<
  FieldsWith<Fields, 'agg'>,
  FieldsWith<Fields, Except>
>

type FieldsOfType<Fields, Value> = {
  [Name in AggregatedFields<Fields, 'noMath'>]: ElementOf<Fields, Name> extends Value ? Name : never
}[AggregatedFields<Fields, 'noMath'>]

export type DecimalFields<Fields> = Extract<
  FieldsWith<Fields, 'decimal'>,
  FieldsWith<Fields, 'agg'>
>
export type NumberFields<Fields> = FieldsOfType<Fields, number | bigint> | DecimalFields<Fields>
export type DateFields<Fields> = FieldsOfType<Fields, Date>

/** Those of the paths that hold one set of values for the whole row. */
export type NotNested<Fields, Name> = Exclude<Name, FieldsWith<Fields, 'nested'>>
