import { canonicalJson, type JsonObject } from '@es-schema/schema'
import type { Definition } from '../state/definition.js'
import type { LiveIndex } from '../state/live-index.js'
import type { DetectedChange } from './detected-change.js'

export interface AliasDiff {
  readonly changes: readonly DetectedChange[]
  readonly add: readonly string[]
  readonly remove: readonly string[]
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

/** A filter that names a field which moves or goes would quietly match nothing afterwards. */
export function staleFilterWarnings(
  live: LiveIndex['aliases'],
  paths: readonly string[],
): string[] {
  const mentions = ({ filter }: JsonObject, path: string) =>
    [`"${path}"`, `"${path}.`].some((text) => canonicalJson(filter).includes(text))
  return [...live].flatMap(([alias, aliasOptions]) =>
    paths
      .filter((path) => mentions(aliasOptions, path))
      .map(
        (path) =>
          `The filter of the alias "${alias}" names \`${path}\`, which goes. Update the filter.`,
      ),
  )
}
