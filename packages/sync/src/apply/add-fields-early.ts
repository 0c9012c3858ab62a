import { isEsError } from '@es-schema/core'
import type { JsonObject } from '@es-schema/schema'
import type { SyncJob } from '../job/sync-job.js'
import type { SchemaDiff } from '../plan/diff-schema.js'
import { holdsFields, toMapping, toTree, typeOf, type MappingNode } from '../plan/mapping-tree.js'
import { renewFence } from '../requests/put-fence.js'
import { putMappings } from '../requests/update-index.js'
import { isOurs, recordOf, type LiveIndex } from '../state/live-index.js'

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
  // Running clients must learn of these fields, or their saves would erase them.
  if (await addFields(job, member?.index ?? job.name, root.mappings, live))
    await renewFence(job, job.name)
}

/**
 * Gives the index from a rollover the fields of its series. The client that syncs it may know only
 * some of them, and rows would then make up the mapping of the others.
 */
export async function inheritFields(
  job: SyncJob,
  { input: { live, member, ownHistory } }: SchemaDiff,
): Promise<void> {
  const isNew = member && live.aliases.get(member.alias)?.is_write_index === true && !recordOf(live)
  if (isNew && ownHistory?.definition)
    await addFields(job, live.index, ownHistory.definition.mappings, live)
}

/** False if the index has all of these fields already. */
async function addFields(
  job: SyncJob,
  name: string,
  mappings: JsonObject,
  live: LiveIndex,
): Promise<boolean> {
  const properties = additions(toTree(mappings), toTree(live.mappings))
  if (properties.size === 0) return false
  await putMappings(job, name, toMapping({ params: {}, properties, fields: new Map() })).catch(
    (error: unknown) => {
      // A field that needs a new analyzer must wait for the rebuild.
      if (!isEsError(error, 'SERVER') || error.meta.status !== 400) throw error
    },
  )
  return true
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
