import {
  CALL_KEYS,
  callOptions,
  expected,
  expectOneOf,
  expectString,
  invalid,
  optional,
  REFRESH_MODES,
  type Arguments,
  type CallOptions,
  type RefreshMode,
} from '@es-schema/core'
import { pipelineId, type ResolvedModel } from '@es-schema/schema'
import type { QueryContext } from '../query-context.js'

/** The arguments that every write takes. */
export const WRITE_KEYS = [...CALL_KEYS, 'refresh', 'pipeline'] as const

export interface WriteCallOptions {
  readonly call: CallOptions
  readonly refresh: RefreshMode
  readonly pipeline: string | undefined
}

const LARGEST_VERSION = 9_200_000_000_000_000_000n

export function parseWriteOptions(
  context: QueryContext,
  args: Arguments<typeof WRITE_KEYS>,
): WriteCallOptions {
  return {
    call: callOptions(args),
    refresh: context.refreshMode(optional(args.refresh, 'refresh', expectRefresh)),
    pipeline: parsePipeline(context.model, context.prefix, args.pipeline, 'pipeline'),
  }
}

/**
 * The mode for each request of a call that takes several. The call refreshes once at its end instead
 * of with each of them, unless this user may not refresh.
 */
export function refreshOfEachRequest(context: QueryContext, mode: RefreshMode): RefreshMode {
  return mode === false ? false : context.refreshMode('auto')
}

/** The server's name for the pipeline that an argument names, if it names one. */
export function parsePipeline(
  model: ResolvedModel,
  prefix: string,
  value: unknown,
  path: string,
): string | undefined {
  const name = optional(value, path, expectString)
  if (name === '') throw invalid(path, 'The name of a pipeline cannot be empty.')
  return name && pipelineId(model.pipelines, prefix, name)
}

/** The server would accept the parameter, and ignore it. */
export function expectNoPipeline(value: unknown, path: string): void {
  if (value === undefined) return
  throw invalid(path, 'A pipeline runs only on whole rows: use `create` or `save` to run one.')
}

export function expectVersion(value: unknown, path: string): number | bigint {
  const isWhole =
    typeof value === 'bigint' || (typeof value === 'number' && Number.isSafeInteger(value))
  if (isWhole && value >= 0 && value <= LARGEST_VERSION) return value
  throw expected(path, `a whole number from 0 up to ${LARGEST_VERSION}`, value)
}

export function expectCallback(value: unknown, path: string): (event: unknown) => unknown {
  if (typeof value !== 'function') throw expected(path, 'a function', value)
  return value as (event: unknown) => unknown
}

function expectRefresh(value: unknown, path: string): RefreshMode {
  return expectOneOf(value, path, REFRESH_MODES)
}
