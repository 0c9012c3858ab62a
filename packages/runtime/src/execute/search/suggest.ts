import type { CompiledSearch } from '../../query/request/search-request.js'
import type { ScoredText } from '../../query/request/search-response.js'
import type { SuggestOperation } from '../../query/search/suggest.js'
import type { ModelContext } from '../model-context.js'
import { sendSearch } from '../read/send-search.js'
import { readCompletions } from './read-completions.js'
import { readCorrections } from './read-corrections.js'

export async function executeSuggest(
  context: ModelContext,
  { body, options }: CompiledSearch,
  { query, take }: SuggestOperation,
): Promise<ScoredText[]> {
  const isEmpty =
    query.kind === 'completion' ? query.prefix.trim() === '' : query.words.length === 0
  if (isEmpty) return []
  const response = await sendSearch(context, body, options)
  return query.kind === 'completion'
    ? readCompletions(context, query, response, take)
    : readCorrections(query, response, take)
}
