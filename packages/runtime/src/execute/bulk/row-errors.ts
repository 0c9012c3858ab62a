import { describeValue, EsError, serverError, serverReason, type StoredRow } from '@es-schema/core'
import type { Scope } from '../../query/scope/scope.js'
import { failedCondition, type UniqueWhere } from '../../query/where/unique-where.js'
import type { ModelContext } from '../model-context.js'
import { scriptRefusal } from '../write/script-refusal.js'
import type { BulkItem } from './bulk-action.js'
import { isNotAlias } from './classify-item.js'
import { isPipelineFailure } from './ingest-items.js'

export function notFound({ model, index }: ModelContext, id: string): EsError {
  const message = `No ${model.name} has the id ${describeValue(id)}.`
  return new EsError('NOT_FOUND', message, { index, id })
}

export function alreadyExists({ model, index }: ModelContext, id: string): EsError {
  const message = `${model.name} ${describeValue(id)} already exists. Use \`save\` to overwrite it, or \`upsert\`.`
  return new EsError('ALREADY_EXISTS', message, { index, id })
}

/** The id belongs to a row that the write may not touch. */
export function heldElsewhere(
  { model, index }: ModelContext,
  { _id: id, isOutside }: { readonly _id: string; readonly isOutside?: boolean },
  scope: Scope | undefined,
): EsError {
  if (scope && isOutside) {
    const message = `No ${model.name} in this client's scope has the id ${describeValue(id)}, and a new one cannot take it. Use another id.`
    return new EsError('NOT_FOUND', message, { index, id })
  }
  const where = isOutside
    ? `outside the filter of "${index}". Use another id.`
    : 'under another routing value. For ids that repeat, make the routing field part of @@id.'
  const message = `${model.name} ${describeValue(id)} already exists ${where}`
  return new EsError('ALREADY_EXISTS', message, { index, id })
}

/** `problem` completes `Article "a" …`. */
export function conflict({ model, index }: ModelContext, id: string, problem: string): EsError {
  return new EsError('CONFLICT', `${model.name} ${describeValue(id)} ${problem}`, { index, id })
}

export function contended(context: ModelContext, id: string): EsError {
  return conflict(context, id, 'kept being changed by others, so it was not written. Try again.')
}

export function outdatedVersion(
  context: ModelContext,
  id: string,
  version: number | bigint,
): EsError {
  return conflict(context, id, `is already at version ${version} or later, so it was left alone.`)
}

export function outcomeUnknown(
  { model, index }: ModelContext,
  id: string,
  cause?: unknown,
): EsError {
  const why = cause instanceof Error ? cause.message : 'Its answer was lost.'
  const message = `The write to ${model.name} ${describeValue(id)} may or may not have been applied. Read the row before you repeat it. ${why}`
  return new EsError('OUTCOME_UNKNOWN', message, { index, id }, { cause })
}

export function appendOnly({ index }: ModelContext): EsError {
  const message = `"${index}" is a data stream, which is append-only. Use \`create\` or \`createMany\`.`
  return new EsError('UNSUPPORTED', message, { feature: 'changing rows of a data stream' })
}

export function itemError(item: BulkItem, id: string): EsError {
  const { status, error = {} } = item
  const problem = isNotAlias(error)
    ? `sent the row ${describeValue(id)} to "${error.index}", which is no alias`
    : isPipelineFailure(item) && `refused the row ${describeValue(id)}`
  if (!problem) return scriptRefusal(id, error) ?? serverError(status, error)
  const message = `An ingest pipeline ${problem}, so it was not stored: ${serverReason(error)}`
  return new EsError('SERVER', message, { status, type: error.type ?? '' }, { cause: error })
}

/** Throws `CONFLICT` unless the row meets every condition. */
export function expectConditions(context: ModelContext, where: UniqueWhere, row: StoredRow): void {
  const failed = failedCondition(context.model, where.conditions, row)
  if (!failed) return
  const problem = `does not have the \`${failed.field.name}\` that \`where\` asks for, so it was left alone. Read it again.`
  throw conflict(context, where.id, problem)
}
