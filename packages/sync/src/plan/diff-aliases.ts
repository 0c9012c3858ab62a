import type { JsonValue } from '@es-schema/schema'
import type { Definition } from '../state/definition.js'
import type { LiveIndex } from '../state/live-index.js'
import type { DetectedChange } from './detected-change.js'

export interface AliasDiff {
  readonly changes: readonly DetectedChange[]
  readonly add: readonly string[]
  readonly remove: readonly string[]
  /** Gives an alias's filter as it must be on a rebuilt index. */
  readonly rewriteFilter?: (filter: JsonValue) => JsonValue
}

export function diffAliases(
  prefix: string,
  desired: Definition,
  applied: Definition | undefined,
  live: LiveIndex['aliases'],
): AliasDiff {
  const declared = desired.aliases.map((alias) => prefix + alias)
  const add = declared.filter((alias) => !live.has(alias))
  const remove = (applied?.aliases ?? [])
    .map((alias) => prefix + alias)
    .filter((alias) => live.has(alias) && !declared.includes(alias))
  const change = (operation: 'add' | 'remove', reason: string) => (alias: string) =>
    ({ path: `aliases.${alias}`, operation, class: 'in-place', reason }) as const
  return {
    changes: [
      ...add.map(change('add', 'new alias')),
      ...remove.map(change('remove', 'alias removed')),
    ],
    add,
    remove,
  }
}
