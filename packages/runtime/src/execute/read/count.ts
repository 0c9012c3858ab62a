import type { CompiledSearch } from '../../query/request/search-request.js'
import type { ModelContext } from '../model-context.js'
import { sendSearch } from './send-search.js'

export async function executeCount(
  context: ModelContext,
  { body, options }: CompiledSearch,
): Promise<number> {
  return (await sendSearch(context, body, options)).total
}

export async function executeExists(
  context: ModelContext,
  compiled: CompiledSearch,
): Promise<boolean> {
  return (await executeCount(context, compiled)) > 0
}
