import {
  childPath,
  expectBoolean,
  expectKeys,
  invalid,
  isPlainObject,
  optional,
} from '@es-schema/core'
import { CreateAction } from '../../execute/actions/create-action.js'
import type { BulkAction } from '../../execute/bulk/bulk-action.js'
import type { ModelContext } from '../../execute/model-context.js'
import type { RunListeners } from '../../execute/write/bulk-run.js'
import { parseInput, type Input } from './load-input.js'
import { OPERATION_NAMES, OPERATIONS, saveOperation, type OperationName } from './row-operation.js'
import {
  expectCallback,
  WRITE_KEYS,
  writeOptions,
  type Args,
  type WriteOptions,
} from './write-options.js'

export const LOAD_KEYS = [...WRITE_KEYS, 'onProgress', 'onError'] as const

/** The checked arguments of a call that writes many rows. */
export interface Load {
  readonly input: Input
  readonly options: WriteOptions
  readonly listeners: RunListeners
}

export function parseCreateMany(context: ModelContext, input: unknown): Load {
  const args = expectKeys(input, '', ['data', 'skipDuplicates', ...LOAD_KEYS])
  const options = writeOptions(context, args)
  const each = { pipeline: options.pipeline, skipDuplicates: skipsDuplicates(args) }
  const listeners = parseListeners(args)
  const build = (row: unknown, path: string) => new CreateAction(context, row, path, each)
  return { input: parseInput(args.data, 'data', build), options, listeners }
}

export function parseSaveMany(context: ModelContext, input: unknown): Load {
  const args = expectKeys(input, '', ['data', 'skipDuplicates', ...LOAD_KEYS])
  if (skipsDuplicates(args)) return parseCreateMany(context, args)
  const options = writeOptions(context, args)
  const listeners = parseListeners(args)
  const build = (row: unknown, path: string) => saveOperation(context, row, path, options)
  return { input: parseInput(args.data, 'data', build), options, listeners }
}

/** `bulk(entries)`, or with options, `bulk({ operations: entries })`. */
export function parseBulk(context: ModelContext, given: unknown): Load {
  const isLongForm =
    isPlainObject(given) && !(Symbol.iterator in given) && !(Symbol.asyncIterator in given)
  const args = isLongForm ? expectKeys(given, '', ['operations', ...LOAD_KEYS]) : {}
  const options = writeOptions(context, args)
  const listeners = parseListeners(args)
  const build = (entry: unknown, path: string) => parseEntry(context, entry, path, options.pipeline)
  const input = isLongForm
    ? parseInput(args.operations, 'operations', build)
    : parseInput(given, '', build)
  return { input, options, listeners }
}

/** An operation inside `bulk` or a writer, which gives no row back. */
export function parseOperation(
  context: ModelContext,
  name: OperationName,
  input: unknown,
  around: { path: string; pipeline: string | undefined },
): BulkAction {
  const { keys, build } = OPERATIONS[name]
  return build(context, expectKeys(input, around.path, [...keys, 'pipeline']), around)
}

function parseEntry(
  context: ModelContext,
  input: unknown,
  path: string,
  pipeline: string | undefined,
): BulkAction {
  const entry = expectKeys(input, path, OPERATION_NAMES, 'operation')
  const [name, second] = OPERATION_NAMES.filter((each) => entry[each] !== undefined)
  if (!name || second)
    throw invalid(path, `An entry has exactly one of: ${OPERATION_NAMES.join(', ')}.`)
  return parseOperation(context, name, entry[name], { path: childPath(path, name), pipeline })
}

export function parseListeners(args: Args): RunListeners {
  return {
    onError: optional(args.onError, 'onError', expectCallback),
    onProgress: optional(args.onProgress, 'onProgress', expectCallback),
  }
}

function skipsDuplicates(args: Args): boolean | undefined {
  return optional(args.skipDuplicates, 'skipDuplicates', expectBoolean)
}
