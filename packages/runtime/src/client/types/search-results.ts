import type { IfOn } from './exactly.js'
import type { FacetResults, FacetStats } from './facet-results.js'
import type { MatchResults } from './matches.js'
import type { PageInfo } from './read-args.js'

/** One step in the computation of a score. */
export interface Explanation {
  /** The number that this step gives. */
  value: number
  /** The server's words for the step. */
  description: string
  /** The steps that it is computed from. */
  details: Explanation[]
}

/** One row that a search has found. */
export interface Hit<Item, Highlighted = object> {
  /** The row. Unlike the highlights, its text is not HTML-escaped. */
  item: Item
  /** How well the row matches. It is 0 where there is nothing to rank by. */
  score: number
  /** The fragments of each field in `highlight`. A field in which nothing matched is absent. */
  highlight: { -readonly [Name in keyof Highlighted as IfOn<Name, Highlighted[Name]>]?: string[] }
  /** The distance in metres under an order by distance, and otherwise null. */
  distance: number | null
  /** How the score came about. It is there with `options: { explain: true }`. */
  explanation?: Explanation
}

/** How a search departed from the text as it was typed. */
export interface SearchReading {
  /** The text with its corrections, for "showing results for …", or null if there are none. */
  correctedText: string | null
  /** Each word that was corrected. */
  corrections: {
    /** The word as the user typed it. */
    typed: string
    /** The word that was searched for in its place. */
    corrected: string
  }[]
  /** The words that no hit has, or that were not searched for. Show them as "without …". */
  ignoredWords: string[]
  /** The words that only some of the hits have. */
  optionalWords: string[]
}

/** `Base` with the key of `Holder`, which a result has only where the call asks for its `Part`. */
type WithPart<Base, Part, Holder> = [keyof Part] extends [never]
  ? Base
  : Base & (undefined extends Part[keyof Part] ? Partial<Holder> : Holder)

type WithStats<Base, Stats> = WithPart<
  Base,
  Stats,
  {
    /** The lowest and highest value of each facet that has `stats: true`. */
    facetStats: Stats
  }
>

type WithMatches<Base, Elements> = WithPart<
  Base,
  Elements,
  {
    /** The elements that made this row a hit, for each list in `matches`. */
    matches: Elements
  }
>

/** What `search` gives: a `SearchResult`, with `facetStats` and each hit's `matches` if they are asked for. */
export type Searched<Fields, Item, Highlighted, Faceted, Matched> = WithStats<
  SearchResult<Fields, Item, Highlighted, Faceted, Matched>,
  FacetStats<Fields, Faceted>
>

export interface SearchResult<Fields, Item, Highlighted, Faceted, Matched = object> {
  /** The rows of this page, each with its score and highlights. */
  hits: WithMatches<Hit<Item, Highlighted>, MatchResults<Fields, Matched>>[]
  /** The exact number of hits on all pages. */
  total: number
  /** The highest score on any page, or null where there is nothing to rank by. */
  maxScore: number | null
  /** The values and counts of each facet that was asked for. */
  facets: FacetResults<Fields, Faceted>
  /** Which words were corrected or left out, or null if the text was taken as it is. */
  reading: SearchReading | null
  /** The page's number, and the cursors of its neighbours. */
  pageInfo: PageInfo
  /** Whether a shard failed or ran out of time. Without `options.allowPartial`, that throws. */
  partial: boolean
}
