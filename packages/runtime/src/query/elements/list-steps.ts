import { allFields, type ResolvedField, type ResolvedModel } from '@es-schema/schema'
import type { Condition } from '../where/condition.js'

/** The step from a row, or from an element, into one of its `nested` lists. */
export interface ListStep {
  /** The list's stored path. */
  readonly path: string
  /** In a key/value list, the step leads only to the elements with one key. */
  readonly key?: ListKey
}

export interface ListKey {
  readonly field: ResolvedField
  readonly name: string
  readonly condition: Condition
}

/** The lists that lead to a field, the outermost first. A `nested` field counts itself. */
export function stepsTo(model: ResolvedModel, field: ResolvedField, key?: ListKey): ListStep[] {
  if (field.nestedPath === undefined && field.mapping.type !== 'nested') return []
  return objectsAround(model, field)
    .filter(({ mapping }) => mapping.type === 'nested')
    .map(({ storedPath: path }) =>
      key && key.field.nestedPath === path ? { path, key } : { path },
    )
}

/** The embedded objects and lists that hold a field, and the field itself if it is one. */
export function objectsAround(model: ResolvedModel, field: ResolvedField): ResolvedField[] {
  return allFields(model).filter(
    ({ embedded, path }) => embedded && `${field.path}.`.startsWith(`${path}.`),
  )
}

export function isSameStep(a: ListStep | undefined, b: ListStep): boolean {
  return a?.path === b.path && a.key?.field === b.key?.field && a.key?.name === b.key?.name
}
