import {
  CALL_KEYS,
  callOptions,
  expected,
  expectOneOf,
  expectString,
  invalid,
  optional,
  REFRESH_MODES,
  type CallOptions,
  type RefreshMode,
} from '@es-schema/core'
import type { ModelContext } from '../../execute/model-context.js'

/** The arguments that every write takes. */
export const WRITE_KEYS = [...CALL_KEYS, 'refresh', 'pipeline'] as const

export type Args = Readonly<Partial<Record<string, unknown>>>

export interface WriteOptions {
  readonly call: CallOptions
  readonly refresh: RefreshMode
  readonly pipeline: string | undefined
}

const LARGEST_VERSION = 9_200_000_000_000_000_000n

export function writeOptions({ freshness }: ModelContext, args: Args): WriteOptions {
  return {
    call: callOptions(args),
    refresh: freshness.modeFor(optional(args.refresh, 'refresh', expectRefresh)),
    pipeline: optional(args.pipeline, 'pipeline', expectPipeline),
  }
}

export function expectPipeline(value: unknown, path: string): string {
  const name = expectString(value, path)
  if (name === '') throw invalid(path, 'The name of a pipeline cannot be empty.')
  return name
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
