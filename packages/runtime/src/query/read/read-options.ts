import {
  CALL_KEYS,
  callOptions,
  expectBoolean,
  expectInteger,
  expectKeys,
  expectOneOf,
  expectString,
  invalid,
  optional,
  type Arguments,
  type CallOptions,
} from '@es-schema/core'

/** The arguments that every read takes. */
export const READ_KEYS = [...CALL_KEYS, 'options'] as const

const OPTIONS = [
  'routing',
  'preference',
  'requestCache',
  'searchType',
  'terminateAfter',
  'allowPartial',
  'explain',
  'fresh',
] as const
const SEARCH_TYPES = ['query_then_fetch', 'dfs_query_then_fetch'] as const

/** How a read is sent. */
export interface ReadCallOptions extends CallOptions {
  readonly routing?: string | undefined
  readonly preference?: string | undefined
  readonly requestCache?: boolean | undefined
  readonly searchType?: string | undefined
  readonly terminateAfter?: number | undefined
  readonly allowPartial?: boolean | undefined
  readonly explain?: boolean | undefined
  /** False does not wait for this process's latest writes to become searchable. */
  readonly fresh?: boolean | undefined
}

/** `allowPartial` and `explain` apply only where the result has hits, which can report on both. */
export function parseReadOptions(
  args: Arguments<typeof READ_KEYS>,
  { givesHits = false } = {},
): ReadCallOptions {
  if (args.options === undefined) return callOptions(args)
  const options = expectKeys(args.options, 'options', OPTIONS, 'option')
  const option = <T>(key: keyof typeof options, expect: (value: unknown, path: string) => T) =>
    optional(options[key], `options.${key}`, expect)
  return {
    ...callOptions(args),
    routing: option('routing', expectRouting),
    preference: option('preference', expectString),
    requestCache: option('requestCache', expectBoolean),
    searchType: option('searchType', (value, path) => expectOneOf(value, path, SEARCH_TYPES)),
    terminateAfter: option('terminateAfter', (value, path) =>
      expectInteger(value, path, 1, 2 ** 31 - 1),
    ),
    allowPartial: option('allowPartial', expectBoolean) && givesHits,
    fresh: option('fresh', expectBoolean),
    explain: option('explain', expectBoolean) && givesHits,
  }
}

function expectRouting(value: unknown, path: string): string {
  const values = [value].flat().map((each) => expectString(each, path))
  if (values.length === 0 || values.includes('')) throw invalid(path, 'It cannot be empty.')
  if (values.some((each) => each.includes(',')))
    throw invalid(
      path,
      'A search cannot be routed by a value with a comma. For several values, pass a list.',
    )
  return values.join(',')
}
