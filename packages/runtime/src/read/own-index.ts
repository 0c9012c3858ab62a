import type { ModelContext } from '../client/model-context.js'
import { indexOf } from '../client/session.js'

/** False under `withIndex`, where a name can stand for many indexes, each with its own mapping. */
export function isOwnIndex(context: ModelContext): boolean {
  return context.index === indexOf(context, context.model)
}

/** The name behind `articles_v2`, which stays the same when a rebuild changes the number. */
export function unnumbered(index: string): string {
  return index.replace(/_v\d+$/, '')
}

/** Whether a concrete index is one of the many behind a data stream. */
export function backsDataStream(index: string): boolean {
  return index.startsWith('.ds-')
}
