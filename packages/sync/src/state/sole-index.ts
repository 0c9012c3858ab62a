import { EsError } from '@es-schema/core'
import type { LiveIndex } from './live-index.js'
import type { NameState } from './name-state.js'

/** The index behind a name, or undefined if there is none. Several cannot be synced. */
export function soleIndex(name: string, { live, indexes }: NameState): LiveIndex | undefined {
  if (live || indexes.length === 0) return live
  const names = indexes.map(({ index }) => `"${index}"`).sort()
  const some = names.length > 5 ? [...names.slice(0, 5), '…'] : names
  const message = `"${name}" is an alias of ${names.length} indexes (${some.join(', ')}), and a model is synced with one. Point the model at one of them with @@map, or use sync: 'manual' to query them all.`
  throw new EsError('SYNC_REFUSED', message, { index: name })
}
