import { EsError } from '@es-schema/core'
import { claimAsPlanned, holding } from '../apply/exclusively.js'
import { refresh } from '../apply/shards.js'
import { readWriteMark } from '../apply/write-mark.js'
import { unstoppable, warn, type Job } from '../job.js'
import { Lock } from '../lock/lock.js'
import { portableSettings } from '../plan/diff-settings.js'
import { mayPass, Restart, syncFailed } from '../restart.js'
import { isOurs, recordOf, type LiveIndex } from '../state/live-index.js'
import { readState } from '../state/read-state.js'
import { soleIndex } from '../state/sole-index.js'
import { awaitReplicas } from './await-replicas.js'
import { swap } from './swap.js'
import { createTarget, type Blueprint } from './target.js'
import { assertUnblocked, holdWrites } from './write-block.js'

export type Fill<Result> = (target: string, signal: AbortSignal) => Promise<Result>

/** Swaps in a new index that `fill` has loaded. It is not tried again: rows can be read only once. */
export async function reload<Result>(
  job: Job,
  discardWrites: boolean,
  fill: Fill<Result>,
): Promise<Result> {
  let filled: { readonly uuid: unknown; readonly result: Result } | undefined

  async function attempt(locked: Lock['job']): Promise<Result> {
    const live = await replaceable(locked)
    const source = await claimAsPlanned(locked, live)
    const before = await readWriteMark(locked, live)
    const target = await createTarget(locked, twinOf(job, live))
    filled = {
      uuid: await uuidOf(locked, target.alias),
      result: await fill(target.alias, locked.signal),
    }
    await refresh(locked, target.alias)
    await awaitReplicas(locked, source, target)
    const block = await holdWrites(locked, source)
    const writeMark = await readWriteMark(locked, live)
    if (writeMark !== before && !discardWrites) throw conflict(job)
    // Its rows were not copied, and it is not ours to drop.
    const keepsOld = !isOurs(live)
    await swap(locked, { source, target, block, writeMark, keepsOld })
    if (keepsOld)
      warn(job, 'es-schema did not create the old index, so it is kept until `es-schema prune`.')
    return filled.result
  }

  try {
    const lock = await Lock.acquire(job)
    return await holding(lock, () => attempt(lock.job))
  } catch (error) {
    // A failure after the swap must not be taken for one that left the old rows serving.
    if (
      filled?.uuid &&
      mayPass(error) &&
      filled.uuid === (await uuidOf(unstoppable(job), job.name))
    )
      return filled.result
    throw error instanceof Restart ? syncFailed(job, error.message) : error
  }
}

async function uuidOf(job: Job, name: string): Promise<unknown> {
  const { live } = await readState(job, name)
  return live && `${live.index} ${JSON.stringify(live.settings.uuid)}`
}

async function replaceable(job: Job): Promise<LiveIndex> {
  const { name } = job
  const live = soleIndex(name, await readState(job, name))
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
  assertUnblocked(job, live)
  return live
}

/** Only the rows change. Even an old instance, or one in `verify`, leaves the definition as it is. */
function twinOf({ name }: Job, live: LiveIndex): Blueprint {
  const { definition, hash, earlier = [], origin } = recordOf(live) ?? {}
  return {
    name,
    mappings: live.mappings,
    settings: portableSettings(live.settings),
    record: { definition, hash, earlier, origin: isOurs(live) && origin ? origin : 'rebuilt' },
    aliases: { add: [], remove: [] },
    isCopy: false,
  }
}

function conflict({ name }: Job): EsError {
  const message = `"${name}" was written during the reload, and swapping would lose those writes. The old rows still serve. Reload again, or pass \`discardWrites: true\`.`
  return new EsError('CONFLICT', message, { index: name })
}
