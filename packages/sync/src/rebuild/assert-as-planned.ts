import { portableSettings } from '../plan/diff-settings.js'
import { descendants, nodeAt, toTree } from '../plan/mapping-tree.js'
import { Restart } from '../restart.js'
import { canonical } from '../state/definition.js'
import type { LiveIndex } from '../state/live-index.js'
import type { Copy } from './copy.js'
import { readSource } from './write-block.js'

/** What someone changed on the old index during the copy would be missing from the new one. */
export async function assertAsPlanned(
  { job, live: planned, target }: Copy,
  now: LiveIndex,
): Promise<void> {
  if (canonical(outline(planned)) !== canonical(outline(now)))
    throw new Restart('The settings of the index were changed during the copy.')
  const before = toTree(planned.mappings)
  const gained = descendants(toTree(now.mappings)).filter(([path]) => !nodeAt(before, path))
  if (gained.length === 0) return
  // Under a dynamic mapping, the rows that brought these fields have brought them to the target too.
  const copied = toTree((await readSource(job, target)).mappings)
  const [path] = gained.find(([one]) => !nodeAt(copied, one)) ?? []
  if (path !== undefined)
    throw new Restart(`The index gained the field \`${path}\` during the copy.`)
}

function outline({ settings, mappings: { properties, runtime, ...root } }: LiveIndex): unknown {
  const { number_of_replicas, ...rest } = portableSettings(settings)
  const isCounted = (settings.auto_expand_replicas ?? 'false') === 'false'
  return [rest, isCounted && number_of_replicas, root, root.dynamic !== 'runtime' && runtime]
}
