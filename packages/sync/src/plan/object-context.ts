import { isOff, type ResolvedModel } from '@es-schema/schema'
import type { FieldShape } from '../state/definition.js'
import type { DetectedChange } from './detected-change.js'
import { holdsFields, type MappingNode } from './mapping-tree.js'

/** What holds for all fields of one comparison, and the lists that collect its results. */
export interface FieldDiffCollector {
  readonly model: ResolvedModel
  readonly keepsRemoved: boolean
  /**
   * An earlier sync stopped while rewriting rows, so a field can be mapped though its rows were
   * never filled with its default.
   */
  readonly isRewriting: boolean
  readonly now: number
  readonly changes: DetectedChange[]
  readonly warnings: string[]
}

/** One object of the index: the root, or an embedded one. */
export interface ObjectContext {
  readonly prefix: string
  /** Undefined where no definition of ours has been applied. */
  readonly shapes: readonly FieldShape[] | undefined
  readonly live: MappingNode | undefined
  readonly applied: MappingNode | undefined
  /**
   * Whether rows can hold values here that the mapping does not have, as under `dynamic: false`.
   */
  readonly isOpen: boolean
}

export function isOpen(node: MappingNode | undefined, inherited: boolean): boolean {
  if (!node) return inherited
  if (!holdsFields(node) || isOff(node.params, 'enabled')) return true
  const { dynamic } = node.params
  return dynamic === undefined ? inherited : isOff(node.params, 'dynamic') || dynamic === 'runtime'
}
