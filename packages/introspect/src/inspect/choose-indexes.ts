import { isDeepStrictEqual } from 'node:util'
import { indexNameProblem, isJsonObject, own, unnumbered, type Schema } from '@es-schema/schema'
import { withOlderFields } from '../infer/mapping-tree.js'
import { IntrospectError } from '../introspect-error.js'
import type { ConcreteIndex, IndexListing, SourceIndex, Warn } from '../pulled-index.js'

/** System indexes start with a dot, except those of two OpenSearch plugins. */
const SYSTEM_INDEX = /^(\.|security-auditlog-|top_queries-)/
const DATE_SUFFIX = /(?<=.[-_.])(\d{4}[-_.]\d{2}([-_.]\d{2})?(-\d{6})?|\d{6}|\d{8})$/

interface IndexChoiceContext {
  readonly prefix: string
  /** The names that models of the existing schema use. */
  readonly declared: ReadonlySet<string>
  readonly warn: Warn
}

/** Decides which indexes become models, and under which of their names. */
export function chooseIndexes(
  listings: readonly IndexListing[],
  prefix: string,
  existing: Schema,
  warn: Warn,
): SourceIndex[] {
  const context = {
    prefix,
    declared: new Set(existing.models.map((model) => model.indexName)),
    warn,
  }
  const found = listings.flatMap((listing) =>
    listing.requested.includes('*')
      ? indexesForPattern(listing, context)
      : indexForName(listing, context),
  )
  const sources = [...new Map(found.map((source) => [source.name, source])).values()]
  const names = new Set([...context.declared, ...sources.map(({ name }) => name)])
  const usable = sources.filter(({ name }) => {
    const problem = nameProblem(name, names, existing)
    if (problem) warn(`"${prefix}${name}" is left out: ${problem}.`)
    return !problem
  })
  if (usable.length === 0) {
    throw new IntrospectError(
      `There is no index to pull${prefix && ` under the prefix "${prefix}"`}.`,
      'Check --url and the datasource. A hidden or system index is pulled only if you name it.',
    )
  }
  const isFree = (alias: string) =>
    !names.has(alias) && !nameProblem(alias.toLowerCase(), names, existing)
  return usable.map((source) => ({ ...source, aliases: source.aliases.filter(isFree) }))
}

function nameProblem(name: string, names: ReadonlySet<string>, existing: Schema) {
  const stem = unnumbered(name)
  if (stem !== name && names.has(stem))
    return `such names are kept for the numbered indexes of "${stem}"`
  const renamed = existing.models.find(({ renamedFrom }) => renamedFrom === name)
  return renamed ? `it is the earlier index of ${renamed.name}` : indexNameProblem(name)
}

function indexForName(
  { requested, indexes }: IndexListing,
  context: IndexChoiceContext,
): SourceIndex[] {
  const all = [...indexes.values()]
  const direct = indexes.get(requested)
  if (direct) {
    const isAliased =
      isManaged(direct) || namesOf(requested, direct, context).some(isDeclared(context))
    return [
      sourceIndexOf(
        (isAliased && bestName(requested, direct, context)) || requested,
        [direct],
        context,
      ),
    ]
  }
  if (isOneModel(requested, all)) {
    return [sourceIndexOf(requested, all, context)]
  }
  throw new IntrospectError(
    `"${requested}" is an alias of ${all.length} indexes, none of which is its write index.`,
    `Pull one of them, such as "${[...indexes.keys()].sort().at(-1)}". Its model reads them all through withIndex(["${requested.slice(context.prefix.length)}"]).`,
  )
}

function indexesForPattern({ indexes }: IndexListing, context: IndexChoiceContext): SourceIndex[] {
  const groups = new Map<string, ConcreteIndex[]>()
  for (const [concrete, index] of indexes) {
    const name = index.data_stream ?? bestName(concrete, index, context)
    if (name === undefined || !name.startsWith(context.prefix) || SYSTEM_INDEX.test(name)) continue
    groups.set(name, [...(groups.get(name) ?? []), index])
  }
  const sources = [...groups.keys()].sort().flatMap((name) => {
    const group = groups.get(name) ?? []
    if (isOneModel(name, group)) return sourceIndexOf(name, group, context)
    context.warn(`"${name}" is left out: it is an alias of several indexes, with no write index.`)
    return []
  })
  return oneOfEachSeries(sources, context)
}

