import type { ResolvedModel } from './resolved-model.js'

/** The name through which a model's index is reached. */
export function ownIndexName(model: ResolvedModel, prefix: string): string {
  return prefix + model.declared.indexName
}

/** False for a name from `withIndex`, which can stand for many indexes, each with its own mapping. */
export function isOwnIndex(target: {
  readonly model: ResolvedModel
  readonly prefix: string
  readonly name: string
}): boolean {
  return target.name === ownIndexName(target.model, target.prefix)
}

/** The index behind an alias: `articles_v2` for `articles` and 2. Each rebuild takes the next number. */
export function numberedIndexName(name: string, number: number): string {
  return `${name}_v${number}`
}

/** A wildcard pattern that covers every numbered index of a name, and perhaps other indexes. */
export function numberedIndexPattern(name: string): string {
  return `${name}_v*`
}

/**
 * 2 for `articles` and `articles_v2`. Undefined for an index that es-schema would not have named
 * so: one with another name, a leading zero, or ten digits or more, such as a timestamp.
 */
export function indexNumber(name: string, index: string): number | undefined {
  const number = Number(/_v(\d{1,9})$/.exec(index)?.[1] ?? 0)
  return index === numberedIndexName(name, number) ? number : undefined
}

/** The name behind `articles_v2`, which stays the same when a rebuild changes the number. */
export function unnumbered(index: string): string {
  return index.replace(/_v\d+$/, '')
}

/** Whether a concrete index is one of the many behind a data stream. */
export function backsDataStream(index: string): boolean {
  return index.startsWith('.ds-')
}
