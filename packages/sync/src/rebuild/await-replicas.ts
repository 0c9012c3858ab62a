import { indexPath, pause } from '@es-schema/core'
import type { Claim } from '../claim/claim.js'
import { progressReporter } from '../job/progress.js'
import { RestartError, syncFailed } from '../job/restart.js'
import { send, warn, type SyncJob } from '../job/sync-job.js'
import { readShards, type ShardStats } from '../requests/shard-stats.js'
import { replicasCatchUp } from './replica-lag.js'
import { endLoading, type TargetIndex } from './target.js'

/**
 * Milliseconds for which replicas may stay unassigned, with none initializing, before the sync
 * fails.
 */
const MAX_STALL_MS = 60_000

interface Health {
  readonly status?: string
  readonly initializing_shards?: number
}

/**
 * Gives the new index its final refresh interval and replicas, and waits until it has as many shard
 * copies as the old one. Replicas that copy segments get one lease to catch up.
 */
export async function awaitReplicas(
  job: SyncJob,
  source: Claim,
  target: TargetIndex,
): Promise<void> {
  await endLoading(job, target)
  await awaitCopies(job, source, target)
  if (
    target.replicatesSegments &&
    !(await replicasCatchUp(job, target.alias, job.settings.lock.lease))
  )
    warn(
      job,
      `Programs that search the replicas of "${target.index}" may miss rows until those have caught up.`,
    )
}

async function awaitCopies(job: SyncJob, source: Claim, target: TargetIndex): Promise<void> {
  const {
    number_of_replicas = 1,
    auto_expand_replicas = 'false',
    number_of_shards = 1,
  } = target.spec.settings
  const range =
    typeof auto_expand_replicas === 'string' ? /-(\d+|all)$/.exec(auto_expand_replicas) : null
  const maxCopies = 1 + Number(range?.[1]?.replace('all', 'Infinity') ?? number_of_replicas)
  let lastProgress = performance.now()
  let report: ((copies: number) => void) | undefined
  for (let round = 0; ; round++) {
    const [old, fresh] = await Promise.all([
      readShards(job, source.alias),
      readShards(job, target.alias),
    ])
    if (!old || !fresh) return
    if (fresh.length < Number(number_of_shards))
      throw new RestartError('The new index lost a primary shard.')
    // Replicas that the old index could not place either are not waited for.
    const wanted = Math.min(maxCopies, old.length > 0 ? fewestCopies(old) : 1)
    if (fewestCopies(fresh) >= wanted) return
    const total = (wanted - 1) * fresh.length
    report ??= progressReporter(job, 'replicas', 'waiting for the replicas', total)
    report(fresh.reduce((sum, { copies }) => sum + copies - 1, 0))
    const request = { method: 'GET', path: `/_cluster/health${indexPath(target.index)}` } as const
    const { body } = await send<Health>(job, request, { allow: [403] })
    if (body.status === 'green') return
    if (body.initializing_shards !== 0) lastProgress = performance.now()
    if (performance.now() - lastProgress > MAX_STALL_MS)
      throw syncFailed(
        job,
        'The cluster does not place the replicas of the new index. Check its free disk space.',
      )
    await pause(Math.min(50 * (round + 1), 500), job.signal)
  }
}

function fewestCopies(shards: readonly ShardStats[]): number {
  return Math.min(...shards.map(({ copies }) => copies))
}
