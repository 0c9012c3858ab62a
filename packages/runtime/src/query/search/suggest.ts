import { expectInteger, expectKeys, invalid, type EsRequest } from '@es-schema/core'
import type { ModelContext } from '../../execute/model-context.js'
import { runSearch, searchRequest } from '../../execute/read/send-search.js'
import { READ_KEYS, parseReadOptions } from '../read/read-options.js'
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

function planSuggest({ model }: ModelContext, input: unknown) {
  const args = expectKeys(input, '', ['field', 'prefix', 'text', 'take', 'fuzziness', ...READ_KEYS])
  if ((args.prefix === undefined) === (args.text === undefined))
    throw invalid('', 'Give either `prefix`, to complete it, or `text`, to correct its spelling.')
  const take = expectInteger(args.take ?? DEFAULT_TAKE, 'take', 1, MAX_TAKE)
  const suggester = (args.prefix === undefined ? corrections : completions)(model, args, take)
  return { suggester, call: parseReadOptions(args) }
}
