import type { Column, Has, Lacks } from './fields.js'
import type { GeoPoint, Inherited } from './values.js'

export type SortOrder = 'asc' | 'desc'

/** A direction, alone or with a place for nulls. */
export type Sort =
  | SortOrder
  | {
      /** The direction: `'asc'` puts the lowest value first, and `'desc'` the highest. */
      sort: SortOrder
      /** Where rows without a value go. By default they come last, in both directions. */
      nulls?: 'first' | 'last' | undefined
    }

/** An order by distance. */
export interface DistanceSort {
  /** Orders rows by their distance from this point, with the nearest first. */
  near: GeoPoint
}

/** The order of a text field. */
export type TextSort =
  | SortOrder
  | {
      /** The direction. Text is ordered by its UTF-8 bytes, so `Z` comes before `a`. */
      sort: SortOrder
      /** Where rows without a value go. By default they come last, in both directions. */
      nulls?: 'first' | 'last' | undefined
      /** `'insensitive'` ignores case and accents. It runs a script on each matching row. */
      mode?: 'default' | 'insensitive' | undefined
    }

/** An order by the lowest or the highest value in a list. */
export type ListSort<Order> =
  | {
      /** Orders rows by the lowest value in the list. An empty list counts as null. */
      _min: Order
      _max?: undefined
    }
  | {
      /** Orders rows by the highest value in the list. An empty list counts as null. */
      _max: Order
      _min?: undefined
    }

type IsObject<Line> = [Column<Line, 'inner'>] extends [never] ? never : unknown

type IfList<Line, Then, Else> = Column<Line, 'value'> extends readonly unknown[] ? Then : Else

type HoldsList<Fields> = {
  [Name in keyof Fields]: IfList<Fields[Name], unknown, never>
}[keyof Fields]

/** The trait `sort` is for one value. A list can order rows too, and so can an object that holds one. */
type HasExtremes<Line> =
  unknown extends IsObject<Line>
    ? IfList<Line, unknown, HoldsList<Column<Line, 'inner'>>>
    : Has<Line, 'agg'> & Lacks<Line, 'noMinMax'>

type IsSortable<Line> = Lacks<Line, 'inner' | 'noOrder'> &
  (unknown extends Has<Line, 'sort' | 'near'> ? unknown : HasExtremes<Line>)

type SortableFields<Fields> = {
  [Name in keyof Fields]: Name & IsSortable<Fields[Name]>
}[keyof Fields]

type ValueSort<Line> =
  'decimal' extends Column<Line, 'trait'>
    ? Sort
    : [string] extends [Column<Line, 'value'>]
      ? TextSort
      : string[] extends Column<Line, 'value'>
        ? TextSort
        : Sort

type SortOf<Line> =
  'near' extends Column<Line, 'trait'>
    ? DistanceSort
    : unknown extends IsObject<Line>
      ? IfList<
          Line,
          ListSort<ElementOrderBy<Column<Line, 'inner'>>>,
          ObjectOrderBy<Column<Line, 'inner'>>
        >
      : IfList<Line, ListSort<ValueSort<Line>>, ValueSort<Line>>

/** Under a `_min` or a `_max`, which reaches through further lists. */
type ElementSortOf<Line> =
  'near' extends Column<Line, 'trait'>
    ? DistanceSort
    : unknown extends IsObject<Line>
      ? ElementOrderBy<Column<Line, 'inner'>>
      : Sort

type Sorts<Fields, Names extends keyof Fields> = {
  [Name in Names]?: SortOf<Fields[Name]> | Inherited<Name> | undefined
}

type ElementSorts<Fields, Names extends keyof Fields> = {
  [Name in Names]?: ElementSortOf<Fields[Name]> | Inherited<Name> | undefined
}

/** The order of the fields of an embedded object. */
export type ObjectOrderBy<Fields> = Sorts<Fields, SortableFields<Fields>>

/** The order of the fields of the elements of a list. */
export type ElementOrderBy<Fields> = ElementSorts<Fields, SortableFields<Fields>>

export type OrderBy<Fields> = ObjectOrderBy<Fields> & {
  /** Orders rows by relevance. `'desc'` puts the best match first. */
  _score?: Sort | undefined
}
