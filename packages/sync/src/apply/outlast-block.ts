import { EsError, indexPath, isEsError, pause } from '@es-schema/core'
import { send, type Job } from '../job.js'
import { LockWatch } from '../lock/lock-watch.js'
import { Lock } from '../lock/lock.js'
import { mayPass } from '../restart.js'
import { foreignBlock, liveIndexes, workAliases, type IndexesAnswer } from '../state/live-index.js'
import { holding } from './exclusively.js'

/**
 * Waits until our write block has left the name, and clears it away if its owner has died.
 * False when no such block was seen.
 */
export async function outlastBlock(job: Job): Promise<boolean> {
  const started = performance.now()
  let watch: LockWatch | undefined
  for (let round = 0; ; round++) {
    const name = await blockedName(job)
    if (name === undefined) return round > 0
    // Most blocks are gone within a second, and the lock need not be read that often.
    if (round % 5 === 0) {
      const isOverdue = performance.now() - started > job.settings.lock.lease
      await recoverIfAbandoned(
        { ...job, name },
        (watch ??= new LockWatch({ ...job, name })),
        isOverdue,
      )
    }
    await pause(round < 40 ? 25 : 100, job.signal)
  }
}

export function blockedError(name: string, cause: string): EsError {
  const message = `"${name}" is blocked for writes (${cause}). An operator or a full disk set that block, and es-schema never lifts it.`
  return new EsError('SERVER', message, { status: 403, type: 'cluster_block_exception' })
}

/** The name whose sync holds the block. It differs from ours when we write through another alias. */
async function blockedName(job: Job): Promise<string | undefined> {
  const query = { filter_path: '*.aliases,*.settings.index.blocks' }
  const request = { method: 'GET', path: indexPath(job.name), query } as const
  const { status, body } = await send<IndexesAnswer>(job, request, { allow: [403, 404] })
  const all = status === 200 ? liveIndexes(body) : []
  const written =
    all.find(({ aliases }) => aliases.get(job.name)?.is_write_index === true) ?? all.at(-1)
  const block = written && foreignBlock(written)
  if (block !== undefined) throw blockedError(job.name, `index.${block}`)
  return written?.settings['blocks.write'] === 'true'
    ? workAliases(written, 'Blocked')[0]?.name
    : undefined
}

async function recoverIfAbandoned(job: Job, watch: LockWatch, isOverdue: boolean): Promise<void> {
  try {
    const seen = await watch.look()
    // A block without a lock may belong to a sync that runs without one.
    const lock = seen.owner === 'dead' || isOverdue ? await Lock.take(job, seen) : undefined
    if (lock) await holding(lock, () => Promise.resolve())
  } catch (error) {
    if (mayPass(error) || (isEsError(error, 'AUTH') && !isOverdue)) return
    if (!isEsError(error, 'AUTH')) throw error
    const message = `A sync is holding the writes to "${job.name}" for longer than its lease, and this user may not clear up after it. Run \`es-schema prune\`. ${error.message}`
    throw new EsError('AUTH', message, error.meta)
  }
}
