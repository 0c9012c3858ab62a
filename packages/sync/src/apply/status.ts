import { indexPath, isEsError } from '@es-schema/core'
import { hasLeftovers } from '../claim/run-under-lock.js'
import { mapInBatches } from '../job/batches.js'
import { isTransient } from '../job/restart.js'
import { fetchBody, type SyncJob } from '../job/sync-job.js'
import type { KeptCopy, ModelStatus } from '../public-types.js'
import { countRows } from '../requests/search.js'
import { readStoreBytes } from '../requests/shard-stats.js'
import { readFamily, type IndexFamily } from '../state/read-state.js'
import { seriesOf } from '../state/rollover.js'
import { blockStatus, runningSync } from './block-status.js'
import { keptCopies } from './drop.js'
import { readIndexState } from './index-state.js'
import { pipelineDrift } from './plan-pipelines.js'
import { withSeriesJobs } from './series-jobs.js'

export async function statusOf(job: SyncJob): Promise<ModelStatus> {
  const { model, name } = job
  const family = await readFamily(job, name)
  const { kind, indexes, live } = family.state
  const block = live && (await ifAvailable(blockStatus(job, live)))
  const running = await ifAvailable(runningSync(job))
  return {
    model: model.name,
    index: name,
    kind,
    indexes: indexes.map(({ index }) => index),
    ...(kind !== 'missing' && { ...(await sizeOf(job, name)), ...(await healthOf(job)) }),
    ...(model.declared.external && { external: true }),
    drift: [...(await driftOf(job, family)), ...((await ifAvailable(pipelineDrift(job))) ?? [])],
    ...(running && { running }),
    ...(block && { block }),
    unfinished: hasLeftovers(family),
    kept: await mapInBatches(keptCopies(family), async ({ index }) => ({
      index,
      ...(await sizeOf(job, index)),
    })),
  }
}

async function driftOf(job: SyncJob, { state }: IndexFamily): Promise<string[]> {
  if (!state.live && state.kind !== 'missing' && !job.model.declared.external) return ['_index']
  const jobs = seriesOf(job.name, state) ? await withSeriesJobs([job], false) : [job]
  const paths = await mapInBatches(jobs, async ({ member, ...one }) => {
    // What a push would pass over is drift all the same.
    const whole = { ...one, ...(member && { member: { ...member, misfit: undefined } }) }
    const indexState = await readIndexState(whole, false)
    return indexState.kind === 'absent'
      ? ['_index']
      : (indexState.diff.mismatches ?? indexState.diff.changes).map(({ path }) => path)
  })
  return [...new Set(paths.flat())]
}

/** Index statistics count nested objects as documents, so the rows are counted by a search. */
async function sizeOf(job: SyncJob, name: string): Promise<Omit<KeptCopy, 'index'>> {
  const bytes = await ifAvailable(readStoreBytes(job, name))
  const rows = await ifAvailable(countRows(job, name))
  return { ...(rows !== undefined && { rows }), ...(bytes !== undefined && { bytes }) }
}

async function healthOf(job: SyncJob): Promise<Pick<ModelStatus, 'health'>> {
  const request = {
    method: 'GET',
    path: `/_cluster/health${indexPath(job.name)}`,
    query: { timeout: '1s' },
  } as const
  const response = await ifAvailable(fetchBody<{ status: ModelStatus['health'] }>(job, request))
  return response?.status ? { health: response.status } : {}
}

/** A status matters most when the cluster is unwell, so a part that cannot be read is left out. */
async function ifAvailable<Result>(request: Promise<Result>): Promise<Result | undefined> {
  try {
    return await request
  } catch (error) {
    if (isTransient(error) || isEsError(error, 'AUTH') || isEsError(error, 'SERVER'))
      return undefined
    throw error
  }
}
