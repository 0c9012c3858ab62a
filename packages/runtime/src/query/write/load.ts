import {
  expectBoolean,
  isPlainObject,
  optional,
  type Arguments,
  type BulkFailure,
  type EsError,
  type RefreshMode,
} from '@es-schema/core'
import type { QueryContext } from '../query-context.js'
import { leadingActions, type CompiledBulk } from '../request/bulk-request.js'
import { compileRowOperation } from './compile-row-operation.js'
import { isIterable, parseLoadInput, type ItemFormat, type LoadInput } from './load-input.js'
import { longLived } from './long-lived.js'
import {
  expectCallback,
  parseWriteOptions,
  refreshOfEachRequest,
  WRITE_KEYS,
  type WriteCallOptions,
} from './write-options.js'

const LOAD_KEYS = [...WRITE_KEYS, 'onProgress', 'onError'] as const
export const CREATE_MANY_KEYS = ['data', 'skipDuplicates', ...LOAD_KEYS] as const
export const BULK_KEYS = ['operations', ...LOAD_KEYS] as const
export const RELOAD_KEYS = ['data', 'discardWrites', ...LOAD_KEYS] as const

/** A row that could not be written, as `onError` gets it. */
export interface FailedRow extends BulkFailure {
  readonly data: unknown
  readonly error: EsError
}

export interface LoadListeners {
  readonly onError?: ((failure: FailedRow) => unknown) | undefined
  readonly onProgress?: ((progress: { count: number; failed: number }) => unknown) | undefined
}

/** `createMany`, `saveMany` or `bulk`. */
export interface LoadOperation {
  readonly kind: 'load'
  readonly input: LoadInput
  readonly listeners: LoadListeners
  readonly options: WriteCallOptions
}

/** A load into a new index, which then takes the place of the old one. */
export interface ReloadOperation extends Omit<LoadOperation, 'kind'> {
  readonly kind: 'reload'
  readonly discardWrites: boolean | undefined
}

export function parseCreateMany(
  context: QueryContext,
  args: Arguments<typeof CREATE_MANY_KEYS>,
): LoadOperation {
  return parseLoad(context, args, args.data, 'data', {
    kind: 'create',
    skipDuplicates: skipsDuplicates(args),
  })
}

/** A save that leaves existing rows alone is a create. */
export function parseSaveMany(
  context: QueryContext,
  args: Arguments<typeof CREATE_MANY_KEYS>,
): LoadOperation {
  if (skipsDuplicates(args)) return parseCreateMany(context, args)
  return parseLoad(context, args, args.data, 'data', { kind: 'save' })
}

/** `bulk(entries)` is short for `bulk({ operations: entries })`. */
export function bulkArguments(input: unknown): unknown {
  return isPlainObject(input) && !isIterable(input) ? input : { operations: input }
}

/** `input` is the argument as the caller wrote it, which decides the path in a message. */
export function parseBulk(
  context: QueryContext,
  args: Arguments<typeof BULK_KEYS>,
  input: unknown,
): LoadOperation {
  const path = args.operations === input ? '' : 'operations'
  return parseLoad(context, args, args.operations, path, { kind: 'entry' })
}

export function parseReload(
  context: QueryContext,
  args: Arguments<typeof RELOAD_KEYS>,
): ReloadOperation {
  const discardWrites = optional(args.discardWrites, 'discardWrites', expectBoolean)
  const load = parseLoad(context, args, args.data, 'data', { kind: 'overwrite' })
  return { ...load, kind: 'reload', discardWrites }
}

export function compileLoad(
  context: QueryContext,
  { input, options }: LoadOperation,
): CompiledBulk {
  const compiled = compileInput(input, refreshOfEachRequest(context, options.refresh))
  // What fits into one request can leave the wait for a refresh to the server.
  const waits =
    options.refresh === 'wait_for' && leadingActions(compiled.actions).length === input.length
  return waits ? { ...compiled, refresh: 'wait_for' } : compiled
}

/** Nobody searches the new index until it is swapped in, so its requests do not refresh. */
export function compileReload(_context: QueryContext, { input }: ReloadOperation): CompiledBulk {
  return compileInput(input, false)
}

function compileInput({ head, length, path }: LoadInput, refresh: RefreshMode): CompiledBulk {
  const iterablePath = length === undefined ? path : undefined
  const actions = head.map((write) => longLived(compileRowOperation(write)))
  return { kind: 'bulk', refresh, actions, iterablePath }
}

function parseLoad(
  context: QueryContext,
  args: Arguments<typeof LOAD_KEYS>,
  items: unknown,
  path: string,
  format: Omit<ItemFormat, 'pipeline' | 'prefix' | 'scope'>,
): LoadOperation {
  const options = parseWriteOptions(context, args)
  const listeners = {
    onError: optional(args.onError, 'onError', expectCallback),
    onProgress: optional(args.onProgress, 'onProgress', expectCallback),
  }
  const input = parseLoadInput(context.model, items, path, {
    ...format,
    prefix: context.prefix,
    pipeline: options.pipeline,
    scope: context.scope,
  })
  return { kind: 'load', input, listeners, options }
}

function skipsDuplicates(args: Arguments<['skipDuplicates']>): boolean {
  return optional(args.skipDuplicates, 'skipDuplicates', expectBoolean) ?? false
}
