import type { ModelContext } from '../client/model-context.js'
import { decodeRow } from '../codec/index.js'
import type { EsRequest } from '../connection/index.js'
import { expectKeys } from '../errors/index.js'
import { PAGING_KEYS, parsePaging } from './paging.js'
import { READ_KEYS, readCall } from './read-call.js'
import { pageRequest, readPage } from './read-page.js'
import { ROW_KEYS, rowSearchOf } from './row-search-of.js'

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

function parsePaginate(context: ModelContext, given: unknown) {
  const args = expectKeys(given ?? {}, '', KEYS)
  const search = rowSearchOf(context, args)
  return { search, paging: parsePaging(context, search, args), call: readCall(args) }
}
