import {
  indexDefinition,
  isJsonObject,
  resolveModel,
  type IndexDefinition,
  type JsonObject,
  type JsonValue,
} from '@es-schema/schema'
import type { MappingSize } from '../build/parsed-schema.js'
import type { Rule } from './rule.js'

interface Limit {
  readonly setting: string
  readonly defaultLimit: number
  readonly what: string
  /** A cheap upper bound, so that few models need their definition built. */
  readonly upperBound: (size: MappingSize, blocks: readonly JsonObject[]) => number
  readonly measure: (definition: IndexDefinition) => number
}

const LIMITS: readonly Limit[] = [
  {
    setting: 'mapping.total_fields.limit',
    defaultLimit: 1000,
    what: 'fields, objects and sub-fields',
    upperBound: (size) => size.fields + size.subfields,
    measure: ({ mappings }) => mappedUnder(mappings).length + childrenOf(mappings.runtime).length,
  },
  {
    setting: 'mapping.depth.limit',
    defaultLimit: 20,
    what: 'levels of objects',
    upperBound: (size) => size.depth + 1,
    measure: ({ mappings }) => depthOf(mappings),
  },
  {
    setting: 'mapping.nested_fields.limit',
    defaultLimit: 50,
    what: 'lists of objects',
    upperBound: (size) => size.objects,
    measure: ({ mappings }) => mappedUnder(mappings).filter(({ type }) => type === 'nested').length,
  },
  {
    setting: 'max_ngram_diff',
    defaultLimit: 1,
    what: 'between min_gram and max_gram',
    upperBound: (_, blocks) => widestGrams(blocks),
    measure: ({ analysis }) => widestGrams(childrenOf(analysis).flatMap(childrenOf)),
  },
]

/** The server refuses an index that is over one of these, unless a setting raises it. */
export const indexesStayWithinLimits: Rule = ({ schema, sizes }, reporter) => {
  // Only a schema without errors can be resolved.
  if (reporter.hasErrors) return
  const blocks = schema.analysis
    .map(({ settings }) => settings)
    .filter(({ type }) => type === 'ngram')
  for (const [{ model, node }, size] of sizes) {
    const near = LIMITS.filter((limit) => limit.upperBound(size, blocks) > limit.defaultLimit)
    if (near.length === 0) continue
    const definition = indexDefinition(resolveModel(schema, model))
    for (const { setting, defaultLimit, what, measure } of near) {
      const [count, allowed] = [
        measure(definition),
        Number(definition.settings[setting] ?? defaultLimit),
      ]
      if (count <= allowed) continue
      reporter.error(
        'index-limit',
        node.name,
        `"${model.name}" has ${count} ${what}, and an index allows ${allowed}.`,
        {
          help: `Raise the limit: @@settings({ "${setting}": ${count} })`,
        },
      )
    }
  }
}

function childrenOf(value: JsonValue | undefined): JsonObject[] {
  return isJsonObject(value) ? Object.values(value).filter(isJsonObject) : []
}

function mappedUnder({ properties, fields }: JsonObject): JsonObject[] {
  return [...childrenOf(properties), ...childrenOf(fields)].flatMap((child) => [
    child,
    ...mappedUnder(child),
  ])
}

function depthOf({ properties, type }: JsonObject): number {
  if (properties === undefined && type !== 'object') return 0
  return 1 + childrenOf(properties).reduce((deepest, child) => Math.max(deepest, depthOf(child)), 0)
}

function widestGrams(blocks: readonly JsonObject[]): number {
  return blocks
    .filter(({ type }) => type === 'ngram')
    .reduce(
      (widest, { min_gram = 1, max_gram = 2 }) =>
        Math.max(widest, Number(max_gram) - Number(min_gram)),
      0,
    )
}
