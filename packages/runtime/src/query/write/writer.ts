import { expectInteger, optional, type Arguments } from '@es-schema/core'
import type { QueryContext } from '../query-context.js'
import type { CompiledBulk } from '../request/bulk-request.js'
import type { Scope } from '../scope/scope.js'
import type { LoadListeners } from './load.js'
import { DEFAULT_LIMITS, type QueueLimits } from './queue-limits.js'
import type { RowOperation } from './row-operation.js'
import {
  expectCallback,
  parseWriteOptions,
  refreshOfEachRequest,
  WRITE_KEYS,
  type WriteCallOptions,
} from './write-options.js'

const LIMIT_KEYS = ['maxRows', 'maxBytes', 'concurrency', 'interval'] as const
export const WRITER_KEYS = [...LIMIT_KEYS, 'onError', ...WRITE_KEYS] as const

/** Opens a long-lived buffer of writes. */
export interface WriterOperation {
  readonly kind: 'writer'
  readonly limits: QueueLimits
  readonly scope: Scope | undefined
  readonly onError: LoadListeners['onError']
  readonly options: WriteCallOptions
}

/** A call of one of a writer's methods. */
export interface WriterEntryOperation {
  readonly kind: 'writerEntry'
  readonly write: RowOperation
  /** The argument as the caller passed it, which a failure gives back. */
  readonly data: unknown
}

export function parseWriter(
  context: QueryContext,
  args: Arguments<typeof WRITER_KEYS>,
): WriterOperation {
  const limit = (key: (typeof LIMIT_KEYS)[number], min: number) =>
    expectInteger(args[key] ?? DEFAULT_LIMITS[key], key, min, 2 ** 31 - 1)
  return {
    kind: 'writer',
    scope: context.scope,
    options: parseWriteOptions(context, args),
    onError: optional(args.onError, 'onError', expectCallback),
    limits: {
      maxRows: limit('maxRows', 1),
      maxBytes: limit('maxBytes', 1),
      concurrency: limit('concurrency', 1),
      interval: limit('interval', 0),
    },
  }
}

/** A request that is still empty. The writer's methods add their actions to it. */
export function compileWriter(context: QueryContext, { options }: WriterOperation): CompiledBulk {
  return { kind: 'bulk', refresh: refreshOfEachRequest(context, options.refresh), actions: [] }
}
