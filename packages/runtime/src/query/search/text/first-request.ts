import type { QueryContext } from '../../query-context.js'
import type { ReadCallOptions } from '../../read/read-options.js'
import type { CompiledSearch } from '../../request/search-request.js'
import { compileWhere } from '../../where/parse-where.js'
import { compileSearch } from '../compile-search.js'
import type { SearchOperation } from '../search.js'
import { isByRelevance } from '../text-query.js'
import { wordCountsBody } from './word-counts.js'

/** With this many words, few texts find enough rows as they are typed. */
const OFTEN_LOOSENED = 3

/** The search itself, or the count of its words where that comes first. */
export function compileFirstRequest(
  context: QueryContext,
  operation: SearchOperation,
): ReturnType<typeof compileSearch> | CompiledSearch {
  const { text, rows, options } = operation
  if (!text || !countsFirst(operation)) return compileSearch(context, operation)
  const body = wordCountsBody(text, compileWhere(context, rows.where))
  return { kind: 'search', body, options: forCounting(options) }
}

/** Counting first takes two requests, where a search that is then loosened takes three. */
export function countsFirst({ text, rows, paging }: SearchOperation): boolean {
  if (!text?.hasLanguage || text.mode !== 'words' || text.wanted !== 'most') return false
  const isOpen = paging.page !== null && text.likelySynonyms.length === 0
  return isOpen && isByRelevance(rows.order) && text.words.length >= OFTEN_LOOSENED
}

export function forCounting({ terminateAfter, ...options }: ReadCallOptions): ReadCallOptions {
  return options
}
