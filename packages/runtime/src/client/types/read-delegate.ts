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
import type {
  Highlights,
  SearchArgs,
  Searched,
  Searching,
  SuggestArgs,
  Suggestion,
} from './search.js'
import type { AnySelection, OmitOf, Row, Selecting, SelectOf } from './selection.js'
import type { OneOrMany } from './values.js'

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
  paginate: DistinctArgs<M> & Paging & AnySelection<M>
  stream: StreamArgs<M> & AnySelection<M>
  search: SearchArgs<M>
  suggest: SuggestArgs<M['fields']>
  aggregate: FilterArgs<M> & AnyAggregates<M['fields']>
  groupBy: GroupByArgs<M, OneOrMany<GroupKey<M['fields']>>> & AnyAggregates<M['fields']>
}

/** Only what shapes a result is inferred. The compiler checks the rest against flat interfaces. */
export interface ReadMethods<M extends ModelTypes> {
  /**
   * The row with this id, or null. It is real-time.
   *
   * @example
   * const article = await es.article.findUnique({ where: { id: 'a1' } })
   */
  findUnique<S extends SelectOf<M> = undefined, O extends OmitOf<M> = undefined>(
    args: FindUniqueArgs<M> & Selecting<M, S, O>,
  ): Promise<Row<M, S, O> | null>

  /** The row with this id. It throws `NOT_FOUND` if there is none. */
  findUniqueOrThrow<S extends SelectOf<M> = undefined, O extends OmitOf<M> = undefined>(
    args: FindUniqueArgs<M> & Selecting<M, S, O>,
  ): Promise<Row<M, S, O>>

  /** The first matching row, or null. */
  findFirst<S extends SelectOf<M> = undefined, O extends OmitOf<M> = undefined>(
    args?: FindArgs<M> & Selecting<M, S, O>,
  ): Promise<Row<M, S, O> | null>

  /** The first matching row. It throws `NOT_FOUND` if there is none. */
  findFirstOrThrow<S extends SelectOf<M> = undefined, O extends OmitOf<M> = undefined>(
    args?: FindArgs<M> & Selecting<M, S, O>,
  ): Promise<Row<M, S, O>>

  /**
   * The matching rows: all of them, unless there is a `take`.
   *
   * @example
   * await es.article.findMany({ where: { views: { gt: 100 } }, orderBy: { views: 'desc' } })
   */
  findMany<S extends SelectOf<M> = undefined, O extends OmitOf<M> = undefined>(
    args?: FindArgs<M> & Selecting<M, S, O>,
  ): Promise<Row<M, S, O>[]>

  /** The exact number of matching rows. */
  count(args?: FilterArgs<M>): Promise<number>

  /** Whether any row matches. */
  exists(args?: FilterArgs<M>): Promise<boolean>

  /**
   * One page of the matching rows, by number or by cursor.
   *
   * @example
   * const { pageInfo } = await es.article.paginate({ pageSize: 50 })
   * await es.article.paginate({ pageSize: 50, after: pageInfo.nextCursor })
   */
  paginate<S extends SelectOf<M> = undefined, O extends OmitOf<M> = undefined>(
    args?: DistinctArgs<M> & Selecting<M, S, O> & Paging,
  ): Promise<Page<Row<M, S, O>>>

  /**
   * All matching rows as they were at one moment, in constant memory.
   *
   * @example
   * for await (const { id } of es.article.stream()) console.log(id)
   */
  stream<S extends SelectOf<M> = undefined, O extends OmitOf<M> = undefined>(
    args?: StreamArgs<M> & Selecting<M, S, O>,
  ): AsyncGenerator<Row<M, S, O>, void, undefined>

  /**
   * One page of hits by relevance, with highlights and facets.
   *
   * @example
   * await es.article.search({ query: 'serch', highlight: { body: true }, facets: { tags: true } })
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

  /** Completes a `prefix` from a `Completion` field, or corrects the spelling of a `text`. */
  suggest(args: SuggestArgs<M['fields']>): Promise<Suggestion[]>

  /**
   * Figures over all matching rows.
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
   * Figures for each group: all groups, with exact counts.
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
