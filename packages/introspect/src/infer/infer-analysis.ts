import {
  ANALYSIS_KINDS,
  entriesOf,
  flattenSettings,
  indexDefinition,
  isJsonObject,
  isSameMapping,
  parseLiveValue,
  resolveModel,
  usedAnalysis,
  type AnalysisBlock,
  type JsonObject,
  type Model,
  type Schema,
} from '@es-schema/schema'
import { IntrospectError } from '../introspect-error.js'
import type { SourceIndex } from '../pulled-index.js'

/**
 * Analyzers, normalizers, tokenizers and filters, by their path in the analysis settings, such as
 * `char_filter.quotes`.
 */
type AnalysisComponents = ReadonlyMap<string, AnalysisBlock>

interface ModelAnalysis {
  readonly model: Model
  readonly mappings: JsonObject
  readonly components: AnalysisComponents
  /** The `analysis` setting from which `components` were read. */
  readonly analysis: JsonObject
  readonly isPulled: boolean
}

/**
 * Decides where each analyzer, tokenizer or filter is declared. A block in the schema is shared by
 * all models, whereas each index has its own analysis settings. So a component becomes a block only
 * if it is used, and every index that would use the block defines it identically. The rest go to
 * the model's `@@settings`.
 */
export function inferAnalysis(schema: Schema, sources: readonly SourceIndex[]): Schema {
  const entries = schema.models.map((model) => modelAnalysisOf(model, schema, sources))
  const blocks = new Map(schema.analysis.map((block) => [keyOf(block), block]))
  const pulled = new Map(
    entries.filter(({ isPulled }) => isPulled).flatMap((entry) => [...entry.components]),
  )
  const available = [...new Map([...blocks, ...pulled]).values()]
  const used = entries.map((entry) => ({
    need: entry,
    keys: new Set(componentsOf(usedAnalysis(available, [entry.mappings, entry.analysis])).keys()),
  }))
  for (const [key, component] of pulled) {
    const users = used.filter(({ keys }) => keys.has(key)).map(({ need }) => need)
    const isShared =
      users.length > 0 && users.every(({ components: parts }) => isSame(parts.get(key), component))
    if (isShared && !isSame(blocks.get(key), component)) blocks.set(key, component)
  }
  const analysis = [...blocks.values()]
  const models = entries.map((entry) =>
    entry.isPulled ? withOwnComponents(entry, { ...schema, analysis }) : entry.model,
  )
  return { ...schema, analysis, models }
}

function modelAnalysisOf(
  model: Model,
  schema: Schema,
  sources: readonly SourceIndex[],
): ModelAnalysis {
  const source = sources.find(({ name }) => name === model.indexName)
  const definition = indexDefinition(resolveModel(schema, model))
  const setting = source ? source.settings.analysis : definition.analysis
  const analysis = isJsonObject(setting) ? setting : {}
  return {
    model,
    mappings: definition.mappings,
    analysis,
    components: componentsOf(analysis),
    isPulled: source !== undefined,
  }
}

function withOwnComponents({ model, components: parts }: ModelAnalysis, schema: Schema): Model {
  const componentsIn = (current: Model) =>
    componentsOf(indexDefinition(resolveModel(schema, current)).analysis)
  let current = model
  // Analyzers go first: one that is added to the settings brings in the blocks that it names, which
  // then need no copy.
  for (const [key, component] of [...parts].reverse()) {
    if (isSame(componentsIn(current).get(key), component)) continue
    const others = Object.entries(flattenSettings(current.settings ?? {})).filter(
      ([name]) => !name.startsWith(`analysis.${key}.`),
    )
    const own = flattenSettings({ [`analysis.${key}`]: component.settings })
    current = { ...current, settings: { ...Object.fromEntries(others), ...own } }
    if (isSame(componentsIn(current).get(key), component)) continue
    throw new IntrospectError(
      `The ${component.kind} "${component.name}" of "${model.indexName}" differs from the block of that name, which another model uses.`,
      'Rename the block, or pull this index into a schema of its own with --schema.',
    )
  }
  return current
}

/** Ordered as one would declare them: filters and tokenizers before the analyzers that use them. */
function componentsOf(analysis: JsonObject): AnalysisComponents {
  const components = ANALYSIS_KINDS.toReversed().flatMap((kind) =>
    entriesOf(analysis[groupOf(kind)]).map(([name, settings]) => ({
      kind,
      name,
      settings: asBlock(settings),
    })),
  )
  return new Map(components.map((component) => [keyOf(component), component]))
}

/**
 * A component's settings as a block has them: keys in the order in which text is processed, and
 * numbers and booleans unquoted.
 */
function asBlock(settings: JsonObject): JsonObject {
  const rank = (key: string) =>
    ['min_gram', 'filter', 'tokenizer', 'char_filter', 'type'].indexOf(key)
  const entries = Object.entries(settings).sort(([a], [b]) => rank(b) - rank(a))
  const isText = (key: string) =>
    /^(pattern|replacement|delimiter|separator|tokenizer|filter|char_filter)$/.test(key)
  return Object.fromEntries(
    entries.map(([key, value]) => [key, isText(key) ? value : parseLiveValue(value)]),
  )
}

function isSame(declared: AnalysisBlock | undefined, live: AnalysisBlock): boolean {
  return (
    declared !== undefined &&
    isSameMapping(flattenSettings(declared.settings), flattenSettings(live.settings))
  )
}

function keyOf({ kind, name }: AnalysisBlock): string {
  return `${groupOf(kind)}.${name}`
}

function groupOf(kind: AnalysisBlock['kind']): string {
  return kind === 'charFilter' ? 'char_filter' : kind
}
