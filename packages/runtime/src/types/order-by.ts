import type { InnerOf, TraitOf } from './fields.js'
import type { GeoPoint, Inherited } from './values.js'

export type SortOrder = 'asc' | 'desc'

/** Nulls come last unless `nulls` says otherwise. */
export type Sort = SortOrder | { sort: SortOrder; nulls?: 'first' | 'last' | undefined }

/** Nearest first. */
export interface DistanceSort {
  near: GeoPoint
}

type SortKey<Fields, Name> =
  'inner' extends TraitOf<Fields, Name>
    ? never
    : [TraitOf<Fields, Name> & ('sort' | 'near')] extends [never]
      ? never
      : Name

type SortOf<Trait, Inner> = 'near' extends Trait
  ? DistanceSort
  : [Inner] extends [never]
    ? Sort
    : ObjectOrderBy<Inner>

/** The order of the fields of an embedded object. */
export type ObjectOrderBy<Fields> = {
  [Name in keyof Fields as SortKey<Fields, Name>]?:
    SortOf<TraitOf<Fields, Name>, InnerOf<Fields, Name>> | Inherited<Name> | undefined
}

export type OrderBy<Fields> = ObjectOrderBy<Fields> & {
  /** By relevance. */
  _score?: Sort | undefined
}
