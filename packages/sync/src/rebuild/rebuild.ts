import { formatCount } from '@es-schema/schema'
import type { Claim } from '../claim/claim.js'
import { syncFailed } from '../job/restart.js'
import { reportStep, type SyncJob } from '../job/sync-job.js'
import type { Decision } from '../plan/decide.js'
import { countRows, refreshIndex, searchAllShards } from '../requests/search.js'
import { readWriteFingerprint } from '../requests/write-fingerprint.js'
import { copyScript } from '../scripts/row-scripts.js'
import { assertAsPlanned } from './assert-as-planned.js'
import { awaitReplicas } from './await-replicas.js'
import { ChangeFollower } from './change-follower.js'
import { compareIds } from './compare-ids.js'
import { copyAll, copySizes, type CopyContext } from './copy.js'
import { swap, type SwapPlan } from './swap.js'
import { createTarget } from './target.js'
import { blockWrites, flush } from './write-block.js'

/** A pass of this many milliseconds is short enough for the next to run with writes held. */
const SHORT_PASS_MS = 300
const MAX_PASSES = 20
const MAX_BLOCKS = 3

type ReadyToSwap = Pick<SwapPlan, 'block' | 'writeFingerprint'>

/**
 * Copies the index to a new one while it is being written, and swaps that in. docs/sync.md lists
 * the steps.
 */
export async function rebuild(
  job: SyncJob,
  source: Claim,
  decision: Decision,
  keepsOld: boolean,
): Promise<void> {
  const { diff, plan } = decision
  const { live, name } = diff.input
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
    job,
    source,
    live,
    target,
    script: copyScript(decision),
    changesShards: changesShards(decision),
    ...sizes,
  }
  const follower = new ChangeFollower(copy)
  try {
    const ready = plan.blocksWrites
      ? await copyBlocked(copy, decision)
      : await copyLive(copy, decision, follower)
    await swap(job, {
      source,
      target,
      ...ready,
      keepsOld,
      check: (now) => assertAsPlanned(copy, now),
    })
  } finally {
    await follower.close()
  }
}

/**
 * Copies all rows while writes go on, catches up in passes, and blocks writes only for the last
 * pass. If the row counts then differ, it lifts the block before the slow comparison of all ids,
 * and tries again. It returns with writes blocked.
 */
async function copyLive(
  copy: CopyContext,
  decision: Decision,
  follower: ChangeFollower,
): Promise<ReadyToSwap> {
  const { job, source, target } = copy
  await follower.pass()
  await copyAll(copy, decision.plan.rows ?? 0)
  if (!(await passUntilCountsAgree(follower)) || (await mayMergeDuplicateIds(copy)))
    await compareIds(copy, follower.shards)
  await awaitReplicas(job, source, target)
  for (let round = 0; round < MAX_BLOCKS; round++) {
    await flush(job, source)
    await catchUp(job, follower)
    const block = await blockWrites(job, source)
    await follower.pass()
    if (await follower.countsAgree()) return { block, writeFingerprint: follower.writeFingerprint }
    await block.lift()
    await compareIds(copy, follower.shards)
  }
  throw syncFailed(
    job,
    'The new index keeps ending up with another number of rows than the old one.',
  )
}

/**
 * Whether the row counts agree within three passes. One is not enough: a row that is deleted during
 * a pass makes them differ until the next.
 */
async function passUntilCountsAgree(follower: ChangeFollower): Promise<boolean> {
  for (let pass = 0; pass < 3; pass++) {
    await follower.pass()
    if (await follower.countsAgree()) return true
  }
  return false
}

/**
 * Runs passes until one is short, or until writes come so fast that the passes stop getting
 * smaller.
 */
async function catchUp(job: SyncJob, follower: ChangeFollower): Promise<void> {
  let previous = Infinity
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const started = performance.now()
    const rows = await follower.pass()
    reportStep(job, 'catch-up', `caught up with ${formatCount(rows, 'changed row')}`)
    if (performance.now() - started < SHORT_PASS_MS || rows >= previous * 0.9) return
    previous = rows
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
async function copyBlocked(copy: CopyContext, { plan }: Decision): Promise<ReadyToSwap> {
  const { job, source, target } = copy
  const block = await blockWrites(job, source)
  const writeFingerprint = await readWriteFingerprint(job, copy.live)
  await refreshIndex(job, source.alias)
  await copyAll(copy, plan.rows ?? 0)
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
  return { block, writeFingerprint }
}