/** One index, a data stream, or the series behind an alias that rolls over. */
function isOneModel(name: string, indexes: readonly ConcreteIndex[]): boolean {
  return (
    indexes.length === 1 ||
    indexes.every((index) => index.data_stream === name) ||
    indexes.some(({ aliases }) => own(aliases, name)?.is_write_index === true)
  )
}

/**
 * The name under which a model should use an index: one that the schema already uses, else an alias
 * of which the index's own name is a version (`books` for `books_v1`), else the index's own name.
 */
function bestName(
  concrete: string,
  index: ConcreteIndex,
  context: IndexChoiceContext,
): string | undefined {
  const names = namesOf(concrete, index, context)
  const aliases = names.filter((name) => name !== concrete && name === name.toLowerCase())
  const isVersion = /[-_.]v?\d/.test(concrete.slice(context.prefix.length))
  return (
    names.find(isDeclared(context)) ??
    // An earlier index of a series belongs to it, whatever other aliases it has.
    aliases.find(
      (alias) => own(index.aliases, alias)?.is_write_index === false && concrete.startsWith(alias),
    ) ??
    aliases.findLast((alias) => concrete.startsWith(alias) && (isVersion || isManaged(index))) ??
    names[0]
  )
}

function isManaged({ mappings }: ConcreteIndex): boolean {
  return isJsonObject(mappings._meta) && 'es_schema' in mappings._meta
}

function isDeclared({ prefix, declared }: IndexChoiceContext) {
  return (name: string) => declared.has(name.slice(prefix.length))
}

function namesOf(concrete: string, index: ConcreteIndex, { prefix }: IndexChoiceContext): string[] {
  return [concrete, ...Object.keys(index.aliases).sort()].filter((name) => name.startsWith(prefix))
}

function sourceIndexOf(
  name: string,
  indexes: readonly ConcreteIndex[],
  { prefix }: IndexChoiceContext,
): SourceIndex {
  const createdAt = (index: ConcreteIndex) => Number(index.settings.index.creation_date)
  // A rollover may have made the newest index without es-schema's record, or with no mapping at all.
  const rank = (index: ConcreteIndex) =>
    index.data_stream ? 0 : isManaged(index) ? 2 : index.mappings.properties ? 1 : 0
  const newestFirst = indexes.toSorted((a, b) => rank(b) - rank(a) || createdAt(b) - createdAt(a))
  const { aliases = {}, settings, data_stream } = newestFirst[0] ?? {}
  // `@@alias` cannot express a filter or routing, so such aliases stay out of the schema. They are
  // not lost: a rebuild moves them to the new index.
  const plain = Object.keys(aliases).filter((alias) => isDeepStrictEqual(own(aliases, alias), {}))
  return {
    name: name.slice(prefix.length),
    mappings: newestFirst.map(({ mappings }) => mappings).reduce(withOlderFields),
    settings: settings?.index ?? {},
    aliases: plain
      .filter((alias) => alias.startsWith(prefix))
      .map((alias) => alias.slice(prefix.length)),
    isDataStream: data_stream !== undefined,
  }
}

/** Daily or rolled-over indexes with one mapping are one model, not hundreds. */
function oneOfEachSeries(
  sources: readonly SourceIndex[],
  { declared, warn }: IndexChoiceContext,
): SourceIndex[] {
  const keyOf = ({ name, mappings }: SourceIndex) => JSON.stringify([patternOf(name), mappings])
  const groups = new Map<string, SourceIndex[]>()
  for (const source of sources) {
    const key = keyOf(source)
    groups.set(key, [...(groups.get(key) ?? []), source])
  }
  return [...groups.values()].flatMap((group) => {
    const [newest, modelled] = [group.at(-1), group.filter(({ name }) => declared.has(name))]
    if (!newest || group.length === 1) return group
    if (modelled.length > 0) return modelled
    const series = patternOf(newest.name)
    warn(
      `${group.length} indexes "${series}" have one mapping, so only "${newest.name}" gets a model.`,
    )
    return { ...newest, series }
  })
}

function patternOf(name: string): string {
  return name.replace(DATE_SUFFIX, '*')
}
