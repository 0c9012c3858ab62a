import { EsError } from '../../errors/index.js'
import type { Claim } from '../apply/claim.js'
import { freshIndex } from '../apply/create-index.js'
import { claimAsPlanned, holding } from '../apply/exclusively.js'
import { readWriteMark, refresh } from '../apply/shards.js'
import { warn, type Job } from '../job.js'
import { Lock } from '../lock/lock.js'
import type { Draft } from '../plan/draft.js'
import { portableSettings } from '../plan/diff-settings.js'
import { Restart, syncFailed } from '../restart.js'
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
  const lock = await Lock.acquire(job)
  try {
    return await holding(lock, async () => {
      const live = await replaceable(lock.job)
      const source = await claimAsPlanned(lock.job, live)
      const before = await readWriteMark(lock.job, source.alias)
      const target = await createTarget(lock.job, twinOf(job, live))
      const result = await fill(target.alias, lock.job.signal)
      await refresh(lock.job, target.alias)
      await awaitReplicas(lock.job, source, target)
      const block = await holdWrites(lock.job, source)
      const writeMark = await readWriteMark(lock.job, source.alias)
      if (writeMark !== before && !discardWrites) throw conflict(job)
      // Its rows were not copied, and it is not ours to drop.
      const keepsOld = !isOurs(live)
      await swap(lock.job, { source, target, block, writeMark, keepsOld })
      if (keepsOld)
        warn(job, 'es-schema did not create the old index, so it is kept until `es-schema prune`.')
      return result
    })
  } catch (error) {
    throw error instanceof Restart ? syncFailed(job, error.message) : error
  }
}

/** The mode `recreate`: an empty index takes the place of the old one. */
export async function recreate(job: Job, source: Claim, draft: Draft, rows: number): Promise<void> {
  const { record, ...fresh } = await freshIndex({ ...job, name: draft.input.name })
  const target = await createTarget(job, {
    ...fresh,
    name: draft.input.name,
    record: { ...record, earlier: draft.record.earlier },
    aliases: draft.aliases,
    isCopy: false,
  })
  await awaitReplicas(job, source, target)
  const block = await holdWrites(job, source)
  await swap(job, {
    source,
    target,
    block,
    writeMark: await readWriteMark(job, source.alias),
    keepsOld: false,
  })
  warn(
    job,
    `sync: 'recreate' dropped the index and its rows (${rows}), since the change cannot be made in place.`,
  )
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
