import { expectBoolean, expectInteger, expectKeys, expectOneOf } from '@es-schema/core'
import { z } from 'zod'
import type { QueryContext } from '../../query/query-context.js'
import { filterParams } from './filter-params.js'
import { orderParams, pagingParams, queryParam } from './list-params.js'
import { ParamsObject } from './params-object.js'
import { keyOf } from './read-params.js'

const OPTIONS = ['where', 'orderBy', 'query', 'maxPageSize', 'unknown'] as const
const DEFAULT_PAGE_SIZE = 20
const MAX_VALUES = 100

/** The schema that `queryParams` gives. */
export function paramsSchema(context: QueryContext, input: unknown): z.ZodType {
  const options = expectKeys(input, '', OPTIONS, 'option')
  const maxPageSize = expectInteger(options.maxPageSize ?? 100, 'maxPageSize', 1)
  // A later one replaces an earlier, so a field named `page` needs an operator: `page[equals]`.
  const all = [
    ...filterParams(context, options.where ?? []),
    ...(expectBoolean(options.query ?? false, 'query') ? [queryParam(context)] : []),
    ...orderParams(context, options.orderBy ?? []),
    ...pagingParams(maxPageSize),
  ]
  const params = new Map(all.map((param) => [keyOf(param.name), param]))
  const ignoresUnknown =
    expectOneOf(options.unknown ?? 'refuse', 'unknown', ['refuse', 'ignore']) === 'ignore'
  const shape = Object.fromEntries(
    [...params.values()].map(({ name, value: { schema }, isList }) => [
      name,
      (isList ? z.array(schema).max(MAX_VALUES) : schema).optional(),
    ]),
  )
  return new ParamsObject({
    type: 'object',
    shape,
    catchall: ignoresUnknown ? z.unknown() : z.never(),
    params,
    ignoresUnknown,
    defaults: maxPageSize < DEFAULT_PAGE_SIZE ? { pageSize: maxPageSize } : {},
  })
}
