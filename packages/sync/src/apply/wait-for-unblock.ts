import { EsError, indexPath, isEsError, pause } from '@es-schema/core'
import { unnumbered } from '@es-schema/schema'
import { runUnderLock } from '../claim/run-under-lock.js'
import { isTransient } from '../job/restart.js'
import { send, uninterruptible, type SyncJob } from '../job/sync-job.js'
import { LockWatcher } from '../lock/lock-watcher.js'
import { Lock } from '../lock/lock.js'
import { hasUnlistedBlock } from '../requests/index-block.js'
import {
  foreignBlock,
  isOurs,
  liveIndexes,
  workAliases,
  type GetIndexResponse,
} from '../state/live-index.js'
import { readState } from '../state/read-state.js'

/**
 * Polls until a rebuild's write block has left the name, and lifts the block if its owner has died.
 * False when the index showed no such block to begin with.
 */
export async function waitForUnblock(job: SyncJob): Promise<boolean> {
  const started = performance.now()
  let watch: LockWatcher | undefined
  for (let round = 0; ; round++) {
    const name = await blockedName(job)
    if (name === undefined) return round > 0
    // Most blocks are gone within a second, and the lock need not be read that often.
    if (round % 5 === 0) {
      const isOverdue = performance.now() - started > job.settings.lock.lease
      // A write that gives up, or a process that is about to end, must not leave this half done.
      const owned = { ...uninterruptible(job), name }
      await recoverIfAbandoned(owned, (watch ??= new LockWatcher(owned)), isOverdue)
    }
    await pause(round < 40 ? 25 : 100, job.signal)
  }
}

export function blockedError(name: string, cause: string): EsError {
  const message = `"${name}" is blocked for writes (${cause}). An operator or a full disk set that block, and es-schema never lifts it.`
  return new EsError('SERVER', message, { status: 403, type: 'cluster_block_exception' })
}

/** For a block that refuses writes, though the index's settings do not show it to this user. */
export function unlistedBlockError(name: string, cause: string): EsError {
  const message = `"${name}" is blocked for writes (${cause}), and this user sees no block in its settings. If an interrupted sync left it, \`es-schema prune\` lifts it, as does setting index.blocks.write to null. \`es-schema status\` tells whose it is.`
  return new EsError('SERVER', message, { status: 403, type: 'cluster_block_exception' })
}

/** Lifts a block that the index's settings do not show, if it has one. False if it has none. */
export async function liftUnlistedBlock(job: SyncJob): Promise<boolean> {
  if (job.model.declared.external) return false
  try {
    const { live } = await readState(job, job.name)
    if (!live || !isOurs(live) || !(await hasUnlistedBlock(job, live))) return false
    const lock = await Lock.acquire({ ...job, name: unnumbered(live.index) })
    await runUnderLock(lock, () => Promise.resolve())
    return true
  } catch (error) {
    if (isEsError(error, 'AUTH')) return false
    throw error
  }
}

/** The name whose sync holds the block. It differs from ours when we write through another alias. */
async function blockedName(job: SyncJob): Promise<string | undefined> {
  const query = { filter_path: '*.aliases,*.settings.index.blocks' }
  const request = { method: 'GET', path: indexPath(job.name), query } as const
  const { status, body } = await send<GetIndexResponse>(job, request, { allow: [403, 404] })
  const all = status === 200 ? liveIndexes(body) : []
  const written =
    all.find(({ aliases }) => aliases.get(job.name)?.is_write_index === true) ?? all.at(-1)
  const block = written && foreignBlock(written)
  if (block !== undefined) throw blockedError(job.name, `index.${block}`)
  // The alias decides, since a block can outlast its setting.
  return all.flatMap((live) => workAliases(live, 'Blocked'))[0]?.name
}

async function recoverIfAbandoned(
  job: SyncJob,
  watch: LockWatcher,
  isOverdue: boolean,
): Promise<void> {
  if (job.model.declared.external) {
    if (!isOverdue) return
    const message = `A sync is holding the writes to "${job.name}" for longer than its lease. The model is @@external, so clearing up is left to the index's owner.`
    throw new EsError('SERVER', message, { status: 403, type: 'cluster_block_exception' })
  }
  try {
    const observation = await watch.observe()
    // A block with no lock behind it may belong to a live sync with `lock: false`, so that one is
    // taken over only after a whole lease.
    const lock =
      observation.owner === 'dead' || isOverdue ? await Lock.take(job, observation) : undefined
    if (lock) await runUnderLock(lock, () => Promise.resolve())
  } catch (error) {
    if (isTransient(error) || (isEsError(error, 'AUTH') && !isOverdue)) return
    if (!isEsError(error, 'AUTH')) throw error
    const message = `A sync is holding the writes to "${job.name}" for longer than its lease, and this user may not clear up after it. Run \`es-schema prune\`. ${error.message}`
    throw new EsError('AUTH', message, error.meta)
  }
}
