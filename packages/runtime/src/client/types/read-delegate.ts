import type {
  Aggregates,
  Aggregating,
  AnyAggregates,
  CountOf,
  NumbersOf,
  PercentsOf,
  Present,
  ExtremesOf,
  ValuesOf,
} from './aggregates.js'
import type { Facets } from './facets.js'
import type { ModelTypes } from './fields.js'
import type { GroupByArgs, GroupKey, GroupKeys } from './group-by.js'
import type { Matches } from './matches.js'
import type {
  DistinctArgs,
  FilterArgs,
  FindArgs,
  FindUniqueArgs,
  Page,
  Paging,
  StreamArgs,
} from './read-args.js'
import type { Searched } from './search-results.js'
import type { Highlights, SearchArgs, Searching } from './search.js'
import type { AnySelection, OmitOf, Row, Selecting, SelectOf } from './selection.js'
import type { SuggestArgs, Suggestion } from './suggest.js'
import type { OneOrMany, Plain } from './values.js'

export type FindManyArgs<M extends ModelTypes> = FindArgs<M> & AnySelection<M>

/** The arguments of each read, as `inspect` takes them. */
export interface ReadArguments<M extends ModelTypes> {
  findUnique: FindUniqueArgs<M> & AnySelection<M>
  findUniqueOrThrow: FindUniqueArgs<M> & AnySelection<M>
  findFirst: FindManyArgs<M>
  findFirstOrThrow: FindManyArgs<M>
  findMany: FindManyArgs<M>
  count: FilterArgs<M>
  exists: FilterArgs<M>
  paginate: Plain<DistinctArgs<M>> & Paging & AnySelection<M>
  stream: StreamArgs<M> & AnySelection<M>
  search: SearchArgs<M>
  suggest: SuggestArgs<M['fields']>
  aggregate: FilterArgs<M> & AnyAggregates<M['fields']>
  groupBy: GroupByArgs<M, OneOrMany<GroupKey<M['fields']>>> & AnyAggregates<M['fields']>
}

/** Only what shapes a result is inferred. The compiler checks the rest against flat interfaces. */
export interface ReadMethods<M extends ModelTypes> {
  /**
   * Gives the row with this id, or null. It sees every acknowledged write at once, and calls that
   * are made together share one request.
   *
   * @example
   * const article = await es.article.findUnique({ where: { id: 'a1' } })
   */
  findUnique<S extends SelectOf<M> = undefined, O extends OmitOf<M> = undefined>(
    args: FindUniqueArgs<M> & Selecting<M, S, O>,
  ): Promise<Row<M, S, O> | null>

  /**
   * Gives the row with this id, and throws `NOT_FOUND` if there is none.
   *
   * @example
   * const { title } = await es.article.findUniqueOrThrow({ where: { id: 'a1' } })
   */
  findUniqueOrThrow<S extends SelectOf<M> = undefined, O extends OmitOf<M> = undefined>(
    args: FindUniqueArgs<M> & Selecting<M, S, O>,
  ): Promise<Row<M, S, O>>

  /**
   * Gives the first row that `findMany` would give, or null.
   *
   * @example
   * const newest = await es.article.findFirst({ orderBy: { createdAt: 'desc' } })
   */
  findFirst<S extends SelectOf<M> = undefined, O extends OmitOf<M> = undefined>(
    args?: FindArgs<M> & Selecting<M, S, O>,
  ): Promise<Row<M, S, O> | null>

  /**
   * Gives the first row that `findMany` would give, and throws `NOT_FOUND` if there is none.
   *
   * @example
   * const draft = await es.article.findFirstOrThrow({ where: { status: 'DRAFT' } })
   */
  findFirstOrThrow<S extends SelectOf<M> = undefined, O extends OmitOf<M> = undefined>(
    args?: FindArgs<M> & Selecting<M, S, O>,
  ): Promise<Row<M, S, O>>

  /**
   * Gives the rows that match `where`. Without `take` it gives all of them, so use `stream` where
   * they may not fit in memory.
   *
   * @example
   * await es.article.findMany({
   *   where: { views: { gt: 100 } },
   *   orderBy: { views: 'desc' },
   *   select: { id: true, title: true },
   *   take: 10,
   * })
   */
  findMany<S extends SelectOf<M> = undefined, O extends OmitOf<M> = undefined>(
    args?: FindArgs<M> & Selecting<M, S, O>,
  ): Promise<Row<M, S, O>[]>

  /**
   * Gives the exact number of rows that match `where`.
   *
   * @example
   * const drafts = await es.article.count({ where: { status: 'DRAFT' } })
   */
  count(args?: FilterArgs<M>): Promise<number>

