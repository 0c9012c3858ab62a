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

/** The name behind `articles_v2`, which stays the same when a rebuild changes the number. */
export function unnumbered(index: string): string {
  return index.replace(/_v\d+$/, '')
}

/** Whether a concrete index is one of the many behind a data stream. */
export function backsDataStream(index: string): boolean {
  return index.startsWith('.ds-')
}
