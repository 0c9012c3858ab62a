import { isEsError } from '@es-schema/core'
import type { SyncJob } from '../job/sync-job.js'
import type { SchemaDiff } from '../plan/diff-schema.js'
import { holdsFields, toMapping, toTree, typeOf, type MappingNode } from '../plan/mapping-tree.js'
import { renewFence } from '../requests/put-fence.js'
import { putMappings } from '../requests/update-index.js'
import { isOurs } from '../state/live-index.js'

/**
 * While a sync runs in the background, this client already writes its new fields, which a strict
 * mapping would refuse. Adding them needs no lock, and the sync still sees them as new, since the
 * recorded definition lacks them.
 */
export async function addFieldsEarly(
  job: SyncJob,
  { input: { live, member }, root, changes }: SchemaDiff,
): Promise<void> {
  // With a rename pending, a field that looks new may be the new name of an old one. Leave that to
  // `push`.
  if (!(isOurs(live) || member) || changes.some(({ operation }) => operation === 'rename')) return
  const properties = additions(toTree(root.mappings), toTree(live.mappings))
  if (properties.size === 0) return
  await putMappings(
    job,
    member?.index ?? job.name,
    toMapping({ params: {}, properties, fields: new Map() }),
  ).catch((error: unknown) => {
    // A field that needs a new analyzer must wait for the rebuild.
    if (!isEsError(error, 'SERVER') || error.meta.status !== 400) throw error
  })
  // Running clients must learn of these fields, or their saves would erase them.
  await renewFence(job, job.name)
}

function additions(desired: MappingNode, live: MappingNode): Map<string, MappingNode> {
  const added = new Map<string, MappingNode>()
  for (const [name, node] of desired.properties) {
    const present = live.properties.get(name)
    const properties =
      present && holdsFields(present) ? additions(node, present) : new Map<string, MappingNode>()
    if (!present) added.set(name, node)
    else if (properties.size > 0)
      added.set(name, { params: { type: typeOf(present) }, properties, fields: new Map() })
  }
  return added
}
