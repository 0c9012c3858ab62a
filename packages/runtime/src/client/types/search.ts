import type { Exactly } from './exactly.js'
import type { Facets } from './facets.js'
import type {
  DateFields,
  DecimalFields,
  FieldsWith,
  ModelTypes,
  NotNested,
  NumberFields,
} from './fields.js'
import type { Matches } from './matches.js'
import type { Fuzziness } from './operators.js'
import type { DistinctArgs, Paging } from './read-args.js'
import type { AnySelection } from './selection.js'
import type {
  BigIntInput,
  DateInput,
  DecimalInput,
  Distance,
  Duration,
  GeoPoint,
  Plain,
  SomeOf,
} from './values.js'

/** A text to search for, with options. */
export interface TextQuery<Fields> {
  /** The text as the user typed it. */
  text: string
  /**
   * Where to look, each field with a weight, or `true` for its `@boost`. By default it looks in all
   * `String` and `Text` fields.
   */
  fields?: SomeOf<FieldsWith<Fields, 'text' | 'subfield' | 'keyword'>, number | true> | undefined
  /**
   * How to read the text. The default is `'words'`. `'phrase'` wants them in order, and `'prefix'`
   * searches as the user types. `'simple'` knows quotes, `-` and `|`. `'lucene'` is a query string
   * that can name any field, so offer it only to people you trust.
   */
  mode?: 'words' | 'phrase' | 'prefix' | 'simple' | 'lucene' | undefined
  /** `'and'` wants every word, each in any of the fields. `'or'` takes any word. */
  operator?: 'and' | 'or' | undefined
  /** How many typos a word may have. `0` allows none, and `'auto'` goes by its length. */
  fuzziness?: Fuzziness | undefined
  /** How many of the words must match: a number, or a share such as `'75%'`. */
  minimumShouldMatch?: number | string | undefined
}

/** Favours rows whose value is near a number, a date or a place. */
export interface Decay<Name, Origin, Scale> {
  /** The number, date or place whose distance from `origin` counts. */
  field: Name
  /** The value that scores best. Keep it the same from page to page. */
  origin: Origin
  /** The distance from `origin` that halves the score: a number, `'90d'` or `'5km'`. */
  scale: Scale
  where?: undefined
  by?: undefined
}

export interface NoDecay {
  origin?: undefined
  scale?: undefined
}

/** Favours rows that meet a condition, that are popular, or that are near a number, date or place. */
export type Boost<Model extends ModelTypes, Fields = Model['fields']> =
  | (NoDecay & {
      /** The rows to favour. */
      where: Model['where']
      /** Multiplies the score of those rows. A number below 1 demotes them. */
      by: number
      field?: undefined
    })
  | (NoDecay & {
      /** A number, such as views. The score is multiplied by 1 + `by` × log₁₀(1 + value). */
      field: NotNested<Fields, NumberFields<Fields>>
      /** How much the number counts. The default is 1. */
      by?: number | undefined
      where?: undefined
    })
  | Decay<NotNested<Fields, NumberFields<Fields>>, BigIntInput, number>
  | Decay<NotNested<Fields, DecimalFields<Fields>>, DecimalInput, DecimalInput>
  | Decay<NotNested<Fields, DateFields<Fields>>, DateInput, Duration>
  | Decay<NotNested<Fields, FieldsWith<Fields, 'near'>>, GeoPoint, Distance>

/** A search for the nearest neighbours of a vector. */
export interface Knn<Fields> {
  /** The `Vector` field to compare. */
  field: FieldsWith<Fields, 'knn'>
  /** The vector to compare it with, which has as many numbers as the field's `@dims`. */
  vector: readonly number[]
  /** How many of the nearest rows to find. */
  k: number
  /** How many rows each shard considers. More take longer, and miss fewer neighbours. */
  candidates?: number | undefined
}

export interface HighlightOptions {
  /** What goes before and after a match. The default is `['<mark>', '</mark>']`. */
  tags?: readonly [string, string] | undefined
  /** About how many characters a fragment has. The default is 100. */
  fragmentSize?: number | undefined
  /** The most fragments to give. The default is 5, and 0 gives the whole value. */
  fragments?: number | undefined
  /** `false` also marks words that were searched for in other fields. */
  requireFieldMatch?: boolean | undefined
}

export type Highlights<Fields> = SomeOf<
  Exclude<FieldsWith<Fields, 'text'>, FieldsWith<Fields, 'virtual'>>,
  boolean | HighlightOptions
>

export interface SearchCriteria<Model extends ModelTypes> extends DistinctArgs<Model> {
  /** The text as a user typed it, alone or with options. Empty text, or null, matches all rows. */
  query?: string | TextQuery<Model['fields']> | null | undefined
  /**
   * Changes the score. `{ where, by }` multiplies it in rows that meet a filter. `{ field }`
   * favours high numbers, and `{ field, origin, scale }` halves it for each `scale` of distance
   * from a number, date or place.
   */
  boost?: readonly Boost<Model>[] | undefined
  /** Finds the rows nearest to a vector. With a `query` too, both lists are fused by rank. */
  knn?: Knn<Model['fields']> | undefined
  /** Leaves out the hits that score less than this. */
  minScore?: number | undefined
}

export type Searching<
  Model extends ModelTypes,
  Highlighted,
  Faceted,
  Matched = Matches<Model['fields']>,
> = Plain<SearchCriteria<Model>> & {
  /**
   * Gives each hit fragments of these fields, HTML-escaped and with the matches marked. In place of
   * `true`, an object can set `tags`, `fragmentSize` and the number of `fragments`.
   */
  highlight?: Exactly<Highlighted, Highlights<Model['fields']>> | undefined
  /** Gives each hit the elements of these lists of objects that made it a hit. */
  matches?: Exactly<Matched, Matches<Model['fields']>> | undefined
  /**
   * Counts the matching rows of all pages by these fields. `true` counts the most frequent values.
   * An object can ask for `ranges`, an `interval` or `stats`, and say what the user has `selected`.
   */
  facets?: Exactly<Faceted, Facets<Model['fields']>> | undefined
}

export type SearchArgs<Model extends ModelTypes> = Paging &
  Plain<SearchCriteria<Model>> &
  AnySelection<Model> & {
    /** Gives each hit fragments of these fields, HTML-escaped and with the matches marked. */
    highlight?: Highlights<Model['fields']> | undefined
    /** Gives each hit the elements of these lists of objects that made it a hit. */
    matches?: Matches<Model['fields']> | undefined
    /** Counts the matching rows of all pages by these fields. */
    facets?: Facets<Model['fields']> | undefined
  }
