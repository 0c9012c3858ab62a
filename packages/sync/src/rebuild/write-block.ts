import { indexPath } from '@es-schema/core'
import { addWorkAlias, removeAlias } from '../apply/alias-actions.js'
import { putSettings, underClaim, type Claim } from '../apply/claim.js'
import { ask, PATIENTLY, report, type Job } from '../job.js'
import { Restart, syncFailed } from '../restart.js'
import { foreignBlock, type LiveIndex } from '../state/live-index.js'
import { readState } from '../state/read-state.js'
import { workAlias } from '../state/work-alias.js'

interface BlockAnswer {
  readonly acknowledged: boolean
  readonly shards_acknowledged: boolean
  readonly indices: readonly { readonly blocked?: boolean }[]
}

export interface WriteBlock {
  readonly live: LiveIndex
  /** When it began, by `performance.now()`. */
  readonly since: number
  lift(): Promise<void>
}

/** When it returns, every write that the index has accepted is on all its copies, and no more come. */
export async function holdWrites(job: Job, source: Claim): Promise<WriteBlock> {
  const live = await readSource(job, source)
  assertUnblocked(job, live)
  // Recorded first, so that whoever meets the block can tell that it is ours.
  const mark = workAlias(job.name, 'Blocked')
  await underClaim(job, source, [addWorkAlias(source.index, mark)])
  report(job, 'block', 'holding writes')
  const since = performance.now()
  const response = await ask<BlockAnswer>(job, {
    method: 'PUT',
    path: indexPath(source.alias, '_block/write'),
  })
  if (
    !response.acknowledged ||
    !response.shards_acknowledged ||
    response.indices.some(({ blocked }) => !blocked)
  )
    throw new Restart('Not every shard confirmed the write block.')
  return {
    live,
    since,
    async lift() {
      await putSettings(job, source.alias, { 'blocks.write': null })
      await underClaim(job, source, [removeAlias(source.index, mark)])
    },
  }
}

/** Setting the block flushes, and has less to do after this. */
export async function flush(job: Job, source: Claim): Promise<void> {
  await ask(job, { method: 'POST', path: indexPath(source.alias, '_flush') }, PATIENTLY)
}

export async function readSource(job: Job, source: Claim): Promise<LiveIndex> {
  const { live } = await readState(job, source.alias)
  if (!live) throw new Restart('Another process took the sync over.')
  return live
}

/** A new index without the block would lift it, in effect. */
export function assertUnblocked(job: Job, live: LiveIndex): void {
  const block = foreignBlock(live)
  if (block === undefined) return
  throw syncFailed(
    job,
    `An operator or a full disk has set index.${block}, and es-schema never lifts such a block.`,
  )
}
