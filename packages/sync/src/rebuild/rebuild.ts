import { formatCount } from '@es-schema/schema'
import type { Claim } from '../claim/claim.js'
import { syncFailed } from '../job/restart.js'
import { patient, type SyncJob } from '../job/sync-job.js'
import type { Decision } from '../plan/decide.js'
import { countRows, refreshIndex, searchAllShards } from '../requests/search.js'
import { readWriteFingerprint } from '../requests/write-fingerprint.js'
import { copyScript } from '../scripts/row-scripts.js'
import { assertAsPlanned } from './assert-as-planned.js'
import { awaitReplicas } from './await-replicas.js'
import { catchUp } from './catch-up.js'
import { ChangeFollower } from './change-follower.js'
import { compareIds } from './compare-ids.js'
import { copyAll } from './copy-all.js'
import { copySizes, type CopyContext } from './copy.js'
import { assertRoomForCopy } from './disk-space.js'
import { holdWritesAndSwap, type HoldPlan } from './hold-writes.js'
import { createTarget } from './target.js'

/** How often the row counts or versions may differ under the block before the sync fails. */
const MAX_MISMATCHES = 3

type Passes = Omit<HoldPlan, 'source' | 'target' | 'keepsOld'>

/**
 * Copies the index to a new one while it is being written, and swaps that in. The steps are in
 * docs/reference/rebuild.md#the-steps-of-a-rebuild.
 */
export async function rebuild(
  job: SyncJob,
  source: Claim,
  decision: Decision,
  keepsOld: boolean,
): Promise<void> {
  const { diff, plan } = decision
  const { live, name } = diff.input
  await assertRoomForCopy(job, live.index)
  const target = await createTarget(job, {
    name,
    mappings: diff.root.mappings,
    settings: diff.settings.settings,
    record: decision.rebuiltRecord,
    aliases: diff.aliases,
    isCopy: true,
  })
  const sizes = await copySizes(job, live, target, plan.rows ?? 0)
  const copy: CopyContext = {
    job: patient(job),
    source,
    live,
    target,
    script: copyScript(decision),
    queries: diff.queries,
    changesShards: changesShards(decision),
    keepsPlaces: !changesShards(decision) && diff.rerouting === undefined,
    ...sizes,
  }
  const follower = new ChangeFollower(copy)
  try {
    const passes = plan.blocksWrites
      ? copyBlocked(copy, decision)
      : await copyLive(copy, decision, follower)
    await holdWritesAndSwap(job, {
      source,
      target,
      keepsOld,
      check: (held, now) => assertAsPlanned(held, copy, now),
      ...passes,
    })
  } finally {
    await follower.close()
  }
}

/**
 * Copies all rows while writes go on, and gives the passes that catch up with them. The row counts
 * are compared only under the block, since a delete during any other pass makes them differ. If they
 * do, the block is lifted before the slow comparison of all ids.
 */
async function copyLive(
  copy: CopyContext,
  decision: Decision,
  follower: ChangeFollower,
): Promise<Passes> {
  const { job, source, target } = copy
  const started = performance.now()
  await follower.pass(job)
  await copyAll(copy, decision.plan.rows ?? 0, follower.shards)
  const copyTime = performance.now() - started
  if (await mayMergeDuplicateIds(copy)) {
    await follower.pass(job)
    await compareIds(copy, follower.shards)
  }
  await awaitReplicas(job, source, target)
  let [mismatches, isMiscounted] = [0, false]
  return {
    async catchUp() {
      if (isMiscounted) await compareIds(copy, follower.shards)
      isMiscounted = false
      await catchUp(copy, follower, copyTime)
    },
    async lastPass(held) {
      await follower.pass(held)
      return follower.writeFingerprint
    },
    async isComplete(held) {
      isMiscounted = !(await follower.countsAgree(held))
      const { staleId } = follower
      if (!isMiscounted && staleId === undefined) return true
      if (++mismatches < MAX_MISMATCHES) return false
      const what =
        staleId === undefined ? 'number of rows' : `version of row ${JSON.stringify(staleId)}`
      throw syncFailed(job, `The new index keeps ending up with another ${what} than the old one.`)
    },
    writeRate: () => follower.writeRate,
  }
}

function changesShards({ diff: { input, settings, rerouting } }: Decision): boolean {
  const [before, after] = [input.live.settings, settings.settings]
  const layout = ['number_of_shards', 'number_of_routing_shards', 'routing_partition_size']
  const isResharded = layout.some((key) => Number(before[key] ?? 1) !== Number(after[key] ?? 1))
  return before.number_of_shards !== '1' && (isResharded || rerouting !== undefined)
}

/**
 * Whether rows that share an id could have overwritten each other in the target. Equal counts do
 * not rule that out, since a leftover deleted row would make up for the lost one.
 */
async function mayMergeDuplicateIds(copy: CopyContext): Promise<boolean> {
  const routed = { size: 1, query: { exists: { field: '_routing' } } }
  return (
    copy.changesShards &&
    (await searchAllShards(copy.job, copy.source.alias, routed)).hits.hits.length > 0
  )
}

/**
 * Without checkpoints we cannot find the rows that changed during the copy, so writes are blocked
 * for all of it.
 */
function copyBlocked(copy: CopyContext, { plan }: Decision): Passes {
  const { source, target } = copy
  async function lastPass(job: SyncJob): Promise<string> {
    const writeFingerprint = await readWriteFingerprint(job, copy.live)
    await refreshIndex(job, source.alias)
    await copyAll({ ...copy, job }, plan.rows ?? 0)
    const [rows, copied] = await Promise.all([
      countRows(job, source.alias),
      countRows(job, target.alias),
    ])
    if (rows !== copied)
      throw syncFailed(
        job,
        `The new index got ${copied} of ${formatCount(rows, 'row')}. Rows with one id and different routing values would collapse into one.`,
      )
    await awaitReplicas(job, source, target)
    return writeFingerprint
  }
  return { lastPass, isWholeCopy: true }
}
