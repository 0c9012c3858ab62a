import type { CallOptions } from '@es-schema/core'
import type { FieldsWith, InnerOf, ModelTypes, NotNested } from './fields.js'
import type { OneOrMany } from './values.js'

/** Settings of a read that few calls need. */
export interface ReadOptions {
  /** Reads only the shards of these routing values. Other rows share them, so keep the `where`. */
  routing?: OneOrMany<string> | undefined
  /** Chooses which copies of the shards answer, as the server's `preference` does. */
  preference?: string | undefined
  /** Says whether the shards may answer from their request cache. */
  requestCache?: boolean | undefined
  /** `'dfs_query_then_fetch'` scores with the statistics of all shards, which is slower. */
  searchType?: 'query_then_fetch' | 'dfs_query_then_fetch' | undefined
  /** Stops each shard after this many rows, so results and counts can be short. */
  terminateAfter?: number | undefined
  /** Lets `search` give what it has, and set `partial`, when a shard fails or times out. */
  allowPartial?: boolean | undefined
  /** Makes `search` give each hit an `explanation` of its score. */
  explain?: boolean | undefined
  /**
   * `false` does not wait for this process's latest writes to become searchable, which is much
   * faster under steady writes. The read may then miss about the last second.
   */
  fresh?: boolean | undefined
}

export interface FindUniqueArgs<Model extends ModelTypes> extends CallOptions {
  /** The row's id, with its routing field if it has one. Further fields must equal the row's. */
  where: Model['unique']
  /** Settings that few reads need, such as `preference`. */
  options?: ReadOptions | undefined
}

export interface FilterArgs<Model extends ModelTypes> extends CallOptions {
  /** The conditions that a row must meet, all of them. Without it, every row matches. */
  where?: Model['where'] | undefined
  /** Settings that few reads need, such as `routing` and `fresh`. */
  options?: ReadOptions | undefined
}

export interface OrderedArgs<Model extends ModelTypes> extends FilterArgs<Model> {
  /**
   * The order, such as `{ views: 'desc' }`, or a list of them. The id breaks ties. Without it, the
   * best match comes first if anything scores.
   */
  orderBy?: OneOrMany<Model['orderBy']> | undefined
}

export type DistinctField<Fields> = {
  [Name in FieldsWith<Fields, 'sort'>]: [InnerOf<Fields, Name>] extends [never] ? Name : never
}[NotNested<Fields, FieldsWith<Fields, 'sort'>>]

export interface DistinctArgs<Model extends ModelTypes> extends OrderedArgs<Model> {
  /** Keeps only the first row for each combination of values of these fields. */
  distinct?: OneOrMany<DistinctField<Model['fields']>> | undefined
}

export interface FindArgs<Model extends ModelTypes> extends DistinctArgs<Model> {
  /** The most rows to give. A negative number counts back from the end, or from `cursor`. */
  take?: number | undefined
  /** How many rows to pass over first. The client's `maxSkip` limits it. */
  skip?: number | undefined
  /** The id of the row to start at. That row is included, unless you add `skip: 1`. */
  cursor?: Model['key'] | undefined
}

export interface StreamArgs<Model extends ModelTypes> extends OrderedArgs<Model> {
  /** How many rows each request fetches. The default is 1,000. */
  batchSize?: number | undefined
}

/** Chooses a page by its number, or by a cursor from `pageInfo`. */
export type Paging = {
  /** How many rows a page has. The default is 20. */
  pageSize?: number | undefined
} & (
  | {
      /** The number of the page, counted from 1. For deep pages, `after` is cheaper. */
      page?: number | undefined
      after?: undefined
      before?: undefined
    }
  | {
      /** Gives the page that follows the one with this `pageInfo.nextCursor`. */
      after?: string | null | undefined
      page?: undefined
      before?: undefined
    }
  | {
      /** Gives the page that precedes the one with this `pageInfo.previousCursor`. */
      before?: string | null | undefined
      page?: undefined
      after?: undefined
    }
)

/** Where a page stands among the others. */
export interface PageInfo {
  /** The number of this page, counted from 1. It is null when the page was chosen by a cursor. */
  page: number | null
  /** How many rows a full page has. */
  pageSize: number
  /** How many pages there are. */
  pageCount: number
  /** Whether any rows follow this page. */
  hasNextPage: boolean
  /** Whether any rows precede this page. */
  hasPreviousPage: boolean
  /**
   * Pass it as `after` for the next page. It is null on the last page, and for reads that page by
   * number only, such as those with `distinct`.
   */
  nextCursor: string | null
  /**
   * Pass it as `before` for the previous page. It is null on the first page, and for reads that
   * page by number only.
   */
  previousCursor: string | null
}

/** What `paginate` gives. */
export interface Page<Item> {
  /** The rows of this page. */
  items: Item[]
  /** The exact number of matching rows on all pages. */
  total: number
  /** The page's number, and the cursors of its neighbours. */
  pageInfo: PageInfo
}

/** The first search or write that a call would send. */
export interface InspectedRequest {
  /** The HTTP method. */
  method: string
  /** The path, such as `/articles/_search`. */
  path: string
  /** The parameters of the query string. */
  query: Record<string, string | number | boolean>
  /** The body of the request. */
  body: unknown
}
