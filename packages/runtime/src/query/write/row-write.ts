import { parseSelection, SELECTION_KEYS, type Arguments, type Selection } from '@es-schema/core'
import type { QueryContext } from '../query-context.js'
import type { CompiledAction, CompiledBulk } from '../request/bulk-request.js'
import { compileRowOperation } from './compile-row-operation.js'
import { parseRowOperation, ROW_METHOD_KEYS, type RowMethodName } from './parse-row-operation.js'
import type { RowOperation } from './row-operation.js'
import { parseWriteOptions, WRITE_KEYS, type WriteCallOptions } from './write-options.js'

/** `create`, `save`, `update`, `upsert` or `delete` as a call of its own, which gives the row back. */
export interface RowWriteOperation {
  readonly kind: 'rowWrite'
  readonly write: RowOperation
  readonly selection: Selection
  readonly options: WriteCallOptions
}

export interface CompiledRowWrite extends CompiledBulk {
  readonly actions: readonly [CompiledAction]
}

export function rowWriteKeys<Name extends RowMethodName>(name: Name) {
  return [...ROW_METHOD_KEYS[name], ...SELECTION_KEYS, ...WRITE_KEYS] as const
}

export function parseRowWrite(
  context: QueryContext,
  name: RowMethodName,
  args: Arguments<ReturnType<typeof rowWriteKeys>>,
): RowWriteOperation {
  const selection = parseSelection(context.model, args)
  const options = parseWriteOptions(context, args)
  const { model, prefix, scope } = context
  const write = parseRowOperation(model, name, args, { path: '', prefix, selection, scope })
  return { kind: 'rowWrite', write, selection, options }
}

export function compileRowWrite(
  _context: QueryContext,
  { write, options }: RowWriteOperation,
): CompiledRowWrite {
  return { kind: 'bulk', refresh: options.refresh, actions: [compileRowOperation(write)] }
}
