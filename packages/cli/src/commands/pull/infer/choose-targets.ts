import { isDeepStrictEqual } from 'node:util'
import { indexNameProblem, isJsonObject, own, type Schema } from '@es-schema/schema'
import { CommandError } from '../../../program/command-error.js'

import { withOlderFields } from './mapping-tree.js'
import type { Listing, ServerIndex, Target, Warn } from './pulled-index.js'

/** OpenSearch's plugins keep these without a leading dot. */
const SYSTEM_INDEX = /^(\.|security-auditlog-|top_queries-)/
const DATE_SUFFIX = /(?<=.[-_.])(\d{4}[-_.]\d{2}([-_.]\d{2})?(-\d{6})?|\d{6}|\d{8})$/

interface Context {
  readonly prefix: string
  /** The names that models of the earlier schema use. */
  readonly declared: ReadonlySet<string>
  readonly warn: Warn
}

/** Decides which indexes become models, and under which of their names. */
export function chooseTargets(
  listings: readonly Listing[],
  prefix: string,
  earlier: Schema,
  warn: Warn,
): Target[] {
  const context = {
    prefix,
    declared: new Set(earlier.models.map((model) => model.indexName)),
    warn,
  }
  const found = listings.flatMap((listing) =>
    listing.asked.includes('*') ? matchedTargets(listing, context) : namedTarget(listing, context),
  )
  const targets = [...new Map(found.map((target) => [target.name, target])).values()]
  const names = new Set([...context.declared, ...targets.map(({ name }) => name)])
  const usable = targets.filter(({ name }) => {
    const problem = nameProblem(name, names, earlier)
    if (problem) warn(`"${prefix}${name}" is left out: ${problem}.`)
    return !problem
  })
  if (usable.length === 0) {
    throw new CommandError(
      `There is no index to pull${prefix && ` under the prefix "${prefix}"`}.`,
      'Check --url and the datasource. A hidden or system index is pulled only if you name it.',
    )
  }
  const isFree = (alias: string) =>
    !names.has(alias) && !nameProblem(alias.toLowerCase(), names, earlier)
  return usable.map((target) => ({ ...target, aliases: target.aliases.filter(isFree) }))
}

function nameProblem(name: string, names: ReadonlySet<string>, earlier: Schema) {
  const stem = /^(.+)_v\d+$/.exec(name)?.[1]
  if (stem && names.has(stem)) return `such names are kept for the numbered indexes of "${stem}"`
  const renamed = earlier.models.find(({ renamedFrom }) => renamedFrom === name)
  return renamed ? `it is the earlier index of ${renamed.name}` : indexNameProblem(name)
}

function namedTarget({ asked, indexes }: Listing, context: Context): Target[] {
  const all = [...indexes.values()]
  const direct = indexes.get(asked)
  if (direct) {
    const isAliased =
      isMadeByUs(direct) || namesOf(asked, direct, context).some(isDeclared(context))
    return [targetOf((isAliased && bestName(asked, direct, context)) || asked, [direct], context)]
  }
  if (all.length === 1 || all.every((index) => index.data_stream === asked)) {
    return [targetOf(asked, all, context)]
  }
  throw new CommandError(
    `"${asked}" is an alias of ${all.length} indexes, and a model has one.`,
    `Pull one of them, such as "${[...indexes.keys()].sort().at(-1)}". Its model reads them all through withIndex(["${asked.slice(context.prefix.length)}"]).`,
  )
}

function matchedTargets({ indexes }: Listing, context: Context): Target[] {
  const groups = new Map<string, ServerIndex[]>()
  for (const [concrete, index] of indexes) {
    const name = index.data_stream ?? bestName(concrete, index, context)
    if (name === undefined || !name.startsWith(context.prefix) || SYSTEM_INDEX.test(name)) continue
    groups.set(name, [...(groups.get(name) ?? []), index])
  }
  const targets = [...groups.keys()].sort().flatMap((name) => {
    const group = groups.get(name) ?? []
    if (group.length === 1 || group[0]?.data_stream) return targetOf(name, group, context)
    context.warn(`"${name}" is left out: it is an alias of several indexes.`)
    return []
  })
  return oneOfEachSeries(targets, context)
}

/** An alias where the index's own name is only a version of it, as `books_v1` is of `books`. */
function bestName(concrete: string, index: ServerIndex, context: Context): string | undefined {
  const names = namesOf(concrete, index, context)
  const aliases = names.filter((name) => name !== concrete && name === name.toLowerCase())
  const isVersion = /[-_.]v?\d/.test(concrete.slice(context.prefix.length))
  return (
    names.find(isDeclared(context)) ??
    aliases.findLast((alias) => concrete.startsWith(alias) && (isVersion || isMadeByUs(index))) ??
    names[0]
  )
}

function isMadeByUs({ mappings }: ServerIndex): boolean {
  return isJsonObject(mappings._meta) && 'es_schema' in mappings._meta
}

function isDeclared({ prefix, declared }: Context) {
  return (name: string) => declared.has(name.slice(prefix.length))
}

function namesOf(concrete: string, index: ServerIndex, { prefix }: Context): string[] {
  return [concrete, ...Object.keys(index.aliases).sort()].filter((name) => name.startsWith(prefix))
}

function targetOf(name: string, indexes: readonly ServerIndex[], { prefix }: Context): Target {
  const createdAt = (index: ServerIndex) => Number(index.settings.index.creation_date)
  const newestFirst = indexes.toSorted((a, b) => createdAt(b) - createdAt(a))
  const { aliases = {}, settings, data_stream } = newestFirst[0] ?? {}
  // `@@alias` has no way to say a filter or routing. A rebuild carries such aliases over anyway.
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
function oneOfEachSeries(targets: readonly Target[], { declared, warn }: Context): Target[] {
  const keyOf = ({ name, mappings }: Target) => JSON.stringify([patternOf(name), mappings])
  const groups = new Map<string, Target[]>()
  for (const target of targets) {
    const key = keyOf(target)
    groups.set(key, [...(groups.get(key) ?? []), target])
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
