import { indexPath, pause } from '@es-schema/core'
import type { Claim } from '../apply/claim.js'
import { readShards, type Shard } from '../apply/shards.js'
import { report, send, type Job } from '../job.js'
import { Restart, syncFailed } from '../restart.js'
import { endLoading, type Target } from './target.js'

/** How long replicas may wait without any of them being built. */
const STALL = 60_000

interface Health {
  readonly status?: string
  readonly initializing_shards?: number
}

/** Gives the new index its own refresh interval and replicas, and waits until it is as safe as the old one. */
export async function awaitReplicas(job: Job, source: Claim, target: Target): Promise<void> {
  await endLoading(job, target)
  const {
    number_of_replicas = 1,
    auto_expand_replicas = 'false',
    number_of_shards = 1,
  } = target.blueprint.settings
  const range =
    typeof auto_expand_replicas === 'string' ? /-(\d+|all)$/.exec(auto_expand_replicas) : null
  const most = 1 + Number(range?.[1]?.replace('all', 'Infinity') ?? number_of_replicas)
  let lastProgress = performance.now()
  for (let round = 0; ; round++) {
    const [old, fresh] = await Promise.all([
      readShards(job, source.alias),
      readShards(job, target.alias),
    ])
    if (!old || !fresh) return
    if (fresh.length < Number(number_of_shards))
      throw new Restart('The new index lost a primary shard.')
    // Replicas that the old index could not place either are not waited for.
    if (fewestCopies(fresh) >= Math.min(most, old.length > 0 ? fewestCopies(old) : 1)) return
    if (round === 0) report(job, 'replicas', 'waiting for the replicas')
    const request = { method: 'GET', path: `/_cluster/health${indexPath(target.index)}` } as const
    const { body } = await send<Health>(job, request, { allow: [403] })
    if (body.status === 'green') return
    if (body.initializing_shards !== 0) lastProgress = performance.now()
    if (performance.now() - lastProgress > STALL)
      throw syncFailed(
        job,
        'The cluster does not place the replicas of the new index. Check its free disk space.',
      )
    await pause(Math.min(50 * (round + 1), 500), job.signal)
  }
}

function fewestCopies(shards: readonly Shard[]): number {
  return Math.min(...shards.map(({ copies }) => copies))
}
