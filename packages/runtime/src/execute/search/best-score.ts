import { matchingBody } from '../../query/read/row-search.js'
import type { CompiledRange } from '../../query/request/range-request.js'
import type { SearchVariant } from '../../query/search/compile-search.js'
import type { SearchOperation } from '../../query/search/search.js'
import type { ModelContext } from '../model-context.js'
import { sendSearch } from '../read/send-search.js'

/** The highest score of all rows, where the response to a page after a cursor has only its own. */
export async function readBestScore(
  context: ModelContext,
  { isRanked, paging }: SearchOperation,
  { server }: SearchVariant,
  { search, options }: CompiledRange,
): Promise<number | undefined> {
  const [first] = search.order
  const isByScore = isRanked && first?.kind === '_score' && first.sort === 'desc'
  if (!isByScore || paging.position === undefined || server?.scoresBeforeCursor) return undefined
  const body = { ...matchingBody(search), size: 1, _source: false, track_total_hits: false }
  return (await sendSearch(context, body, options)).hits[0]?._score ?? undefined
}
