import type { Claim } from '../claim/claim.js'
import { warn, type SyncJob } from '../job/sync-job.js'
import type { SchemaDiff } from '../plan/diff-schema.js'
import { awaitReplicas } from '../rebuild/await-replicas.js'
import { holdWritesAndSwap } from '../rebuild/hold-writes.js'
import { createTarget } from '../rebuild/target.js'
import { readWriteFingerprint } from '../requests/write-fingerprint.js'
import { freshIndex } from './create-index.js'

/** The mode `recreate`: an empty index takes the place of the old one. */
export async function recreate(
  job: SyncJob,
  source: Claim,
  diff: SchemaDiff,
  rows: number,
): Promise<void> {
  const { record, ...fresh } = await freshIndex({ ...job, name: diff.input.name })
  const target = await createTarget(job, {
    ...fresh,
    name: diff.input.name,
    record: { ...record, earlier: diff.record.earlier },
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
