import type { Inspector, ModelMethod } from '../../execute/model-context.js'
import { inspectSearch, search } from '../../execute/search/search.js'
import { inspectSuggest, suggest } from './suggest.js'

export const SEARCH_METHODS: Record<string, ModelMethod> = { search, suggest }
export const SEARCH_INSPECTORS: Record<string, Inspector> = {
  search: inspectSearch,
  suggest: inspectSuggest,
}