  /**
   * Tells whether any row matches `where`.
   *
   * @example
   * const hasNews = await es.article.exists({ where: { tags: { has: 'news' } } })
   */
  exists(args?: FilterArgs<M>): Promise<boolean>

  /**
   * Gives one page of the matching rows, and their exact total. Choose the page by its number, or
   * by a cursor from another page.
   *
   * @example
   * const { pageInfo } = await es.article.paginate({ pageSize: 50 })
   * await es.article.paginate({ pageSize: 50, after: pageInfo.nextCursor })
   */
  paginate<S extends SelectOf<M> = undefined, O extends OmitOf<M> = undefined>(
    args?: Plain<DistinctArgs<M>> & Selecting<M, S, O> & Paging,
  ): Promise<Page<Row<M, S, O>>>

  /**
   * Gives the matching rows one by one, as they were when it started, and holds only a few batches
   * in memory. Without `orderBy` they come in no particular order.
   *
   * @example
   * for await (const { id } of es.article.stream()) console.log(id)
   */
  stream<S extends SelectOf<M> = undefined, O extends OmitOf<M> = undefined>(
    args?: StreamArgs<M> & Selecting<M, S, O>,
  ): AsyncGenerator<Row<M, S, O>, void, undefined>

  /**
   * Searches for text as a user typed it, and gives one page of hits with the best first. It
   * tolerates typos, and can add highlights and facets.
   *
   * @example
   * const { hits, total, facets } = await es.article.search({
   *   query: 'typed serch',
   *   highlight: { body: true },
   *   facets: { tags: true },
   * })
   */
  search<
    S extends SelectOf<M> = undefined,
    O extends OmitOf<M> = undefined,
    H extends Highlights<M['fields']> = object,
    F extends Facets<M['fields']> = object,
    E extends Matches<M['fields']> = object,
  >(
    args?: Searching<M, H, F, E> & Selecting<M, S, O> & Paging,
  ): Promise<Searched<M['fields'], Row<M, S, O>, H, F, E>>

  /**
   * Completes a `prefix` from a `Completion` field, or corrects the spelling of a `text`. The
   * suggestions come from all rows of the index, and the best is first.
   *
   * @example
   * const completions = await es.product.suggest({ field: 'suggest', prefix: 'desk la' })
   * const corrections = await es.product.suggest({ field: 'name', text: 'dsek lamp' })
   */
  suggest(args: SuggestArgs<M['fields']>): Promise<Suggestion[]>

  /**
   * Computes counts, sums and other figures over all rows that match `where`.
   *
   * @example
   * const { _count, _avg } = await es.article.aggregate({ _count: true, _avg: { views: true } })
   */
  aggregate<
    Count extends CountOf<M['fields']> = undefined,
    Sum extends NumbersOf<M['fields']> = undefined,
    Avg extends NumbersOf<M['fields']> = undefined,
    Min extends ExtremesOf<M['fields']> = undefined,
    Max extends ExtremesOf<M['fields']> = undefined,
    const Percents extends PercentsOf<M['fields']> = undefined,
    Distinct extends ValuesOf<M['fields']> = undefined,
  >(
    args: FilterArgs<M> & Aggregating<M['fields'], Count, Sum, Avg, Min, Max, Percents, Distinct>,
  ): Promise<Present<Aggregates<M['fields'], Count, Sum, Avg, Min, Max, Percents, Distinct>>>

  /**
   * Groups the matching rows by some fields, and computes figures for each group. It gives every
   * group, with exact counts.
   *
   * @example
   * await es.article.groupBy({ by: ['status'], _count: true, orderBy: { _count: 'desc' } })
   */
  groupBy<
    const By extends OneOrMany<GroupKey<M['fields']>>,
    Count extends CountOf<M['fields']> = undefined,
    Sum extends NumbersOf<M['fields']> = undefined,
    Avg extends NumbersOf<M['fields']> = undefined,
    Min extends ExtremesOf<M['fields']> = undefined,
    Max extends ExtremesOf<M['fields']> = undefined,
    const Percents extends PercentsOf<M['fields']> = undefined,
    Distinct extends ValuesOf<M['fields']> = undefined,
  >(
    args: GroupByArgs<M, By> &
      Aggregating<M['fields'], Count, Sum, Avg, Min, Max, Percents, Distinct>,
  ): Promise<
    Present<
      GroupKeys<M['fields'], By> &
        Aggregates<M['fields'], Count, Sum, Avg, Min, Max, Percents, Distinct>
    >[]
  >
}
