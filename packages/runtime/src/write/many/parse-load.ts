import type { ModelContext } from '../../client/model-context.js'
import {
  childPath,
  expectBoolean,
  expectKeys,
  invalid,
  isPlainObject,
  optional,
} from '../../errors/index.js'
import type { RunListeners } from './bulk-run.js'
import { CreateOperation } from '../row/create-operation.js'
import { parseInput, type Input } from './input.js'
import type { Operation } from '../engine/operation.js'
import { OPERATION_NAMES, OPERATIONS, saveOperation, type OperationName } from '../operations.js'
import { expectCallback, WRITE_KEYS, writeOptions } from '../write-options.js'
import type { Args, WriteOptions } from '../write-options.js'

export const LOAD_KEYS = [...WRITE_KEYS, 'onProgress', 'onError'] as const

/** The checked arguments of a call that writes many rows. */
export interface Load {
  readonly input: Input
  readonly options: WriteOptions
  readonly listeners: RunListeners
}

export function parseCreateMany(context: ModelContext, given: unknown): Load {
  const args = expectKeys(given, '', ['data', 'skipDuplicates', ...LOAD_KEYS])
  const options = writeOptions(context, args)
  const each = { pipeline: options.pipeline, skipDuplicates: skipsDuplicates(args) }
  const listeners = parseListeners(args)
  const build = (row: unknown, path: string) => new CreateOperation(context, row, path, each)
  return { input: parseInput(args.data, 'data', build), options, listeners }
}

export function parseSaveMany(context: ModelContext, given: unknown): Load {
  const args = expectKeys(given, '', ['data', 'skipDuplicates', ...LOAD_KEYS])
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
  given: unknown,
  around: { path: string; pipeline: string | undefined },
): Operation {
  const { keys, build } = OPERATIONS[name]
  return build(context, expectKeys(given, around.path, [...keys, 'pipeline']), around)
}

function parseEntry(
  context: ModelContext,
  given: unknown,
  path: string,
  pipeline: string | undefined,
): Operation {
  const entry = expectKeys(given, path, OPERATION_NAMES, 'operation')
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
