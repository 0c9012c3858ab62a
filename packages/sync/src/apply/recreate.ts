import type { Claim } from '../claim/claim.js'
import { warn, type SyncJob } from '../job/sync-job.js'
import type { SchemaDiff } from '../plan/diff-schema.js'
import { awaitReplicas } from '../rebuild/await-replicas.js'
import { holdWritesAndSwap } from '../rebuild/hold-writes.js'
import { createTarget } from '../rebuild/target.js'
import { readWriteFingerprint } from '../requests/write-fingerprint.js'

/** The mode `recreate`: an empty index takes the place of the old one. */
export async function recreate(
  job: SyncJob,
  source: Claim,
  diff: SchemaDiff,
  rows: number,
): Promise<void> {
  const target = await createTarget(job, {
    name: diff.input.name,
    mappings: diff.root.mappings,
    settings: diff.settings.settings,
    record: { ...diff.record, carriedWrites: undefined },
    aliases: diff.aliases,
    isCopy: false,
  })
  await awaitReplicas(job, source, target)
  await holdWritesAndSwap(job, { source, target, keepsOld: false, lastPass: readWriteFingerprint })
  warn(
    job,
    `sync: 'recreate' dropped the index and its rows (${rows}), since the change cannot be made in place.`,
  )
}
