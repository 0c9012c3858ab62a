import { indexPath, isEsError } from '@es-schema/core'
import { inBatches } from '../in-batches.js'
import { ask, type Job } from '../job.js'
import { readLock, type LockContent } from '../lock/lock-store.js'
import type { KeptCopy, ModelStatus } from '../public-types.js'
import { mayPass } from '../restart.js'
import { readFamily, type Family } from '../state/read-state.js'
import { keptCopies } from './drop.js'
import { hasLeftovers } from './exclusively.js'
import { countRows } from './shards.js'
import { examine } from './situation.js'

export async function statusOf(job: Job): Promise<ModelStatus> {
  const { model, name } = job
  const family = await readFamily(job, name)
  const { kind, indexes } = family.state
  const lock = await ifAvailable(readLock(job))
  return {
    model: model.name,
    index: name,
    kind,
    indexes: indexes.map(({ index }) => index),
    ...(kind !== 'missing' && { ...(await sizeOf(job, name)), ...(await healthOf(job)) }),
    drift: await driftOf(job, family),
    ...(lock?.kind === 'held' && {
      running: runningOf(lock.content),
    }),
    unfinished: hasLeftovers(family),
    kept: await inBatches(keptCopies(family), async ({ index }) => ({
      index,
      ...(await sizeOf(job, index)),
    })),
  }
}

function runningOf({ owner, message, progress }: LockContent): NonNullable<ModelStatus['running']> {
  return { owner, message, ...(progress && { progress }) }
}

async function driftOf(job: Job, { state }: Family): Promise<string[]> {
  if (!state.live && state.kind !== 'missing') return ['_index']
  const situation = await examine(job, false)
  return situation.kind === 'absent' ? ['_index'] : situation.draft.changes.map(({ path }) => path)
}

/** The statistics count nested objects as rows, so the rows are asked for apart. */
async function sizeOf(job: Job, name: string): Promise<Omit<KeptCopy, 'index'>> {
  type Stats = { _all?: { primaries?: { store?: { size_in_bytes: number } } } }
  const stats = await ifAvailable(
    ask<Stats>(job, { method: 'GET', path: indexPath(name, '_stats/store') }),
  )
  const [rows, bytes] = [
    await ifAvailable(countRows(job, name)),
    stats?._all?.primaries?.store?.size_in_bytes,
  ]
  return { ...(rows !== undefined && { rows }), ...(bytes !== undefined && { bytes }) }
}

async function healthOf(job: Job): Promise<Pick<ModelStatus, 'health'>> {
  const request = {
    method: 'GET',
    path: `/_cluster/health${indexPath(job.name)}`,
    query: { timeout: '1s' },
  } as const
  const response = await ifAvailable(ask<{ status: ModelStatus['health'] }>(job, request))
  return response?.status ? { health: response.status } : {}
}

/** A status is most wanted when something is wrong, so it leaves out what the server will not say. */
async function ifAvailable<Result>(request: Promise<Result>): Promise<Result | undefined> {
  try {
    return await request
  } catch (error) {
    if (mayPass(error) || isEsError(error, 'AUTH') || isEsError(error, 'SERVER')) return undefined
    throw error
  }
}
