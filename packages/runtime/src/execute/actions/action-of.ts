import type { CompiledAction } from '../../query/request/bulk-request.js'
import type { RowOperation } from '../../query/write/row-operation.js'
import type { ModelContext } from '../model-context.js'
import { CreateAction } from './create-action.js'
import { DeleteAction } from './delete-action.js'
import { SaveAction } from './save-action.js'
import { UpdateAction } from './update-action.js'

export type RowAction = CreateAction | SaveAction | UpdateAction | DeleteAction

/** The action that sends a compiled write, and that knows what each response to it means. */
export function actionOf(
  context: ModelContext,
  compiled: CompiledAction,
  operation: RowOperation,
): RowAction {
  switch (operation.kind) {
    case 'create':
      return new CreateAction(context, compiled, operation)
    case 'save':
      return new SaveAction(context, compiled, operation)
    case 'update':
      return new UpdateAction(context, compiled, operation)
    case 'delete':
      return new DeleteAction(context, compiled, operation)
  }
}
