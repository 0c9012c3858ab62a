import type { ModelContext } from '../client/model-context.js'
import type { EsRequest } from '../connection/index.js'
import { expectInteger, expectKeys, invalid } from '../errors/index.js'
import { READ_KEYS, readCall } from '../read/read-call.js'
import { runSearch, searchRequest } from '../read/run-search.js'
import { completions } from './completions.js'
import { corrections } from './corrections.js'
import type { Suggestion } from './suggester.js'

const DEFAULT_TAKE = 5
const MAX_TAKE = 100

export async function suggest(context: ModelContext, args: unknown): Promise<Suggestion[]> {
  const { suggester, call } = planSuggest(context, args)
  if (suggester.isEmpty) return []
  return suggester.read(await runSearch(context, suggester.body, call))
}

export function inspectSuggest(context: ModelContext, args: unknown): EsRequest {
  const { suggester, call } = planSuggest(context, args)
  return searchRequest(context, suggester.body, call)
}

function planSuggest({ model }: ModelContext, given: unknown) {
  const args = expectKeys(given, '', ['field', 'prefix', 'text', 'take', 'fuzziness', ...READ_KEYS])
  if ((args.prefix === undefined) === (args.text === undefined))
    throw invalid('', 'Give either `prefix`, to complete it, or `text`, to correct its spelling.')
  const take = expectInteger(args.take ?? DEFAULT_TAKE, 'take', 1, MAX_TAKE)
  const suggester = (args.prefix === undefined ? corrections : completions)(model, args, take)
  return { suggester, call: readCall(args) }
}
