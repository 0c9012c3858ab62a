import { isDeepStrictEqual } from 'node:util'
import {
  childPath,
  encodeRow,
  encodeValue,
  expectObject,
  invalid,
  optional,
  type Selection,
} from '@es-schema/core'
import { own, type ResolvedModel } from '@es-schema/schema'
import { CreateAction, getsNewId } from '../../execute/actions/create-action.js'
import { DeleteAction } from '../../execute/actions/delete-action.js'
import { SaveAction, type SaveOptions } from '../../execute/actions/save-action.js'
import { UpdateAction } from '../../execute/actions/update-action.js'
import type { BulkAction } from '../../execute/bulk/bulk-action.js'
import type { ModelContext } from '../../execute/model-context.js'
import { expectWholeSource } from '../update/expect-whole-source.js'
import { parseUpdates } from '../update/parse-changes.js'
import type { FieldUpdate } from '../update/update-script.js'
import { parseUniqueWhere } from '../where/unique-where.js'
import { expectVectors } from './expect-vectors.js'
import { expectNoPipeline, expectPipeline, expectVersion, type Args } from './write-options.js'

/** What the call around an operation adds to its arguments. */
export interface Surroundings {
  /** Of the arguments, such as `[2].create`. */
  readonly path: string
  readonly selection?: Selection | undefined
  /** For operations that name none. */
  readonly pipeline?: string | undefined
}

interface OperationKind {
  /** Its own arguments; each takes `pipeline` too. */
  readonly keys: readonly string[]
  readonly build: (context: ModelContext, args: Args, around: Surroundings) => BulkAction
}

/** The five writes to one row, as single calls, `bulk` and `writer` all take them. */
export const OPERATIONS = {
  create: { keys: ['data'], build: buildCreate },
  save: { keys: ['data', 'externalVersion'], build: buildSave },
  update: { keys: ['where', 'data'], build: buildUpdate },
  upsert: { keys: ['where', 'create', 'update'], build: buildUpsert },
  delete: { keys: ['where', 'externalVersion'], build: buildDelete },
} satisfies Record<string, OperationKind>

export type OperationName = keyof typeof OPERATIONS
export const OPERATION_NAMES = Object.keys(OPERATIONS) as OperationName[]

/** A row with a new id overwrites nothing, so it can be a create, which a data stream takes too. */
export function overwriteOperation(
  context: ModelContext,
  data: unknown,
  path: string,
  options: SaveOptions,
): BulkAction {
  const isNew = options.externalVersion === undefined && getsNewId(context.model, data)
  return new (isNew ? CreateAction : SaveAction)(context, data, path, options)
}

export function saveOperation(
  context: ModelContext,
  data: unknown,
  path: string,
  options: SaveOptions,
): BulkAction {
  const operation = overwriteOperation(context, data, path, options)
  expectVectors(context.model, data, path)
  return operation
}

/** The changes of an update. A key field may stand in them only with the value that `where` gives it. */
export function rowChanges(
  model: ResolvedModel,
  data: unknown,
  path: string,
  where: Args = {},
  now = Date.now(),
): FieldUpdate[] {
  const changes = parseUpdates(model, data, path, now)
  expectWholeSource(model, changes)
  return changes.filter((change) => {
    const key = model.keyFields.find(({ storedName }) => storedName === change.name)
    if (!key) return true
    const current = optional(own(where, key.name), path, (value) => encodeValue(key, value, path))
    if (change.op === 'set' && isDeepStrictEqual(change.value, current)) return false
    const problem = `${key.name} identifies the row, so no update can change it. Create a new row and delete this one.`
    throw invalid(childPath(path, key.name), problem)
  })
}

function buildCreate(context: ModelContext, args: Args, around: Surroundings): BulkAction {
  const pipeline = pipelineOf(args, around)
  return new CreateAction(context, args.data, childPath(around.path, 'data'), { pipeline })
}

function buildSave(context: ModelContext, args: Args, around: Surroundings): BulkAction {
  return saveOperation(context, args.data, childPath(around.path, 'data'), {
    pipeline: pipelineOf(args, around),
    externalVersion: versionOf(args, around),
  })
}

function buildUpdate(context: ModelContext, args: Args, around: Surroundings): BulkAction {
  const { path, selection } = around
  expectNoPipeline(args.pipeline, childPath(path, 'pipeline'))
  const input = expectObject(args.where, childPath(path, 'where'))
  const where = parseUniqueWhere(context.model, input, childPath(path, 'where'))
  const changes = rowChanges(context.model, args.data, childPath(path, 'data'), input)
  return new UpdateAction(context, where, changes, { selection })
}

function buildUpsert(context: ModelContext, args: Args, around: Surroundings): BulkAction {
  const { model } = context
  const { path, selection } = around
  const [now, createPath] = [Date.now(), childPath(path, 'create')]
  const input = expectObject(args.where, childPath(path, 'where'))
  const where = parseUniqueWhere(model, input, childPath(path, 'where'))
  const data = { ...expectObject(args.create, createPath) }
  for (const { name } of model.keyFields)
    if (own(data, name) === undefined) data[name] = input[name]
  const row = encodeRow(model, data, createPath, now)
  if (row.id !== where.id || row.routing !== where.routing)
    throw invalid(createPath, 'It names another row than `where` does. Leave its id out.')
  const changes = rowChanges(model, args.update, childPath(path, 'update'), input, now)
  const extras = { selection, upsert: row.source, pipeline: pipelineOf(args, around) }
  return new UpdateAction(context, where, changes, extras)
}

function buildDelete(context: ModelContext, args: Args, around: Surroundings): BulkAction {
  const { path, selection } = around
  expectNoPipeline(args.pipeline, childPath(path, 'pipeline'))
  const where = parseUniqueWhere(context.model, args.where, childPath(path, 'where'))
  const externalVersion = versionOf(args, around)
  if (externalVersion !== undefined && where.conditions.length > 0) {
    const problem = 'The server cannot check it together with further conditions in `where`.'
    throw invalid(childPath(path, 'externalVersion'), problem)
  }
  return new DeleteAction(context, where, { selection, externalVersion })
}

function pipelineOf(args: Args, { path, pipeline }: Surroundings): string | undefined {
  return optional(args.pipeline, childPath(path, 'pipeline'), expectPipeline) ?? pipeline
}

function versionOf(args: Args, { path }: Surroundings): number | bigint | undefined {
  return optional(args.externalVersion, childPath(path, 'externalVersion'), expectVersion)
}
