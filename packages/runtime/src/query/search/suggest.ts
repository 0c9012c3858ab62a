import { EsError, expectInteger, invalid, type Arguments } from '@es-schema/core'
import type { QueryContext } from '../query-context.js'
import { parseReadOptions, READ_KEYS, type ReadCallOptions } from '../read/read-options.js'
import type { CompiledSearch } from '../request/search-request.js'
import { completionBody, parseCompletion, type CompletionQuery } from './completions.js'
import { correctionBody, parseCorrection, type CorrectionQuery } from './corrections.js'

const DEFAULT_TAKE = 5
const MAX_TAKE = 100

export const SUGGEST_KEYS = ['field', 'prefix', 'text', 'take', 'fuzziness', ...READ_KEYS] as const

export interface SuggestOperation {
  readonly kind: 'suggest'
  readonly query: CompletionQuery | CorrectionQuery
  readonly take: number
  readonly options: ReadCallOptions
}

export function parseSuggest(
  { model, index, view }: QueryContext,
  args: Arguments<typeof SUGGEST_KEYS>,
): SuggestOperation {
  if ((args.prefix === undefined) === (args.text === undefined))
    throw invalid('', 'Give either `prefix`, to complete it, or `text`, to correct its spelling.')
  const take = expectInteger(args.take ?? DEFAULT_TAKE, 'take', 1, MAX_TAKE)
  const query =
    args.prefix === undefined ? parseCorrection(model, args) : parseCompletion(model, args)
  if (view.filters.length > 0) {
    const message = `"${index}" has a filter, which the server's suggesters ignore, so they would give words from rows outside it. Use \`search\` with the mode 'prefix'.`
    throw new EsError('UNSUPPORTED', message, { feature: 'suggest through a filtered alias' })
  }
  return { kind: 'suggest', query, take, options: parseReadOptions(args) }
}

export function compileSuggest(
  _context: QueryContext,
  { query, take, options }: SuggestOperation,
): CompiledSearch {
  const body =
    query.kind === 'completion' ? completionBody(query, take) : correctionBody(query, take)
  return { kind: 'search', body, options }
}
