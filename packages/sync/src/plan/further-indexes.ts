import { ownIndexName, type ResolvedModel } from '@es-schema/schema'
import { desiredIndexOf } from '../state/definition.js'
import type { ListedIndex } from '../state/list-indexes.js'

/** The names, besides its own, under which a model has made indexes with `withIndex`. */
export interface FurtherIndexes {
  readonly certain: readonly string[]
  /** Made by the first release from the model's definition, but perhaps for someone else. */
  readonly doubtful: readonly string[]
  /** Made by the server from the model's `@@template`, and never synced. */
  readonly templated: readonly string[]
}

/**
 * An index's record says which model it is of. The first release did not record that, so such an
 * index is recognised by its hash, which the model's own index has had too.
 */
export function furtherIndexes(
  model: ResolvedModel,
  { models, prefix }: { readonly models: readonly ResolvedModel[]; readonly prefix: string },
  listed: readonly ListedIndex[],
): FurtherIndexes {
  const declared = new Set(models.flatMap((one) => ownNames(one, prefix)))
  const others = listed.filter(({ names }) => !names.some((name) => declared.has(name)))
  const names = ownNames(model, prefix)
  const hashes = new Map(models.map((one) => [one, hashesOf(one, prefix, listed)]))
  const hasMade = (maker: ResolvedModel, { record }: ListedIndex) =>
    hashes.get(maker)?.has(record?.hash ?? '') === true

  // The same schema under a longer prefix, as `staging-articles` is beside `articles`.
  const otherPrefixes = others
    .filter(
      (one) =>
        one.name.endsWith(model.declared.indexName) &&
        one.record &&
        (one.record.of ?? one.name) === one.name,
    )
    .map(({ name }) => name.slice(0, -model.declared.indexName.length))
  const likeness = (maker: ResolvedModel, name: string) =>
    name.startsWith(ownIndexName(maker, prefix)) ? maker.declared.indexName.length : 0
  const found = { certain: [] as string[], doubtful: [] as string[], templated: [] as string[] }
  for (const index of others.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
    const { name, record } = index
    const { template } = model.declared
    if (record?.of !== undefined) {
      if (names.includes(record.of)) found.certain.push(name)
    } else if (hasMade(model, index)) {
      const rivals = models.filter((one) => one !== model && hasMade(one, index))
      const lead = likeness(model, name) - Math.max(-1, ...rivals.map((one) => likeness(one, name)))
      const isElsewhere = otherPrefixes.some((other) => name.startsWith(other))
      // An adopted index with an alias may have been reached by that.
      const isUnnamed = record?.origin === 'adopted' && index.names.length > 1
      if (lead >= 0)
        found[lead === 0 || isElsewhere || isUnnamed ? 'doubtful' : 'certain'].push(name)
    } else if (!record && template !== undefined && matchesPattern(prefix + template, name))
      found.templated.push(name)
  }
  return found
}

/** `*` stands for any text, as on the server. */
export function matchesPattern(pattern: string, name: string): boolean {
  const [first = '', ...parts] = pattern.split('*')
  const last = parts.pop()
  if (last === undefined) return name === pattern
  let position = first.length
  for (const part of parts) {
    const found = name.indexOf(part, position)
    if (found === -1) return false
    position = found + part.length
  }
  return name.startsWith(first) && name.endsWith(last) && position <= name.length - last.length
}

function ownNames(model: ResolvedModel, prefix: string): string[] {
  const { renamedFrom } = model.declared
  return [ownIndexName(model, prefix), ...(renamedFrom === undefined ? [] : [prefix + renamedFrom])]
}

function hashesOf(
  model: ResolvedModel,
  prefix: string,
  listed: readonly ListedIndex[],
): Set<string> {
  const names = ownNames(model, prefix)
  const history = listed
    .filter((index) => index.names.some((name) => names.includes(name)))
    .flatMap(({ record }) => [record?.hash ?? [], record?.earlier ?? []].flat())
  return new Set([desiredIndexOf(model).hash, ...history])
}
