import { canonicalJson } from '@es-schema/schema'
import { RestartError } from '../job/restart.js'
import type { SyncJob } from '../job/sync-job.js'
import { expandsReplicas, portableSettings } from '../plan/diff-settings.js'
import { descendants, nodeAt, toTree } from '../plan/mapping-tree.js'
import type { LiveIndex } from '../state/live-index.js'
import type { CopyContext } from './copy.js'
import { readSource } from './write-block.js'

/**
 * Restarts if someone changed the old index's settings or mapping during the copy, since the swap
 * would lose that change.
 */
export async function assertAsPlanned(
  job: SyncJob,
  { live: planned, target }: CopyContext,
  now: LiveIndex,
): Promise<void> {
  if (canonicalJson(comparedParts(planned)) !== canonicalJson(comparedParts(now)))
    throw new RestartError('The settings of the index were changed during the copy.')
  const before = toTree(planned.mappings)
  const gained = descendants(toTree(now.mappings)).filter(([path]) => !nodeAt(before, path))
  if (gained.length === 0) return
  // Under a dynamic mapping, the rows that brought these fields have brought them to the target too.
  const copied = toTree((await readSource(job, target)).mappings)
  const [path] = gained.find(([one]) => !nodeAt(copied, one)) ?? []
  if (path !== undefined)
    throw new RestartError(`The index gained the field \`${path}\` during the copy.`)
}

function comparedParts({
  settings,
  mappings: { properties, runtime, ...root },
}: LiveIndex): unknown {
  const { number_of_replicas, ...rest } = portableSettings(settings)
  const isCounted = !expandsReplicas(settings)
  return [rest, isCounted && number_of_replicas, root, root.dynamic !== 'runtime' && runtime]
}
