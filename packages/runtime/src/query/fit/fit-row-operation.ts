import {
  expectSameKey,
  fieldDriftError,
  fitSelection,
  selectedFields,
  type Selection,
  type StoredObject,
} from '@es-schema/core'
import type { ResolvedModel } from '@es-schema/schema'
import type { QueryContext } from '../query-context.js'
import { expectComparable, type FieldEquality } from '../where/unique-where.js'
import type { DeleteOperation, RowOperation, UpdateOperation } from '../write/row-operation.js'
import { aliasFilterOf, expectInside, expectStaysInside } from './alias-filter.js'
import { fitSource, fitValue } from './fit-source.js'
import { fitUpdates } from './fit-updates.js'

/** Whether writes need more than the client's own schema to be right for this view of the index. */
export function needsFitting({ model, view }: QueryContext): boolean {
  return model.drift !== undefined || view.filters.length > 0
}

/** A write that was parsed by the client's own schema, as it must be sent to the index now. */
export function fitRowOperation(context: QueryContext, operation: RowOperation): RowOperation {
  if (!needsFitting(context)) return operation
  switch (operation.kind) {
    case 'create':
    case 'save':
      return { ...operation, source: fitWholeRow(context, operation.id, operation.source) }
    case 'update':
      return fitUpdateOperation(context, operation)
    case 'delete':
      return fitByKey(context.model, operation)
  }
}

export function fitWholeRow(context: QueryContext, id: string, source: StoredObject): StoredObject {
  const { model } = context
  expectSameKey(model)
  const filter = aliasFilterOf(context)
  const fitted = model.drift ? fitSource(model, id, source, filter?.presets) : source
  if (filter) expectInside(context, filter, fitted)
  return fitted
}

export function fitUpdateOperation(
  context: QueryContext,
  operation: UpdateOperation,
): UpdateOperation {
  const updates = fitUpdates(context.model, operation.updates)
  expectStaysInside(context, updates)
  const upsert = operation.upsert && fitWholeRow(context, operation.id, operation.upsert)
  return { ...fitByKey(context.model, operation), updates, upsert }
}

export function fitByKey<Operation extends UpdateOperation | DeleteOperation>(
  model: ResolvedModel,
  operation: Operation,
): Operation {
  if (!model.drift) return operation
  expectSameKey(model)
  return {
    ...operation,
    conditions: operation.conditions.map((condition) => fitCondition(model, condition)),
    selection: operation.selection && readableSelection(model, operation.selection),
  }
}

/** A write that could not give its row back must fail before it is made. */
export function readableSelection(model: ResolvedModel, selection: Selection): Selection {
  if (!model.drift) return selection
  const fitted = fitSelection(model, selection)
  const unreadable = selectedFields(fitted.fields).find(({ drift }) => drift?.reads === 'none')
  if (unreadable)
    throw fieldDriftError(unreadable, 'the row cannot be given back unless `omit` leaves it out')
  return fitted
}

function fitCondition(model: ResolvedModel, condition: FieldEquality): FieldEquality {
  const field = model.fieldsByName.get(condition.field.name) ?? condition.field
  expectComparable(field)
  const { value } = condition
  if (value === null || field.drift?.writes === 'none') return { field, value }
  return { field, value: fitValue(field, value, Date.now()) ?? null }
}
