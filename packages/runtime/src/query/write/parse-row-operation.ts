import { isDeepStrictEqual } from 'node:util'
import {
  childPath,
  encodeRow,
  encodeValue,
  expectFields,
  expectWritableFields,
  invalid,
  optional,
  type Arguments,
  type Selection,
} from '@es-schema/core'
import { own, type ResolvedModel } from '@es-schema/schema'
import { confineWrite } from '../scope/confine-write.js'
import { withScopeArguments } from '../scope/scope-values.js'
import type { Scope } from '../scope/scope.js'
import { expectWholeSource } from '../update/expect-whole-source.js'
import { parseUpdates } from '../update/parse-updates.js'
import type { FieldUpdate } from '../update/update-script.js'
import { parseUniqueWhere } from '../where/unique-where.js'
import { parseCreate, parseSave } from './parse-whole-row.js'
import type { DeleteOperation, RowOperation, UpdateOperation } from './row-operation.js'
import { expectNoPipeline, expectVersion, parsePipeline } from './write-options.js'

/** The five writes to one row, each with its own arguments. All take `pipeline` too. */
export const ROW_METHOD_KEYS = {
  create: ['data'],
  save: ['data', 'externalVersion'],
  update: ['where', 'data'],
  upsert: ['where', 'create', 'update'],
  delete: ['where', 'externalVersion'],
} as const

export type RowMethodName = keyof typeof ROW_METHOD_KEYS
export const ROW_METHOD_NAMES = Object.keys(ROW_METHOD_KEYS) as RowMethodName[]

export type RowArguments = Arguments<(typeof ROW_METHOD_KEYS)[RowMethodName] | ['pipeline']>

/** What the call around a write adds to its arguments. */
export interface OperationContext {
  /** Of the arguments, such as `[2].create`. */
  readonly path: string
  readonly selection?: Selection | undefined
  /** The client's, for the name of a pipeline. */
  readonly prefix: string
  /** For writes that name none. */
  readonly pipeline?: string | undefined
  readonly scope: Scope | undefined
}

/** The arguments of an entry of `bulk` or of a writer's method, which gives no row back. */
export function entryKeys<Name extends RowMethodName>(name: Name) {
  return [...ROW_METHOD_KEYS[name], 'pipeline'] as const
}

export function parseRowOperation(
  model: ResolvedModel,
  name: RowMethodName,
  args: RowArguments,
  context: OperationContext,
): RowOperation {
  const { scope, path } = context
  if (!scope) return parseUnconfined(model, name, args, context)
  const write = parseUnconfined(model, name, withScopeArguments(scope, name, args, path), context)
  return confineWrite(scope, write, name === 'upsert' ? path : childPath(path, 'data'))
}

function parseUnconfined(
  model: ResolvedModel,
  name: RowMethodName,
  args: RowArguments,
  context: OperationContext,
): RowOperation {
  const dataPath = childPath(context.path, 'data')
  switch (name) {
    case 'create':
      return parseCreate(model, args.data, dataPath, { pipeline: pipelineOf(model, args, context) })
    case 'save':
      return parseSave(model, args.data, dataPath, {
        pipeline: pipelineOf(model, args, context),
        externalVersion: versionOf(args, context),
      })
    case 'update':
      return parseUpdate(model, args, context)
    case 'upsert':
      return parseUpsert(model, args, context)
    case 'delete':
      return parseDelete(model, args, context)
  }
}

/** The `data` of an update. A key field may stand in it only with the value that `where` gives it. */
export function parseRowUpdates(
  model: ResolvedModel,
  data: unknown,
  path: string,
  where: Readonly<Record<string, unknown>> = {},
  now = Date.now(),
): FieldUpdate[] {
  const updates = parseUpdates(model, data, path, now)
  expectWholeSource(model, updates)
  return updates.filter((update) => {
    const key = model.keyFields.find(({ storedName }) => storedName === update.name)
    if (!key) return true
    const current = optional(own(where, key.name), path, (value) => encodeValue(key, value, path))
    if (update.op === 'set' && isDeepStrictEqual(update.value, current)) return false
    const problem = `${key.name} identifies the row, so no update can change it. Create a new row and delete this one.`
    throw invalid(childPath(path, key.name), problem)
  })
}

function parseUpdate(
  model: ResolvedModel,
  args: RowArguments,
  { path, selection }: OperationContext,
): UpdateOperation {
  expectNoPipeline(args.pipeline, childPath(path, 'pipeline'))
  const input = expectFields(model, args.where, childPath(path, 'where'))
  const where = parseUniqueWhere(model, input, childPath(path, 'where'))
  const updates = parseRowUpdates(model, args.data, childPath(path, 'data'), input)
  return { kind: 'update', ...where, updates, selection }
}

function parseUpsert(
  model: ResolvedModel,
  args: RowArguments,
  context: OperationContext,
): UpdateOperation {
  const { path, selection } = context
  const [now, createPath] = [Date.now(), childPath(path, 'create')]
  const input = expectFields(model, args.where, childPath(path, 'where'))
  const where = parseUniqueWhere(model, input, childPath(path, 'where'))
  const data = { ...expectWritableFields(model, args.create, createPath) }
  for (const { name } of model.keyFields)
    if (own(data, name) === undefined) data[name] = input[name]
  const row = encodeRow(model, data, createPath, now)
  if (row.id !== where.id || row.routing !== where.routing)
    throw invalid(createPath, 'It names another row than `where` does. Leave its id out.')
  const updates = parseRowUpdates(model, args.update, childPath(path, 'update'), input, now)
  const pipeline = pipelineOf(model, args, context)
  return { kind: 'update', ...where, updates, upsert: row.source, pipeline, selection }
}

function parseDelete(
  model: ResolvedModel,
  args: RowArguments,
  context: OperationContext,
): DeleteOperation {
  const { path, selection } = context
  expectNoPipeline(args.pipeline, childPath(path, 'pipeline'))
  const where = parseUniqueWhere(model, args.where, childPath(path, 'where'))
  const externalVersion = versionOf(args, context)
  if (externalVersion !== undefined && where.conditions.length > 0) {
    const problem = 'The server cannot check it together with further conditions in `where`.'
    throw invalid(childPath(path, 'externalVersion'), problem)
  }
  return { kind: 'delete', ...where, externalVersion, selection }
}

function pipelineOf(
  model: ResolvedModel,
  args: RowArguments,
  { path, prefix, pipeline }: OperationContext,
): string | undefined {
  return parsePipeline(model, prefix, args.pipeline, childPath(path, 'pipeline')) ?? pipeline
}

function versionOf(args: RowArguments, { path }: OperationContext): number | bigint | undefined {
  return optional(args.externalVersion, childPath(path, 'externalVersion'), expectVersion)
}
