import { expectList, expectString, invalid } from '@es-schema/core'
import { z } from 'zod'
import { parseOrderBy } from '../../query/order/order.js'
import type { QueryContext } from '../../query/query-context.js'
import { parseTextQuery } from '../../query/search/text-query.js'
import { TEXT, wholeNumber, type Param, type TextValue } from './param.js'

/** A call takes at most one of these. */
export const POSITIONS = ['page', 'after', 'before']

/** A parameter that is an argument of the same name. */
function plainParam(name: string, value: TextValue): Param {
  return { name, value, isList: false, toArgs: (given) => ({ [name]: given }) }
}

export function queryParam({ model }: QueryContext): Param {
  const toArgs = (query: unknown) => {
    parseTextQuery(model, query)
    return { query }
  }
  return { ...plainParam('query', TEXT), toArgs }
}

export function pagingParams(maxPageSize: number): Param[] {
  return [
    plainParam('page', wholeNumber(z.int().min(1))),
    plainParam('pageSize', wholeNumber(z.int().min(1).max(maxPageSize))),
    plainParam('after', TEXT),
    plainParam('before', TEXT),
  ]
}

/** `orderBy=-views,title`, for the fields of the option `orderBy`. */
export function orderParams(context: QueryContext, orderBy: unknown): Param[] {
  const paths = expectList(orderBy, 'orderBy').map((path, at) => {
    const key = expectString(path, `orderBy[${at}]`)
    if (parseOrderBy(context, orderOf(key)).length === 0 || key.startsWith('-'))
      throw invalid(`orderBy[${at}]`, 'Expected the path of a field.')
    return key
  })
  if (paths.length === 0) return []
  const value = { schema: z.enum(paths.flatMap((path) => [path, `-${path}`])) }
  const toArgs = (keys: unknown) => ({ orderBy: (keys as string[]).map(orderOf) })
  return [{ name: 'orderBy', value, isList: true, splits: true, toArgs }]
}

/** `-author.age` gives `{ author: { age: 'desc' } }`. */
function orderOf(key: string): unknown {
  const names = key.replace(/^-/, '').split('.')
  const direction = key.startsWith('-') ? 'desc' : 'asc'
  return names.reduceRight<unknown>((inner, name) => ({ [name]: inner }), direction)
}
