import type { CallOptions } from '@es-schema/core'
import type { Exactly, IfOn } from './exactly.js'
import type { FacetResults, FacetStats } from './facet-results.js'
import type { Facets } from './facets.js'
import type {
  DateFields,
  DecimalFields,
  FieldsWith,
  ModelTypes,
  NotNested,
  NumberFields,
} from './fields.js'
import type { Matches, MatchResults } from './matches.js'
import type { Fuzziness } from './operators.js'
import type { DistinctArgs, PageInfo, Paging, ReadOptions } from './read-args.js'
import type { AnySelection } from './selection.js'
import type {
  BigIntInput,
  DateInput,
  DecimalInput,
  Distance,
  Duration,
  GeoPoint,
  SomeOf,
} from './values.js'

export interface TextQuery<Fields> {
  text: string
  /** Where to look, each with its weight. By default all full-text fields, with their `@boost`. */
  fields?: SomeOf<FieldsWith<Fields, 'text' | 'subfield' | 'keyword'>, number | true> | undefined
  /** `'prefix'` searches as you type; `'simple'` knows quotes, `-` and `|`; `'lucene'` is a query string. */
  mode?: 'words' | 'phrase' | 'prefix' | 'simple' | 'lucene' | undefined
  operator?: 'and' | 'or' | undefined
  fuzziness?: Fuzziness | undefined
  minimumShouldMatch?: number | string | undefined
}

export interface Decay<Name, Origin, Scale> {
  field: Name
  origin: Origin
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
  | (NoDecay & { where: Model['where']; by: number; field?: undefined })
  | (NoDecay & {
      field: NotNested<Fields, NumberFields<Fields>>
      by?: number | undefined
      where?: undefined
    })
  | Decay<NotNested<Fields, NumberFields<Fields>>, BigIntInput, number>
  | Decay<NotNested<Fields, DecimalFields<Fields>>, DecimalInput, DecimalInput>
  | Decay<NotNested<Fields, DateFields<Fields>>, DateInput, Duration>
  | Decay<NotNested<Fields, FieldsWith<Fields, 'near'>>, GeoPoint, Distance>

export interface Knn<Fields> {
  field: FieldsWith<Fields, 'knn'>
  vector: readonly number[]
  k: number
  /** How many each shard considers. More are slower, and miss fewer neighbours. */
  candidates?: number | undefined
}

export interface HighlightOptions {
  /** By default `['<mark>', '</mark>']`. */
  tags?: readonly [string, string] | undefined
  fragmentSize?: number | undefined
  fragments?: number | undefined
  requireFieldMatch?: boolean | undefined
}

export type Highlights<Fields> = SomeOf<
  Exclude<FieldsWith<Fields, 'text'>, FieldsWith<Fields, 'virtual'>>,
  boolean | HighlightOptions
>

export interface SearchCriteria<Model extends ModelTypes> extends DistinctArgs<Model> {
  /** Text as an end user typed it. Empty text, or null, matches all rows. */
  query?: string | TextQuery<Model['fields']> | null | undefined
  boost?: readonly Boost<Model>[] | undefined
  /** The nearest neighbours of a vector. With `query` too, both lists are fused by rank. */
  knn?: Knn<Model['fields']> | undefined
  minScore?: number | undefined
}

export interface Searching<
  Model extends ModelTypes,
  Highlighted,
  Faceted,
  Matched = Matches<Model['fields']>,
> extends SearchCriteria<Model> {
  /** Fragments of these fields, HTML-escaped, with the matches marked. */
  highlight?: Exactly<Highlighted, Highlights<Model['fields']>> | undefined
  /** The elements of these lists of objects that made each row a hit. */
  matches?: Exactly<Matched, Matches<Model['fields']>> | undefined
  /** Counts of the matching rows by value, range or interval, and lowest and highest values. */
  facets?: Exactly<Faceted, Facets<Model['fields']>> | undefined
}

export type SearchArgs<Model extends ModelTypes> = Paging &
  SearchCriteria<Model> &
  AnySelection<Model> & {
    highlight?: Highlights<Model['fields']> | undefined
    matches?: Matches<Model['fields']> | undefined
    facets?: Facets<Model['fields']> | undefined
  }

export interface Explanation {
  value: number
  description: string
  details: Explanation[]
}

export interface Hit<Item, Highlighted = object> {
  item: Item
  score: number
  /** A field in which nothing matched is absent. */
  highlight: { -readonly [Name in keyof Highlighted as IfOn<Name, Highlighted[Name]>]?: string[] }
  /** In metres, when the order is by distance. */
  distance: number | null
  explanation?: Explanation
}

/** How a search departed from the text as it was typed. */
export interface SearchReading {
  /** The text with its corrections, for "showing results for …". Null if nothing was corrected. */
  correctedText: string | null
  corrections: { typed: string; corrected: string }[]
  /** Words that no hit has, or that were not searched for. For "without …". */
  ignoredWords: string[]
  /** Words that only some of the hits have. */
  optionalWords: string[]
}

/** `Base` with a part that the result has only where the call asks for it. */
type WithPart<Base, Name extends string, Part> = [keyof Part] extends [never]
  ? Base
  : Base & (undefined extends Part[keyof Part] ? { [Key in Name]?: Part } : { [Key in Name]: Part })

/** What `search` gives: a `SearchResult`, with `facetStats` and each hit's `matches` if they are asked for. */
export type Searched<Fields, Item, Highlighted, Faceted, Matched> = WithPart<
  SearchResult<Fields, Item, Highlighted, Faceted, Matched>,
  'facetStats',
  FacetStats<Fields, Faceted>
>

export interface SearchResult<Fields, Item, Highlighted, Faceted, Matched = object> {
  hits: WithPart<Hit<Item, Highlighted>, 'matches', MatchResults<Fields, Matched>>[]
  /** Of all pages, exactly. */
  total: number
  maxScore: number | null
  facets: FacetResults<Fields, Faceted>
  /** What was corrected or left out. Null if the text was taken as it is. */
  reading: SearchReading | null
  pageInfo: PageInfo
  partial: boolean
}

export type SuggestArgs<Fields> = CallOptions & {
  take?: number | undefined
  options?: ReadOptions | undefined
} & (
    | {
        field: FieldsWith<Fields, 'complete'>
        prefix: string
        fuzziness?: Fuzziness | undefined
        text?: undefined
      }
    | {
        field: NotNested<Fields, FieldsWith<Fields, 'text'>>
        text: string
        prefix?: undefined
        fuzziness?: undefined
      }
  )

export interface Suggestion {
  text: string
  score: number
}
