import type { CallOptions } from '@es-schema/core'
import type { FieldsWith, InnerOf, ModelTypes, NotNested } from './fields.js'
import type { OneOrMany } from './values.js'

export interface ReadOptions {
  routing?: OneOrMany<string> | undefined
  preference?: string | undefined
  requestCache?: boolean | undefined
  searchType?: 'query_then_fetch' | 'dfs_query_then_fetch' | undefined
  terminateAfter?: number | undefined
  /** Lets `search` give what there is, and set `partial`, when a shard fails or times out. */
  allowPartial?: boolean | undefined
  /** Lets `search` fill `explanation` in each hit. */
  explain?: boolean | undefined
  /**
   * `false` does not wait for this process's latest writes to become searchable, which is much
   * faster under steady writes. The read may then miss about the last second.
   */
  fresh?: boolean | undefined
}

export interface FindUniqueArgs<Model extends ModelTypes> extends CallOptions {
  where: Model['unique']
  options?: ReadOptions | undefined
}

export interface FilterArgs<Model extends ModelTypes> extends CallOptions {
  where?: Model['where'] | undefined
  options?: ReadOptions | undefined
}

export interface OrderedArgs<Model extends ModelTypes> extends FilterArgs<Model> {
  /** The id breaks ties. By default relevance if anything scores, else a stable order. */
  orderBy?: OneOrMany<Model['orderBy']> | undefined
}

export type DistinctField<Fields> = {
  [Name in FieldsWith<Fields, 'sort'>]: [InnerOf<Fields, Name>] extends [never] ? Name : never
}[NotNested<Fields, FieldsWith<Fields, 'sort'>>]

export interface DistinctArgs<Model extends ModelTypes> extends OrderedArgs<Model> {
  /** Keeps the first row of each value. */
  distinct?: OneOrMany<DistinctField<Model['fields']>> | undefined
}

export interface FindArgs<Model extends ModelTypes> extends DistinctArgs<Model> {
  /** How many rows. A negative number counts back from the end, or from `cursor`. */
  take?: number | undefined
  skip?: number | undefined
  /** The row to start at. */
  cursor?: Model['key'] | undefined
}

export interface StreamArgs<Model extends ModelTypes> extends OrderedArgs<Model> {
  /** Rows for each request. */
  batchSize?: number | undefined
}

/** A page by its number, from 1, or by a cursor from `pageInfo`. `pageSize` is 20 by default. */
export type Paging = { pageSize?: number | undefined } & (
  | { page?: number | undefined; after?: undefined; before?: undefined }
  | { after?: string | null | undefined; page?: undefined; before?: undefined }
  | { before?: string | null | undefined; page?: undefined; after?: undefined }
)

export interface PageInfo {
  /** Null when paging by cursor. */
  page: number | null
  pageSize: number
  pageCount: number
  hasNextPage: boolean
  hasPreviousPage: boolean
  /** For `after`. Null where there is no such page. */
  nextCursor: string | null
  /** For `before`. Null where there is no such page. */
  previousCursor: string | null
}

export interface Page<Item> {
  items: Item[]
  /** Of all pages, exactly. */
  total: number
  pageInfo: PageInfo
}

/** The first search or write that a call would send. */
export interface InspectedRequest {
  method: string
  path: string
  query: Record<string, string | number | boolean>
  body: unknown
}
