import type { Column, Has, Lacks } from './fields.js'
import type { GeoPoint, Inherited } from './values.js'

export type SortOrder = 'asc' | 'desc'

/** Nulls come last unless `nulls` says otherwise. */
export type Sort = SortOrder | { sort: SortOrder; nulls?: 'first' | 'last' | undefined }

/** Nearest first. */
export interface DistanceSort {
  near: GeoPoint
}

type IsSortable<Line> = Lacks<Line, 'inner' | 'noOrder'> & Has<Line, 'sort' | 'near'>

type SortOf<Line> =
  'near' extends Column<Line, 'trait'>
    ? DistanceSort
    : [Column<Line, 'inner'>] extends [never]
      ? Sort
      : ObjectOrderBy<Column<Line, 'inner'>>

type Sorts<Fields, Names extends keyof Fields> = {
  [Name in Names]?: SortOf<Fields[Name]> | Inherited<Name> | undefined
}

/** The order of the fields of an embedded object. */
export type ObjectOrderBy<Fields> = Sorts<
  Fields,
  { [Name in keyof Fields]: Name & IsSortable<Fields[Name]> }[keyof Fields]
>

export type OrderBy<Fields> = ObjectOrderBy<Fields> & {
  /** By relevance. */
  _score?: Sort | undefined
}
