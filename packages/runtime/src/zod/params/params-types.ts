import type { z } from 'zod'
import type {
  ElementOf,
  FieldsWith,
  ModelOf,
  ModelProperty,
  ModelTypes,
  NotNested,
  Paging,
  SomeOf,
} from '../../client/types/index.js'

/** What can stand between the brackets of a parameter such as `views[gte]`. */
export type ParamOperator =
  | 'equals'
  | 'not'
  | 'in'
  | 'notIn'
  | 'lt'
  | 'lte'
  | 'gt'
  | 'gte'
  | 'contains'
  | 'startsWith'
  | 'endsWith'
  | 'match'
  | 'matchPhrase'
  | 'matchPhrasePrefix'
  | 'inSubnet'
  | 'has'
  | 'hasSome'
  | 'hasEvery'
  | 'isEmpty'
  | 'isNull'

/** The paths of the fields whose values can be written in a query string. */
export type ParamField<Fields> = Exclude<
  {
    [Name in keyof Fields]: ElementOf<Fields, Name> extends
      string | number | bigint | boolean | Date
      ? Name
      : never
  }[keyof Fields],
  FieldsWith<Fields, 'subfield' | 'knn' | 'complete'>
>

export interface QueryParamsOptions<Fields> {
  /**
   * The fields that a request may filter by. `true`, or a name in a list, allows the cheap
   * operators. `{ title: ['contains'] }` allows those that it names.
   */
  where?:
    | readonly ParamField<Fields>[]
    | SomeOf<ParamField<Fields>, true | readonly ParamOperator[]>
    | undefined
  /** The fields that a request may order by. */
  orderBy?:
    | readonly ('_score' | (ParamField<Fields> & NotNested<Fields, FieldsWith<Fields, 'sort'>>))[]
    | undefined
  /** Allows the parameter `query`, which is the text for `search`. */
  query?: boolean | undefined
  /** The largest `pageSize` that a request may ask for. The default is 100. */
  maxPageSize?: number | undefined
  /** What happens to a parameter that is not allowed. The default is `'refuse'`. */
  unknown?: 'refuse' | 'ignore' | undefined
}

/** Arguments for `paginate` or `search`. */
export type ListArgs<Model extends ModelTypes> = Paging & {
  /** The filter that the parameters ask for. */
  where: Model['where']
  /** The order that the parameters ask for, if they name one. */
  orderBy?: Model['orderBy'][]
}

/** It parses a query string, a `URLSearchParams`, a `URL`, or the object that a framework made. */
export type ParamsSchema<Args> = z.ZodType<Args, unknown>

export interface QueryParams<Client> {
  /**
   * A schema that turns a query string into the arguments of `paginate` or `search`.
   *
   * @example
   * import { queryParams } from './generated/es-client/zod.js'
   *
   * const Params = queryParams('article', { where: ['status', 'views'], orderBy: ['views'] })
   * await es.article.paginate(Params.parse('status=DRAFT&views[gte]=10&orderBy=-views&page=2'))
   */
  <Model extends ModelProperty<Client>, const HasQuery extends boolean = false>(
    model: Model,
    options: QueryParamsOptions<ModelOf<Client[Model]>['fields']> & {
      /** Allows the parameter `query`, which is the text for `search`. */
      query?: HasQuery
    },
  ): ParamsSchema<
    ListArgs<ModelOf<Client[Model]>> &
      (HasQuery extends true
        ? {
            /** The text to search for, if the request has one. */
            query?: string
          }
        : unknown)
  >
}
