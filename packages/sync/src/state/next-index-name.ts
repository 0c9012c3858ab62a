import { indexOf } from '@es-schema/core'
import { indexNumber, numberedIndexName, numberedIndexPattern } from '@es-schema/schema'
import type { SyncJob } from '../job/sync-job.js'
import type { LiveIndex } from './live-index.js'
import { indexesByName } from './name-state.js'
import { readIndexes } from './read-state.js'
import { workAliasPrefix } from './work-alias.js'

/** Every index whose name could clash with the next numbered index of `name`, hidden ones included. */
export function readRelatedIndexes(job: SyncJob, name: string): Promise<LiveIndex[]> {
  return readIndexes(job, [numberedIndexPattern(name), `${workAliasPrefix(name)}*`], 'all')
}

/** `articles_v3` after `articles_v2`. No index, alias or other model has that name. */
export function nextIndexName(
  { session, name }: SyncJob,
  relatedIndexes: readonly LiveIndex[],
): string {
  const taken = [
    ...indexesByName(relatedIndexes).keys(),
    ...session.models.map((model) => indexOf(session, model)),
  ]
  const numbers = taken.map((other) => indexNumber(name, other) ?? 0)
  return numberedIndexName(name, Math.max(0, ...numbers) + 1)
}
