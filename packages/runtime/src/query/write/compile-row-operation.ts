import { stringifyExact } from '@es-schema/core'
import type { CompiledAction } from '../request/bulk-request.js'
import { updateLines } from '../update/update-lines.js'
import type { ScriptParameters } from '../update/update-script.js'
import { conditionGuard } from '../where/unique-where.js'
import { actionLine } from './action-line.js'
import type {
  CreateOperation,
  DeleteOperation,
  RowOperation,
  SaveOperation,
  UpdateOperation,
} from './row-operation.js'

export function compileRowOperation(operation: RowOperation): CompiledAction {
  return { id: operation.id, routing: operation.routing, lines: linesOf(operation) }
}

/** What the update script needs in order to check the conditions of `where` and make the updates. */
export function scriptParameters({
  updates,
  conditions,
  routing,
}: UpdateOperation): ScriptParameters {
  const guards = conditions.length > 0 ? conditions.map(conditionGuard) : undefined
  return { changes: updates, guards, routing }
}

function linesOf(operation: RowOperation): string {
  switch (operation.kind) {
    case 'create':
      return wholeRowLines('create', operation, undefined)
    case 'save':
      return wholeRowLines('index', operation, externalVersioning(operation))
    case 'update':
      return updateLines(operation, scriptParameters(operation), operation)
    case 'delete':
      return actionLine('delete', operation, externalVersioning(operation))
  }
}

function wholeRowLines(
  action: 'create' | 'index',
  operation: CreateOperation | SaveOperation,
  versioning: ReturnType<typeof externalVersioning>,
): string {
  const { pipeline, source } = operation
  const options = pipeline === undefined ? versioning : { pipeline, ...versioning }
  return `${actionLine(action, operation, options)}${stringifyExact(source)}\n`
}

function externalVersioning({ externalVersion: version }: SaveOperation | DeleteOperation) {
  return version === undefined ? undefined : ({ version, version_type: 'external' } as const)
}
