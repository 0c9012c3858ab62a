import { isDeepStrictEqual } from 'node:util'
import { own, type ResolvedModel } from '@es-schema/schema'
import type { ModelContext } from '../client/model-context.js'
import { encodeRow, encodeValue, type Selection } from '../codec/index.js'
import { childPath, expectObject, invalid, optional } from '../errors/index.js'
import { CreateOperation, getsNewId } from './row/create-operation.js'
import { DeleteOperation } from './row/delete-operation.js'
import { expectVectors } from './row/expect-vectors.js'
import { expectWholeSource } from './changes/expect-whole-source.js'
import type { Operation } from './engine/operation.js'
import { parseChanges } from './changes/parse-changes.js'
import { SaveOperation, type SaveOptions } from './row/save-operation.js'
import { parseUniqueWhere } from './unique-where.js'
import { UpdateOperation } from './row/update-operation.js'
import type { Change } from './changes/update-script.js'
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
  readonly build: (context: ModelContext, args: Args, around: Surroundings) => Operation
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
): Operation {
  const isNew = options.externalVersion === undefined && getsNewId(context.model, data)
  return new (isNew ? CreateOperation : SaveOperation)(context, data, path, options)
}

export function saveOperation(
  context: ModelContext,
  data: unknown,
  path: string,
  options: SaveOptions,
): Operation {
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
): Change[] {
  const changes = parseChanges(model, data, path, now)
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

function buildCreate(context: ModelContext, args: Args, around: Surroundings): Operation {
  const pipeline = pipelineOf(args, around)
  return new CreateOperation(context, args.data, childPath(around.path, 'data'), { pipeline })
}

function buildSave(context: ModelContext, args: Args, around: Surroundings): Operation {
  return saveOperation(context, args.data, childPath(around.path, 'data'), {
    pipeline: pipelineOf(args, around),
    externalVersion: versionOf(args, around),
  })
}

function buildUpdate(context: ModelContext, args: Args, around: Surroundings): Operation {
  const { path, selection } = around
  expectNoPipeline(args.pipeline, childPath(path, 'pipeline'))
  const given = expectObject(args.where, childPath(path, 'where'))
  const where = parseUniqueWhere(context.model, given, childPath(path, 'where'))
  const changes = rowChanges(context.model, args.data, childPath(path, 'data'), given)
  return new UpdateOperation(context, where, changes, { selection })
}

function buildUpsert(context: ModelContext, args: Args, around: Surroundings): Operation {
  const { model } = context
  const { path, selection } = around
  const [now, createPath] = [Date.now(), childPath(path, 'create')]
  const given = expectObject(args.where, childPath(path, 'where'))
  const where = parseUniqueWhere(model, given, childPath(path, 'where'))
  const data = { ...expectObject(args.create, createPath) }
  for (const { name } of model.keyFields)
    if (own(data, name) === undefined) data[name] = given[name]
  const row = encodeRow(model, data, createPath, now)
  if (row.id !== where.id || row.routing !== where.routing)
    throw invalid(createPath, 'It names another row than `where` does. Leave its id out.')
  const changes = rowChanges(model, args.update, childPath(path, 'update'), given, now)
  const extras = { selection, upsert: row.source, pipeline: pipelineOf(args, around) }
  return new UpdateOperation(context, where, changes, extras)
}

function buildDelete(context: ModelContext, args: Args, around: Surroundings): Operation {
  const { path, selection } = around
  expectNoPipeline(args.pipeline, childPath(path, 'pipeline'))
  const where = parseUniqueWhere(context.model, args.where, childPath(path, 'where'))
  const externalVersion = versionOf(args, around)
  if (externalVersion !== undefined && where.conditions.length > 0) {
    const problem = 'The server cannot check it together with further conditions in `where`.'
    throw invalid(childPath(path, 'externalVersion'), problem)
  }
  return new DeleteOperation(context, where, { selection, externalVersion })
}

function pipelineOf(args: Args, { path, pipeline }: Surroundings): string | undefined {
  return optional(args.pipeline, childPath(path, 'pipeline'), expectPipeline) ?? pipeline
}

function versionOf(args: Args, { path }: Surroundings): number | bigint | undefined {
  return optional(args.externalVersion, childPath(path, 'externalVersion'), expectVersion)
}
