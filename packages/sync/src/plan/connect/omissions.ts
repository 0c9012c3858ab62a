import { canonicalJson, type JsonObject } from '@es-schema/schema'
import type { Definition } from '../../state/definition.js'
import { blockOf, IMPLICIT_ANALYZER } from '../diff-settings.js'
import { mappingOmissions } from './merge-mappings.js'

/** Names the mappings, settings, aliases and the template that `whole` has and `part` does not. */
export function omissionsOf(whole: Definition, part: Definition): string[] {
  const { _routing, ...unrouted } = whole.mappings
  const mappings = whole.routing === undefined ? whole.mappings : unrouted
  const text = canonicalJson([whole.mappings, Object.values(whole.settings)])
  // An analysis block that a field or another block names is left out only if that name is.
  const isNamed = (block: string) =>
    !IMPLICIT_ANALYZER.test(block) && text.includes(JSON.stringify(block.split('.')[2]))
  const hasPipeline = part.pipeline !== undefined || 'default_pipeline' in part.settings
  const settings = Object.keys(undeclaredSettings(whole.settings, part.settings))
    .filter((key) => !blockOf(key) || !isNamed(blockOf(key) ?? ''))
    .filter((key) => key !== 'default_pipeline' || !hasPipeline)
    .map((key) => `the setting ${blockOf(key) ?? key}`)
  return [
    ...mappingOmissions(mappings, part.mappings),
    ...(whole.routing !== undefined && part.routing === undefined ? ['the routing'] : []),
    ...new Set(settings),
    ...whole.aliases
      .filter((one) => !part.aliases.includes(one))
      .map((one) => `the alias "${one}"`),
    ...(whole.template !== undefined && part.template === undefined ? ['the index template'] : []),
    ...(whole.pipeline !== undefined && !hasPipeline ? ['the default pipeline'] : []),
  ]
}

/** An analysis block is declared whole, and a number of replicas replaces their expansion. */
export function undeclaredSettings(recorded: JsonObject, declared: JsonObject): JsonObject {
  const names = new Set(Object.keys(declared).map((key) => blockOf(key) ?? key))
  if (names.has('number_of_replicas')) names.add('auto_expand_replicas')
  if (names.has('number_of_shards')) names.add('number_of_routing_shards')
  return Object.fromEntries(
    Object.entries(recorded).filter(([key]) => !names.has(blockOf(key) ?? key)),
  )
}
