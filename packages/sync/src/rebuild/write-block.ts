import { indexPath } from '@es-schema/core'
import { underClaim, type Claim } from '../claim/claim.js'
import { RestartError, syncFailed } from '../job/restart.js'
import { fetchBody, NO_TIMEOUT, reportStep, type SyncJob } from '../job/sync-job.js'
import { addWorkAlias, removeAlias } from '../requests/alias-actions.js'
import { putSettings } from '../requests/update-index.js'
import { foreignBlock, type LiveIndex } from '../state/live-index.js'
import { readState } from '../state/read-state.js'
import { workAlias } from '../state/work-alias.js'

interface AddBlockResponse {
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

/**
 * Blocks writes to the source. When it returns, every write that the index has accepted is on all
 * its shard copies, and no more are accepted.
 */
export async function blockWrites(job: SyncJob, source: Claim): Promise<WriteBlock> {
  const live = await readSource(job, source)
  assertUnblocked(job, live)
  // The `Blocked` alias is added before the block, so that whoever meets the block can tell that it
  // is ours, and may lift it if this process dies.
  const mark = workAlias(job.name, 'Blocked')
  await underClaim(job, source, [addWorkAlias(source.index, mark)])
  reportStep(job, 'block', 'holding writes')
  const since = performance.now()
  const response = await fetchBody<AddBlockResponse>(job, {
    method: 'PUT',
    path: indexPath(source.alias, '_block/write'),
  })
  if (
    !response.acknowledged ||
    !response.shards_acknowledged ||
    response.indices.some(({ blocked }) => !blocked)
  )
    throw new RestartError('Not every shard confirmed the write block.')
  return {
    live,
    since,
    async lift() {
      await putSettings(job, source.alias, { 'blocks.write': null })
      await underClaim(job, source, [removeAlias(source.index, mark)])
    },
  }
}

/**
 * Setting the block flushes the index. Flushing beforehand shortens the time for which writes are
 * blocked.
 */
export async function flush(job: SyncJob, source: Claim): Promise<void> {
  await fetchBody(job, { method: 'POST', path: indexPath(source.alias, '_flush') }, NO_TIMEOUT)
}

export async function readSource(job: SyncJob, source: Claim): Promise<LiveIndex> {
  const { live } = await readState(job, source.alias)
  if (!live) throw new RestartError('Another process took the sync over.')
  return live
}

/**
 * Fails if someone else has blocked the index, since swapping in an unblocked one would in effect
 * lift their block.
 */
export function assertUnblocked(job: SyncJob, live: LiveIndex): void {
  const block = foreignBlock(live)
  if (block === undefined) return
  throw syncFailed(
    job,
    `An operator or a full disk has set index.${block}, and es-schema never lifts such a block.`,
  )
}
