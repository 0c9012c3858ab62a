import {
  ANALYSIS_KINDS,
  entriesOf,
  flattenSettings,
  indexDefinition,
  isJsonObject,
  resolveModel,
  usedAnalysis,
  type AnalysisBlock,
  type JsonObject,
  type Model,
  type Schema,
} from '@es-schema/schema'
import { CommandError } from '../../../program/command-error.js'
import { isEchoOf, typed } from './echo.js'
import type { Target } from './pulled-index.js'

/** Parts of analysis by their place in the settings, such as `char_filter.quotes`. */
type Parts = ReadonlyMap<string, AnalysisBlock>

interface Need {
  readonly model: Model
  readonly mappings: JsonObject
  readonly parts: Parts
  /** The setting that holds the parts. */
  readonly analysis: JsonObject
  readonly isPulled: boolean
}

/**
 * Blocks are shared by all models, and an index's analysis is its own. So a part becomes a block
 * only if it is used, and every index that would get it has just that. The rest goes to `@@settings`.
 */
export function placeAnalysis(schema: Schema, targets: readonly Target[]): Schema {
  const needs = schema.models.map((model) => needOf(model, schema, targets))
  const blocks = new Map(schema.analysis.map((block) => [keyOf(block), block]))
  const offered = new Map(
    needs.filter(({ isPulled }) => isPulled).flatMap((need) => [...need.parts]),
  )
  const reach = [...new Map([...blocks, ...offered]).values()]
  const used = needs.map((need) => ({
    need,
    keys: new Set(partsOf(usedAnalysis(reach, [need.mappings, need.analysis])).keys()),
  }))
  for (const [key, part] of offered) {
    const users = used.filter(({ keys }) => keys.has(key)).map(({ need }) => need)
    const isShared = users.length > 0 && users.every(({ parts }) => isSame(parts.get(key), part))
    if (isShared && !isSame(blocks.get(key), part)) blocks.set(key, part)
  }
  const analysis = [...blocks.values()]
  const models = needs.map((need) =>
    need.isPulled ? withOwnParts(need, { ...schema, analysis }) : need.model,
  )
  return { ...schema, analysis, models }
}

function needOf(model: Model, schema: Schema, targets: readonly Target[]): Need {
  const target = targets.find(({ name }) => name === model.indexName)
  const definition = indexDefinition(resolveModel(schema, model))
  const input = target ? target.settings.analysis : definition.analysis
  const analysis = isJsonObject(input) ? input : {}
  return {
    model,
    mappings: definition.mappings,
    analysis,
    parts: partsOf(analysis),
    isPulled: target !== undefined,
  }
}

function withOwnParts({ model, parts }: Need, schema: Schema): Model {
  const input = (current: Model) => partsOf(indexDefinition(resolveModel(schema, current)).analysis)
  let current = model
  // A part in the settings can bring in blocks that it names, so analyzers go first.
  for (const [key, part] of [...parts].reverse()) {
    if (isSame(input(current).get(key), part)) continue
    const others = Object.entries(flattenSettings(current.settings ?? {})).filter(
      ([name]) => !name.startsWith(`analysis.${key}.`),
    )
    const own = flattenSettings({ [`analysis.${key}`]: part.settings })
    current = { ...current, settings: { ...Object.fromEntries(others), ...own } }
    if (isSame(input(current).get(key), part)) continue
    throw new CommandError(
      `The ${part.kind} "${part.name}" of "${model.indexName}" differs from the block of that name, which another model uses.`,
      'Rename the block, or pull this index into a schema of its own with --schema.',
    )
  }
  return current
}

/** Each kind before those that use it, as one would declare them. */
function partsOf(analysis: JsonObject): Parts {
  const parts = ANALYSIS_KINDS.toReversed().flatMap((kind) =>
    entriesOf(analysis[groupOf(kind)]).map(([name, settings]) => ({
      kind,
      name,
      settings: asBlock(settings),
    })),
  )
  return new Map(parts.map((part) => [keyOf(part), part]))
}

/** In the order in which a text passes through, and with numbers as numbers. */
function asBlock(settings: JsonObject): JsonObject {
  const rank = (key: string) =>
    ['min_gram', 'filter', 'tokenizer', 'char_filter', 'type'].indexOf(key)
  const entries = Object.entries(settings).sort(([a], [b]) => rank(b) - rank(a))
  const isText = (key: string) =>
    /^(pattern|replacement|delimiter|separator|tokenizer|filter|char_filter)$/.test(key)
  return Object.fromEntries(
    entries.map(([key, value]) => [key, isText(key) ? value : typed(value)]),
  )
}

function isSame(declared: AnalysisBlock | undefined, live: AnalysisBlock): boolean {
  return (
    declared !== undefined &&
    isEchoOf(flattenSettings(declared.settings), flattenSettings(live.settings))
  )
}

function keyOf({ kind, name }: AnalysisBlock): string {
  return `${groupOf(kind)}.${name}`
}

function groupOf(kind: AnalysisBlock['kind']): string {
  return kind === 'charFilter' ? 'char_filter' : kind
}
