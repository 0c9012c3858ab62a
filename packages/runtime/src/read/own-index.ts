import type { ModelContext } from '../client/model-context.js'
import { indexOf } from '../client/session.js'

/** False under `withIndex`, where a name can stand for many indexes, each with its own mapping. */
export function isOwnIndex(context: ModelContext): boolean {
  return context.index === indexOf(context, context.model)
}

/** Whether a concrete index is one of the many behind a data stream. */
export function backsDataStream(index: string): boolean {
  return index.startsWith('.ds-')
}
