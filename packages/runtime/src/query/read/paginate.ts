import { decodeRow, expectKeys, type EsRequest } from '@es-schema/core'
import type { ModelContext } from '../../execute/model-context.js'
import { pageRequest, readPage } from '../../execute/read/paginate.js'
import { PAGING_KEYS, parsePaging } from '../order/paging.js'
import { READ_KEYS, parseReadOptions } from './read-options.js'
import { ROW_KEYS, rowSearchOf } from './row-query.js'

const KEYS = [...READ_KEYS, ...ROW_KEYS, ...PAGING_KEYS]

export async function paginate(context: ModelContext, args: unknown) {
  const { search, paging, call } = parsePaginate(context, args)
  const { hits, total, pageInfo } = await readPage(context, search, paging, call)
  const items = hits.map((hit) => decodeRow(context.model, search.selection, hit))
  return { items, total, pageInfo }
}

export function inspectPaginate(context: ModelContext, args: unknown): EsRequest {
  const { search, paging, call } = parsePaginate(context, args)
  return pageRequest(context, search, paging, call)
}

function parsePaginate(context: ModelContext, input: unknown) {
  const args = expectKeys(input ?? {}, '', KEYS)
  const search = rowSearchOf(context, args)
  return { search, paging: parsePaging(context, search, args), call: parseReadOptions(args) }
}
