import { EsError } from '@es-schema/core'
import type { LiveIndex } from './live-index.js'
import type { NameState } from './name-state.js'
import { seriesOf } from './rollover.js'

/** The index behind a name, or undefined if there is none. It throws if there are several. */
export function soleIndex(name: string, state: NameState): LiveIndex | undefined {
  const { live, indexes } = state
  if (live || indexes.length === 0) return live
  const names = indexes.map(({ index }) => `"${index}"`).sort()
  const some = names.length > 5 ? [...names.slice(0, 5), '…'] : names
  const problem = seriesOf(name, state)
    ? 'It has rolled over, so its indexes are changed in place, and none is replaced or renamed. If that happened during a push, run it again.'
    : "None is its write index. Mark one as such, point the model at one with @@map, or use sync: 'manual' to query them all."
  const message = `"${name}" is an alias of ${names.length} indexes (${some.join(', ')}). ${problem}`
  throw new EsError('SYNC_REFUSED', message, { index: name })
}
