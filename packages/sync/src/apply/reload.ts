import { EsError } from '@es-schema/core'
import { claimAsPlanned, runUnderLock } from '../claim/run-under-lock.js'
import { isTransient, RestartError, syncFailed } from '../job/restart.js'
import { uninterruptible, warn, type SyncJob } from '../job/sync-job.js'
import { Lock } from '../lock/lock.js'
import { portableSettings } from '../plan/diff-settings.js'
import { rolloverProblem } from '../plan/rollover-obstacle.js'
import { awaitReplicas } from '../rebuild/await-replicas.js'
import { holdWritesAndSwap } from '../rebuild/hold-writes.js'
import { assertServerCanKeep } from '../rebuild/swap.js'
import { createTarget, type TargetSpec } from '../rebuild/target.js'
import { assertUnblocked } from '../rebuild/write-block.js'
import { refreshIndex } from '../requests/search.js'
import { readShards, writesTo } from '../requests/shard-stats.js'
import { readWriteFingerprint } from '../requests/write-fingerprint.js'
import { historyOf } from '../state/history.js'
import { isOurs, recordOf, type LiveIndex } from '../state/live-index.js'
import { readState } from '../state/read-state.js'
import { seriesOf } from '../state/rollover.js'
import { soleIndex } from '../state/sole-index.js'
import { assertNotExternal, assertWhole } from './assert-may-replace.js'
import { hasExternalVersions } from './scan-rows.js'

/**
 * Writes the new rows through the alias `target`. `signal` aborts if the lock is lost. If the old
 * index `hasRows`, each new row must get the version of the one that it replaces.
 */
export type LoadRows<Result> = (
  target: string,
  signal: AbortSignal,
  hasRows: boolean,
) => Promise<Result>

/**
 * Swaps in a new index that `fill` has loaded. Unlike a rebuild it never restarts, since the
 * caller's rows may be a stream that can be read only once.
 */
export async function reload<Result>(
  job: SyncJob,
  discardWrites: boolean,
  fill: LoadRows<Result>,
): Promise<Result> {
  let filled: { readonly uuid: unknown; readonly result: Result } | undefined

  async function attempt(locked: Lock['job']): Promise<Result> {
    const live = await replaceable(locked)
    if (!isOurs(live)) await assertServerCanKeep(locked, live)
    const source = await claimAsPlanned(locked, live)
    const before = await readWriteFingerprint(locked, live)
    const shards = await readShards(locked, live.index)
    const writes = shards && writesTo(shards)
    if (writes) await refreshIndex(locked, source.alias)
    const isInternal = !!writes && !(await hasExternalVersions(locked, source.alias, live))
    const target = await createTarget(
      locked,
      specFromLive(job, live, isInternal ? writes : undefined),
    )
    filled = {
      uuid: await uuidOf(locked, target.alias),
      result: await fill(target.alias, locked.signal, writes !== 0),
    }
    await refreshIndex(locked, target.alias)
    await awaitReplicas(locked, source, target)
    // An index that someone else created is kept, since its rows were not copied.
    const keepsOld = !isOurs(live)
    const lastPass = async (held: SyncJob) => {
      const writeFingerprint = await readWriteFingerprint(held, live)
      if (writeFingerprint !== before && !discardWrites) throw conflict(job)
      return writeFingerprint
    }
    await holdWritesAndSwap(locked, { source, target, keepsOld, lastPass })
    if (keepsOld)
      warn(job, 'es-schema did not create the old index, so it is kept until `es-schema prune`.')
    return filled.result
  }

  assertNotExternal(job, 'reload')
  try {
    const lock = await Lock.acquire(job)
    return await runUnderLock(lock, () => attempt(lock.job))
  } catch (error) {
    // If the name already reaches the new index, the failure came after the swap. Reporting it
    // would wrongly tell the caller that the old rows still serve.
    if (
      filled?.uuid &&
      isTransient(error) &&
      filled.uuid === (await uuidOf(uninterruptible(job), job.name))
    )
      return filled.result
    throw error instanceof RestartError ? syncFailed(job, error.message) : error
  }
}

async function uuidOf(job: SyncJob, name: string): Promise<unknown> {
  const { live } = await readState(job, name)
  return live && `${live.index} ${JSON.stringify(live.settings.uuid)}`
}

async function replaceable(job: SyncJob): Promise<LiveIndex> {
  const { name } = job
  const state = await readState(job, name)
  const series = seriesOf(name, state)
  const live = series?.[0] ?? soleIndex(name, state)
  if (!live)
    throw new EsError(
      'INDEX_MISSING',
      `The index "${name}" does not exist. Run \`es-schema push\` to create it.`,
      { index: name },
    )
  if (live.dataStream)
    throw new EsError('SYNC_REFUSED', `"${name}" is a data stream, which cannot be reloaded.`, {
      index: name,
    })
  const problem = rolloverProblem(live, series && name)
  if (problem !== undefined)
    throw new EsError(
      'SYNC_REFUSED',
      `${problem}. Delete the rows, and then save or import the new ones.`,
      {
        index: name,
      },
    )
  assertWhole(job, [live], 'reload')
  assertUnblocked(job, live)
  return live
}

/**
 * The target gets the live definition, and not this client's. A reload changes only rows, so an old
 * instance, or one in `verify`, does not change the schema by it. `writes` are those that explain
 * the versions which the rows keep.
 */
function specFromLive({ name }: SyncJob, live: LiveIndex, writes: number | undefined): TargetSpec {
  const record = recordOf(live)
  return {
    name,
    mappings: live.mappings,
    settings: portableSettings(live.settings),
    record: {
      ...historyOf(record),
      of: record?.of,
      origin: isOurs(live) && record ? record.origin : 'rebuilt',
      carriedWrites: writes && writes + (record?.carriedWrites ?? 0),
    },
    aliases: { add: [], remove: [] },
    isCopy: false,
  }
}

function conflict({ name }: SyncJob): EsError {
  const message = `"${name}" was written during the reload, and swapping would lose those writes. The old rows still serve. Reload again, or pass \`discardWrites: true\`.`
  return new EsError('CONFLICT', message, { index: name })
}
