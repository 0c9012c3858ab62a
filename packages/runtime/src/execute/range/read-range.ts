import { own } from '@es-schema/schema'
import { missingValue } from '../../query/missing-value.js'
import { shallowSearch, type CompiledRange } from '../../query/request/range-request.js'
import type { CheckedResponse } from '../../query/request/search-response.js'
import { exactPath } from '../../query/where/exact-path.js'
import type { ModelContext } from '../model-context.js'
import { correctFacts } from '../read/correct-facts.js'
import { sendSearch } from '../read/send-search.js'
import { readDeepRange } from './read-deep-range.js'

/** The rows of a range: by one search where that can reach them, and else from a point in time. */
export async function readRange(
  context: ModelContext,
  compiled: CompiledRange,
): Promise<CheckedResponse> {
  const { range, options } = compiled
  const assumed = { ...context.facts }
  try {
    const shallow = shallowSearch(context, compiled)
    if (!shallow) return await readDeepRange(context, compiled, undefined)
    const response = await sendSearch(context, shallow.body, options)
    if (hasValuelessGroup(compiled, response)) {
      context.facts.lacksDefaults = true
      return await readRange(context, compiled)
    }
    const first = range.after ? { ...response, hits: response.hits.slice(range.skip) } : response
    const isWhole =
      range.skip + range.take <= assumed.resultWindow || response.hits.length < shallow.size
    return isWhole ? first : await readDeepRange(context, compiled, first)
  } catch (error) {
    if (!correctFacts(context, assumed, error)) throw error
    return readRange(context, compiled)
  }
}

/** `collapse` keeps the rows that read as a default apart from those that store it. */
function hasValuelessGroup({ search }: CompiledRange, { hits }: CheckedResponse): boolean {
  const [field] = search.distinct ?? []
  if (!field || !missingValue(field)) return false
  return hits.some(({ fields = {} }) => [own(fields, exactPath(field)) ?? null].flat()[0] === null)
}
