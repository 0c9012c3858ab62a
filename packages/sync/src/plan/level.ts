import { isOff, type ResolvedModel } from '@es-schema/schema'
import type { FieldShape } from '../state/definition.js'
import type { DraftChange } from './draft-change.js'
import { holdsFields, type MappingNode } from './mapping-tree.js'
import type { ValueRule } from './value-rule.js'

export interface FieldsDiff {
  readonly model: ResolvedModel
  readonly keepsRemoved: boolean
  /** A rewrite was cut short, so a field's mapping does not show that its rows have their default. */
  readonly isRewriting: boolean
  readonly now: number
  readonly changes: DraftChange[]
  readonly warnings: string[]
}

/** One object of the index: the root, or an embedded one. */
export interface Level {
  readonly prefix: string
  /** Undefined where no definition of ours has been applied. */
  readonly shapes: readonly FieldShape[] | undefined
  readonly live: MappingNode | undefined
  readonly applied: MappingNode | undefined
  /** Rows can hold values here that the mapping does not have. */
  readonly isOpen: boolean
}

export interface FieldResult {
  readonly rule?: ValueRule | undefined
  readonly shape?: FieldShape
}

export function isOpen(node: MappingNode | undefined, inherited: boolean): boolean {
  if (!node) return inherited
  if (!holdsFields(node) || isOff(node.params, 'enabled')) return true
  const { dynamic } = node.params
  return dynamic === undefined ? inherited : isOff(node.params, 'dynamic') || dynamic === 'runtime'
}
